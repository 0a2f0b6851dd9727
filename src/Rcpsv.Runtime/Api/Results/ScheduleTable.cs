using static Rcpsv.UserText;

namespace Rcpsv;

/// <summary>A schedule as aligned plain text.</summary>
internal static class ScheduleTable
{
    public static string Write(Schedule schedule)
    {
        List<(string Id, string Start, string End, string Uses)> rows =
        [
            ("Activity", "Start", "End", "Uses"),
            .. schedule.Activities.Select(a => (Printable(a.Id), Number(a.Start), Number(a.End), Uses(a))),
        ];
        int id = rows.Max(row => row.Id.Length);
        int start = rows.Max(row => row.Start.Length);
        int end = rows.Max(row => row.End.Length);
        return string.Join(
            Environment.NewLine,
            rows.Select(
                row => $"{row.Id.PadRight(id)}  {row.Start.PadLeft(start)}  {row.End.PadLeft(end)}  {row.Uses}".TrimEnd()));
    }

    private static string Uses(ScheduledActivity activity) =>
        string.Join(", ", activity.Uses.Select(use => Printable(use.Value == 1 ? use.Key : $"{Number(use.Value)} {use.Key}")));
}
