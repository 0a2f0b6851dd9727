using Rcpsv.Formats.Plans;
using Rcpsv.Formats.Tables;
using static Rcpsv.UserText;

namespace Rcpsv.Formats.TaskLists;

/// <summary>Tells the rows that are tasks from those around them, and gives each task its key and name.</summary>
internal static class TaskRows
{
    private static readonly HashSet<string> Totals =
        [.. Words.In("total, totals, grand total, sum, Summe, Gesamt, totale, итого, всего, 合計, 合计, 합계")];

    /// <summary>
    /// The word for the unit of a bare duration, from its heading or from a row of units, which is then taken out.
    /// </summary>
    public static string TakeUnit(Table table, Plan plan)
    {
        string heading = table.HeadingOf(Field.Duration);
        string unit = TimeUnits.IsUnit(heading) ? heading : Headings.Split(heading).Qualifier;
        if (table.Rows is [var first, _, ..] && IsRowOfUnits(table, first))
        {
            unit = Table.SaysNothing(table[first, Field.Duration]) ? unit : table[first, Field.Duration].Text;
            plan.Note(null, "A row of units is not a task.", table.Sheet.PlaceOf(first));
            table.Rows.RemoveAt(0);
        }

        if (unit.Length > 0 && !TimeUnits.IsUnit(unit))
            plan.Note(null, "This is no unit that is known, so a bare duration is in days.",
                Table.Shown(unit.Trim('(', ')', '[', ']')));
        return TimeUnits.IsUnit(unit) ? unit : "days";
    }

    public static TaskRow[] Read(Table table, Plan plan)
    {
        if (table.Rows is [_, .., var last] && IsTotal(table, last))
        {
            table.Rows.RemoveAt(table.Rows.Count - 1);
            plan.Note(null, "A row of totals is not read.", table.Sheet.PlaceOf(last));
        }

        Field? keys = KeysIn(table);
        int first = keys is null ? NumberFrom(table, plan) : 0;
        Dictionary<string, Row> taken = [];
        var tasks = new TaskRow[table.Rows.Count];
        for (int place = 0; place < tasks.Length; place++)
        {
            Row row = table.Rows[place];
            string id = keys is null ? Number(first + place) : table[row, keys.Value].Text;
            string key = id.Length > 0 ? id : $"row {Number(row.Number)}";
            if (!taken.TryAdd(key, row))
            {
                string other = table.Sheet.PlaceOf(taken[key]);
                throw table.Error(row, keys!.Value, $"{Table.Shown(key)} is also the id in {other}. Give each task its own.");
            }

            string name = table[row, table.Has(Field.Name) ? Field.Name : Field.Wbs].Text;
            string[] lines = name.Split(['\n', '\r', '\t'], StringSplitOptions.RemoveEmptyEntries);
            tasks[place] = new(row, new(key, lines.Length > 0 ? string.Join(' ', lines) : key));
        }

        return tasks;
    }

    private static bool IsRowOfUnits(Table table, Row row) => !row.Cells.Any(cell => cell.Text.Any(char.IsAsciiDigit))
        && IsBlank(table[row, Field.Id]) && IsBlank(table[row, Field.Name]) && IsBlank(table[row, Field.Wbs]);

    private static bool IsBlank(Cell cell) => Table.SaysNothing(cell) || cell.Text is ['(', .., ')'] or ['[', .., ']'];

    // A task may be called "Total" too, but then it has an id or a resource.
    private static bool IsTotal(Table table, Row row)
    {
        Cell[] marks = [table[row, Field.Id], table[row, Field.Name], table[row, Field.Resources]];
        return row.Cells.Any(SaysTotal) && marks.All(cell => cell.IsEmpty || SaysTotal(cell));

        static bool SaysTotal(Cell cell) => Totals.Contains(Words.Fold(cell.Text));
    }

    private static IEnumerable<string> References(Table table) =>
        table.CellsOf(Field.Predecessors).Concat(table.CellsOf(Field.Successors))
            .SelectMany(cell => cell.Text.Split([';', ',', ' ', '\n'], StringSplitOptions.RemoveEmptyEntries));

    /// <summary>The column that tells tasks apart, or null if their positions do.</summary>
    private static Field? KeysIn(Table table)
    {
        if (table.Has(Field.Id))
            return Field.Id;
        if (table.Has(Field.Name) && table.CellsOf(Field.Name).All(cell => TaskIndex.IsNumber(cell.Text)))
            return Field.Name;

        // Microsoft Project's links go by position even where its export shows WBS codes and no ids.
        HashSet<string> codes = [.. table.CellsOf(Field.Wbs).Select(cell => cell.Text)];
        ILookup<bool, string> numeric = References(table).ToLookup(TaskIndex.IsNumber);
        bool namesCodes = numeric[false].Any(codes.Contains) && numeric[true].All(codes.Contains);
        return codes.Count > 0 && (namesCodes || codes.All(TaskIndex.IsNumber)) ? Field.Wbs : null;
    }

    // The number of the first row. Microsoft Project gives 0 to the row for the whole project, and a number to each empty row.
    private static int NumberFrom(Table table, Plan plan)
    {
        Row top = table.Rows[0];
        int first = table[top, Field.Level].Text == "0" || table[top, Field.Wbs].Text == "0" ? 0 : 1;
        int[] linked =
        [
            .. References(table).Select(reference => string.Concat(reference.TakeWhile(char.IsAsciiDigit)))
                .Select(digits => int.TryParse(digits, out int number) ? number : -1).Where(number => number >= first),
        ];
        if (linked.Length == 0)
            return first;

        if (table.OtherColumns.Where(other => CouldBeIds(table, other, linked, first)).ToArray() is [int column, ..])
        {
            throw table.Sheet.Error(top, column, "Links could go by this column or by the tasks' positions. "
                + $"Say which, with --column id={Sheet.LettersOf(column)} or --column id=.");
        }

        IEnumerable<Row> counted = table.Sheet.Rows.SkipWhile(row => row != top).Take(linked.Max() - first + 1);
        if (counted.Zip(table.Rows).FirstOrDefault(pair => pair.First != pair.Second).First is { } gap)
        {
            throw table.Sheet.Error(gap, null, "Links go by the tasks' positions, and this row without a task may count or not. "
                + "Remove it, or add a column 'ID'.");
        }

        string example = $"{Number(first)} is {Table.Shown(table[top, Field.Name].Text)}";
        plan.Note(null, "There are no ids, so links go by position.", example);
        return first;
    }

    private static bool CouldBeIds(Table table, int column, int[] linked, int first)
    {
        HashSet<string> ids = [.. table.Rows.Select(row => row[column].Text)];
        return !table.Ignores(Field.Id) && ids.Count == table.Rows.Count && linked.All(number => ids.Contains(Number(number)))
            && table.Rows.Where((row, place) => row[column].Text != Number(first + place)).Any();
    }
}
