using System.CommandLine;
using System.Globalization;
using Rcpsv.Formats;
using static Rcpsv.UserText;

namespace Rcpsv.Cli;

/// <summary>
/// The options for re-planning and "what if". A name may hold any character, so each option takes one name and is repeated for
/// more, and the value beside a name follows the last '='.
/// </summary>
internal sealed class ScenarioOptions
{
    private const string DownForm = "RESOURCE=[UNITS@]FROM..[TO], such as Mill=4..12, Crew=2@4..12, or Mill=4.. for good";
    private const string CapacityForm = "RESOURCE=UNITS, such as Crew=3";

    private readonly Option<string> _hint = new("--hint")
    {
        HelpName = "FILE",
        Description = "The JSON of an earlier result, to start from.",
    };

    private readonly Option<string> _now = new("--now")
    {
        HelpName = "TIME",
        Description = "No work starts before this. With --hint, what had begun stays where it was.",
    };

    private readonly Option<string[]> _require = Repeatable("--require", "ID", "An activity or named term to carry out.");
    private readonly Option<string[]> _forbid = Repeatable("--forbid", "ID", "An activity or named term to leave out.");
    private readonly Option<string[]> _down = Repeatable("--down", "DOWNTIME", $"A resource that is away: {DownForm}.");
    private readonly Option<string[]> _capacity =
        Repeatable("--capacity", "RESOURCE=UNITS", "A capacity in place of the file's.");

    private readonly Option<bool> _ignoreResources = new("--ignore-resources")
    {
        Description = "Schedule a planner's file by its links, constraints and calendars only.",
    };

    public IEnumerable<Option> All => [_hint, _now, _require, _forbid, _down, _capacity, _ignoreResources];

    public string? HintPathOf(ParseResult line) => line.GetValue(_hint);

    /// <summary>The project with the resources that the options give it.</summary>
    public ProjectDocument Change(ParseResult line, ProjectDocument document)
    {
        if (line.GetValue(_ignoreResources))
        {
            document = document.Translation is not null ? document.WithoutResources()
                : throw new UsageException("--ignore-resources is for a planner's file or a task list. Here, give --capacity.");
            if (Array.Find([_capacity, _down], option => line.GetValue(option) is { Length: > 0 }) is { } idle)
                throw new UsageException($"With --ignore-resources, {idle.Name} would have no effect. Leave out one of them.");
        }

        if (line.GetValue(_capacity) is not { Length: > 0 } capacities)
            return document;

        // The library lets a capacity go unused. Here that can only be a slip.
        string[] used =
        [
            .. document.Translation?.Resources.Names ?? document.Term.Activities()
                .SelectMany(activity => activity.Uses.Keys.Concat(activity.UsesAnyOf.SelectMany(pool => pool.Resources)))
                .Distinct(),
        ];
        HashSet<string> given = [];
        foreach (string text in capacities)
        {
            (string resource, string value) = Split(_capacity, text, CapacityForm);
            double units = Units(value, document) ?? throw UsageException.BadValue(_capacity.Name, text, CapacityForm);
            if (!used.Contains(resource))
            {
                string advice = Spelling.Nearest(resource, used) is { } nearest ? $" Did you mean {Quote(nearest)}?" : "";
                throw new UsageException($"--capacity names {Quote(resource)}, but no activity uses such a resource.{advice}");
            }

            if (!given.Add(resource))
                throw new UsageException($"--capacity names {Quote(resource)} twice. Give it once.");
            document = document.Translation is null
                ? new(document.Term.WithCapacity(resource, (int)units))
                : document.WithCapacity(resource, units);
        }

        return document;
    }

    public Schedule? ReadHint(ParseResult line, ProjectDocument document)
    {
        if (HintPathOf(line) is not { } path)
            return null;

        Schedule hint = InputFile.Read(path, "schedule", file => ScheduleFile.Read(file, document.Term));
        if (document.Translation is not null && IsInAnotherUnit(hint, document.Term))
        {
            throw new UsageException(
                $"{Quote(path)} seems to count time in another unit: most of its durations differ from the plan's by one factor. "
                + "The unit follows from the plan's durations and dates. Solve without --hint.");
        }

        return hint;
    }

