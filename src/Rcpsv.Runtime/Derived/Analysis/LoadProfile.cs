using Rcpsv.Model;

namespace Rcpsv.Derived.Analysis;

/// <summary>Sums the changes in each resource's load and downtime into periods.</summary>
internal static class LoadProfile
{
    /// <summary>By resource: the periods that cover the time up to the makespan.</summary>
    public static LoadPeriod[][] Of(ScheduleNetwork network)
    {
        int[] capacities = network.Instance.Capacities;
        List<Change>[] changes = Array.ConvertAll(capacities, _ => new List<Change> { new(network.Makespan, 0, 0) });
        foreach (int job in network.Jobs)
        {
            foreach ((int resource, int units) in network.DemandsOf(job))
            {
                changes[resource].Add(new(network.Starts[job], units, 0));
                changes[resource].Add(new(network.EndOf(job), -units, 0));
            }
        }

        foreach (Outage outage in network.Instance.Outages)
        {
            changes[outage.Resource].Add(new(Math.Min(outage.From, network.Makespan), 0, -outage.Units));
            changes[outage.Resource].Add(new(Math.Min(outage.To, network.Makespan), 0, outage.Units));
        }

        return [.. changes.Zip(capacities, Sum)];
    }

    private static LoadPeriod[] Sum(List<Change> changes, int capacity)
    {
        List<LoadPeriod> periods = [];
        int since = 0;
        long used = 0;
        long available = capacity;
        foreach (Change change in changes.OrderBy(change => change.Time))
        {
            if (change.Time > since && periods is [.., var last] && last.Used == used && last.Available == available)
                periods[^1] = new(last.From, change.Time, last.Used, last.Available);
            else if (change.Time > since)
                periods.Add(new(since, change.Time, (int)used, (int)available));
            since = change.Time;
            used = used + change.Used;
            available = available + change.Available;
        }

        return [.. periods];
    }

    private readonly record struct Change(int Time, int Used, int Available);
}
