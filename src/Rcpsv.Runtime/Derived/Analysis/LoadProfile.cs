using Rcpsv.Model;

namespace Rcpsv.Derived.Analysis;

/// <summary>Sums the changes in each resource's load and downtime into periods.</summary>
internal static class LoadProfile
{
    /// <summary>By resource: the periods that cover the time up to the makespan, with units held through every break.</summary>
    public static LoadPeriod[][] Held(ScheduleNetwork network) => Of(network, _ => [], network.Instance.Outages);

    /// <summary>The same in working time: nothing is used by work that pauses, and nothing is available between shifts.</summary>
    public static LoadPeriod[][] Worked(ScheduleNetwork network, StaffedWork staffed)
    {
        int[] capacities = network.Instance.Capacities;
        IEnumerable<Outage> breaks = capacities.SelectMany((capacity, resource) =>
            new CommonTime([staffed.Calendars.OfResource(resource)]).Breaks(0, network.Makespan)
                .Select(off => new Outage(resource, off.From, off.To, capacity)));
        return Of(network, staffed.PausesOf, Outage.Merge([.. network.Instance.Outages, .. breaks], capacities));
    }

    private static LoadPeriod[][] Of(ScheduleNetwork network, Func<int, IEnumerable<(int, int)>> pausesOf, Outage[] outages)
    {
        int[] capacities = network.Instance.Capacities;
        List<Change>[] changes = Array.ConvertAll(capacities, _ => new List<Change> { new(network.Makespan, 0, 0) });
        foreach (int job in network.Jobs)
        {
            foreach ((int resource, int units) in network.DemandsOf(job))
            {
                Use(resource, units, network.Starts[job], network.EndOf(job));
                foreach ((int from, int to) in pausesOf(network.NodeOf(job)))
                    Use(resource, -units, from, to);
            }
        }

        foreach (Outage outage in outages)
        {
            changes[outage.Resource].Add(new(Math.Min(outage.From, network.Makespan), 0, -outage.Units));
            changes[outage.Resource].Add(new(Math.Min(outage.To, network.Makespan), 0, outage.Units));
        }

        return [.. changes.Zip(capacities, Sum)];

        void Use(int resource, int units, int from, int to)
        {
            changes[resource].Add(new(from, units, 0));
            changes[resource].Add(new(to, -units, 0));
        }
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

    private readonly struct Change(int time, int used, int available)
    {
        public readonly int Time = time;
        public readonly int Used = used;
        public readonly int Available = available;
    }
}
