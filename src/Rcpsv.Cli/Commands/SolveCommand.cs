using System.CommandLine;
using Rcpsv.Formats;

namespace Rcpsv.Cli;

internal sealed class SolveCommand : ProjectCommand
{
    private readonly NumberOption<double> _timeLimit = new("--time-limit", 0, "seconds, such as 30 or 0.5")
    {
        HelpName = "SECONDS",
        Description = "How long to search before printing the best schedule so far. [default: 10]",
    };

    private readonly NumberOption<int> _threads = new("--threads", 1, "a whole number from 1")
    {
        HelpName = "N",
        Description = "The most threads to use. [default: one for each core]",
    };

    private readonly NumberOption<int> _seed = new("--seed", int.MinValue, "a whole number")
    {
        HelpName = "N",
        Description = "The seed of the search's random choices. [default: 0]",
    };

    private readonly WordOption<ScheduleFormat> _format =
        new("--format", "The form of the result; by default as --output ends, else text.");

    private readonly Option<string> _output = Destination.NewOption();
    private readonly ScenarioOptions _scenario = new();
    private readonly CalendarOptions _calendar = new();

    public SolveCommand()
        : base("solve", "Find the shortest schedule. Ctrl+C prints the best one so far.")
    {
        Option[] options = [_timeLimit, _threads, _seed, _format, _output, .. _scenario.All, .. _calendar.All];
        foreach (Option option in options)
            Add(option);
    }

    protected override ExitCode Run(ParseResult line)
    {
        Term project = _scenario.WithCapacities(line, Read(line));
        WorkCalendar? calendar = _calendar.Read(line);
        Schedule? hint = _scenario.ReadHint(line, project);
        SolveOptions options = OptionsOf(line) with { Hint = hint, Scenario = _scenario.Read(line, hint, calendar) };

        string? input = PathOf(line);
        string? output = line.GetValue(_output);
        using var destination = new Destination(output, input);
        ScheduleFormat format = line.GetValue(_format) ?? FormatOf(output);
        bool replacesHint = destination.Replaces(_scenario.HintPathOf(line));
        if (destination.Replaces(_calendar.PathOf(line)))
            throw new UsageException($"--output would replace the calendar in {UserText.Quote(output!)}. Name another file.");
        if (replacesHint && format is not ScheduleFormat.Json)
            throw new UsageException($"--output would replace the hint in {UserText.Quote(output!)}. Name another file.");
        if (ScenarioOptions.LostWork(hint, options.Scenario) is { } warning)
            StandardStreams.Report($"{NameOf(line)}: warning: {warning}");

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

        return solution.HasSchedule ? ExitCode.Success
            : solution.Status == SolveStatus.Infeasible ? ExitCode.Infeasible
            : ExitCode.NoScheduleYet;
    }

    private static string Render(Solution solution, ScheduleFormat format, ChartOptions chart, bool forFile)
    {
        try
        {
            return forFile ? solution.RenderForFile(format, chart) : solution.Render(format, chart);
        }
        catch (ArgumentOutOfRangeException) when (chart.Calendar is not null)
        {
            throw new UsageException($"The makespan of {solution.Makespan} runs past the year 9998. Give a shorter --unit.");
        }
    }

    private static ScheduleFormat FormatOf(string? path) => Path.GetExtension(path ?? "").TrimStart('.').ToLowerInvariant() switch
    {
        "htm" => ScheduleFormat.Html,
        "mmd" => ScheduleFormat.Mermaid,
        "png" or "jpg" or "jpeg" or "pdf" or "xlsx" =>
            throw new UsageException($"rcpsv cannot write {UserText.Quote(path!)} in that format. Use .svg, .html or .csv."),
        var extension => WordOption<ScheduleFormat>.Named(extension) ?? ScheduleFormat.Text,
    };

    private SolveOptions OptionsOf(ParseResult line)
    {
        var defaults = new SolveOptions();
        return new()
        {
            TimeLimit = line.GetValue(_timeLimit) switch
            {
                null => defaults.TimeLimit,
                > int.MaxValue => Timeout.InfiniteTimeSpan,
                double seconds => TimeSpan.FromSeconds(seconds),
            },
            Threads = line.GetValue(_threads) ?? defaults.Threads,
            Seed = line.GetValue(_seed) ?? defaults.Seed,
        };
    }
}
