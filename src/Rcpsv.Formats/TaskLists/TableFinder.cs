using Rcpsv.Formats.Plans;
using Rcpsv.Formats.Tables;
using static Rcpsv.UserText;

namespace Rcpsv.Formats.TaskLists;

/// <summary>Finds the table of tasks among a file's sheets, and that of resources below it or on another sheet.</summary>
internal static class TableFinder
{
    public static (Table Tasks, Table? Resources) Find(IReadOnlyList<Sheet> sheets, TaskListOptions options, Plan plan)
    {
        Header header = TasksIn(sheets, options);
        Sheet sheet = header.Sheet;
        Header? below = Enumerable.Range(header.Index + 1, sheet.Rows.Count - header.Index - 1)
            .Where(index => sheet.Rows[index - 1].IsEmpty && !sheet.Rows[index].IsEmpty)
            .Select(index => new Header(sheet, index, Headings.OfResources, options.Named))
            .FirstOrDefault(next => IsAnotherTable(next, header));
        Sheet[] others = [.. sheets.Where(other => other != sheet && other.Rows.Any(row => !row.IsEmpty))];
        Header? capacities = others.Select(other => Header.Find(other, Headings.OfResources, options.Named)).Prepend(below)
            .FirstOrDefault(other => other is not null && other.Has(Field.Capacity) && !HoldsTasks(other, options));

        var tasks = new Table(header, sheet.Rows.Take(below?.Index ?? sheet.Rows.Count).Skip(header.Index + 1));
        if (tasks.Rows.Count == 0)
            throw sheet.Error(header.Row, null, "There are no tasks under this header.");
        if (sheet.Name is null)
            CheckSpilledCells(tasks, header, plan);

        if (below is not null && below != capacities)
            plan.Note(null, "The table below the tasks has no capacities, and is not read.", sheet.PlaceOf(below.Row));
        string[] unread = [.. others.Where(other => other != capacities?.Sheet).Select(other => Quote(other.Name!))];
        if (unread.Length > 0)
            plan.Note(null, "These sheets are not read.", string.Join(", ", unread));
        return (tasks, capacities is null ? null : ResourcesUnder(capacities, options));
    }

    private static Header TasksIn(IReadOnlyList<Sheet> sheets, TaskListOptions options)
    {
        Sheet[] wanted =
            [.. sheets.Where(sheet => options.Sheet?.Equals(sheet.Name, StringComparison.OrdinalIgnoreCase) ?? true)];
        if (wanted.Length == 0)
        {
            string names = string.Join(", ", sheets.Select(sheet => sheet.Name).OfType<string>().Select(Quote));
            throw new ProjectFileException(sheets[0].FileName, 0, 0,
                $"There is no sheet {Quote(options.Sheet!)}. The file has {(names is "" ? "none" : names)}.");
        }

        Header header = wanted.Select(sheet => Header.Find(sheet, Headings.OfTasks, options.Named)).OfType<Header>()
            .MaxBy(each => (each.HasTasks, each.HasTasks ? (each.Has(Field.Predecessors) ? 1 : 0) : each.Score))
            ?? throw new ProjectFileException(sheets[0].FileName, 0, 0, "The file has no cell with anything in it.");
        if (header.Candidates[Field.Duration].Any(each => header.Row[each.Column].Text is [>= '0' and <= '9', ..]))
            throw header.Sheet.Error(header.Row, null, "This is a task and not a header. Put a row of headings above it.");
        if (header.HasTasks || header.Named.Any(pair => pair.Value.Length > 0 && !header.Has(pair.Key)))
            return header;

        string lacking = Table.NameOf(header.HasLengths ? Field.Name : Field.Duration);
        throw header.Sheet.Error(header.Row, null, $"No column is known to hold the {lacking} of each task. "
            + $"{Table.ListOf(header)} Name one with --column {lacking}=HEADING.");
    }

    // GanttProject lists its people under the tasks, with the same headings for id and name.
    private static bool IsAnotherTable(Header next, Header tasks) =>
        (next.Has(Field.Resource) && next.Has(Field.Capacity) && next.Named.Count == 0)
        || (next.Row.Cells.Length > 1 && next.Row[0].Text == tasks.Row[0].Text && next.Row[1].Text == tasks.Row[1].Text
            && !next.Row[0].IsEmpty && !new Header(next.Sheet, next.Index, Headings.OfTasks, tasks.Named).HasLengths);

    private static bool HoldsTasks(Header header, TaskListOptions options) =>
        new Header(header.Sheet, header.Index, Headings.OfTasks, new Dictionary<Field, string>()).HasLengths
            && !options.Named.ContainsKey(Field.Capacity);

    // An export may have any heading over the names. They are then the first column of text.
    private static Table ResourcesUnder(Header header, TaskListOptions options)
    {
        Row[] rows = [.. header.Sheet.Rows.Skip(header.Index + 1)];
        int names = Enumerable.Range(0, header.Titles.Length)
            .FirstOrDefault(column => rows.Any(row => row[column].Text.Any(char.IsLetter)));
        Dictionary<Field, string> named = new(options.Named);
        if (!header.Has(Field.Resource))
            named.TryAdd(Field.Resource, Sheet.LettersOf(names));
        return new(new(header.Sheet, header.Index, Headings.OfResources, named), rows);
    }

    // A separator in a cell without quotes moves all that follows it to the wrong column. That does no harm in prose after the
    // last column that is read, and where that column holds numbers, one that had moved on would show among the prose.
    private static void CheckSpilledCells(Table tasks, Header header, Plan plan)
    {
        int width = header.Titles.Length;
        (Field field, int last) = tasks.Rightmost;
        bool holdsNumbers = field is Field.Duration or Field.Cost or Field.Complete or Field.Level or Field.Id;
        int usual = Math.Max(width, tasks.Rows.GroupBy(row => row.Cells.Length).MaxBy(alike => alike.Count())!.Key);
        foreach (Row row in tasks.Rows.Where(row => row.Cells.Length > usual || row.Cells.Skip(width).Any(it => !it.IsEmpty)))
        {
            Cell[] after = [.. row.Cells.Skip(last + 1).Where(cell => !cell.IsEmpty)];
            bool isProse = after.Length > 1 && after.All(cell => cell.Text.Any(char.IsLetter) && !char.IsDigit(cell.Text[0]));
            if (!holdsNumbers || !isProse || last == width - 1 || row[last].IsEmpty)
            {
                throw tasks.Sheet.Error(row, null, $"The row has {Number(row.Cells.Length)} cells, but the header has "
                    + $"{Number(width)}. Put quotes around a cell that holds the separator.");
            }

            plan.Note(null, "Text runs on past the last heading, and is not read.", tasks.Sheet.PlaceOf(row));
        }
    }
}
