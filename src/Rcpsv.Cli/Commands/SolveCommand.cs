using System.CommandLine;
using Rcpsv.Formats;
using Rcpsv.Formats.Plans;
using Rcpsv.Formats.Xlsx;

namespace Rcpsv.Cli;

internal sealed class SolveCommand : SearchCommand
{
    private readonly WordOption<ScheduleFormat> _format =
        new("--format", "The form of the result; by default as --output ends, else text.");

    public SolveCommand()
        : base(
            "solve",
            "Find the best schedule: by default, the shortest. Ctrl+C prints the best one so far.",
            new("Repeat it for more, most important first. [default: lateness, if anything is due, then makespan]")) =>
        Add(_format);

    protected override ExitCode Run(ParseResult line)
    {
        (ProjectDocument document, SolveOptions options, ChartOptions chart) = ReadRequest(line);

        string? input = PathOf(line);
        string? output = OutputOf(line);
        using var destination = new Destination(output, input);
        bool isWorkbook = line.GetValue(_format) is null && Path.GetExtension(output)?.ToUpperInvariant() is ".XLSX";
        ScheduleFormat format = line.GetValue(_format) ?? (isWorkbook ? ScheduleFormat.Csv : FormatOf(output));
        bool replacesHint = ReplacesHint(line, destination);
        CheckBeforeSearch(line, options, destination, mayReplaceHint: format is ScheduleFormat.Json);
        string? planFormat = PlanFormatOf(line, document, format, chart);

        Solution solution = LiveSolve.Run(document.Term, options);
        PlanOutcome? outcome = solution.HasSchedule && document.Calendar is not null ? document.OutcomeOf(solution.Schedule) : null;
        chart = chart with { Title = format is ScheduleFormat.Text ? null : Path.GetFileName(input) };
        if (output is null && StandardStreams.Width is { } width)
            chart = chart with { Width = width };

        // Without a schedule only JSON has a result to store, and that is not worth the last good plan. Other files stay too.
        bool writesReason = format is ScheduleFormat.Json ? !replacesHint : format is ScheduleFormat.Text && output is null;
        if (outcome is not null && planFormat is not null)
        {
            destination.Write(document.Write(outcome, planFormat));
            StandardStreams.Report($"{NameOf(line)}: {outcome.Describe(solution)}");
        }
        else if (solution.HasSchedule && isWorkbook)
        {
            ProjectNote[] notes = [.. document.Notes, .. outcome?.Notes ?? []];
            destination.Write(Rendered(() => WorkbookWriter.Write(solution.Schedule, chart, notes), chart.Calendar, [solution]));
        }
        else if (solution.HasSchedule || writesReason)
        {
            destination.Write(Render(solution, format, chart, destination.IsFile));
        }
        else
        {
            StandardStreams.Report(solution.ToString());
        }

        NoteSummary.Report(NameOf(line), outcome?.Notes ?? []);
        return ExitCodeOf(solution);
    }

    private static string Render(Solution solution, ScheduleFormat format, ChartOptions chart, bool forFile) => Rendered(
        () => forFile ? solution.RenderForFile(format, chart) : solution.Render(format, chart), chart.Calendar, [solution]);

    /// <summary>The extension of the format in which the plan itself is to be written, or null for a chart or data.</summary>
    private string? PlanFormatOf(ParseResult line, ProjectDocument document, ScheduleFormat format, ChartOptions chart)
    {
        if (format is ScheduleFormat.Xml && chart.Calendar is null)
            throw new UsageException("Microsoft Project XML needs dates. Give --start or --calendar.");
        if (format is ScheduleFormat.Xml)
            return ".xml";
        if (line.GetValue(_format) is not null || Path.GetExtension(OutputOf(line))?.ToUpperInvariant() is not ".XER")
            return null;

        return document.CanWrite(".xer")
            ? ".xer"
            : throw new UsageException("Only a plan that was read from XER can be written as XER. Use .xml, which Primavera imports.");
    }
}
