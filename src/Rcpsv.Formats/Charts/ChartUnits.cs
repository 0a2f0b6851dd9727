using Rcpsv.Verification;
using static Rcpsv.UserText;

namespace Rcpsv.Formats.Charts;

/// <summary>Words a schedule's numbers in the units that a chart's options ask for.</summary>
internal sealed class ChartUnits(Schedule schedule, ChartOptions options)
{
    private readonly DisplayUnit _time = options.DurationUnit ?? DisplayUnit.Plain;

    /// <summary>Amounts by name, as in "2 Electrician, Van, Fitter [50%]".</summary>
    public static string Amounts(IEnumerable<KeyValuePair<string, int>> amounts, Func<string, DisplayUnit> unitOf) =>
        string.Join(", ", amounts.Select(amount => unitOf(amount.Key).Show(amount.Value) switch
        {
            "1" or "100%" => amount.Key,
            var shown => unitOf(amount.Key).Suffix.Length == 0 ? $"{shown} {amount.Key}" : $"{amount.Key} [{shown}]",
        }));

    public string Amounts(IEnumerable<KeyValuePair<string, int>> amounts) => Amounts(amounts, Of);

    public DisplayUnit Of(string name) => options.AmountUnits.GetValueOrDefault(name) ?? DisplayUnit.Plain;

    /// <summary>An amount of work, or a lag.</summary>
    public string Length(long time) => _time.Show(time);

    /// <summary>The working time between two times, in either order.</summary>
    public string Between(long one, long other) => Length(Math.Abs(WorkBy(other) - WorkBy(one)));

    public string DurationOf(ChartRow row) =>
        row.Activity is null ? Between(row.Start, row.End)
        : schedule.Scenario?.Durations.ContainsKey(row.Id) == true ? Length(row.Activity.Duration)
        : options.StatedDurations?.GetValueOrDefault(row.Id) ?? Length(row.Activity.Duration);

    /// <summary>Sentences on the parts of a sum: who weighs a day against money must know if the plan counts hours.</summary>
    public static IEnumerable<string> OddUnitsIn(Objective sum, ChartOptions options) =>
        from part in sum.Summands
        let unit = UnitOf(part.Kind, part.Name, options)
        where sum.Summands is not [_] && unit.Scale != 1
        select $"In {sum}, {part.Name ?? part.Kind.ToString().ToLowerInvariant()} counts in units of {unit.Show(1)}.";

    /// <summary>The schedule's own score, as a number of some unit. A weighted sum has none.</summary>
    public (long Number, DisplayUnit Unit) Measure(Objective objective, long value) => objective.Summands switch
    {
        [{ Weight: 1, Kind: ObjectiveKind.Makespan }] => (WorkBy(value), _time),
        [{ Weight: 1, Kind: ObjectiveKind.Lateness }] when options.WorkBy is not null =>
            (LateTerms().Sum(term => term.Due.Weight * (WorkBy(term.Finish) - WorkBy(term.Due.Time))), _time),
        [{ Weight: 1 } only] => (value, UnitOf(only.Kind, only.Name, options)),
        _ => (value, DisplayUnit.Plain),
    };

    /// <summary>A score or its bound.</summary>
    public string Score(Objective objective, long value)
    {
        (long number, DisplayUnit unit) = Measure(objective, value);
        if (objective.Summands is not [{ Weight: 1, Kind: ObjectiveKind.Lateness }] || options.DurationUnit is null)
            return unit.Show(number);

        DueTerm[] late = [.. LateTerms()];
        long own = late.Sum(term => term.Due.Weight * (long)term.Late);
        if (value >= own)
            return unit.Show(number) + (late.Any(term => term.Due.Weight > 1) ? " weighted" : "");

        // A bound counts the hours of all calendars and lies at no dates, so no number of one calendar's days follows from it.
        return options.WorkBy is null ? unit.Show(value) : $"{Number((long)(100m * value / own))}% of that";
    }

    /// <summary>The time between two times that counts for a resource's share of work.</summary>
    public long WorkOf(string resource, int from, int to) =>
        options.WorkByResource?.GetValueOrDefault(resource) is { } workBy ? workBy(to) - workBy(from) : to - from;

    private static DisplayUnit UnitOf(ObjectiveKind kind, string? name, ChartOptions options) =>
        (kind is ObjectiveKind.Makespan or ObjectiveKind.Lateness ? options.DurationUnit
            : name is null ? null
            : options.AmountUnits.GetValueOrDefault(name)) ?? DisplayUnit.Plain;

    private IEnumerable<DueTerm> LateTerms() => Scorer.DueTerms(schedule).Where(term => term.Late > 0);

    private long WorkBy(long time) =>
        options.WorkBy is { } workBy && time is > 0 and <= int.MaxValue ? workBy((int)time) : time;
}
