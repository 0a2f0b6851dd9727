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
    public static DueTerm[] DueTerms(Schedule schedule)
    {
        Outline outline = schedule.Project.Outline;
        if (!outline.HasDueDates)
            return [];

        var last = new Moment[outline.Count];
        Array.Fill(last, new(-1, Moment.NoActivity));
        for (int node = outline.Count - 1; node >= 0; node--)
        {
            if (schedule.Starts[node] != Schedule.Absent)
                last[node] = new(schedule.EndOf(node), node);
            if (node > 0)
                last[outline.Parents[node]] = Moment.Later(last[outline.Parents[node]], last[node]);
        }

        bool[] reached = outline.ReachedBy(schedule.Row);
        PointNetwork? points = null;
        return [.. schedule.Project.DueDates().Where(due => reached[due.Node]).Select(Meet)];

        DueTerm Meet(DueDate due)
        {
            if (last[due.Node] is { Activity: not Moment.NoActivity } end)
                return new(due, end.Time, end.Activity);

            points ??= new(schedule);
            return new(due, points.Times[points.Exit(due.Node).Point], Moment.NoActivity);
        }
    }

    private static long Measure(Summand summand, Schedule schedule) => summand.Kind switch
    {
        ObjectiveKind.Makespan => schedule.Makespan,
        ObjectiveKind.Lateness => DueTerms(schedule).Sum(term => term.Due.Weight * term.Late),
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
            {
                events.Add((activity.Start, units));
                events.Add((activity.End, -units));
            }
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
