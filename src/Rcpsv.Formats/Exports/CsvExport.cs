using System.Globalization;
using CsvHelper;
using static Rcpsv.UserText;

namespace Rcpsv.Formats;

/// <summary>A schedule as RFC 4180 CSV, with a row for each activity and no cell that a spreadsheet would run.</summary>
internal static class CsvExport
{
    private static readonly CsvWriterOptions Options =
        new() { Injection = CsvInjection.Escape, Quoting = CsvQuoting.WhenNeededOrWhitespace };

    public static string Write(Schedule schedule, WorkCalendar? calendar)
    {
        HashSet<ScheduledActivity> critical = [.. schedule.CriticalChain];
        using var text = new StringWriter();
        using (CsvWriter csv = CsvWriter.Create(text, Options))
        {
            string[] dateHeadings = calendar is null ? [] : ["startDate", "endDate"];
            Row(csv, ["id", "start", "end", "duration", "slack", "critical", "uses", "consumes", .. dateHeadings]);
            foreach (ScheduledActivity activity in schedule.Activities)
            {
                string[] dates =
                    calendar?.MomentsOf(activity.Start, activity.End) is var (start, end) ? [Date(start), Date(end)] : [];
                string[] cells =
                [
                    activity.Id, Number(activity.Start), Number(activity.End), Number(activity.Duration),
                    Number(schedule.SlackOf(activity.Id)), critical.Contains(activity) ? "true" : "false",
                    Chart.Amounts(activity.Uses), Chart.Amounts(activity.Consumes), .. dates,
                ];
                Row(csv, cells);
            }
        }

        return text.ToString();
    }

    // Many spreadsheets split at semicolons too.
    private static void Row(CsvWriter csv, string[] cells)
    {
        foreach (string cell in cells)
            csv.WriteField(Printable(cell), cell.Contains(';') ? CsvQuoting.Always : Options.Quoting);
        csv.EndRecord();
    }

    // The local clock with no offset, which is the form that spreadsheets take for a date.
    private static string Date(DateTimeOffset moment) => moment.ToString("yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture);
}
