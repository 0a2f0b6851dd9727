using Rcpsv.Metering;
using Rcpsv.Search.Learning;

namespace Rcpsv.Search.Propagation;

/// <summary>
/// Timetable propagation for one resource: no usage may overlap a step of the <see cref="Profile"/> that leaves it too few
/// units. An explanation names usages that cover just the part of the step that matters. For a peak, the capacity is a variable.
/// </summary>
internal sealed class Timetable : IPropagator, IExplainer
{
    private readonly Trail _trail;
    private readonly Meter _meter;
    private readonly int _explainerId;
    private readonly int _capacity;

    // Largest first, which keeps explanations short and lets the sweep stop early.
    private readonly Usage[] _usages;
    private readonly Profile _profile;

    // By usage: the profile and the bounds with which it was last found to fit. Most calls change neither.
    private readonly (long Version, int Lower, int NegatedUpper)[] _fitted;
    private readonly Buffer<Literal> _causes = new();

    public Timetable(Trail trail, Usage[] usages, int capacity, Meter meter)
    {
        _trail = trail;
        _meter = meter;
        _explainerId = trail.Register(this);
        _capacity = capacity;
        _usages = usages;
        Array.Sort(Array.ConvertAll(usages, usage => -usage.Units), usages);
        _profile = new(usages, meter);
        _fitted = new (long, int, int)[usages.Length];
    }

    /// <summary>A variable that is at least the units held at any time, and those of each usage that runs; or 0.</summary>
    public int Peak { get; init; }

    public IEnumerable<int> Triggers => Peak == 0 ? Usage.TriggersOf(_usages) : Usage.TriggersOf(_usages).Append(Peak ^ 1);

    public bool Propagate()
    {
        int[] lower = _trail.LowerBounds;
        int capacity = Peak == 0 ? _capacity : _trail.Upper(Peak);
        _profile.Update(lower, capacity);
        if (_profile.LeastFree < 0)
        {
            _causes.Count = 0;
            Cover(_profile.Overload, _profile.Overload + 1, -1, _trail.Count, _causes);
            return _trail.Set(Literal.False, _trail.Because(_causes.Span));
        }

        if (Peak != 0 && capacity - _profile.LeastFree > _trail.Lower(Peak))
            RaisePeak(capacity - _profile.LeastFree);

        Usage[] usages = _usages;
        int swept = 0;
        for (int i = 0; i < usages.Length && usages[i].Units > _profile.LeastFree; i++)
        {
            ref Usage usage = ref usages[i];
            bool runs = _trail.IsTrue(usage.Presence);

            // Being optional is the weaker test, so it is remembered apart. The far bounds are those that reach into steps.
            (long, int, int) state = (runs ? _profile.Version : -_profile.Version, lower[usage.End], lower[usage.Start ^ 1]);
            if (state == _fitted[i] || (runs ? lower[usage.Start] == -lower[usage.Start ^ 1] : _trail.IsFalse(usage.Presence)))
                continue;

            int entries = _trail.Count;
            if (!runs)
                RuleOutIfShutOut(i);
            else if (!Sweep(i))
                return false;
            if (_trail.Count == entries)
                _fitted[i] = state;
            swept++;
        }

        _meter.Spend(WorkCost.SweepTimetable(usages.Length, swept, _profile.Steps.Length));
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
            causes.Add(usage.EndsFrom(time + 1));
            Cover(time, Math.Max(time + 1, literal.Bound), reason.First, position, causes);
        }
        else
        {
            causes.Add(Literal.AtMost(usage.Start, time));
            Cover(Math.Min(time, usage.EndOffset - literal.Bound), time + 1, reason.First, position, causes);
        }
    }

    private void RaisePeak(int height)
    {
        _causes.Count = 0;
        Cover(_profile.Overload, _profile.Overload + 1, -1, _trail.Count, _causes, free: height - 1);
        _trail.Set(new(Peak, height), _trail.Because(_causes.Span));
    }

    /// <summary>Moves both bounds of a usage that runs past the steps that lack room for it.</summary>
    private bool Sweep(int index)
    {
        ref Usage usage = ref _usages[index];
        ReadOnlySpan<(int From, int To, int Free)> steps = _profile.Steps;
        int earliestEnd = _trail.Lower(usage.End) + usage.EndOffset;
        int latest = _trail.Upper(usage.Start);

        // The steps in its own sure part hold its units already.
        int ownFrom = latest;
        int ownTo = earliestEnd;
        for (int k = _profile.FirstEndingAfter(_trail.Lower(usage.Start)); k < steps.Length && steps[k].From < earliestEnd; k++)
        {
            (int from, int to, int free) = steps[k];
            if (free < usage.Units && (from < ownFrom || from >= ownTo))
            {
                if (!_trail.Set(new(usage.Start, to), new(_explainerId, index, Math.Min(to, earliestEnd) - 1)))
                    return false;
                earliestEnd = _trail.Lower(usage.End) + usage.EndOffset;
            }
        }

        int latestEnd = _trail.Upper(usage.End) + usage.EndOffset;
        int last = Math.Min(_profile.FirstEndingAfter(latestEnd), steps.Length - 1);
        for (int k = last; k >= 0 && steps[k].To > latest; k--)
        {
            (int from, int to, int free) = steps[k];
            if (from < latestEnd && free < usage.Units && (from < ownFrom || from >= ownTo))
            {
                if (!_trail.Set(usage.EndsBy(from), new(_explainerId, index, Math.Max(from, latest))))
                    return false;
                latestEnd = from;
                latest = _trail.Upper(usage.Start);
            }
        }

        return true;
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
        int earliest = _trail.Lower(start);
        int latest = _trail.Upper(start);
        ReadOnlySpan<(int From, int To, int Free)> steps = _profile.Steps;
        for (int k = _profile.FirstEndingAfter(earliest); k < steps.Length && steps[k].From < (long)earliest + duration; k++)
        {
            if (steps[k].Free >= units)
                continue;

            int time = (int)Math.Min(steps[k].To, (long)earliest + duration) - 1;
            if (causes is not null)
            {
                if (causes.Count == 0)
                    causes.Add(new Literal(start, time + 1 - duration));
                Cover(time, Math.Clamp(latest + 1, time + 1, steps[k].To), index, _trail.Count, causes);
            }

            earliest = steps[k].To;
            if (earliest > latest)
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
        int capacity = Peak == 0 ? _capacity : -_trail.LowerAt(Peak ^ 1, position);
        long lacking = -Cover(from, to, excluded, position, causes, capacity - (excluded < 0 ? 0L : _usages[excluded].Units));
        if (Peak != 0)
            causes.Add(Literal.AtMost(Peak, (int)Math.Min(capacity + lacking - 1, _capacity)));
    }

    /// <summary>Names such usages until they take more than is free, and returns what is then left.</summary>
    private long Cover(int from, int to, int excluded, int position, Buffer<Literal> causes, long free)
    {
        int[] lower = _trail.LowerBounds;
        int i = 0;
        for (; free >= 0; i++)
        {
            ref Usage usage = ref _usages[i];
            Literal begun = Literal.AtMost(usage.Start, from);
            Literal unfinished = usage.EndsFrom(to);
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

        _meter.Spend(WorkCost.ExplainTimetable(i));
        return free;
    }
}
