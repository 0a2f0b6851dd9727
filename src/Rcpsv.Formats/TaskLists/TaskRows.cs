using Rcpsv.Formats.Plans;
using Rcpsv.Formats.Tables;
using static Rcpsv.UserText;

namespace Rcpsv.Formats.TaskLists;

/// <summary>Tells the rows that are tasks from those around them, and gives each task its key and name.</summary>
internal static class TaskRows
{
    private static readonly HashSet<string> Totals =
        [.. Words.In("total, totals, grand total, sum, Summe, Gesamt, totale, итого, всего, 合計, 合计, 합계")];

    /// <summary>The word for the unit of a bare duration, from its heading or from a row of units, which is then taken out.</summary>
    public static string TakeUnit(Table table, Plan plan)
    {
        string heading = table.HeadingOf(Field.Duration);
        string unit = TimeUnits.IsUnit(heading) ? heading : Headings.Split(heading).Qualifier;
        if (table.Rows is [var first, _, ..] && IsRowOfUnits(table, first))
        {
            unit = table[first, Field.Duration].Text;
            table.Rows.RemoveAt(0);
        }

        if (unit.Length > 0 && !TimeUnits.IsUnit(unit))
            plan.Note(null, "This is no unit that is known, so a bare duration is in days.", Table.Shown(unit.Trim('(', ')', '[', ']')));
        return TimeUnits.IsUnit(unit) ? unit : "days";
    }

    public static TaskRow[] Read(Table table, Plan plan)
    {
        if (table.Rows is [_, .., var last] && IsTotal(table, last))
        {
            table.Rows.RemoveAt(table.Rows.Count - 1);
            plan.Note(null, "A row of totals is not read.", table.Sheet.PlaceOf(last));
        }

        Field? keys = table.Has(Field.Id) ? Field.Id : LinksGoByWbs(table) ? Field.Wbs : null;
        int first = keys is null ? NumberFrom(table, plan) : 0;
        Dictionary<string, Row> taken = [];
        var tasks = new TaskRow[table.Rows.Count];
        for (int place = 0; place < tasks.Length; place++)
        {
            Row row = table.Rows[place];
            string key = keys is null ? Number(first + place) : table[row, keys.Value].Text is [_, ..] id ? id : $"row {Number(row.Number)}";
            if (!taken.TryAdd(key, row))
                throw table.Error(row, keys!.Value, $"{Table.Shown(key)} is also the id in {table.Sheet.PlaceOf(taken[key])}. Give each task its own.");

            string[] lines = table[row, Field.Name].Text.Split(['\n', '\r', '\t'], StringSplitOptions.RemoveEmptyEntries);
            tasks[place] = new(row, new(key, lines.Length > 0 ? string.Join(' ', lines) : key));
        }

        return tasks;
    }

    private static bool IsRowOfUnits(Table table, Row row) =>
        table[row, Field.Duration].Text is [_, ..] unit && (TimeUnits.IsUnit(unit) || unit is ['(' or '[', ..])
        && !row.Cells.Any(cell => cell.Text.Any(char.IsDigit)) && table[row, Field.Name].Text is "" or "-" or ['(' or '[', ..];

    // A task may be called "Total" too, but then it has an id of its own or follows another.
    private static bool IsTotal(Table table, Row row) =>
        row.Cells.Any(cell => Totals.Contains(Words.Fold(cell.Text)))
        && new[] { Field.Id, Field.Name, Field.Resources }.Count(field => !table[row, field].IsEmpty && !Totals.Contains(Words.Fold(table[row, field].Text))) == 0;

    private static IEnumerable<string> References(Table table) => table.CellsOf(Field.Predecessors).Concat(table.CellsOf(Field.Successors))
        .SelectMany(cell => cell.Text.Split([';', ',', ' ', '\n'], StringSplitOptions.RemoveEmptyEntries));

    // Microsoft Project's links go by position even where its export shows WBS codes and no ids.
    private static bool LinksGoByWbs(Table table)
    {
        HashSet<string> codes = [.. table.CellsOf(Field.Wbs).Select(cell => cell.Text)];
        string[] numbers = [.. References(table).Where(TaskIndex.IsNumber)];
        bool namesCodes = References(table).Any(reference => !TaskIndex.IsNumber(reference) && codes.Contains(reference));
        return codes.Count > 0 && (!table.Has(Field.Name) || (namesCodes && numbers.All(codes.Contains)));
    }

    // The number of the first row. Microsoft Project gives 0 to the row for the whole project, and a number to each empty row.
    private static int NumberFrom(Table table, Plan plan)
    {
        Row top = table.Rows[0];
        int first = table[top, Field.Level].Text == "0" || table[top, Field.Wbs].Text == "0" ? 0 : 1;
        int highest = References(table).Select(reference => string.Concat(reference.TakeWhile(char.IsAsciiDigit)))
            .Select(digits => int.TryParse(digits, out int number) ? number : -1).DefaultIfEmpty(-1).Max();
        if (highest < 0)
            return first;

        Row[] below = [.. table.Sheet.Rows.SkipWhile(row => row.Number < top.Number).Take(Math.Min(highest + 1 - first, table.Rows.Count))];
        foreach (Row gap in below.Where((row, place) => row != table.Rows[place]))
        {
            throw table.Sheet.Error(gap, null, "Links go by the tasks' positions, and this row without a task may count or not. "
                + "Remove it, or add a column 'ID'.");
        }

        plan.Note(null, "There are no ids, so links go by position.", $"{Number(first)} is {Table.Shown(table[top, Field.Name].Text)}");
        return first;
    }
}
