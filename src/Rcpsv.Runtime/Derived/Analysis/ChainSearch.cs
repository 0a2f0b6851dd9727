using Rcpsv.Model;

namespace Rcpsv.Derived.Analysis;

/// <summary>Follows the critical chain back from the makespan, asking what kept each activity from starting sooner.</summary>
/// <remarks>
/// Sooner is the last start before its own that its calendars allow. What rules that start out may still have slack, as work that
/// ends on Saturday has before Monday. The shifts then hold the activity, and the chain begins with it.
/// </remarks>
internal sealed class ChainSearch(ScheduleNetwork network, int[] slacks, LoadPeriod[][] loads)
{
    // By job: the earliest time past which its predecessors have been searched.
    private readonly long[] _searched = [.. network.Jobs.Select(_ => long.MaxValue)];
    private readonly HashSet<int> _passed = [];
    private readonly HashSet<int> _downtimeEnds = [.. network.Instance.Outages.Select(outage => outage.To)];

    private readonly ILookup<int, int> _tightByEnd =
        network.Jobs.Where(job => network.NodeOf(job) is >= 0 and int node && slacks[node] == 0).ToLookup(network.EndOf);

    private readonly ILookup<int, Changeover> _changeoversBefore = network.Changeovers.ToLookup(change => change.After);

    private readonly Dictionary<int, int> _jobOfNode = network.Links is null && network.Staffed is null ? []
        : network.Jobs.Where(job => network.NodeOf(job) >= 0).ToDictionary(network.NodeOf);

    private int[]? _tightEnds;

    private int[] TightEnds => _tightEnds ??= [.. _tightByEnd.Select(jobs => jobs.Key).Order()];

    /// <summary>The chain's nodes, first to last.</summary>
    public List<int> Run()
    {
        if (!_tightByEnd.Contains(network.Makespan))
            return [];

        // With maximum lags, activities can hold each other in a circle. What holds them all is then found by going back a step.
        Stack<(int Job, IEnumerator<int> Causes)> path = [];
        HashSet<int> met = [];
        List<int>? firstFound = null;
        Enter(_tightByEnd[network.Makespan].Max());
        while (path.TryPeek(out (int Job, IEnumerator<int> Causes) top))
        {
            if (top.Causes.MoveNext())
            {
                Enter(top.Causes.Current);
                continue;
            }

            if (network.Links is null || IsHeldByTime(top.Job))
                return Nodes();
            firstFound ??= Nodes();
            path.Pop();
        }

        return firstFound!;

        void Enter(int job)
        {
            if (met.Add(job))
                path.Push((job, CausesOf(job).GetEnumerator()));
        }

        List<int> Nodes() => [.. path.Select(step => network.NodeOf(step.Job))];
    }

    private IEnumerable<int> CausesOf(int job)
    {
        if (network.Instance.Jobs[job].IsPinned)
            yield break;

        if (network.Links is { } links)
        {
            foreach (int node in links.Holding(network.NodeOf(job), _passed).Where(node => slacks[node] == 0))
                yield return _jobOfNode[node];
        }
        else if (ByEdge(job) is { } before)
        {
            yield return before;
        }

        if (ByResource(job) is { } holder)
            yield return holder;
        foreach (Changeover change in TightChangeovers(job).Where(change => change.Before >= 0 && slacks[change.Before] == 0))
            yield return _jobOfNode[change.Before];
    }

    private bool IsHeldByTime(int job) =>
        network.Starts[job] == network.Instance.Jobs[job].Release || _downtimeEnds.Contains(network.Starts[job])
        || network.Links!.WaitsForTime(network.NodeOf(job))
        || SoonerOf(job) < network.Starts[job] - 1 || TightChangeovers(job).Any(change => change.Before < 0);

    private int SoonerOf(int job) => network.LastStartBy(job, network.Starts[job] - 1);

    private IEnumerable<Changeover> TightChangeovers(int job) =>
        _changeoversBefore[network.NodeOf(job)].Where(change => network.Staffed!.EarliestEndOf(change) > SoonerOf(job));

    // Junctions take no time, so the search passes through them. One that is met again was a dead end.
    private int? ByEdge(int waiting)
    {
        Stack<(int Job, long Sooner)> open = new();
        open.Push((waiting, SoonerOf(waiting)));
        while (open.TryPop(out (int Job, long Sooner) held))
        {
            if (_searched[held.Job] <= held.Sooner)
                continue;

            _searched[held.Job] = held.Sooner;
            foreach ((int before, int lag) in network.Instance.Predecessors[held.Job])
            {
                if (network.EndOf(before) + lag <= held.Sooner)
                    continue;
                if (network.NodeOf(before) < 0)
                    open.Push((before, held.Sooner - lag));
                else if (slacks[network.NodeOf(before)] == 0)
                    return before;
            }
        }

        return null;
    }

    private int? ByResource(int waiting)
    {
        int sooner = Math.Max(0, SoonerOf(waiting));
        int latest = Array.BinarySearch(TightEnds, network.Starts[waiting]);
        for (int i = latest < 0 ? ~latest - 1 : latest; i >= 0 && TightEnds[i] > sooner; i--)
        {
            if (ByResource(waiting, TightEnds[i]) is { } holder)
                return holder;
        }

        return null;
    }

    private int? ByResource(int waiting, int end)
    {
        HashSet<int> lacking = [];
        foreach ((int resource, int units) in network.DemandsOf(waiting))
        {
            if (FreeAt(resource, end - 1) < units)
                lacking.Add(resource);
        }

        foreach (int holder in lacking.Count == 0 ? [] : _tightByEnd[end])
        {
            foreach (Demand demand in network.DemandsOf(holder))
            {
                if (lacking.Contains(demand.Resource))
                    return holder;
            }
        }

        return null;
    }

    private int FreeAt(int resource, int time)
    {
        LoadPeriod period = loads[resource][loads[resource].AsSpan().BinarySearch(new Instant(time))];
        return Math.Min(period.Available, network.Kept.Capacities[resource]) - period.Used;
    }

    private readonly struct Instant(int time) : IComparable<LoadPeriod>
    {
        public int CompareTo(LoadPeriod? other) => time < other!.From ? -1 : time < other.To ? 0 : 1;
    }
}
