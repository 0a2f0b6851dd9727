using Rcpsv.Model;

namespace Rcpsv.Derived.Analysis;

/// <summary>Follows the critical chain back from the makespan, asking what kept each activity from starting sooner.</summary>
internal sealed class ChainSearch(ScheduleNetwork network, int[] slacks, LoadPeriod[][] loads)
{
    private readonly bool[] _searched = new bool[network.Starts.Length];
    private readonly HashSet<int> _passed = [];
    private readonly HashSet<int> _downtimeEnds = [.. network.Instance.Outages.Select(outage => outage.To)];

    private readonly ILookup<int, int> _tightByEnd =
        network.Jobs.Where(job => network.NodeOf(job) is >= 0 and int node && slacks[node] == 0).ToLookup(network.EndOf);

    private readonly Dictionary<int, int> _jobOfNode = network.Links is null ? []
        : network.Jobs.Where(job => network.NodeOf(job) >= 0).ToDictionary(network.NodeOf);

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
            foreach (int node in links.Holding(network.NodeOf(job), _passed))
                yield return _jobOfNode[node];
        }
        else if (ByEdge(job) is { } before)
        {
            yield return before;
        }

        if (ByResource(job) is { } holder)
            yield return holder;
    }

    private bool IsHeldByTime(int job) =>
        network.Starts[job] == network.Instance.Jobs[job].Release || _downtimeEnds.Contains(network.Starts[job])
        || network.Links!.WaitsForTime(network.NodeOf(job));

    // Junctions take no time, so the search passes through them. One that is met again was a dead end.
    private int? ByEdge(int waiting)
    {
        Stack<int> open = new([waiting]);
        while (open.TryPop(out int job))
        {
            if (_searched[job])
                continue;

            _searched[job] = true;
            foreach ((int before, int lag) in network.Instance.Predecessors[job])
            {
                if (network.EndOf(before) + lag < network.Starts[job])
                    continue;
                if (network.NodeOf(before) >= 0)
                    return before;
                open.Push(before);
            }
        }

        return null;
    }

    private int? ByResource(int waiting)
    {
        int start = network.Starts[waiting];
        HashSet<int> lacking = [];
        foreach ((int resource, int units) in network.DemandsOf(waiting))
        {
            if (start > 0 && FreeAt(loads[resource], start - 1) < units)
                lacking.Add(resource);
        }

        foreach (int holder in lacking.Count == 0 ? [] : _tightByEnd[start])
        {
            foreach (Demand demand in network.DemandsOf(holder))
            {
                if (lacking.Contains(demand.Resource))
                    return holder;
            }
        }

        return null;
    }

    private static int FreeAt(LoadPeriod[] load, int time)
    {
        LoadPeriod period = load[load.AsSpan().BinarySearch(new Instant(time))];
        return period.Available - period.Used;
    }

    private readonly struct Instant(int time) : IComparable<LoadPeriod>
    {
        public int CompareTo(LoadPeriod? other) => time < other!.From ? -1 : time < other.To ? 0 : 1;
    }
}
