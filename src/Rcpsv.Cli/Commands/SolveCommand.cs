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

    public SolveCommand()
        : base("solve", "Find the shortest schedule. Ctrl+C prints the best one so far.")
    {
        foreach (Option option in new Option[] { _timeLimit, _threads, _seed, _format, _output })
            Add(option);
    }

    protected override ExitCode Run(ParseResult line)
    {
        Term project = Read(line);
        string? input = PathOf(line);
        string? output = line.GetValue(_output);
        using var destination = new Destination(output, input);
        ScheduleFormat format = line.GetValue(_format) ?? FormatOf(output);
        Solution solution = LiveSolve.Run(project, OptionsOf(line));
        var chart = new ChartOptions { Title = format is ScheduleFormat.Text ? null : Path.GetFileName(input) };
        if (output is null && StandardStreams.Width is { } width)
            chart = chart with { Width = width };

        // Without a schedule only JSON has a result to store. Any other file stays as it was.
        if (solution.HasSchedule || format is ScheduleFormat.Json || (format is ScheduleFormat.Text && output is null))
            destination.Write(destination.IsFile ? solution.RenderForFile(format, chart) : solution.Render(format, chart));
        else
            StandardStreams.Report(solution.ToString());

        return solution.HasSchedule ? ExitCode.Success
            : solution.Status == SolveStatus.Infeasible ? ExitCode.Infeasible
            : ExitCode.NoScheduleYet;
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
