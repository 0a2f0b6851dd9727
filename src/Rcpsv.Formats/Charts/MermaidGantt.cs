using System.Globalization;
using Rcpsv.Formats.Drawing;
using Rcpsv.Verification;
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
        ChartRow[] outermost = chart.Outermost is [{ Activity: null } project] ? project.Parts : chart.Outermost;
        ChartRow[] sections = Array.FindAll(outermost, row => row.Activity is null);

        // Mermaid has no bar for a subproject, so its due dates follow its last activity.
        ILookup<int, DueTerm> due = Scorer.DueTerms(chart.Schedule).ToLookup(term => term.Last);
        string[] tasks =
        [
            .. outermost.Where(row => row.Activity is not null).Select(row => Task(chart, row, row.Label, due)),
            .. sections.SelectMany(section => TasksOf(chart, section, due)),
        ];

        string title = string.IsNullOrEmpty(chart.Title) ? chart.Summary : chart.Title;
        string points = DueMarks(chart, due[Moment.NoActivity], "p");
        int room = MermaidText.MostCharacters - Header(chart.Axis, sections, title).Length - points.Length;
        int drawn = 0;
        for (; drawn < tasks.Length && tasks[drawn].Length <= room; drawn++)
            room -= tasks[drawn].Length;
        if (drawn < tasks.Length)
            title += $" (Mermaid has room for only {Number(drawn)} of {Number(tasks.Length)} activities)";

        IEnumerable<string> body = tasks[..drawn].Concat(tasks[drawn..].Select(MermaidText.Comment));
        return Header(chart.Axis, sections, title) + points + string.Concat(body);
    }

    private static string Header(TimeAxis axis, ChartRow[] sections, string title)
    {
        double margin = sections.Select(row => TextWidth.Pixels(Printable(row.Label)) + 10).DefaultIfEmpty().Max();
        string settings = margin > DefaultMargin
            ? $"---\nconfig:\n  gantt:\n    leftPadding: {Number((int)Math.Min(margin, WidestMargin))}\n---\n"
            : "";

        // Mermaid knows only dates, so bare times pass as milliseconds since 1970.
        string marks = axis.Calendar is null ? "%Q"
            : axis.ShowsYears ? "%e %b %Y"
            : axis.Calendar.CountsDays ? "%e %b"
            : "%e %b %H:%M";
        return settings + "gantt\n"
            + Line($"title {MermaidText.Escape(title)}")
            + Line($"dateFormat {(axis.Calendar is null ? "x" : "YYYY-MM-DD HH:mm:ss")}")
            + Line($"axisFormat {marks}")
            + Line("todayMarker off");
    }

    // The first task carries the section's heading, so that neither is drawn without the other.
    private static IEnumerable<string> TasksOf(Chart chart, ChartRow section, ILookup<int, DueTerm> due) =>
        section.AndBelow().Where(row => row.Activity is not null).Select((row, index) =>
            (index == 0 ? Line($"section {MermaidText.Escape(section.Label)}") : "")
            + Task(chart, row, row.Id[(section.Id.Length + 1)..], due));

    private static string Task(Chart chart, ChartRow row, string label, ILookup<int, DueTerm> due)
    {
        string tags = (chart.IsCritical(row) ? "crit, " : "") + (row.Start == row.End ? "milestone, " : "");
        string id = $"a{Number(row.Activity!.Node)}";

        // Mermaid's bars are unbroken, and it has no column for resources.
        string[] notes = [chart.PicksOf(row), row.Pauses.Count == 0 ? "" : $"pauses {chart.PausesOf(row)}"];
        if (string.Join(", ", notes.Where(note => note.Length > 0)) is [_, ..] said)
            label += $" ({said})";

        IEnumerable<string> changeovers = chart.ChangeoversBefore(row).Select(
            (change, index) =>
                Bar(chart, $"Changeover of {change.Label}", $"done, {id}c{Number(index)}", change.Start, change.End));
        return string.Concat(changeovers) + Bar(chart, label, tags + id, row.Start, row.End)
            + DueMarks(chart, due[row.Activity.Node], id);
    }

    // A date after the makespan would stretch the axis, and is met anyway.
    private static string DueMarks(Chart chart, IEnumerable<DueTerm> terms, string id) => string.Concat(
        terms.Where(term => term.Due.Time <= chart.Axis.Span).Select((term, index) => Bar(
            chart,
            $"Due date of {chart.Schedule.Project.Outline.Describe(term.Due.Node)}"
                + (term.Late > 0 ? $" (missed by {chart.Units.Between(term.Due.Time, term.Finish)})" : ""),
            $"{(term.Late > 0 ? "crit" : "done")}, milestone, {id}d{Number(index)}",
            term.Due.Time,
            term.Due.Time)));

    private static string Bar(Chart chart, string text, string marks, int from, int to) =>
        Line($"{MermaidText.Escape(text)} :{marks}, {Interval(from, to, chart.Axis.Calendar)}");

    private static string Interval(int from, int to, WorkCalendar? calendar)
    {
        if (calendar is null)
            return $"{Number(from)}, {Number(to - from)}ms";

        // With their offsets, the moments would be shown by the viewer's clock and not the calendar's.
        (DateTimeOffset start, DateTimeOffset end) = calendar.MomentsOf(from, to);
        return $"{Date(start)}, {Date(end)}";

        string Date(DateTimeOffset moment) =>
            calendar.MonotonicClockAt(moment).ToString("yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture);
    }

    private static string Line(string statement) => $"    {statement}\n";
}
