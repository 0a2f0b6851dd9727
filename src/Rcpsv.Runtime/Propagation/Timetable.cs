using Rcpsv.Learning;
using Rcpsv.Search;

namespace Rcpsv.Propagation;

/// <summary>
/// Timetable propagation for one resource. Between its latest start and its earliest end a usage is sure to run; those parts
/// add up to a profile, and no other usage may overlap a step that leaves it too few units. The profile is a list of steps,
/// so the size of the time unit costs nothing. An explanation names usages that cover just the part of the step that matters.
/// </summary>
internal sealed class Timetable : IPropagator, IExplainer
{
    private readonly Trail _trail;
    private readonly Meter _meter;
    private readonly int _signature;
    private readonly int _capacity;

    // Largest first, which keeps explanations short and lets the sweep stop early.
    private readonly Usage[] _usages;

    // Each change in the profile as its time in the high half and its units in the low half.
    private readonly long[] _changes;

    // The steps that are high enough to keep the largest usage out.
    private readonly (int From, int To, int Free)[] _steps;
    private readonly Buffer<Literal> _causes = new();
    private int _stepCount;

    public Timetable(Trail trail, Usage[] usages, int capacity, Meter meter)
    {
        (_trail, _meter, _signature, _capacity, _usages) = (trail, meter, trail.Enlist(this), capacity, usages);
        Array.Sort(Array.ConvertAll(usages, usage => -usage.Units), usages);
        (_changes, _steps) = (new long[2 * usages.Length], new (int, int, int)[2 * usages.Length]);
    }

    public IEnumerable<int> Triggers => Usage.TriggersOf(_usages);

    public bool Propagate()
    {
        if (!BuildProfile(out int leastFree))
            return false;

        int[] lower = _trail.LowerBounds;
        Usage[] usages = _usages;
        int swept = 0;
        for (int i = 0; i < usages.Length && usages[i].Units > leastFree; i++)
        {
            ref Usage usage = ref usages[i];
            if (_trail.IsTrue(usage.Presence))
            {
                if (lower[usage.Start] == -lower[usage.Start ^ 1])
                    continue;
                if (!Sweep(i))
                    return false;
                swept++;
            }
            else if (!_trail.IsFalse(usage.Presence))
            {
                RuleOutIfShutOut(i);
                swept++;
            }
        }

        _meter.Spend((3 * usages.Length) + (swept * (24 + (8 * int.Log2(_stepCount)))));
        return true;
    }

    /// <summary>The first number is the usage, and the second the time in the step that it could not avoid.</summary>
    public void Explain(Reason reason, Literal literal, int position, Buffer<Literal> causes)
    {
        Usage usage = _usages[reason.First];
        int time = reason.Second;
        causes.Add(usage.Presence);
        if (literal.Variable == usage.Start)
        {
            causes.Add(new Literal(usage.Start, time + 1 - usage.Duration));
            Cover(time, Math.Max(time + 1, literal.Bound), reason.First, position, causes);
        }
        else
        {
            causes.Add(Literal.AtMost(usage.Start, time));
            Cover(Math.Min(time, usage.Duration - literal.Bound), time + 1, reason.First, position, causes);
        }
    }

    private bool BuildProfile(out int leastFree)
    {
        int[] lower = _trail.LowerBounds;
        long[] changes = _changes;
        int count = 0;
        foreach (ref Usage usage in _usages.AsSpan())
        {
            long from = -lower[usage.Start ^ 1], to = (long)lower[usage.Start] + usage.Duration;
            (changes[count], changes[count + 1]) = ((from << 32) + usage.Units, (to << 32) - usage.Units);
            count += (from < to) & (lower[usage.Presence.Variable] >= usage.Presence.Bound) ? 2 : 0;
        }

        changes.AsSpan(0, count).Sort();
        _meter.Spend(30 + (4 * _usages.Length) + (count * (6 + (3 * int.Log2(count)))));
        (_stepCount, leastFree) = (0, _capacity);
        long free = _capacity;
        for (int i = 0, largest = _usages[0].Units; i < count - 1; i++)
        {
            free -= (int)changes[i];
            (int from, int to) = (TimeOf(changes[i]), TimeOf(changes[i + 1]));
            if (from == to || free >= largest)
                continue;
            if (free < 0)
            {
                _causes.Count = 0;
                Cover(from + ((to - from) / 2), from + ((to - from) / 2) + 1, -1, _trail.Count, _causes);
                return _trail.Set(Literal.False, _trail.Because(_causes.Span));
            }

            _steps[_stepCount++] = (from, to, (int)free);
            leastFree = Math.Min(leastFree, (int)free);
        }

        return true;
    }

