using Rcpsv.Model;

namespace Rcpsv.Search.Bounds;

/// <summary>
/// Groups of resources that stand in for each other: a job needs one of them, whichever mode it takes, but no one of them for
/// sure. Each set that a job chooses from is a pool, and so is each union of such sets that overlap.
/// </summary>
internal static class ResourcePools
{
    // Each pool costs a pass over the instance.
    private const int MostPools = 24;

    /// <summary>Each in ascending order; the unions first, and then the sets that most work chooses from.</summary>
    public static IEnumerable<int[]> Of(Instance instance)
    {
        var unions = new ResourceSets(instance.Capacities.Length);
        Dictionary<int[], long> workOn = new(SequenceComparer<int>.Instance);
        int[] modesOn = new int[instance.Capacities.Length];
        for (int job = 0; job < instance.Jobs.Length; job++)
        {
            if (instance.Jobs[job].ModeCount == 1 || ChosenAmong(instance, instance.Jobs[job], modesOn) is not [_, _, ..] set)
                continue;

            workOn[set] = workOn.GetValueOrDefault(set) + instance.TimeWindows.Shortest[job];
            foreach (int resource in set)
                unions.Link(set[0], resource);
        }

        if (workOn.Count == 0)
            return [];

        return workOn.Keys.SelectMany(set => set).Distinct().Order().GroupBy(unions.LeaderOf).Select(union => union.ToArray())
            .Concat(workOn.OrderByDescending(set => (double)set.Value / set.Key.Length).Select(set => set.Key))
            .Distinct(SequenceComparer<int>.Instance).Take(MostPools);
    }

    /// <summary>The resources that some modes of a job use and others do not. The counts are all 0 before and after.</summary>
    private static int[] ChosenAmong(Instance instance, Job job, int[] modesOn)
    {
        int first = instance.Demands.IndexOf(job.FirstMode);
        ReadOnlySpan<Demand> demands = instance.Demands.Items.AsSpan(first..instance.Demands.IndexOf(job.EndMode));
        foreach (Demand demand in demands)
            modesOn[demand.Resource]++;

        List<int> set = [];
        foreach (Demand demand in demands)
        {
            if (modesOn[demand.Resource] > 0 && modesOn[demand.Resource] < job.ModeCount)
                set.Add(demand.Resource);
            modesOn[demand.Resource] = 0;
        }

        set.Sort();
        return [.. set];
    }
}
