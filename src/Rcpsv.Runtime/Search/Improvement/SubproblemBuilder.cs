using System.Runtime.InteropServices;
using Rcpsv.Model;
using Rcpsv.Search.Heuristics;

namespace Rcpsv.Search.Improvement;

/// <summary>
/// Makes a <see cref="Neighborhood"/> an instance of its own. The jobs outside it become release times, deadlines and downtimes,
/// and those inside that are not free get an arc from the job before them on each resource. A schedule of it is only a proposal:
/// a pass over the whole project decides.
/// </summary>
internal sealed class SubproblemBuilder(Instance whole, Frame frame, Neighborhood part)
{
    private readonly int[] _localJobs = new int[whole.Jobs.Length];
    private readonly Dictionary<int, int> _localResources = [];
    private readonly List<int> _resources = [];
    private readonly List<Job> _jobs = [];
    private readonly List<Mode> _modes = [];
    private readonly List<int> _wholeModes = [];
    private readonly List<(int, Arc)> _arcs = [];
    private readonly List<(int, Demand)> _demands = [];
    private readonly List<(int, Demand)> _costs = [];
    private readonly List<OpenChoice> _choices = [];
    private readonly List<Branch> _branches = [];
    private readonly List<TimeLag> _lags = [];
    private readonly PartOutages _outages = new(whole, frame, part);
    private readonly PartChangeovers _changeovers = new(whole, frame, part);
    private readonly PartScoring? _scoring = whole.Scoring is null ? null : new(whole, frame, part);
    private Window _window;

    private Candidate Early => frame.Early;

    /// <summary>The instance, with the part as it stands for the prover to follow, and the worst score that is a gain.</summary>
    public (Timing Present, long Limit) Build()
    {
        Begin();
        int[] modes = new int[part.Jobs.Count];
        int[] starts = new int[part.Jobs.Count];
        long[] amounts = Array.ConvertAll(frame.Unspent, unspent => Math.Max(unspent, -frame.Push.Gain));
        foreach (int job in part.Jobs)
        {
            starts[_jobs.Count] = Early.Starts[job];
            modes[_jobs.Count] = _modes.Count + (HasChoice(job) ? Early.Modes[job] - whole.Jobs[job].FirstMode : 0);
            foreach (Demand cost in whole.Costs[Early.Modes[job]])
                amounts[cost.Resource] += cost.Units;
            AddJob(job);
        }

        if (whole.Work is { HasChangeovers: true })
            _changeovers.LeaveRoom(whole.Work, Narrow);
        if (whole.Lags is { } lags)
            part.Jobs.ForEach(job => AddLags(lags, job));
        foreach ((int job, int deadline) in _scoring?.Deadlines() ?? [])
            Narrow(job, 0, deadline);
        int[] capacities = [.. _resources.Select(resource => whole.Capacities[resource])];
        (Table<Arc> predecessors, Table<Arc> successors) = Arc.BothWays(_jobs.Count, CollectionsMarshal.AsSpan(_arcs));
        var instance = new Instance
        {
            Problem = whole.Problem,
            Capacities = capacities,
            Amounts = Array.ConvertAll(amounts, amount => (int)Math.Clamp(amount, 0, int.MaxValue)),
            Outages = Outage.Merge(_outages.List(_window, _localResources, _scoring), capacities),
            Jobs = [.. _jobs],
            Modes = [.. _modes],
            Predecessors = predecessors,
            Successors = successors,
            Work = whole.Work?.Select(_wholeModes, _resources),
            Lags = _lags.Count == 0 ? null : new(_jobs.Count, [.. _lags]),
            Demands = Table<Demand>.Of(_modes.Count, CollectionsMarshal.AsSpan(_demands)),
            Costs = Table<Demand>.Of(_modes.Count, CollectionsMarshal.AsSpan(_costs)),
            Choices = [.. _choices],
            Branches = [.. _branches],
            Decided = [],
        };
        var present = new Timing(instance, modes, starts, _window.Deadline);
        return _scoring?.Apply(present, _localJobs, _wholeModes) ?? (present, present.Makespan);
    }

