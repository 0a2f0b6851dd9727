using System.Globalization;
using System.Text.RegularExpressions;
using Rcpsv.Formats.Charts;
using Rcpsv.Formats.Tables;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;
using static Rcpsv.UserText;

namespace Rcpsv.Formats.Xlsx;

/// <summary>A schedule as a workbook. Every name is a cell of the type for text, which no spreadsheet runs or converts.</summary>
internal static partial class WorkbookWriter
{
    // Excel's limits.
    private const int LongestText = 32_767;
    private const int FirstYear = 1901;

    private const int WidestColumn = 70;

    public static byte[] Write(Schedule schedule, ChartOptions options, IReadOnlyList<ProjectNote> notes)
    {
        var bytes = new MemoryStream();

        // The library has only asynchronous methods, but on a stream in memory each is complete when it returns.
        WriteAsync(bytes, schedule, options, notes).GetAwaiter().GetResult();
        return bytes.ToArray();
    }

    private static async Task WriteAsync(Stream stream, Schedule schedule, ChartOptions options, IReadOnlyList<ProjectNote> notes)
    {
        string dates = options.Calendar is { CountsDays: true } ? "yyyy-mm-dd" : "yyyy-mm-dd hh:mm";
        var settings = new SpreadCheetahOptions { DefaultDateTimeFormat = NumberFormat.Custom(dates), DocumentProperties = null };
        using Spreadsheet book = await Spreadsheet.CreateNewAsync(stream, settings).ConfigureAwait(false);
        StyleId bold = book.AddStyle(new() { Font = { Bold = true } });
        await AddAsync(book, "Schedule", schedule.Activities, [.. ColumnsOf(schedule, options)], bold).ConfigureAwait(false);
        if (schedule.Choices.Count > 0)
        {
            Column<Choice>[] columns =
            [
                new("Choice", choice => choice.Id),
                new("Chosen", choice => choice.Chosen),
                new("Not chosen", choice => string.Join("; ", choice.Alternatives.Where(name => name != choice.Chosen))),
            ];
            await AddAsync(book, "Choices", schedule.Choices, columns, bold).ConfigureAwait(false);
        }

        if (notes.Count > 0)
        {
            Column<ProjectNote>[] columns =
            [
                new("ID", note => note.Key),
                new("Task", note => note.Task),
                new("Note", note => note.Text),
                new("Detail", note => note.Detail),
            ];
            await AddAsync(book, "Notes", notes, columns, bold).ConfigureAwait(false);
        }

        await book.FinishAsync().ConfigureAwait(false);
    }

    private static IEnumerable<Column<ScheduledActivity>> ColumnsOf(Schedule schedule, ChartOptions options)
    {
        HashSet<ScheduledActivity> critical = [.. schedule.CriticalChain];
        DisplayUnit time = options.DurationUnit ?? DisplayUnit.Plain;
        if (options.Keys is { Count: > 0 } keys)
            yield return new("ID", activity => keys.GetValueOrDefault(activity.Id));
        yield return new("Task", activity => activity.Id);
        yield return new("Start", activity => Ends(activity.Start, activity.End).Start);
        yield return new("Finish", activity => Ends(activity.Start, activity.End).End);
        yield return new(Heading("Duration", time), activity => activity.Duration * time.Scale);
        yield return new(Heading("Slack", time), activity => schedule.SlackOf(activity.Id) * time.Scale);
        yield return new("Critical", activity => critical.Contains(activity));
        yield return new("Resources", activity => string.Join("; ", activity.Uses.Select(use => Assignment(use.Key, use.Value))));
        foreach (string budget in schedule.Activities.SelectMany(activity => activity.Consumes.Keys).Distinct())
            yield return new(
                Heading(budget, UnitOf(budget)), activity => activity.Consumes.GetValueOrDefault(budget) * UnitOf(budget).Scale);

        var axis = new TimeAxis(schedule.Makespan, options);
        if (schedule.Activities.Any(activity => activity.Pauses.Count > 0))
            yield return new(
                "Pauses", activity => string.Join("; ", activity.Pauses.Select(pause => axis.Describe(pause.From, pause.To))));
        if (ChangeoverBar.Of(schedule).ToLookup(change => change.Before) is { Count: > 0 } changes)
            yield return new("Changeovers", activity =>
                string.Join("; ", changes[activity.Id].Select(it => $"{it.Label} ({axis.Describe(it.Start, it.End)})")));

        (object Start, object End) Ends(int from, int to) => options.Calendar?.MomentsOf(from, to) is var (start, end)
            ? (start.DateTime, end.DateTime)
            : (from * time.Scale, to * time.Scale);

        DisplayUnit UnitOf(string name) => options.AmountUnits.GetValueOrDefault(name) ?? DisplayUnit.Plain;

        string Assignment(string resource, int units) =>
            UnitOf(resource).Show(units) is not ("1" or "100%") and var shown ? $"{resource}[{shown}]" : resource;

        static string Heading(string name, DisplayUnit unit) =>
            unit.Suffix.Trim() is [_, ..] suffix ? $"{name} ({suffix})" : name;
    }

    private static async Task AddAsync<T>(
        Spreadsheet book, string name, IReadOnlyList<T> items, Column<T>[] columns, StyleId bold)
    {
        object?[][] rows = [.. items.Select(item => Array.ConvertAll(columns, column => column.ValueOf(item)))];
        string corner = Sheet.LettersOf(columns.Length - 1) + Number(rows.Length + 1);
        var layout = new WorksheetOptions { FrozenRows = 1, AutoFilter = new($"A1:{corner}") };
        for (int at = 0; at < columns.Length; at++)
        {
            // The heading shares its cell with the filter's button.
            int widest = rows.Select(row => WidthOf(row[at])).Append(columns[at].Heading.Length + 2).Max();
            layout.Column(at + 1).Width = Math.Min(widest + 2, WidestColumn);
        }

        await book.StartWorksheetAsync(name, layout).ConfigureAwait(false);
        await book.AddHeaderRowAsync(Array.ConvertAll(columns, column => Text(column.Heading)), bold).ConfigureAwait(false);
        foreach (object?[] row in rows)
            await book.AddRowAsync(Array.ConvertAll(row, CellOf)).ConfigureAwait(false);
    }

    private static int WidthOf(object? value) =>
        value switch { string text => text.Length, DateTime => "2027-03-22 09:00".Length, _ => 0 };

    private static DataCell CellOf(object? value) => value switch
    {
        string { Length: > 0 } text => new(Text(text)),
        double number => new(Math.Round(number, 6)),
        bool truth => new(truth),
        DateTime { Year: >= FirstYear } date => new(date),
        DateTime date => new(date.ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture)),
        _ => default,
    };

    // In a workbook "_x0041_" stands for "A", unless its first character is itself written so.
    private static string Text(string text)
    {
        string printable = Printable(text);
        return Escape().Replace(printable.Length <= LongestText ? printable : printable[..(LongestText - 1)] + "…", "_x005F_");
    }

    [GeneratedRegex("_(?=x[0-9A-Fa-f]{4}_)")]
    private static partial Regex Escape();

    private sealed record Column<T>(string Heading, Func<T, object?> ValueOf);
}
