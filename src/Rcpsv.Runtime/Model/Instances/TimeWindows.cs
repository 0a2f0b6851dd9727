namespace Rcpsv.Model;

/// <summary>
/// What precedence and lags say about each job, should it run, whichever way the open choices go: how early it can start, how
/// late it may end, and how much of the project must follow it.
/// </summary>
internal sealed class TimeWindows
{
    /// <summary>The tail of a dummy that may come after the last activity, and so is not bound by the makespan.</summary>
    public const int NoTail = -1;

    public TimeWindows(Instance instance)
    {
        int count = instance.Jobs.Length;
        Shortest = new int[count];
        Heads = new int[count];
        Tails = new int[count];
        LatestEnds = new int[count];
        EndsInTime = new bool[count];
        EarliestEnds = new int[count];
        long span = 0;
        int lastWait = 0;
        for (int job = 0; job < count; job++)
        {
            Job facts = instance.Jobs[job];
            int shortest = int.MaxValue;
            int longest = 0;
            for (int mode = facts.FirstMode; mode < facts.EndMode; mode++)
            {
                shortest = Math.Min(shortest, instance.Modes[mode].Duration);
                longest = Math.Max(longest, instance.Modes[mode].Duration);
            }

            Shortest[job] = shortest;
            span += longest + LookBack(instance, job);
            lastWait = Math.Max(lastWait, facts.Release);
            HasDeadlines |= facts.Deadline != int.MaxValue || facts.IsPinned;
        }

        foreach (Outage outage in instance.Outages)
            lastWait = Math.Max(lastWait, outage.To == int.MaxValue ? 0 : outage.To);

        foreach (OldPlace place in instance.Scoring?.OldPlaces ?? [])
            lastWait = Math.Max(lastWait, place.Start);

        foreach (TimeLag lag in instance.Lags?.All ?? [])
            span += Math.Max(0, lag.Gap);

        // One lag may be copied onto many arcs, so the sum can pass the limit that the lags themselves keep.
        Horizon = instance.Problem.Workforce is { } workforce
            ? HorizonWith(workforce, lastWait, span, count + (instance.Lags?.All.Length ?? 0))
            : lastWait + (int)Math.Min(span, Limits.Time);
        Array.Fill(Tails, NoTail);
        Array.Fill(LatestEnds, int.MaxValue);
        for (int job = count - 1; job >= 0; job--)
            LookAhead(instance, job);
        if (instance.Lags is { } lags)
        {
            // A second sweep carries what the lags add into the open choices.
            HasLoop = !new LagPaths(instance, lags, this).Tighten();
            for (int job = 0; job < count; job++)
                LookBack(instance, job);
            for (int job = count - 1; job >= 0 && instance.Choices.Length > 0; job--)
                LookAhead(instance, job);
        }

        for (int job = 1; job < count && instance.HasSeats; job++)
        {
            if (instance.Jobs[job].Kind != JobKind.Seat)
                continue;

            Heads[job] = Heads[job - 1];
            EarliestEnds[job] = EarliestEnds[job - 1];
            Tails[job] = Tails[job - 1];
            LatestEnds[job] = LatestEnds[job - 1];
        }
    }

    /// <summary>By job: the duration of its shortest mode.</summary>
    public readonly int[] Shortest;

    /// <summary>By job: its earliest start.</summary>
    public readonly int[] Heads;

    /// <summary>By job.</summary>
    public readonly int[] EarliestEnds;

    /// <summary>By job: the least time from its end to the makespan, or <see cref="NoTail"/>.</summary>
    public readonly int[] Tails;

    /// <summary>By job: the latest end that its own and its successors' deadlines and pins allow.</summary>
    public readonly int[] LatestEnds;

    /// <summary>
    /// By job: whether an active schedule has it over by the makespan. All work is; a waiting dummy may not be.
    /// </summary>
    public readonly bool[] EndsInTime;

    /// <summary>No job of an active schedule ends after this.</summary>
    public readonly int Horizon;

    public readonly bool HasDeadlines;

