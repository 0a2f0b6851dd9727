namespace Rcpsv.Model;

/// <summary>A due date. Its term finishes with the last of some jobs that run, and is not carried out if none does.</summary>
internal sealed record Due(int[] Jobs, int Time, int Weight);

/// <summary>Where an activity stood in an old plan.</summary>
/// <param name="Criterion">The changes that it counts toward unless it is kept.</param>
/// <param name="Start">The start that keeps it.</param>
/// <param name="Modes">The modes that keep it, of the activity and of its seats, ascending. There may be none.</param>
internal sealed record OldPlace(int Criterion, int Start, int[] Modes);

/// <summary>How the schedules of an instance are scored, where there is more to that than the makespan.</summary>
internal sealed class Scoring(Criterion[] criteria, Goal goal, Due[] dues, OldPlace[] oldPlaces)
{
    /// <summary>All of the solve's, of which the goal may count only some.</summary>
    public Criterion[] Criteria { get; } = criteria;

    /// <summary>The sum to minimise, and the ceilings.</summary>
    public Goal Goal { get; } = goal;

    /// <summary>None unless lateness counts.</summary>
    public Due[] Dues { get; } = dues;

    /// <summary>Of the changes that count.</summary>
    public OldPlace[] OldPlaces { get; } = oldPlaces;

    /// <summary>The criteria that count and are peaks.</summary>
    public int[] Peaks { get; } = Counted(criteria, goal, ObjectiveKind.Peak);

    /// <summary>The same for amounts spent.</summary>
    public int[] Spendings { get; } = Counted(criteria, goal, ObjectiveKind.Spent);

    /// <summary>Its criterion, or -1.</summary>
    public int Lateness { get; } = Array.FindIndex(criteria, criterion => criterion.Kind == ObjectiveKind.Lateness);

    /// <summary>Whether starting work earlier never worsens a score.</summary>
    public bool IsRegular => Peaks.Length == 0 && OldPlaces.Length == 0;

    /// <summary>The resource of one of the <see cref="Peaks"/>, by its place among them.</summary>
    public int ResourceOfPeak(int peak) => Criteria[Peaks[peak]].Subject;

    private static int[] Counted(Criterion[] criteria, Goal goal, ObjectiveKind kind) =>
        [.. Enumerable.Range(0, criteria.Length).Where(criterion => criteria[criterion].Kind == kind && goal.Counts(criterion))];
}
