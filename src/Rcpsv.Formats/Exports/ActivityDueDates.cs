namespace Rcpsv.Formats.Exports;

/// <summary>For a list of activities: the earliest due date of each, whether its own or that of a term around it.</summary>
internal sealed class ActivityDueDates
{
    private readonly int?[] _byNode;

    public ActivityDueDates(ProjectData project)
    {
        _byNode = project.Outline.HasDueDates ? new int?[project.Outline.Count] : [];
        foreach (DueDate due in project.DueDates())
            _byNode[due.Node] = Earlier(_byNode[due.Node], due.Time);
        for (int node = 1; node < _byNode.Length; node++)
            _byNode[node] = Earlier(_byNode[node], _byNode[project.Outline.Parents[node]]);
    }

    /// <summary>The date, and the time by which the activity ends after it; null where it has none.</summary>
    public (int Due, int Late)? Of(ScheduledActivity activity) =>
        _byNode.Length > 0 && _byNode[activity.Node] is { } due ? (due, Math.Max(0, activity.End - due)) : null;

    private static int? Earlier(int? left, int? right) => right < left ? right : left ?? right;
}
