using Rcpsv.Formats.Charts;
using Rcpsv.Formats.Exports;
using Rcpsv.Formats.Mspdi;
using Rcpsv.Formats.Networks;
using Rcpsv.Formats.Plans;

namespace Rcpsv.Formats;

/// <summary>
/// Draws schedules and terms, and exports schedules. The same input gives the same text in every culture, and a user's name
/// stays text in every format.
/// </summary>
public static class Renderer
{
    /// <summary>The schedule as a chart or as data: a Gantt chart in text unless told otherwise.</summary>
    /// <exception cref="ArgumentOutOfRangeException">Under the calendar, the schedule ends after the year 9998.</exception>
    public static string Render(
        this Schedule schedule, ScheduleFormat format = ScheduleFormat.Text, ChartOptions? options = null) =>
        Write(Argument.NotNull(schedule), null, format, options ?? new());

    /// <summary>
    /// The solution's schedule as a chart or as data, with its status and bound. With no schedule, text and JSON give the reason.
    /// </summary>
    /// <exception cref="InvalidOperationException">There is no schedule, and the format is neither text nor JSON.</exception>
    /// <exception cref="ArgumentOutOfRangeException">Under the calendar, the schedule ends after the year 9998.</exception>
    public static string Render(
        this Solution solution, ScheduleFormat format = ScheduleFormat.Text, ChartOptions? options = null) =>
        (Argument.NotNull(solution).HasSchedule, format) switch
        {
            (false, ScheduleFormat.Text) => $"{solution}\n",
            (false, ScheduleFormat.Json) => JsonExport.Write(null, solution, options ?? new()),
            _ => Write(solution.Schedule, solution, format, options ?? new()),
        };

    /// <summary>The term's precedences and choices as a Mermaid flowchart.</summary>
    /// <exception cref="InvalidProjectException">The term is malformed.</exception>
    public static string ToMermaid(this Term term) => MermaidNetwork.Write(new(ProjectData.Of(term)));

    /// <summary>The term's precedences and choices as a graph in Graphviz's DOT.</summary>
    /// <exception cref="InvalidProjectException">The term is malformed.</exception>
    public static string ToDot(this Term term) => DotNetwork.Write(new(ProjectData.Of(term)));

    /// <summary>
    /// As <see cref="Render(Solution, ScheduleFormat, ChartOptions?)"/>, for text that will be saved as a file in UTF-8. Only
    /// CSV differs: it is made to open rightly in a spreadsheet, and so begins with a byte-order mark.
    /// </summary>
    internal static string RenderForFile(this Solution solution, ScheduleFormat format, ChartOptions? options = null) =>
        format == ScheduleFormat.Csv
            ? CsvExport.WriteFile(solution.Schedule, options?.Calendar)
            : solution.Render(format, options);

    private static Plan PlanOf(Schedule schedule, ChartOptions options) => SchedulePlan.Of(
        schedule,
        options.Calendar ?? throw new ArgumentException("Microsoft Project XML needs dates. Give a Calendar.", nameof(options)),
        ResourceRow.Of(schedule).Select(resource => (resource.Name, resource.Capacity)));

    private static string Write(Schedule schedule, Solution? solution, ScheduleFormat format, ChartOptions options) =>
        format switch
        {
            ScheduleFormat.Text => TextGantt.Write(new(schedule, solution, options), options.Width),
            ScheduleFormat.Json => JsonExport.Write(schedule, solution, options),
            ScheduleFormat.Csv => CsvExport.Write(schedule, options.Calendar),
            ScheduleFormat.Mermaid => MermaidGantt.Write(new(schedule, solution, options)),
            ScheduleFormat.Svg => SvgGantt.Write(new(schedule, solution, options)),
            ScheduleFormat.Html => HtmlGantt.Write(new(schedule, solution, options, HtmlGantt.DeepestGroup)),
            ScheduleFormat.Xml => MspdiWriter.Write(PlanOf(schedule, options), options.Title),
            _ => throw new ArgumentOutOfRangeException(nameof(format), format, "Give one of the members of ScheduleFormat."),
        };
}
