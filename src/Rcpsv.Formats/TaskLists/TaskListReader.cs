using Rcpsv.Formats.Plans;
using Rcpsv.Formats.Sources;
using Rcpsv.Formats.Tables;

namespace Rcpsv.Formats.TaskLists;

/// <summary>Fills a plan from the sheets of a task list.</summary>
internal static class TaskListReader
{
    private static readonly HashSet<string> No = [.. Words.In("no, n, false, 0, nein, non, não, нет, いいえ, 否, 아니요")];

    // Cyrillic, Japanese, Chinese and Korean, as Excel saves CSV on Windows.
    private static readonly int[] CodePages = [1251, 932, 936, 949];

    /// <summary>Whether a text has the header of a task list near its top.</summary>
    public static bool Recognizes(SourceText source) => Glance(source, new()).Header is { HasTasks: true };

    public static void Read(SourceText source, TaskListOptions options, Plan plan)
    {
        // Headings that make sense in one code page alone settle which it is.
        (SourceText text, int? page) = (source.IsGuessed ? CodePages : [])
            .Select(page => (Text: source.Recoded(page), Page: (int?)page)).Prepend((source, null))
            .MaxBy(each => Glance(each.Text, options).Header?.Score ?? 0);
        if (source.IsGuessed)
            plan.Note(null, "The file is not UTF-8, so its code page is guessed.", $"Windows-{UserText.Number(page ?? 1252)}");

        Read([CsvSheet.Read(text with { Text = text.ExactText() }, Glance(text, options).Separator)], options, plan);
    }

    public static void Read(IReadOnlyList<Sheet> sheets, TaskListOptions options, Plan plan)
    {
        (Table table, Table? capacities) = TableFinder.Find(sheets, options, plan);
        string unit = TaskRows.TakeUnit(table, plan);
        TaskRow[] tasks = TaskRows.Read(table, plan);
        table.NoteOtherColumns(plan);
        OutlineColumns.Read(table, tasks, plan);
        DateColumns.Read(table, tasks, plan);
        DurationColumn.Read(table, tasks, plan, unit);
        PlanTask[] choices = ChoiceColumns.Read(table, tasks, plan);
        new LinkColumns(table, new(table, tasks, choices), plan).Read(tasks, unit);

        TaskRow[] active = ListActive(table, tasks, plan);
        var resources = new ResourceColumn(plan);
        if (capacities is not null)
            resources.ReadCapacities(capacities);
        resources.Read(table, active);
        CostColumn.Read(table, active, plan);
        DateColumns.Apply(table, active, plan);
    }

    private static (char Separator, Header? Header) Glance(SourceText source, TaskListOptions options) => CsvSheet.Separators
        .Select(separator => (separator, Header: Header.Find(CsvSheet.Read(source, separator, 2 * Header.Reach), Headings.OfTasks, options.Named)))
        .MaxBy(each => (each.Header?.Score, each.Header?.Titles.Length));

    // Puts each task into the plan after the summaries around it, some of which have no row.
    private static TaskRow[] ListActive(Table table, TaskRow[] tasks, Plan plan)
    {
        HashSet<PlanTask> inactive = [.. tasks.Where(each => No.Contains(Words.Fold(table[each.Row, Field.Active].Text))).Select(each => each.Task)];
        HashSet<PlanTask> listed = [];
        foreach (PlanTask task in tasks.Select(each => each.Task))
        {
            Stack<PlanTask> path = [];
            for (PlanTask? above = task; above is not null && !listed.Contains(above); above = above.Parent)
                path.Push(above);

            if (path.Any(inactive.Contains))
            {
                plan.Note(task, "It is inactive, and is left out with its links.");
                continue;
            }

            plan.Tasks.AddRange(path);
            listed.UnionWith(path);
        }

        plan.Links.RemoveAll(link => !listed.Contains(link.Before) || !listed.Contains(link.After));
        return Array.FindAll(tasks, each => listed.Contains(each.Task));
    }
}