    /// <summary>The scenario, or null if no option states one. The solve checks its names.</summary>
    public Scenario? Read(ParseResult line, ProjectDocument document, Schedule? hint, WorkCalendar? calendar)
    {
        var times = new TimeReader(_now.Name, calendar, document.Translation);
        int now = line.GetValue(_now) is { } time ? times.AtOrAfter(time) : 0;
        Scenario scenario = (hint is null ? new() { Now = now } : Scenario.AsOf(hint, now)) with
        {
            Required = line.GetValue(_require) ?? [],
            Forbidden = line.GetValue(_forbid) ?? [],
            Downtimes = Array.ConvertAll(line.GetValue(_down) ?? [], text => ReadDowntime(text, document, calendar)),
        };
        return scenario is { Now: 0, Required.Count: 0, Forbidden.Count: 0, Downtimes.Count: 0 } ? null : scenario;
    }

    /// <summary>
    /// A warning, if work that had begun is not pinned. Mostly the project has lost it, but it may only be spelled another way:
    /// without culture data, which would slow every start, the tool tells "ü" as one character from "ü" as two.
    /// </summary>
    public static string? LostWork(Schedule? hint, Scenario? scenario)
    {
        if (hint is null || scenario is null)
            return null;

        ScheduledActivity[] lost =
            [.. hint.Activities.Where(each => each.Start < scenario.Now && !scenario.Pinned.ContainsKey(each.Id))];
        string others = lost.Length > 1 ? $" and {Grouped(lost.Length - 1)} more" : "";
        return lost.Length == 0 ? null
            : $"{Quote(lost[0].Id)}{others} had begun in the hint, but the project has no such id. That work is not pinned.";
    }

    // One new half day halves a plan's unit, and the hint would then pin all work at half its time.
    private static bool IsInAnotherUnit(Schedule hint, Term project)
    {
        double[] factors =
        [
            .. project.Activities().Where(each => each.Duration > 0 && hint.Contains(each.Id) && hint[each.Id].Duration > 0)
                .Select(each => (double)each.Duration / hint[each.Id].Duration),
        ];
        return factors.Where(factor => factor != 1).GroupBy(factor => factor)
            .Any(alike => alike.Count() > Math.Max(1, factors.Length / 2));
    }

    private static Option<string[]> Repeatable(string name, string value, string description) =>
        new(name) { HelpName = value, Description = $"{description} May be repeated." };

    private static (string Name, string Value) Split(Option option, string text, string form) =>
        text.LastIndexOf('=') is > 0 and int at
            ? (text[..at], text[(at + 1)..])
            : throw UsageException.BadValue(option.Name, text, form);

    /// <summary>A whole number; in a planner's file, any above 0, or a percentage.</summary>
    private static double? Units(string text, ProjectDocument document)
    {
        if (document.Translation is null)
            return int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int whole) ? whole : null;

        bool isPercent = text.EndsWith('%');
        string number = isPercent ? text[..^1] : text;
        return double.TryParse(number, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out double units)
            && units is > 0 and <= int.MaxValue ? units / (isPercent ? 100 : 1) : null;
    }

    private Downtime ReadDowntime(string text, ProjectDocument document, WorkCalendar? calendar)
    {
        (string resource, string value) = Split(_down, text, DownForm);
        int at = value.IndexOf('@');
        double? given = at < 0 ? null : Units(value[..at], document) ?? throw UsageException.BadValue(_down.Name, text, DownForm);
        int? units = given is null
            ? null
            : (int)Math.Min(Math.Ceiling(Math.Round(given.Value * document.UnitsIn(resource), 6)), int.MaxValue);
        if (value[(at + 1)..].Split("..") is not [{ Length: > 0 } from, var to])
            throw UsageException.BadValue(_down.Name, text, DownForm);

        var times = new TimeReader(_down.Name, calendar, document.Translation);
        if (times.AreReversed(from, to))
            throw new UsageException($"--down {Quote(text)} does not end after it starts.");
        return new(resource, times.AtOrBefore(from), to.Length == 0 ? int.MaxValue : times.After(to), units);
    }
}
