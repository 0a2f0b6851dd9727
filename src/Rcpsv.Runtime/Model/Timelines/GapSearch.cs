namespace Rcpsv.Model.Timelines;

/// <summary>
/// Finds room on a long <see cref="Timeline"/> without going through its full past each time. Stretches are grouped in eights,
/// and those again, and each stretch and group remembers the work that could not start in it.
/// </summary>
internal sealed class GapSearch(Timeline timeline, ulong guards)
{
    private const int GroupBits = 3;

    // By level, then by position: a group holds the stretches whose indices agree but for the last 3 × level bits.
    private readonly List<List<FailedFits?>> _failures = [[null]];
    private readonly Stack<FailedFits> _spare = new();
    private (int From, int Duration, ulong Units, int FirstStretch) _work;
    private bool _hasFailures;

    /// <summary>About the steps and failures looked at so far.</summary>
    public long Effort { get; private set; }

    public int EarliestFit(int from, int duration, ulong units)
    {
        _work = (from, duration, units, timeline.StretchAt(from));
        return InGroup(_failures.Count - 1, 0);
    }

    /// <summary>Follows the halving of a stretch, which moves all later ones up by one.</summary>
    public void Halved(int stretch)
    {
        List<FailedFits?> stretches = _failures[0];
        stretches.Insert(stretch + 1, stretches[stretch] is { } earlier ? Fresh().CopyFrom(earlier) : null);

        int last = timeline.StretchCount - 1;
        for (int level = 1; last >> (GroupBits * (level - 1)) > 0; level++)
        {
            if (level == _failures.Count)
                _failures.Add([null]);

            // Its own group loses a stretch at most. Each later one gains a stretch, of which it knows nothing.
            List<FailedFits?> groups = _failures[level];
            Forget(groups, (stretch >> (GroupBits * level)) + 1);
            if (last >> (GroupBits * level) == groups.Count)
                groups.Add(null);
        }
    }

    /// <summary>Failures hold only while units are taken and none are returned.</summary>
    public void Forget()
    {
        if (!_hasFailures)
            return;

        foreach (List<FailedFits?> groups in _failures)
            Forget(groups, 0);
        _hasFailures = false;
    }

    /// <summary>Starts again from a timeline of one stretch.</summary>
    public void Clear()
    {
        Forget();
        _failures.RemoveRange(1, _failures.Count - 1);
        _failures[0].RemoveRange(1, _failures[0].Count - 1);
    }

    private void Forget(List<FailedFits?> groups, int from)
    {
        for (int group = from; group < groups.Count; group++)
        {
            if (groups[group] is { } failures)
                _spare.Push(failures);
            groups[group] = null;
        }
    }

    private FailedFits Fresh()
    {
        _hasFailures = true;
        return _spare.TryPop(out FailedFits? spare) ? spare.Clear() : new();
    }

    private int InGroup(int level, int group)
    {
        int first = group << (GroupBits * level);
        int duration = _work.Duration;
        int start = Timeline.Never;
        Effort += 12;
        if (_failures[level][group]?.Cover(_work.Units, duration, guards) == true)
            return Timeline.Never;

        if (level == 0)
        {
            start = InStretch(timeline[group], ref duration);
        }
        else
        {
            int part = Math.Max(group << GroupBits, _work.FirstStretch >> (GroupBits * (level - 1)));
            for (int end = Math.Min((group + 1) << GroupBits, _failures[level - 1].Count); part < end && start == Timeline.Never;)
                start = InGroup(level - 1, part++);
        }

        // Only a search from its beginning speaks for a whole group.
        if (start == Timeline.Never && (first > _work.FirstStretch || _work.From == timeline[first].Start))
        {
            _failures[level][group] ??= Fresh();
            _failures[level][group]!.Add(_work.Units, duration, guards);
        }

        return start;
    }

    /// <summary>Where the work cannot start, its duration is lowered to the least that is shown not to fit.</summary>
    private int InStretch(Stretch stretch, ref int duration)
    {
        int from = Math.Max(_work.From, stretch.Start);
        (int start, int longest, int steps) = stretch.FirstGap(from, duration, _work.Units, guards);
        Effort += steps / 4;
        if (start < 0)
        {
            duration = longest + 1;
            return Timeline.Never;
        }

        // Work that starts in this stretch may run on into later ones.
        int end = (int)Math.Min((long)start + duration, int.MaxValue);
        return end <= stretch.End || timeline.FreeUntil(stretch.End, end, _work.Units) == end ? start : Timeline.Never;
    }
}
