using Rcpsv.Formats.Plans;
using Rcpsv.Formats.Sources;
using Rcpsv.Formats.Tables;

namespace Rcpsv.Formats.TaskLists;

/// <summary>Fills a plan from the sheets of a task list.</summary>
internal static class TaskListReader
{
    private static readonly HashSet<string> No = [.. Words.In("no, n, false, 0, nein, non, não, нет, いいえ, 否, 아니요")];

    // Western, Cyrillic, Japanese, Chinese and Korean, as Excel saves CSV on Windows.
    private static readonly int[] CodePages = [1252, 1251, 932, 936, 949];

    /// <summary>Whether a text has the header of a task list near its top.</summary>
    public static bool Recognizes(SourceText source, TaskListOptions options) =>
        Glance(source, options).Header is { HasTasks: true };

    public static ProjectDocument Read(SourceText source, TaskListOptions options)
    {
        var plan = new Plan();

        // Headings that make sense in one code page alone settle which it is.
        if (source.IsGuessed)
        {
            int page = CodePages.MaxBy(each => Glance(source.Recoded(each), options).Header?.Score);
            source = page == CodePages[0] ? source : source.Recoded(page);
            plan.Note(null, "The file is not UTF-8, so its code page is guessed.", $"Windows-{UserText.Number(page)}");
        }

        char separator = Glance(source, options).Separator;
        return Read([CsvSheet.Read(source with { Text = source.ExactText() }, separator)], options, plan);
    }

    /// <param name="sheets">The file's sheets.</param>
    /// <param name="options">What the user says of them.</param>
    /// <param name="plan">An empty plan, with any notes on the file.</param>
    public static ProjectDocument Read(IReadOnlyList<Sheet> sheets, TaskListOptions options, Plan plan)
    {
        (Table table, Table? capacities) = TableFinder.Find(sheets, options, plan);
        string unit = TaskRows.TakeUnit(table, plan);
        TaskRow[] tasks = TaskRows.Read(table, plan);
        table.NoteOtherColumns(plan);
        OutlineColumns.Read(table, tasks, plan);
        DateColumns.Read(table, tasks, options, plan);
        DurationColumn.Read(table, tasks, plan, unit);
        PlanTask[] choices = ChoiceColumns.Read(table, tasks, plan);
        new LinkColumns(table, new(table, tasks, choices), plan).Read(tasks, unit);

        TaskRow[] active = ListActive(table, tasks, plan);
        if (active.Length == 0)
            throw table.Error(tasks[0].Row, Field.Active, "Every task is inactive.");

        var resources = new ResourceColumn(plan);
        if (capacities is not null)
            resources.ReadCapacities(capacities);
        resources.Read(table, active);
        CostColumn.Read(table, active, plan);
        DateColumns.Apply(table, active, plan);
        return new(plan);
    }

    private static (char Separator, Header? Header) Glance(SourceText source, TaskListOptions options)
    {
        return CsvSheet.Separators.Select(separator => (separator, Header: HeaderWith(separator)))
            .MaxBy(each => (each.Header?.Score, each.Header?.Titles.Length));

        Header? HeaderWith(char separator) =>
            Header.Find(CsvSheet.Read(source, separator, glance: 2 * Header.Reach), Headings.OfTasks, options.Named);
    }

    // Puts each task into the plan after the summaries around it, some of which have no row.
    private static TaskRow[] ListActive(Table table, TaskRow[] tasks, Plan plan)
    {
        HashSet<PlanTask> inactive =
            [.. tasks.Where(each => No.Contains(Words.Fold(table[each.Row, Field.Active].Text))).Select(each => each.Task)];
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
