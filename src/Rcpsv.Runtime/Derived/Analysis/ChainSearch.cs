using Rcpsv.Model;

namespace Rcpsv.Derived.Analysis;

/// <summary>Follows the critical chain back from the makespan, asking what kept each activity from starting sooner.</summary>
internal sealed class ChainSearch(ScheduleNetwork network, int[] slacks, LoadPeriod[][] loads)
{
    private readonly bool[] _searched = new bool[network.Starts.Length];

    private readonly ILookup<int, int> _tightByEnd =
        network.Jobs.Where(job => network.NodeOf(job) is >= 0 and int node && slacks[node] == 0).ToLookup(network.EndOf);

    /// <summary>The chain's nodes, first to last.</summary>
    public List<int> Run()
    {
        List<int> chain = [];
        for (int? job = _tightByEnd[network.Makespan].Max(last => (int?)last); job is { } link;)
        {
            chain.Add(network.NodeOf(link));
            bool pinned = network.Instance.Jobs[link].IsPinned;
            job = pinned ? null : ByEdge(link) ?? ByResource(link);
        }

        chain.Reverse();
        return chain;
    }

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
