using Rcpsv.Verification;
using static Rcpsv.UserText;

namespace Rcpsv.Formats.Charts;

/// <summary>What every Gantt chart shows of a schedule, whatever it is drawn in. Its text is not yet escaped.</summary>
internal sealed class Chart
{
    private const int MostPausesListed = 3;

    private readonly HashSet<int> _critical;
    private readonly ILookup<string, ChangeoverBar> _changeovers;

    public Chart(Schedule schedule, Solution? solution, ChartOptions options, int deepestGroup = ChartRow.DeepestGroup)
    {
        Options = options;
        Units = new(schedule, options);
        Schedule = schedule;
        Title = options.Title;
        Axis = new(schedule.Makespan, options);
        _critical = [.. schedule.CriticalChain.Select(activity => activity.Node)];
        Outermost = ChartRow.Of(schedule, deepestGroup);
        Rows = [.. Outermost.SelectMany(row => row.AndBelow())];
        Resources = Array.ConvertAll(ResourceRow.Of(schedule), resource => resource with
        {
            Unit = Units.Of(resource.Name),
            WorkIn = period => Units.WorkOf(resource.Name, period.From, period.To),
        });
        _changeovers = Resources.SelectMany(resource => resource.Changeovers).ToLookup(change => change.Before);
        Summary = (solution?.Describe(Units.Score) ?? $"Makespan {Units.Between(0, schedule.Makespan)}")
            + (Axis.Dates is { } dates ? $" ({dates})" : "");
    }

    public Schedule Schedule { get; }

    public string? Title { get; }

    /// <summary>The status, the makespan and the dates, in one line.</summary>
    public string Summary { get; }

    public ChartOptions Options { get; }

    public ChartUnits Units { get; }

    public TimeAxis Axis { get; }

    public ChartRow[] Outermost { get; }

    /// <summary>All rows, top to bottom.</summary>
    public ChartRow[] Rows { get; }

    public ResourceRow[] Resources { get; }

    public bool HasPauses => Rows.Any(row => row.Pauses.Count > 0);

    /// <summary>Whether any row has a due date to mark.</summary>
    public bool HasDueDates => Rows.Any(row => DueTimesOf(row).Any());

    public bool HasLateRows => Rows.Any(row => row.Late > 0);

    /// <summary>A sentence on each due date that no row can show, since no activity runs in its term.</summary>
    public IEnumerable<string> DuePoints => Scorer.DueTerms(Schedule).Where(term => !term.HasWork)
        .Select(term => $"Due date of {Schedule.Project.Outline.Describe(term.Due.Node)}: {Describe(term)}");

    public bool HasChangeovers => _changeovers.Count > 0;

    /// <summary>What the key calls the time in which a resource is away; null if none ever is.</summary>
    public string? Away => !Resources.Any(resource => resource.HasDowntime) ? null
        : Schedule.Project.Shifts.Length == 0 ? "Downtime"
        : Schedule.Scenario is { Downtimes.Count: > 0 } ? "Off shift or down"
        : "Off shift";

    /// <summary>Amounts by name, as in "2 Electrician, Van".</summary>
    public static string Amounts(IEnumerable<KeyValuePair<string, int>> amounts) =>
        ChartUnits.Amounts(amounts, _ => DisplayUnit.Plain);

    /// <summary>A choice in words, as in "Cabinets: chose Bespoke, not FlatPack".</summary>
    public static string Describe(Choice choice)
    {
        int taken = choice.Index;
        string others = string.Join(" or ", choice.Alternatives.Where((_, index) => index != taken));
        string chose = choice.Id.Length == 0 ? $"Chose {choice.Chosen}" : $"{choice.Id}: chose {choice.Chosen}";
        return chose + (others.Length == 0 ? "" : $", not {others}");
    }

    public string UsesOf(ChartRow row) => row.Activity is null ? "" : Units.Amounts(row.Activity.Uses);

    public bool IsCritical(ChartRow row) => row.Activity is not null && _critical.Contains(row.Activity.Node);

