namespace Rcpsv.Model.Timelines;

/// <summary>
/// The free units of one group of resources over time, as a step function. Its cost depends on the number of steps and never
/// on the size of the time unit. A long timeline is kept in stretches, so that an insertion moves few steps and a
/// <see cref="GapSearch"/> passes over the stretches that are known to be too full.
/// </summary>
internal sealed class Timeline
{
    /// <summary>In place of the start of work that fits nowhere, which takes a downtime that never ends.</summary>
    public const int Never = int.MaxValue;

    private const int LongestForPlainScan = 256;
    private const int LongestStretch = 512;
    private const int StepsBetweenMerges = 32;

    // Taking units cuts a stretch twice at most before it is halved.
    private const int RoomOfStretch = LongestStretch + 4;

    private readonly ulong _full;
    private readonly ulong _guards;

    // Those past the count wait to be used again.
    private Stretch[] _stretches;
    private int[] _starts = [0];
    private int _count;
    private int _mostStepsUnmerged;
    private long _effort;
    private GapSearch? _search;

    public Timeline(ulong full, ulong guards)
    {
        _full = full;
        _guards = guards;
        _stretches = [new(8)];
        Clear();
    }

    /// <summary>The steps looked at so far, as a measure of work.</summary>
    public long Effort => _effort + (_search?.Effort ?? 0);

    public int StretchCount => _count;

    private GapSearch Gaps => _search ??= new(this, _guards);

    public Stretch this[int index] => _stretches[index];

    public void Clear()
    {
        _stretches[0].Reset(_full);
        _count = 1;
        PlanMerge();
        _search?.Clear();
    }

    /// <summary>The earliest start, from a time on, at which units are free for a positive duration.</summary>
    public int EarliestFit(int from, int duration, ulong units)
    {
        Stretch only = _stretches[0];
        if (_count > 1 || only.Count > LongestForPlainScan)
            return Gaps.EarliestFit(from, duration, units);

        // Each step that lacks the units pushes the end past itself, by a mask in place of an unpredictable branch.
        ReadOnlySpan<ulong> free = only.Free.AsSpan(0, only.Count);
        int[] times = only.Times;
        ulong guards = _guards;
        int first = only.StepAt(from);
        int step = first;
        long end = (long)from + duration;
        for (long time = from; time < end && (uint)step < (uint)free.Length; step++)
        {
            long lacking = -(long)(~(free[step] - units) & guards) >> 63;
            time = times[step + 1];
            end += (time + duration - end) & lacking;
        }

        _effort += step - first;
        return (int)(end - duration);
    }

    /// <summary>How far into an interval units stay free, as a time. They must fit their lanes.</summary>
    public int FreeUntil(int from, int to, ulong units)
    {
        for (int index = StretchAt(from); from < to; from = _stretches[index++].End)
        {
            Stretch stretch = _stretches[index];
            for (int step = stretch.StepAt(from); step < stretch.Count && stretch.Times[step] < to; step++)
            {
                if (((stretch.Free[step] - units) & _guards) != _guards)
                    return Math.Max(from, stretch.Times[step]);
            }
        }

        return to;
    }

    /// <summary>Takes units that are free over an interval.</summary>
    public void Take(int from, int to, ulong units)
    {
        for (int index = StretchAt(from); from < to; index++)
        {
            Stretch stretch = _stretches[index];
            int step = stretch.StepAt(from);
            int end = Math.Min(to, stretch.End);
            if (stretch.Times[step] < from)
                stretch.Cut(step++, from);

            int[] times = stretch.Times;
            ulong[] free = stretch.Free;
            for (; times[step + 1] < end; step++)
                free[step] -= units;
            if (times[step + 1] > end)
                stretch.Cut(step, end);
            stretch.Free[step] -= units;

            from = end;
            if (stretch.Count <= _mostStepsUnmerged)
                continue;

            stretch.MergeAll();
            if (stretch.Count > LongestStretch * 3 / 4)
                Halve(index++);
            PlanMerge();
        }
    }

    /// <summary>Gives back units that were taken over an interval.</summary>
    public void Return(int from, int to, ulong units)
    {
        Take(from, to, 0 - units);

        // Otherwise every time that a backtracking search ever tried would stay as a step.
        _stretches[StretchAt(to)].MergeAt(to);
        _stretches[StretchAt(from)].MergeAt(from);
        _search?.Forget();
    }

    /// <summary>The index of the stretch that holds a time.</summary>
    public int StretchAt(int time) => Branchless.LastUpTo(_starts, _count, time);

    // Work on a lone resource often runs back to back at one level, so early merging keeps its timeline short. With several
    // resources in a word, neighbouring steps are seldom alike.
    private void PlanMerge() => _mostStepsUnmerged = _count == 1 && ulong.IsPow2(_guards)
        ? Math.Min(_stretches[0].Count + StepsBetweenMerges, LongestStretch)
        : LongestStretch;

    private void Halve(int index)
    {
        if (_count == _stretches.Length)
        {
            Array.Resize(ref _stretches, 2 * _count);
            Array.Resize(ref _starts, 2 * _count);
        }

        Stretch later = _stretches[index].Halve(_stretches[_count] ?? new(RoomOfStretch));
        Array.Copy(_stretches, index + 1, _stretches, index + 2, _count - index - 1);
        Array.Copy(_starts, index + 1, _starts, index + 2, _count - index - 1);
        _stretches[index + 1] = later;
        _starts[index + 1] = later.Start;
        _count++;
        Gaps.Halved(index);
    }
}
