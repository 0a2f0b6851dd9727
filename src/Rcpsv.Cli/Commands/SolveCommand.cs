using System.CommandLine;
using Rcpsv.Formats;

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
        (Term project, SolveOptions options, WorkCalendar? calendar) = ReadRequest(line);

        string? input = PathOf(line);
        string? output = OutputOf(line);
        using var destination = new Destination(output, input);
        ScheduleFormat format = line.GetValue(_format) ?? FormatOf(output);
        bool replacesHint = ReplacesHint(line, destination);
        CheckBeforeSearch(line, options, destination, mayReplaceHint: format is ScheduleFormat.Json);

        Solution solution = LiveSolve.Run(project, options);
        var chart = new ChartOptions
        {
            Title = format is ScheduleFormat.Text ? null : Path.GetFileName(input),
            Calendar = calendar,
        };
        if (output is null && StandardStreams.Width is { } width)
            chart = chart with { Width = width };

        // Without a schedule only JSON has a result to store, and that is not worth the last good plan. Other files stay too.
        bool writesReason = format is ScheduleFormat.Json ? !replacesHint : format is ScheduleFormat.Text && output is null;
        if (solution.HasSchedule || writesReason)
            destination.Write(Render(solution, format, chart, destination.IsFile));
        else
            StandardStreams.Report(solution.ToString());

        return ExitCodeOf(solution);
    }

    private static string Render(Solution solution, ScheduleFormat format, ChartOptions chart, bool forFile) => Rendered(
        () => forFile ? solution.RenderForFile(format, chart) : solution.Render(format, chart), chart.Calendar, [solution]);
}
