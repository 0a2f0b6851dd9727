using System.Globalization;
using System.Text;
using Rcpsv.Formats.Charts;
using static Rcpsv.UserText;

namespace Rcpsv.Formats.Exports;

/// <summary>A schedule as RFC 4180 CSV, with a row for each activity and no name that a spreadsheet would run.</summary>
internal static class CsvExport
{
    /// <summary>Without it Excel reads a file in the machine's code page.</summary>
    public const char ByteOrderMark = '\uFEFF';

    /// <summary>The text for a program to read.</summary>
    public static string Write(Schedule schedule, WorkCalendar? calendar) =>
        Write(schedule, calendar, SpreadsheetText.WithoutFormula);

    /// <summary>The text of a file for a spreadsheet to open.</summary>
    public static string WriteFile(Schedule schedule, WorkCalendar? calendar) =>
        ByteOrderMark + Write(schedule, calendar, SpreadsheetText.KeptAsText);

    /// <summary>Users' names as a cell. Many spreadsheets split at semicolons too, and trim spaces.</summary>
    public static string Cell(string names, Func<string, string> protect)
    {
        string shown = Printable(names);
        string cell = protect(shown);
        bool needsQuotes = cell != shown || cell.AsSpan().ContainsAny(",;\"") || cell is [' ', ..] or [.., ' '];
        return needsQuotes ? $"\"{cell.Replace("\"", "\"\"")}\"" : cell;
    }

    private static string Write(Schedule schedule, WorkCalendar? calendar, Func<string, string> protect)
    {
        HashSet<ScheduledActivity> critical = [.. schedule.CriticalChain];
        var text = new StringBuilder();
        string[] dateHeadings = calendar is null ? [] : ["startDate", "endDate"];
        string[] staffHeadings = schedule.Staffed is null ? [] : ["pauses", "changeovers"];
        ILookup<string, ChangeoverBar> changeovers = ChangeoverBar.Of(schedule).ToLookup(change => change.Before);
        string[] dueHeadings = schedule.Project.Outline.HasDueDates ? ["due", "late"] : [];
        var dueDates = new ActivityDueDates(schedule.Project);
        string[] headings =
        [
            "id", "start", "end", "duration", "slack", "critical", "uses", "consumes", .. dateHeadings, .. staffHeadings,
            .. dueHeadings,
        ];
        Row(headings);
        foreach (ScheduledActivity activity in schedule.Activities)
        {
            string[] dates = calendar is null ? [] : Ends(activity.Start, activity.End, calendar);
            string[] staffing = schedule.Staffed is null ? [] :
            [
                Cell(string.Join(", ", activity.Pauses.Select(pause => Interval(pause.From, pause.To)))),
                Cell(string.Join(", ", changeovers[activity.Id].Select(it => $"{it.Label} ({Interval(it.Start, it.End)})"))),
            ];
            string[] due = dueDates.Of(activity) is var (time, late)
                ? [Number(time), Number(late)]
                : Array.ConvertAll(dueHeadings, _ => "");
            string[] cells =
            [
                Cell(activity.Id), Number(activity.Start), Number(activity.End), Number(activity.Duration),
                Number(schedule.SlackOf(activity.Id)), critical.Contains(activity) ? "true" : "false",
                Cell(Chart.Amounts(activity.Uses)), Cell(Chart.Amounts(activity.Consumes)), .. dates, .. staffing, .. due,
            ];
            Row(cells);
        }

        return text.ToString();

        void Row(string[] cells) => text.AppendJoin(',', cells).Append("\r\n");

        string Interval(int from, int to) => string.Join(" to ", Ends(from, to, calendar));

        string Cell(string names) => CsvExport.Cell(names, protect);
    }

    private static string[] Ends(int from, int to, WorkCalendar? calendar) => calendar?.MomentsOf(from, to) is var (start, end)
        ? [Date(start, calendar), Date(end, calendar)]
        : [Number(from), Number(to)];

    // The local clock with no offset, which is the form that spreadsheets take for a date, wherever that is enough.
    private static string Date(DateTimeOffset moment, WorkCalendar calendar) =>
        moment.ToString("yyyy-MM-dd HH:mm:ss" + (calendar.IsAmbiguous(moment) ? "zzz" : ""), CultureInfo.InvariantCulture);
}