    /// <summary>Whether lags that are sure to bind contradict each other.</summary>
    public readonly bool HasLoop;

    /// <summary>
    /// Once the calendars repeat, any whole period in which no work, lag or changeover advances can be cut out of a schedule.
    /// </summary>
    private static int HorizonWith(Workforce workforce, int lastWait, long span, int pieces)
    {
        double work = span + ((double)pieces * workforce.LongestChangeover);
        int period = workforce.Calendars.Period;
        double length = period == 0 ? work : period * (work + (3.0 * pieces) + 1);
        return (int)Math.Min(Math.Max(lastWait, workforce.Calendars.RegularFrom) + length, ProcessingTime.EndOfTime);
    }

    /// <summary>Raises a job's head, and returns the longest lag into it.</summary>
    private int LookBack(Instance instance, int job)
    {
        Job facts = instance.Jobs[job];
        bool joins = facts.Kind == JobKind.Join;
        bool followsWork = facts.Release == 0 && instance.Lags?.Into[job].Length is null or 0;
        long head = joins ? int.MaxValue : facts.Release;
        int lag = 0;
        foreach (Arc arc in instance.Predecessors[job])
        {
            long ready = (long)EarliestEnds[arc.Job] + arc.Lag;
            head = joins ? Math.Min(head, ready) : Math.Max(head, ready);
            lag = Math.Max(lag, arc.Lag);
            followsWork &= arc.Lag == 0 && EndsInTime[arc.Job];
        }

        head = Math.Max(Heads[job], head);
        (long start, long end) = instance.Work is { HasCalendars: true } work
            ? FirstRun(work.Times.AsSpan(facts.FirstMode, facts.ModeCount), head)
            : (head, head + Shortest[job]);
        Heads[job] = (int)Math.Min(start, ProcessingTime.EndOfTime - Shortest[job]);
        EarliestEnds[job] = (int)Math.Min(end, ProcessingTime.EndOfTime + 1);
        EndsInTime[job] = facts.Kind == JobKind.Work || followsWork;
        return lag;
    }

    private static (long Start, long End) FirstRun(ReadOnlySpan<ProcessingTime> modes, long from)
    {
        (long Start, long End) first = (long.MaxValue, long.MaxValue);
        foreach (ProcessingTime time in modes)
        {
            (long start, long end) = time.FirstRun(from);
            first = (Math.Min(first.Start, start), Math.Min(first.End, end));
        }

        return first;
    }

    private void LookAhead(Instance instance, int job)
    {
        Job facts = instance.Jobs[job];
        ReadOnlySpan<Arc> arcs = instance.Successors[job];
        int leastTail = int.MaxValue;
        int tail = NoTail;
        long latestOfAll = long.MinValue;
        long latest = int.MaxValue;
        for (int i = 0; i < arcs.Length; i++)
        {
            (int next, int lag) = arcs[i];
            if (Tails[next] != NoTail)
                tail = Math.Max(tail, lag + Shortest[next] + Tails[next]);
            if (LatestEnds[next] != int.MaxValue)
                latest = Math.Min(latest, (long)LatestEnds[next] - Shortest[next] - lag);
            if (instance.Jobs[next].IsPinned)
                latest = Math.Min(latest, instance.Jobs[next].LatestStart - lag);

            // After a fork, only the mildest branch is sure to hold.
            if (facts.Kind == JobKind.Fork
                && (i + 1 == arcs.Length || instance.Jobs[arcs[i + 1].Job].Branch != instance.Jobs[next].Branch))
            {
                leastTail = Math.Min(leastTail, tail);
                latestOfAll = Math.Max(latestOfAll, latest);
                tail = NoTail;
                latest = int.MaxValue;
            }
        }

        if (facts.Kind == JobKind.Fork)
        {
            tail = leastTail;
            latest = latestOfAll;
        }

        Tails[job] = Math.Max(Tails[job], Math.Max(tail, EndsInTime[job] ? 0 : NoTail));
        LatestEnds[job] = (int)Math.Min(LatestEnds[job], Math.Min(latest, facts.Deadline));
    }
}