    private static int TimeOf(long change) => (int)((change - (int)change) >> 32);

    /// <summary>Moves both bounds of a usage that runs past the steps that lack room for it.</summary>
    private bool Sweep(int index)
    {
        (int start, int duration, int units, _) = _usages[index];
        ReadOnlySpan<(int From, int To, int Free)> steps = _steps.AsSpan(0, _stepCount);
        (int earliest, int latest) = (_trail.Lower(start), _trail.Upper(start));

        // The steps in its own sure part hold its units already.
        (int ownFrom, int ownTo) = (latest, earliest + duration);
        for (int k = FirstEndingAfter(earliest); k < steps.Length && steps[k].From < earliest + duration; k++)
        {
            (int from, int to, int free) = steps[k];
            if (free < units && (from < ownFrom || from >= ownTo))
            {
                if (!_trail.Set(new(start, to), new(_signature, index, Math.Min(to, earliest + duration) - 1)))
                    return false;
                earliest = to;
            }
        }

        for (int k = Math.Min(FirstEndingAfter(latest + duration), steps.Length - 1); k >= 0 && steps[k].To > latest; k--)
        {
            (int from, int to, int free) = steps[k];
            if (from < latest + duration && free < units && (from < ownFrom || from >= ownTo))
            {
                if (!_trail.Set(Literal.AtMost(start, from - duration), new(_signature, index, Math.Max(from, latest))))
                    return false;
                latest = from - duration;
            }
        }

        return true;
    }

    private int FirstEndingAfter(int time)
    {
        (int From, int To, int Free)[] steps = _steps;
        int first = 0;
        for (int length = _stepCount + 1; length > 1; length -= length >> 1)
            first += (length >> 1) & ~((time - steps[first + (length >> 1) - 1].To) >> 31);
        return first;
    }

    /// <summary>Makes an optional usage absent if it fits nowhere between its bounds.</summary>
    private void RuleOutIfShutOut(int index)
    {
        if (!IsShutOut(index, null))
            return;

        _causes.Count = 0;
        IsShutOut(index, _causes);
        _trail.Set(!_usages[index].Presence, _trail.Because(_causes.Span));
    }

    private bool IsShutOut(int index, Buffer<Literal>? causes)
    {
        (int start, int duration, int units, _) = _usages[index];
        (int earliest, int latest) = (_trail.Lower(start), _trail.Upper(start));
        for (int k = FirstEndingAfter(earliest); k < _stepCount && _steps[k].From < (long)earliest + duration; k++)
        {
            if (_steps[k].Free >= units)
                continue;

            int time = (int)Math.Min(_steps[k].To, (long)earliest + duration) - 1;
            if (causes is not null)
            {
                if (causes.Count == 0)
                    causes.Add(new Literal(start, time + 1 - duration));
                Cover(time, Math.Clamp(latest + 1, time + 1, _steps[k].To), index, _trail.Count, causes);
            }

            if ((earliest = _steps[k].To) > latest)
            {
                causes?.Add(Literal.AtMost(start, Math.Max(latest, time)));
                return true;
            }
        }

        return false;
    }

    /// <summary>Names usages that were sure to run over an interval and that leave one usage, or none, too little.</summary>
    private void Cover(int from, int to, int excluded, int position, Buffer<Literal> causes)
    {
        long free = _capacity - (excluded < 0 ? 0 : _usages[excluded].Units);
        int[] lower = _trail.LowerBounds;
        int i = 0;
        for (; free >= 0; i++)
        {
            ref Usage usage = ref _usages[i];
            (Literal begun, Literal unfinished) =
                (Literal.AtMost(usage.Start, from), new Literal(usage.Start, to - usage.Duration));
            if ((lower[begun.Variable] >= begun.Bound) & (lower[unfinished.Variable] >= unfinished.Bound) && i != excluded
                && _trail.EntryOf(begun) < position && _trail.EntryOf(unfinished) < position
                && _trail.WasTrue(usage.Presence, position))
            {
                causes.Add(begun);
                causes.Add(unfinished);
                if (usage.Presence != Literal.True)
                    causes.Add(usage.Presence);
                free -= usage.Units;
            }
        }

        _meter.Spend(3 * i);
    }
}
