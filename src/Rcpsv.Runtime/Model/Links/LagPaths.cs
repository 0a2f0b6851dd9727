namespace Rcpsv.Model;

/// <summary>
/// Tightens time windows by longest paths over the arcs and lags that are sure to bind. Lags lead both ways, so no single sweep
/// serves. Of a job with modes, a path counts whichever duration asks least.
/// </summary>
internal sealed class LagPaths
{
    private const long Unbounded = long.MinValue / 4;
    private const int MostCalendars = 8;

    private readonly Instance _instance;
    private readonly TimeWindows _windows;
    private readonly List<TimeLag> _certain = [];

    public LagPaths(Instance instance, LagNetwork lags, TimeWindows windows)
    {
        _instance = instance;
        _windows = windows;
        for (int job = 0; job < instance.Jobs.Length; job++)
        {
            foreach (Arc arc in instance.Successors[job])
                AddIfCertain(new(new(job, isEnd: true), new(arc.Job, isEnd: false), arc.Lag));
        }

        Array.ForEach(lags.All, AddIfCertain);
    }

    /// <summary>Returns false if the lags form a loop that no times can keep.</summary>
    public bool Tighten()
    {
        if (_certain.Select(lag => lag.CountedIn).OfType<WorkingTime>().Distinct().Take(MostCalendars).Any(HasLoopIn)
            || LongestPaths(job => _windows.Heads[job], isMirrored: false) is not { } heads
            || LongestPaths(TailOf, isMirrored: true) is not { } tails)
        {
            return false;
        }

        // On the mirrored axis a latest end is an earliest start.
        long[]? latest = _windows.HasDeadlines ? LongestPaths(MirroredDeadline, isMirrored: true) : null;
        for (int job = 0; job < heads.Length; job++)
        {
            _windows.Heads[job] = (int)Math.Min(heads[job], ProcessingTime.EndOfTime - _windows.Shortest[job]);
            _windows.Tails[job] = (int)Math.Max(tails[job], TimeWindows.NoTail);
            if (latest is not null)
                _windows.LatestEnds[job] = (int)Math.Clamp(-latest[job], -1, int.MaxValue);
        }

        return true;
    }

    private void AddIfCertain(TimeLag lag)
    {
        if (_instance.BranchOf(lag.From) == 0 && _instance.BranchOf(lag.To) == 0)
            _certain.Add(lag);
    }

    private long TailOf(int job) => _windows.Tails[job] == TimeWindows.NoTail ? Unbounded : _windows.Tails[job];

    private long MirroredDeadline(int job)
    {
        long latestEnd = Math.Min(_windows.LatestEnds[job], (long)_instance.Jobs[job].LatestStart + Longest(job));
        return latestEnd >= ProcessingTime.EndOfTime ? Unbounded : -latestEnd;
    }

    /// <summary>By job: its earliest start on an axis, or null for a loop.</summary>
    private long[]? LongestPaths(Func<int, long> leastOf, bool isMirrored)
    {
        int count = _instance.Jobs.Length;
        var paths = new DifferenceConstraints(count);
        for (int job = 0; job < count; job++)
            paths.Times[PointOf(job)] = leastOf(job);
        foreach (TimeLag lag in _certain.Where(lag => lag.CountedIn is null))
        {
            (TimePoint from, TimePoint to, int gap, _) = isMirrored ? lag.Mirrored() : lag;
            long distance = (long)gap + (from.IsEnd ? _windows.Shortest[from.Job] : 0) - (to.IsEnd ? Longest(to.Job) : 0);
            paths.Add(PointOf(from.Job), PointOf(to.Job), distance);
        }

        if (paths.Solve() is not null)
            return null;

        if (isMirrored)
            Array.Reverse(paths.Times);
        return paths.Times;

        // Points are taken in ascending order, which settles most of them in one sweep if the arcs run that way too.
        int PointOf(int job) => isMirrored ? count - 1 - job : job;
    }

    /// <summary>Looks for a loop on the axis of one calendar's working time, where only a negative plain lag counts.</summary>
    private bool HasLoopIn(WorkingTime calendar)
    {
        var paths = new DifferenceConstraints(2 * _instance.Jobs.Length);
        for (int job = 0; job < _instance.Jobs.Length; job++)
        {
            Job facts = _instance.Jobs[job];
            bool worksInIt = _instance.Work is { } work
                && Array.FindIndex(work.Times, facts.FirstMode, facts.ModeCount, time => time.Calendar != calendar) < 0;
            paths.Add(2 * job, (2 * job) + 1, worksInIt ? _windows.Shortest[job] : 0);
            paths.Add((2 * job) + 1, 2 * job, -Longest(job));
        }

        foreach ((TimePoint from, TimePoint to, int gap, WorkingTime? countedIn) in _certain)
        {
            if (countedIn is null || countedIn == calendar)
                paths.Add(PointOf(from), PointOf(to), countedIn is null ? Math.Min(0, gap) : gap);
        }

        return paths.Solve() is not null;

        static int PointOf(TimePoint point) => (2 * point.Job) + (point.IsEnd ? 1 : 0);
    }

    private int Longest(int job)
    {
        int longest = _instance.MayPause(job) ? ProcessingTime.EndOfTime : 0;
        for (int mode = _instance.Jobs[job].FirstMode; mode < _instance.Jobs[job].EndMode; mode++)
            longest = Math.Max(longest, _instance.Modes[mode].Duration);
        return longest;
    }
}
