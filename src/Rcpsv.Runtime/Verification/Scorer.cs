using Rcpsv.Model;

namespace Rcpsv.Verification;

/// <summary>Measures a finished schedule, straight from the outline. It shares nothing with the search.</summary>
internal static class Scorer
{
    /// <param name="objective">It has passed <see cref="ObjectiveCheck"/> for the schedule's project.</param>
    /// <param name="schedule">A schedule that holds.</param>
    public static long ValueOf(Objective objective, Schedule schedule) =>
        objective.Summands.Sum(summand => summand.Weight * Measure(summand, schedule));

    /// <summary>
    /// The due dates of the terms that are carried out, by node, each with its term's finish. That is the end of its last
    /// activity. A term in which none runs is a point, as early as edges, links and earliest starts let its dummies be.
    /// </summary>
    public static (DueDate Due, long Finish)[] DueTerms(Schedule schedule)
    {
        Outline outline = schedule.Project.Outline;
        if (!outline.HasDueDates)
            return [];

        int[] lastEnd = new int[outline.Count];
        Array.Fill(lastEnd, Schedule.Absent);
        for (int node = outline.Count - 1; node >= 0; node--)
        {
            if (schedule.Starts[node] != Schedule.Absent)
                lastEnd[node] = schedule.EndOf(node);
            if (node > 0)
                lastEnd[outline.Parents[node]] = Math.Max(lastEnd[outline.Parents[node]], lastEnd[node]);
        }

        bool[] reached = outline.ReachedBy(schedule.Row);
        PointNetwork? points = null;
        return [.. schedule.Project.DueDates().Where(due => reached[due.Node]).Select(due => (due, FinishOf(due.Node)))];

        long FinishOf(int node)
        {
            if (lastEnd[node] != Schedule.Absent)
                return lastEnd[node];

            points ??= new(schedule);
            return points.Times[points.Exit(node).Point];
        }
    }

    private static long Measure(Summand summand, Schedule schedule) => summand.Kind switch
    {
        ObjectiveKind.Makespan => schedule.Makespan,
        ObjectiveKind.Lateness => DueTerms(schedule).Sum(term => term.Due.Weight * Math.Max(0, term.Finish - term.Due.Time)),
        ObjectiveKind.Spent => schedule.Activities.Sum(activity => (long)activity.Consumes.GetValueOrDefault(summand.Name!)),
        ObjectiveKind.Peak => Peak(schedule, summand.Name!),
        _ => summand.Baseline!.Count(old => !schedule.Contains(old.Key) || !Keeps(schedule[old.Key], old.Value)),
    };

    private static bool Keeps(ScheduledActivity activity, BaselineActivity old) =>
        activity.Start == old.Start && old.Resources?.SequenceEqual(activity.Uses.Keys) != false;

    private static long Peak(Schedule schedule, string resource)
    {
        List<(int Time, int Change)> events = [];
        foreach (ScheduledActivity activity in schedule.Activities)
        {
            if (activity.Uses.TryGetValue(resource, out int units))
                events.AddRange([(activity.Start, units), (activity.End, -units)]);
        }

        // At one time, what is given back sorts before what is taken.
        events.Sort();
        long held = 0;
        long peak = 0;
        foreach ((_, int change) in events)
        {
            held += change;
            peak = Math.Max(peak, held);
        }

        return peak;
    }
}
