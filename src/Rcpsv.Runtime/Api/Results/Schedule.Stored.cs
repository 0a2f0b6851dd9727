using Rcpsv.Model;
using Rcpsv.Verification;

namespace Rcpsv;

// A schedule that comes back from a file or a database, perhaps after its project has changed.
public sealed partial class Schedule
{
    /// <summary>The project that a restored schedule is meant for, where it no longer fits that.</summary>
    internal Outline? MeantFor { get; private set; }

    /// <summary>
    /// Stored activities as a schedule of a term. Where they no longer are one, they stand alone: with all their times and
    /// demands, and no edges or choices. Either way the result serves as a hint and for <see cref="Scenario.AsOf"/>.
    /// </summary>
    /// <param name="term">The project as it is now.</param>
    /// <param name="activities">With distinct ids, and times from 0 that end no earlier than they start.</param>
    /// <exception cref="InvalidProjectException">The term is malformed, or the activities are past a limit on terms.</exception>
    internal static Schedule Restore(Term term, IReadOnlyCollection<StoredActivity> activities)
    {
        var project = ProjectData.Of(term);
        var byId = activities.ToDictionary(activity => activity.Id, StringComparer.Ordinal);
        Schedule schedule = LayOver(project, byId);
        if (schedule.Activities.Count == byId.Count && schedule.Activities.All(activity => byId[activity.Id].Matches(activity))
            && Verifier.Check(ScenarioFacts.Of(project, null), schedule).Count == 0)
        {
            return schedule;
        }

        Schedule alone = LayOver(ProjectData.Of(StoredActivity.StandAlone(activities, project)), byId);
        alone.MeantFor = project.Outline;
        return alone;
    }

    private static Schedule LayOver(ProjectData project, Dictionary<string, StoredActivity> byId)
    {
        Outline outline = project.Outline;
        int[] row = outline.ClosestRow(_ => true, node => byId.GetValueOrDefault(outline.IdOf(node)) switch
        {
            null => -2,
            { } stored => stored.Resembles(project, node) ? 2 : 1,
        });

        bool[] reached = outline.ReachedBy(row);
        int[] starts = new int[outline.Count];
        Array.Fill(starts, Absent);
        int[]?[]? picks = outline.Staffing.IsEmpty ? null : new int[outline.Count][];
        foreach (int node in outline.ActivityNodes().Where(node => reached[node]))
        {
            StoredActivity? stored = byId.GetValueOrDefault(outline.IdOf(node));
            starts[node] = stored?.Start ?? Absent;
            if (picks is not null && stored is not null)
                picks[node] = project.PicksIn(node, stored.Uses);
        }

        return new(project, null, row, starts, picks);
    }
}
