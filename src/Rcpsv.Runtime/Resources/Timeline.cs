namespace Rcpsv.Resources;

/// <summary>
/// The free units of one group of resources over time, as a step function. Its cost depends on the number of steps and never
/// on the size of the time unit. A long timeline is kept in stretches, so that an insertion moves few steps and a search
/// passes over the stretches that are known to be too full.
/// </summary>
internal sealed class Timeline
{
    /// <summary>In place of the start of work that fits nowhere, which takes a downtime that never ends.</summary>
    public const int Never = int.MaxValue;

    private const int LongestStretch = 640;

    private readonly ulong _full;
    private readonly ulong _guards;
    private Stretch[] _stretches;
    private int _count;
    private bool _hasRefusals;

    public Timeline(ulong full, ulong guards)
    {
        (_full, _guards) = (full, guards);
        _stretches = [new(8)];
        Clear();
    }

    /// <summary>The steps looked at so far, as a measure of work.</summary>
    public long Effort { get; private set; }

    public void Clear()
    {
        _stretches[0].Reset(_full);
        _count = 1;
    }

    /// <summary>The earliest start, from a time on, at which units are free for a positive duration.</summary>
    public int EarliestFit(int from, int duration, ulong units)
    {
        if (_count > 1)
            return EarliestFitAcrossStretches(from, duration, units);

        // Each step that lacks the units pushes the end past itself, by a mask in place of an unpredictable branch.
        Stretch only = _stretches[0];
        ReadOnlySpan<ulong> free = only.Free.AsSpan(0, only.Count);
        (int[] times, ulong guards) = (only.Times, _guards);
        int first = only.StepAt(from), step = first;
        long end = (long)from + duration;
        for (long time = from; time < end && (uint)step < (uint)free.Length; step++)
        {
            long lacking = -(long)(~(free[step] - units) & guards) >> 63;
            time = times[step + 1];
            end += (time + duration - end) & lacking;
        }

        Effort += step - first;
        return (int)(end - duration);
    }

    /// <summary>Whether units are free over all of an interval. They must fit their lanes.</summary>
    public bool HasFree(int from, int to, ulong units)
    {
        for (int index = StretchAt(from); from < to; from = _stretches[index++].End)
        {
            Stretch stretch = _stretches[index];
            for (int step = stretch.StepAt(from); step < stretch.Count && stretch.Times[step] < to; step++)
            {
                if (((stretch.Free[step] - units) & _guards) != _guards)
                    return false;
            }
        }

        return true;
    }

    /// <summary>Takes units that are free over an interval.</summary>
    public void Take(int from, int to, ulong units)
    {
        for (int index = StretchAt(from); from < to; index++)
        {
            Stretch stretch = _stretches[index];
            int step = stretch.StepAt(from), end = Math.Min(to, stretch.End);
            if (stretch.Times[step] < from)
                stretch.Cut(step++, from);

            (int[] times, ulong[] free) = (stretch.Times, stretch.Free);
            for (; times[step + 1] < end; step++)
                free[step] -= units;
            if (times[step + 1] > end)
                stretch.Cut(step, end);
            stretch.Free[step] -= units;

            from = end;
            if (stretch.Count > LongestStretch)
                Halve(index++);
        }
    }

    /// <summary>Gives back units that were taken over an interval.</summary>
    public void Return(int from, int to, ulong units)
    {
        Take(from, to, 0 - units);

        // Otherwise every time that a backtracking search ever tried would stay as a step.
        _stretches[StretchAt(to)].Mend(to);
        _stretches[StretchAt(from)].Mend(from);
        for (int index = 0; _hasRefusals && index < _count; index++)
            _stretches[index].ForgetRefusals();
        _hasRefusals = false;
    }

    private int EarliestFitAcrossStretches(int from, int duration, ulong units)
    {
        for (int index = StretchAt(from); index < _count; from = _stretches[index++].End)
        {
            Stretch stretch = _stretches[index];
            Effort += 8;
            if (stretch.Refuses(units, duration, _guards))
                continue;

            int step = from == stretch.Times[0] ? 0 : stretch.StepAt(from);
            Effort += (stretch.Count - step) / 8;
            while ((step = stretch.NextWithRoom(step, units, _guards)) < stretch.Count)
            {
                int start = Math.Max(from, stretch.Times[step]), end = (int)Math.Min((long)start + duration, int.MaxValue);
                while (step < stretch.Count && stretch.Times[step] < end && ((stretch.Free[step] - units) & _guards) == _guards)
                    step++;

                // Work that starts in this stretch may run on into later ones.
                if (stretch.Times[step] >= end || (step == stretch.Count && HasFree(stretch.End, end, units)))
                    return start;
            }

            if (from == stretch.Times[0])
            {
                stretch.Refuse(units, duration, _guards);
                _hasRefusals = true;
            }
        }

        return Never;
    }

    private int StretchAt(int time)
    {
        int index = 0;
        for (int length = _count; length > 1; length -= length >> 1)
            index += _stretches[index + (length >> 1)].Times[0] <= time ? length >> 1 : 0;
        return index;
    }

    private void Halve(int index)
    {
        if (_count == _stretches.Length)
            Array.Resize(ref _stretches, 2 * _count);
        Array.Copy(_stretches, index + 1, _stretches, index + 2, _count++ - index - 1);
        _stretches[index + 1] = _stretches[index].Halve();
    }
}
