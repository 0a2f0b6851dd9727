using Rcpsv.Benchmarks.Instances;
using Rcpsv.Benchmarks.Plans;

namespace Rcpsv.Benchmarks.Experiments;

/// <summary>
/// A single-mode instance as a plan, with plain edges or with links in place of some. Maximum lags are drawn around the waits in
/// one greedy schedule, so the plan is sure to have a schedule.
/// </summary>
internal static class LinkedPlans
{
    private const int OneStartToStartIn = 5;
    private const int OneMaxLagIn = 50;

    public static Plan Plain(Instance instance) => PlanOf(instance, ActivitiesOf(instance), [.. EdgesOf(instance)], []);

    /// <param name="instance">Its jobs must be in the order of their edges.</param>
    /// <param name="room">The most by which a maximum lag exceeds the wait in the greedy schedule.</param>
    public static Plan Linked(Instance instance, int room)
    {
        var random = new Random(instance.Jobs.Length);
        PlanActivity[] activities = ActivitiesOf(instance);
        int[] starts = GreedyStarts(instance);
        List<PlanEdge> edges = [];
        List<PlanLink> links = [];
        foreach (PlanEdge edge in EdgesOf(instance))
        {
            PlanActivity before = activities[edge.Before];
            bool overlaps = random.Next(OneStartToStartIn) == 0;
            int wait = starts[edge.After] - starts[edge.Before] - (overlaps ? 0 : before.Duration);
            int? maxLag = random.Next(OneMaxLagIn) == 0 ? wait + random.Next(room + 1) : null;
            int lag = overlaps ? random.Next(before.Duration + 1) : 0;
            if (overlaps || maxLag is not null)
                links.Add(new(new(before, IsFinish: !overlaps), new(activities[edge.After], IsFinish: false), lag, maxLag));
            else
                edges.Add(edge);
        }

        return PlanOf(instance, activities, [.. edges], [.. links]);
    }

    private static Plan PlanOf(Instance instance, PlanActivity[] activities, PlanEdge[] edges, PlanLink[] links) =>
        new("links", new PlanGroup { Operator = PlanOperator.Hnet, Parts = [.. activities], Edges = edges })
        {
            Capacities = ByResource(instance.Capacities),
            Links = links,
        };

    private static PlanActivity[] ActivitiesOf(Instance instance) =>
    [
        .. instance.Jobs.Select(job => job.Modes.Single()).Select(mode => new PlanActivity
        {
            Name = mode.Id,
            Id = mode.Id,
            Duration = mode.Duration,
            Uses = ByResource(mode.Demands),
            Consumes = [],
        }),
    ];

    private static Dictionary<string, int> ByResource(int[] units) =>
        units.Index().Where(each => each.Item > 0).ToDictionary(each => $"R{each.Index + 1}", each => each.Item);

    private static IEnumerable<PlanEdge> EdgesOf(Instance instance) =>
        instance.Jobs.SelectMany((job, before) => job.Successors.Select(after => new PlanEdge(before, after, 0)));

    /// <summary>Each job in turn at the first time at which it fits.</summary>
    private static int[] GreedyStarts(Instance instance)
    {
        int horizon = instance.Jobs.Sum(job => job.Modes[0].Duration);
        int[][] held = Array.ConvertAll(instance.Capacities, _ => new int[horizon]);
        int[] starts = new int[instance.Jobs.Length];
        foreach ((int index, Job job) in instance.Jobs.Index())
        {
            Mode mode = job.Modes[0];
            for (int time = starts[index]; time < starts[index] + mode.Duration; time++)
            {
                if (held.Where((load, resource) => load[time] + mode.Demands[resource] > instance.Capacities[resource]).Any())
                    starts[index] = time + 1;
            }

            foreach ((int resource, int units) in mode.Demands.Index())
            {
                for (int time = starts[index]; time < starts[index] + mode.Duration; time++)
                    held[resource][time] += units;
            }

            foreach (int next in job.Successors)
                starts[next] = Math.Max(starts[next], starts[index] + mode.Duration);
        }

        return starts;
    }
}