    public int SlackOf(ChartRow row) => row.Activity is null ? 0 : Schedule.SlackOf(row.Id);

    /// <summary>Where to mark a row's due dates. Those after the makespan are off the chart.</summary>
    public IEnumerable<int> DueTimesOf(ChartRow row) =>
        row.Due.Select(term => term.Due.Time).Where(time => time <= Axis.Span).Distinct();

    /// <summary>A due date in words, as in "12, missed by 3, weight 2".</summary>
    public string Describe(DueTerm term) =>
        Axis.DescribeEnd(term.Due.Time) + (term.Late > 0 ? $", missed by {Units.Between(term.Due.Time, term.Finish)}" : ", met")
        + (term.Due.Weight == 1 ? "" : $", weight {Number(term.Due.Weight)}");

    /// <summary>The changeovers that a row's activity waits for.</summary>
    public IEnumerable<ChangeoverBar> ChangeoversBefore(ChartRow row) => row.Activity is null ? [] : _changeovers[row.Id];

    /// <summary>The resources that fill a row's pools, as in "Ana, Ben".</summary>
    public string PicksOf(ChartRow row)
    {
        int[] picks = row.Activity is null ? [] : Schedule.PicksOf(row.Activity.Node);
        return string.Join(", ", picks.Select(pick => Schedule.Project.Outline.Resources[pick]).Order(StringComparer.Ordinal));
    }

    /// <summary>A row's first pauses, as in "5 to 7, 12 to 14".</summary>
    public string PausesOf(ChartRow row) =>
        string.Join(", ", row.Pauses.Take(MostPausesListed).Select(pause => Axis.Describe(pause.From, pause.To)))
        + (row.Pauses.Count > MostPausesListed ? $" and {Number(row.Pauses.Count - MostPausesListed)} more" : "");

    /// <summary>What there is to say of a row beyond its id.</summary>
    public IEnumerable<(string Name, string Value)> DetailsOf(ChartRow row)
    {
        (string start, string end) = Axis.Ends(row);
        bool showsTimes = Axis.Calendar is not null && Options.DurationUnit is null;
        yield return ("Start", showsTimes ? $"{start} (time {Number(row.Start)})" : start);
        yield return ("End", showsTimes ? $"{end} (time {Number(row.End)})" : end);
        yield return ("Duration", Units.DurationOf(row));
        foreach (DueTerm term in row.Due)
        {
            Outline outline = Schedule.Project.Outline;
            bool isOwn = outline.Names[term.Due.Node] is not null && outline.IdOf(term.Due.Node) == row.Id;
            yield return ("Due", Describe(term) + (isOwn ? "" : $", for {outline.Describe(term.Due.Node)}"));
        }

        if (row.Activity is null)
            yield break;

        string slack = Units.Between(row.Start, (long)row.Start + SlackOf(row));
        yield return ("Slack", slack + (IsCritical(row) ? ", on the critical chain" : ""));
        if (row.Activity.Uses.Count > 0)
            yield return ("Uses", UsesOf(row));
        if (PicksOf(row) is [_, ..] picks)
            yield return ("Picked", picks);
        if (row.Pauses.Count > 0)
            yield return ("Pauses", row.Pauses.Count > MostPausesListed ? ManyPausesOf(row) : PausesOf(row));
        foreach (ChangeoverBar change in ChangeoversBefore(row))
            yield return ("Changeover", $"{change.Label} takes {Units.Length(change.Time)}");
        if (row.Activity.Consumes.Count > 0)
            yield return ("Consumes", Units.Amounts(row.Activity.Consumes));
        if (Schedule.Scenario?.Pinned.ContainsKey(row.Id) == true)
            yield return ("Pinned", "yes");
    }

    // Long work pauses every night and weekend, and the first of those say little.
    private string ManyPausesOf(ChartRow row)
    {
        (int from, int to) = row.Pauses.MaxBy(pause => pause.To - pause.From);
        return $"{Number(row.Pauses.Count)}, the longest {Axis.Describe(from, to)}";
    }
}