    /// <summary>Writes a schedule of the last instance, and the late starts after it, into a copy of the current one.</summary>
    public void Splice(Timing solved, Candidate neighbour)
    {
        foreach (int job in frame.ByEnd.AsSpan(part.End))
            neighbour.Starts[job] = Math.Max(0, frame.LateStart(job));
        for (int job = 0; job < neighbour.Starts.Length; job++)
            neighbour.Starts[job] = neighbour.Modes[job] == Timing.Absent ? 0 : neighbour.Starts[job];
        for (int local = 0; local < part.Jobs.Count; local++)
        {
            neighbour.Starts[part.Jobs[local]] = solved.Starts[local];
            neighbour.SetMode(part.Jobs[local], _wholeModes[solved.Modes[local]]);
        }

        neighbour.Aims?.WaitWhereKept(neighbour.Starts, part.Jobs);
    }

    private void Begin()
    {
        _localResources.Clear();
        _resources.Clear();
        _jobs.Clear();
        _modes.Clear();
        _wholeModes.Clear();
        _arcs.Clear();
        _demands.Clear();
        _costs.Clear();
        _choices.Clear();
        _branches.Clear();
        _lags.Clear();
        _branches.Add(new(-1, 0));

        // The part may spread past its present end by half its length, so that little of the rest has to be looked at.
        int from = int.MaxValue;
        foreach (int job in part.Jobs)
            from = Math.Min(from, Early.Starts[job]);
        int to = Early.EndOf(part.Jobs[^1]);

        // A large push asks for an end before the part begins.
        _window = new(from, (int)Math.Max(from, Math.Min(frame.EndLimit, to + ((to - from) / 2L))));
    }

    private bool HasChoice(int job) => whole.Jobs[job].ModeCount > 1 && part.IsFree(job) && !whole.HasTiedModes(job);

    private void AddJob(int job)
    {
        Job facts = whole.Jobs[job];
        int local = _jobs.Count;
        int firstMode = _modes.Count;
        _localJobs[job] = local;
        if (HasChoice(job))
        {
            _choices.Add(new(0, _branches.Count, _branches.Count + facts.ModeCount, local, local));
            for (int mode = facts.FirstMode; mode < facts.EndMode; mode++)
            {
                AddMode(mode, _branches.Count);
                _branches.Add(new(_choices.Count - 1, whole.Modes[mode].Node));
            }
        }
        else
        {
            AddMode(Early.Modes[job], branch: 0);
        }

        int release = AddPredecessors(job);
        if (!part.IsFree(job))
            KeepOrder(job);

        // A job that is overdue may stay as late as it is, unless the part is drawn to bring it forward.
        int lateness = Math.Max(0, Early.LatenessOf(job) - (job == part.Target ? frame.Push.Gain : 0));
        int latestStart = facts.IsPinned ? facts.LatestStart + lateness : int.MaxValue;
        long deadline = Math.Min((long)facts.Deadline + lateness, DueBeforeSuccessors(job));
        if (facts.Kind == JobKind.Work)
            deadline = Math.Min(deadline, _window.Deadline);
        JobKind kind = facts.Kind is JobKind.Work or JobKind.Seat ? facts.Kind : JobKind.Junction;
        _jobs.Add(new(kind, 0, firstMode, _modes.Count, release, latestStart, (int)Math.Max(0, deadline)));
    }

    private void AddMode(int mode, int branch)
    {
        foreach (Demand demand in whole.Demands[mode])
        {
            if (_localResources.TryAdd(demand.Resource, _resources.Count))
                _resources.Add(demand.Resource);
            _demands.Add((_modes.Count, demand with { Resource = _localResources[demand.Resource] }));
        }

        foreach (Demand cost in whole.Costs[mode])
            _costs.Add((_modes.Count, cost));
        _modes.Add(whole.Modes[mode] with { Job = _jobs.Count, Branch = branch });
        _wholeModes.Add(mode);
    }

