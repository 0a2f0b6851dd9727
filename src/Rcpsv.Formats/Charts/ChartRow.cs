using Rcpsv.Verification;

namespace Rcpsv.Formats.Charts;

/// <summary>A line of a Gantt chart: an activity, or a subproject with the rows in it.</summary>
internal sealed record ChartRow(string Id, int Start, int End, ScheduledActivity? Activity, ChartRow[] Parts)
{
    // Deeper subprojects show in their activities' labels, as indenting further would leave no room.
    public const int DeepestGroup = 6;

    /// <summary>The id without that of the row around it.</summary>
    public string Label { get; private set; } = Id;

    public int Depth { get; private set; }

    /// <summary>
    /// The due dates to mark on it, earliest first: its own, and those of terms without a row whose last activity it is. Each
    /// term finishes at <see cref="End"/>.
    /// </summary>
    public DueTerm[] Due { get; private set; } = [];

    /// <summary>The time by which it misses the earliest of those, or 0.</summary>
    public int Late => Due.Length == 0 ? 0 : (int)Due[0].Late;

    public IReadOnlyList<(int From, int To)> Pauses => Activity?.Pauses ?? [];

    /// <summary>The outermost rows, by start time. A subproject of a single row is just that row.</summary>
    public static ChartRow[] Of(Schedule schedule, int deepestGroup)
    {
        Outline outline = schedule.Project.Outline;
        int[] around = new int[outline.Count];
        int[] depths = new int[outline.Count];
        around[0] = outline.Count;
        for (int node = 1; node < outline.Count; node++)
        {
            int parent = outline.Parents[node];
            bool groups = outline.Names[parent] is not null && depths[parent] < deepestGroup;
            around[node] = groups ? parent : around[parent];
            depths[node] = depths[parent] + (groups ? 1 : 0);
        }

        ChartRow?[]? rowOf = outline.HasDueDates ? new ChartRow?[outline.Count] : null;
        var contents = new List<ChartRow>?[outline.Count + 1];
        for (int node = outline.Count - 1; node >= 0; node--)
        {
            ChartRow? row =
                schedule.ActivityAt(node) is { } activity ? new(activity.Id, activity.Start, activity.End, activity, [])
                : contents[node] is { } parts ? Group(outline.IdOf(node), parts)
                : null;
            if (row is null)
                continue;

            if (rowOf is not null)
                rowOf[node] = row;
            contents[around[node]] ??= [];
            contents[around[node]]!.Add(row);
        }

        foreach (DueTerm term in Scorer.DueTerms(schedule).Where(term => term.HasWork).OrderBy(term => term.Due.Time))
        {
            ChartRow row = rowOf![term.Due.Node] ?? rowOf[term.Last]!;
            row.Due = [.. row.Due, term];
        }

        ChartRow[] rows = InOrder(contents[outline.Count] ?? []);
        foreach (ChartRow row in rows)
            row.PlaceParts();
        return rows;
    }

    public IEnumerable<ChartRow> AndBelow() => Parts.SelectMany(part => part.AndBelow()).Prepend(this);

    private static ChartRow Group(string id, List<ChartRow> parts) =>
        parts.Count == 1 ? parts[0] : new(id, parts.Min(part => part.Start), parts.Max(part => part.End), null, InOrder(parts));

    // The rows were gathered last to first, and ties go to the one declared first.
    private static ChartRow[] InOrder(IEnumerable<ChartRow> rows) => [.. rows.Reverse().OrderBy(row => (row.Start, row.End))];

    private void PlaceParts()
    {
        foreach (ChartRow part in Parts)
        {
            part.Label = part.Id[(Id.Length + 1)..];
            part.Depth = Depth + 1;
            part.PlaceParts();
        }
    }
}
