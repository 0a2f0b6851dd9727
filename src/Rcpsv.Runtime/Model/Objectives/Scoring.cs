namespace Rcpsv.Model;

/// <summary>A due date. Its term finishes with the last of some jobs that run, and is not carried out if none does.</summary>
internal sealed class Due(int[] jobs, int time, int weight)
{
    public readonly int[] Jobs = jobs;
    public readonly int Time = time;
    public readonly int Weight = weight;
}

/// <summary>Where an activity stood in an old plan.</summary>
internal sealed class OldPlace(int criterion, int start, int[] modes)
{
    /// <summary>The changes that it counts toward unless it is kept.</summary>
    public readonly int Criterion = criterion;

    /// <summary>The start that keeps it.</summary>
    public readonly int Start = start;

    /// <summary>The modes that keep it, of the activity and of its seats, ascending. There may be none.</summary>
    public readonly int[] Modes = modes;
}

/// <summary>How the schedules of an instance are scored, where there is more to that than the makespan.</summary>
internal sealed class Scoring(Criterion[] criteria, Goal goal, Due[] dues, OldPlace[] oldPlaces)
{
    /// <summary>All of the solve's, of which the goal may count only some.</summary>
    public readonly Criterion[] Criteria = criteria;

    /// <summary>The sum to minimise, and the ceilings.</summary>
    public readonly Goal Goal = goal;

    /// <summary>None unless lateness counts.</summary>
    public readonly Due[] Dues = dues;

    /// <summary>Of the changes that count.</summary>
    public readonly OldPlace[] OldPlaces = oldPlaces;

    /// <summary>The criteria that count and are peaks.</summary>
    public readonly int[] Peaks = Counted(criteria, goal, ObjectiveKind.Peak);

    /// <summary>The same for amounts spent.</summary>
    public readonly int[] Spendings = Counted(criteria, goal, ObjectiveKind.Spent);

    /// <summary>Its criterion, or -1.</summary>
    public readonly int Lateness = Array.FindIndex(criteria, criterion => criterion.Kind == ObjectiveKind.Lateness);

    /// <summary>Whether starting work earlier never worsens a score.</summary>
    public bool IsRegular => Peaks.Length == 0 && OldPlaces.Length == 0;

    /// <summary>The resource of one of the <see cref="Peaks"/>, by its place among them.</summary>
    public int ResourceOfPeak(int peak) => Criteria[Peaks[peak]].Subject;

    private static int[] Counted(Criterion[] criteria, Goal goal, ObjectiveKind kind) =>
        [.. Enumerable.Range(0, criteria.Length).Where(criterion => criteria[criterion].Kind == kind && goal.Counts(criterion))];
}
