using System.Globalization;
using System.Text;
using Rcpsv.Formats.Drawing;
using static Rcpsv.UserText;

namespace Rcpsv.Formats.Charts;

/// <summary>A Mermaid Gantt diagram, with a section for each outermost subproject, since Mermaid's do not nest.</summary>
internal static class MermaidGantt
{
    // In pixels. Mermaid does not widen its margin to fit the sections' names.
    private const int DefaultMargin = 75;
    private const int WidestMargin = 300;

    public static string Write(Chart chart)
    {
        WorkCalendar? calendar = chart.Axis.Calendar;
        ChartRow[] outermost = chart.Outermost is [{ Activity: null } project] ? project.Parts : chart.Outermost;
        ChartRow[] sections = Array.FindAll(outermost, row => row.Activity is null);
        double margin = sections.Select(row => TextWidth.Pixels(Printable(row.Label)) + 10).DefaultIfEmpty().Max();

        var text = new StringBuilder();
        if (margin > DefaultMargin)
            text.Append("---\nconfig:\n  gantt:\n    leftPadding: " + Number((int)Math.Min(margin, WidestMargin)) + "\n---\n");
        text.Append("gantt\n");
        Line($"title {MermaidText.Escape(string.IsNullOrEmpty(chart.Title) ? chart.Summary : chart.Title)}");

        // Mermaid knows only dates, so bare times pass as milliseconds since 1970.
        Line($"dateFormat {(calendar is null ? "x" : "YYYY-MM-DD HH:mm:ss")}");
        Line($"axisFormat {(calendar is null ? "%Q" : calendar.CountsDays ? "%e %b" : "%e %b %H:%M")}");
        Line("todayMarker off");
        foreach (ChartRow row in outermost.Where(row => row.Activity is not null))
            Task(row, row.Label);
        foreach (ChartRow group in sections)
        {
            Line($"section {MermaidText.Escape(group.Label)}");
            foreach (ChartRow row in group.AndBelow().Where(row => row.Activity is not null))
                Task(row, row.Id[(group.Id.Length + 1)..]);
        }

        return text.ToString();

        void Line(string line) => text.Append("    ").Append(line).Append('\n');

        void Task(ChartRow row, string label)
        {
            string tags = (chart.IsCritical(row) ? "crit, " : "") + (row.Start == row.End ? "milestone, " : "");
            Line($"{MermaidText.Escape(label)} :{tags}a{Number(row.Activity!.Node)}, {Interval(row, calendar)}");
        }
    }

    private static string Interval(ChartRow row, WorkCalendar? calendar)
    {
        if (calendar is null)
            return $"{Number(row.Start)}, {Number(row.End - row.Start)}ms";

        (DateTimeOffset start, DateTimeOffset end) = calendar.MomentsOf(row.Start, row.End);
        return string.Create(CultureInfo.InvariantCulture, $"{start:yyyy-MM-dd HH:mm:ss}, {end:yyyy-MM-dd HH:mm:ss}");
    }
}
