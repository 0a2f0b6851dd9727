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

    /// <summary>A score or its bound. A weighted sum has no unit.</summary>
    public string Score(Objective objective, long value) => objective.Summands switch
    {
        [{ Weight: 1, Kind: ObjectiveKind.Makespan }] => Between(0, value),
        [{ Weight: 1, Kind: ObjectiveKind.Lateness }] => Lateness(value),
        [{ Weight: 1, Name: { } name }] => Of(name).Show(value),
        _ => Number(value),
    };

    // A bound lies at no dates, so it keeps its proportion to the schedule's own lateness.
    private string Lateness(long value)
    {
        DueTerm[] late = [.. Scorer.DueTerms(schedule).Where(term => term.Late > 0)];
        if (options.WorkBy is null || late.Length == 0)
            return Length(value);

        double worked = late.Sum(term => (double)term.Due.Weight * (WorkBy(term.Finish) - WorkBy(term.Due.Time)));
        return Length((long)Math.Round(value * worked / late.Sum(term => (double)term.Due.Weight * term.Late)));
    }

    private long WorkBy(long time) =>
        options.WorkBy is { } workBy && time is > 0 and <= int.MaxValue ? workBy((int)time) : time;
}