    /// <summary>Adds the arcs from inside the part, and returns the release time that those from before it leave.</summary>
    private int AddPredecessors(int job)
    {
        int release = Math.Max(whole.Jobs[job].Release, _window.Release);
        foreach ((int before, int lag) in whole.Predecessors[job])
        {
            if (Early.Modes[before] == Timing.Absent)
                continue;

            // In a broken solution an arc can lead back in time. It is left to the pass over the whole project.
            if (frame.PlaceOf(before) < part.First)
                release = Math.Max(release, Early.EndOf(before) + lag);
            else if (frame.PlaceOf(before) < frame.PlaceOf(job))
                _arcs.Add((_jobs.Count, new(_localJobs[before], lag)));
        }

        return release;
    }

    private long DueBeforeSuccessors(int job)
    {
        long due = int.MaxValue;
        foreach ((int after, int lag) in whole.Successors[job])
        {
            if (Early.Modes[after] != Timing.Absent && frame.PlaceOf(after) >= part.End)
                due = Math.Min(due, (long)frame.LateStart(after) - lag);
        }

        return due;
    }

    /// <summary>Keeps the lags within the part, and turns those that leave it into the job's window.</summary>
    private void AddLags(LagNetwork lags, int job)
    {
        int shortest = HasChoice(job) ? whole.TimeWindows.Shortest[job] : whole.Modes[Early.Modes[job]].Duration;
        long release = 0;
        long deadline = int.MaxValue;
        foreach ((TimePoint from, TimePoint to, int gap, WorkingTime? countedIn) in lags.Into[job])
        {
            if (!from.ExistsIn(Early.Modes) || !to.ExistsIn(Early.Modes))
                continue;

            if (TimeOutside(from) is { } time)
                release = Math.Max(release, (countedIn?.After(time, gap) ?? (time + gap)) - (to.IsEnd ? shortest : 0));
            else
                _lags.Add(new(new(_localJobs[from.Job], from.IsEnd), new(_localJobs[job], to.IsEnd), gap, countedIn));
        }

        foreach (TimeLag lag in lags.From[job])
        {
            if (!lag.BindsIn(Early.Modes) || TimeOutside(lag.To) is not { } time)
                continue;

            long latest = lag.CountedIn?.Before(time, lag.Gap) ?? (time - lag.Gap);
            deadline = Math.Min(deadline, latest + (lag.From.IsEnd ? 0 : shortest));
        }

        Narrow(job, release, deadline);
    }

    private void Narrow(int job, long release, long deadline)
    {
        int local = _localJobs[whole.LeadOf(job)];
        _jobs[local] = _jobs[local] with
        {
            Release = (int)Math.Max(_jobs[local].Release, Math.Min(release, _window.Deadline + 1L)),
            Deadline = (int)Math.Clamp(deadline, 0, _jobs[local].Deadline),
        };
    }

    /// <summary>Null for a point inside the part.</summary>
    private long? TimeOutside(TimePoint point)
    {
        int place = frame.PlaceOf(point.Job);
        if (place < part.First)
            return Early.TimeOf(point);
        if (place < part.End)
            return null;

        return point.IsEnd ? frame.LateEnd(point.Job) : frame.LateStart(point.Job);
    }

    private void KeepOrder(int job)
    {
        foreach (Demand demand in whole.Demands[Early.Modes[job]])
        {
            for (int local = _jobs.Count - 1; local >= 0; local--)
            {
                int before = part.Jobs[local];
                if (Early.EndOf(before) <= Early.Starts[job] && whole.UnitsOf(Early.Modes[before], demand.Resource) > 0
                    && !part.IsFree(before))
                {
                    _arcs.Add((_localJobs[whole.LeadOf(job)], new(_localJobs[whole.LeadOf(before)], 0)));
                    break;
                }
            }
        }
    }
}
