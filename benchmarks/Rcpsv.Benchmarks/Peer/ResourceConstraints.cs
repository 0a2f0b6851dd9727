using Google.OrTools.Sat;
using Rcpsv.Benchmarks.Plans;

namespace Rcpsv.Benchmarks.Peer;

/// <summary>A constraint for each resource, and a redundant one for each pool of those that stand in for each other.</summary>
internal sealed class ResourceConstraints(CpModel model, Plan plan, IReadOnlyList<JobVariables> jobs, int horizon)
{
    private readonly Dictionary<string, Demand[]> _downtimes = [];

    public void Add()
    {
        ILookup<string, Demand> demands = (
            from job in jobs
            from mode in job.Modes
            from holding in mode.Holdings
            select holding)
            .ToLookup(holding => holding.Resource, holding => new Demand(holding.Interval, holding.Units));
        foreach (IGrouping<string, Demand> resource in demands)
        {
            _downtimes[resource.Key] = [.. DowntimesOf(resource.Key)];
            Limit([resource.Key], resource);
        }

        // A job takes from its pool before its mode and its picks are known.
        foreach (HashSet<string> pool in Pools())
            Limit(pool, jobs.Select(job => new Demand(job.Interval, job.Modes.Min(mode => UnitsOf(mode, pool)))));
    }

    private static long UnitsOf(ModeVariables mode, HashSet<string> pool) =>
        mode.Activity.Held.Where(pool.Contains).Sum(resource => (long)mode.Activity.Uses[resource])
        + mode.Activity.OpenPools.Where(own => pool.IsSupersetOf(own.Members)).Sum(own => (long)own.Count);

    /// <summary>
    /// Each stated pool; and the resources that a job chooses between in any way, where pools that share a resource are one.
    /// </summary>
    private IEnumerable<HashSet<string>> Pools()
    {
        HashSet<string>[] stated = [.. jobs.SelectMany(job => job.Modes).SelectMany(mode => mode.Activity.OpenPools)
            .Select(pool => pool.Members.ToHashSet()).Where(pool => pool.Count > 1)];
        IEnumerable<IEnumerable<string>> chosenBetween = jobs.Select(job => job.Modes.SelectMany(mode => mode.Activity.Held)
            .CountBy(name => name).Where(held => held.Value < job.Modes.Length).Select(held => held.Key));
        List<HashSet<string>> pools = [];
        foreach (HashSet<string> pool in chosenBetween.Concat(stated).Select(pool => pool.ToHashSet()).Where(it => it.Count > 1))
        {
            pools.FindAll(pool.Overlaps).ForEach(pool.UnionWith);
            pools.RemoveAll(pool.Overlaps);
            pools.Add(pool);
        }

        return pools.Concat(stated).Distinct(HashSet<string>.CreateSetComparer());
    }

    private void Limit(HashSet<string> resources, IEnumerable<Demand> work)
    {
        long capacity = resources.Sum(resource => (long)plan.CapacityOf(resource));
        Demand[] all = [.. work.Where(demand => demand.Units > 0), .. resources.SelectMany(resource => _downtimes[resource])];
        if (capacity == 1 && all.All(demand => demand.Units == 1))
            model.AddNoOverlap(all.Select(demand => demand.Interval));
        else
            model.AddCumulative(capacity).AddDemands(all.Select(demand => demand.Interval), all.Select(demand => demand.Units));
    }

    /// <summary>As fixed work in stretches that do not overlap, since downtimes may add up to more than the capacity.</summary>
    private IEnumerable<Demand> DowntimesOf(string resource)
    {
        int capacity = plan.CapacityOf(resource);
        PlanDowntime[] own = Array.FindAll(plan.Downtimes, downtime => downtime.Resource == resource);
        int[] times = [.. own.SelectMany(d => new[] { d.From, d.To }).Select(t => Math.Clamp(t, 0, horizon)).Distinct().Order()];
        foreach ((int from, int to) in times.Zip(times.Skip(1)))
        {
            long away = Math.Min(capacity, own.Where(d => d.From <= from && from < d.To).Sum(d => (long)(d.Units ?? capacity)));
            if (away > 0)
                yield return new(model.NewFixedSizeIntervalVar(LinearExpr.Constant(from), to - from, ""), away);
        }
    }

    private sealed record Demand(IntervalVar Interval, long Units);
}
