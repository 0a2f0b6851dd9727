using System.CommandLine;
using Rcpsv.Formats;
using Rcpsv.Formats.Charts;

namespace Rcpsv.Cli;

/// <summary>A project with all that the options say about how to search it.</summary>
internal sealed record SearchRequest(ProjectDocument Document, SolveOptions Options, ChartOptions Chart);

/// <summary>A command that searches a project, under limits, objectives and a scenario.</summary>
internal abstract class SearchCommand : ProjectCommand
{
    private readonly NumberOption<double> _timeLimit = new("--time-limit", 0, "seconds, such as 30 or 0.5")
    {
        HelpName = "SECONDS",
        Description = "How long to search before settling for the best schedule so far. [default: 10]",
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

    private readonly Option<string> _output = Destination.NewOption();
    private readonly ObjectiveOption _minimize;
    private readonly ScenarioOptions _scenario = new();
    private readonly CalendarOptions _calendar = new();

    protected SearchCommand(string name, string description, ObjectiveOption minimize)
        : base(name, description)
    {
        _minimize = minimize;
        Option[] options = [minimize, _timeLimit, _threads, _seed, _output, .. _scenario.All, .. _calendar.All];
        foreach (Option option in options)
            Add(option);
    }

    protected static ExitCode ExitCodeOf(Solution solution) => solution.HasSchedule ? ExitCode.Success
        : solution.Status == SolveStatus.Infeasible ? ExitCode.Infeasible
        : ExitCode.NoScheduleYet;

    protected static ScheduleFormat FormatOf(string? path) => Path.GetExtension(path)?.TrimStart('.').ToLowerInvariant() switch
    {
        "htm" => ScheduleFormat.Html,
        "mmd" => ScheduleFormat.Mermaid,
        "mpp" or "png" or "jpg" or "jpeg" or "pdf" or "xls" or "xlsx" or "ods" =>
            throw new UsageException($"rcpsv cannot write {UserText.Quote(path!)} in that format. Use .svg, .html or .csv."),
        var extension => WordOption<ScheduleFormat>.Named(extension ?? "") ?? ScheduleFormat.Text,
    };

    /// <summary>A result as text or bytes, with a clear error where its times have no dates.</summary>
    protected static T Rendered<T>(Func<T> render, WorkCalendar? calendar, IEnumerable<Solution> solutions)
    {
        try
        {
            return render();
        }
        catch (ArgumentOutOfRangeException) when (calendar is not null)
        {
            int makespan = solutions.Max(solution => solution.Makespan);
            throw new UsageException($"The makespan of {makespan} runs past the year 9998. Give a shorter --unit.");
        }
    }

    protected SearchRequest ReadRequest(ParseResult line)
    {
        WorkCalendar? calendar = _calendar.Read(line);
        ProjectDocument document = _scenario.Change(line, Open(line, calendar));
        if (document.IsTaskList && _calendar.HasUnit(line))
            throw new UsageException("A task list has units of its own, as in '4h' or 'Duration (hours)'. Leave out --unit.");
        if (document.File is not null && calendar is not null)
            throw new UsageException($"{NameOf(line)} has calendars of its own. Leave out --start, --unit and --calendar.");

        calendar = document.Translation is null ? calendar : document.Calendar;
        NoteSummary.Report(NameOf(line), document.Notes);
        Schedule? hint = _scenario.ReadHint(line, document);
        SolveOptions options = OptionsOf(line) with
        {
            Objectives = _minimize.Read(line, hint),
            Hint = hint,
            Scenario = document.Under(_scenario.Read(line, document, hint, calendar)),
        };
        ChartOptions chart = document.ChartOptions with { Calendar = calendar };
        if (hint is not null)
            chart = chart with { Baseline = hint.Activities.ToDictionary(old => old.Id, old => (old.Start, old.End)) };
        foreach (string warning in options.Objectives.SelectMany(objective => ChartUnits.OddUnitsIn(objective, chart)))
            StandardStreams.Report($"{NameOf(line)}: warning: {warning}");
        return new(document, options, chart);
    }

    protected string? OutputOf(ParseResult line) => line.GetValue(_output);

    protected bool ReplacesHint(ParseResult line, Destination destination) => destination.Replaces(_scenario.HintPathOf(line));

    /// <summary>Refuses to write over an input, and warns of what the search cannot keep.</summary>
    protected void CheckBeforeSearch(ParseResult line, SolveOptions options, Destination destination, bool mayReplaceHint)
    {
        string? replaced = destination.Replaces(_calendar.PathOf(line)) ? "calendar"
            : !mayReplaceHint && ReplacesHint(line, destination) ? "hint"
            : null;
        if (replaced is not null)
        {
            throw new UsageException(
                $"--output would replace the {replaced} in {UserText.Quote(OutputOf(line)!)}. Name another file.");
        }

        if (ScenarioOptions.LostWork(options.Hint, options.Scenario) is { } warning)
            StandardStreams.Report($"{NameOf(line)}: warning: {warning}");
    }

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
