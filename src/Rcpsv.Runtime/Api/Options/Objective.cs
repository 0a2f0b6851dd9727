namespace Rcpsv;

/// <summary>
/// Something to minimise: a measure of a schedule, or a weighted sum such as
/// <c>Objective.Spent("Money") + 50 * Objective.Makespan</c>. It is immutable, and belongs to no project.
/// </summary>
public sealed class Objective
{
    /// <summary>The most that a weight or a score may be, which leaves the search room to add to it.</summary>
    internal const long Limit = 1L << 61;

    private Objective(params Summand[] summands) => Summands = summands;

    /// <summary>The time at which the last activity ends.</summary>
    public static Objective Makespan { get; } = new(new Summand(ObjectiveKind.Makespan));

    /// <summary>Over the terms with <see cref="Term.DueBy"/> that are carried out: weight × the time that each is late.</summary>
    public static Objective Lateness { get; } = new(new Summand(ObjectiveKind.Lateness));

    /// <summary>At least one, and no two that differ only in weight.</summary>
    internal Summand[] Summands { get; }

    /// <summary>Whether it is the makespan alone, unweighted.</summary>
    internal bool IsMakespan => Summands is [{ Kind: ObjectiveKind.Makespan, Weight: 1 }];

    /// <summary>The sum of two objectives.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A weight grows past 2^61.</exception>
    public static Objective operator +(Objective left, Objective right) => new(
    [
        .. Argument.NotNull(left).Summands.Concat(Argument.NotNull(right).Summands).GroupBy(
            summand => summand with { Weight = 1 },
            (measure, alike) => Weighted(measure, alike.Sum(summand => summand.Weight))),
    ]);

    /// <summary>An objective that counts several times over.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The weight is less than 1, or grows past 2^61.</exception>
    public static Objective operator *(long weight, Objective objective) =>
        new(Array.ConvertAll(Argument.NotNull(objective).Summands, summand => Weighted(summand, weight)));

    /// <inheritdoc cref="op_Multiply(long, Objective)"/>
    public static Objective operator *(Objective objective, long weight) => weight * objective;

    /// <summary>The amount consumed of a budget. The budget's own amount remains a ceiling.</summary>
    public static Objective Spent(string budget) => new(new Summand(ObjectiveKind.Spent) { Name = Argument.NotNull(budget) });

    /// <inheritdoc cref="Spent(string)"/>
    public static Objective Spent(Enum budget) => Spent(Argument.NotNull(budget).ToString());

    /// <summary>The most units of a resource that activities hold at once. Its capacity remains a ceiling.</summary>
    public static Objective Peak(string resource) => new(new Summand(ObjectiveKind.Peak) { Name = Argument.NotNull(resource) });

    /// <inheritdoc cref="Peak(string)"/>
    public static Objective Peak(Enum resource) => Peak(Argument.NotNull(resource).ToString());

    /// <summary>The number of an old plan's activities that are moved, dropped or given to other resources.</summary>
    /// <param name="schedule">The old plan, matched by id. It may be of an earlier form of the project.</param>
    public static Objective Changes(Schedule schedule) => ChangesFrom(Argument.NotNull(schedule).Activities.ToDictionary(
        activity => activity.Id, activity => new BaselineActivity(activity.Start, [.. activity.Uses.Keys])));

    /// <summary>The number of an old plan's activities that are moved or dropped.</summary>
    /// <param name="starts">The old start of each activity, by id.</param>
    public static Objective Changes(IReadOnlyDictionary<string, int> starts) =>
        ChangesFrom(Argument.NotNull(starts).ToDictionary(start => start.Key, start => new BaselineActivity(start.Value, null)));

    /// <summary>The sum in the project's names, such as <c>spent(Money) + 50 * makespan</c>.</summary>
    public override string ToString() => string.Join(" + ", Summands.Select(summand => summand.ToString()));

    private static Objective ChangesFrom(Dictionary<string, BaselineActivity> baseline) =>
        new(new Summand(ObjectiveKind.Changes) { Baseline = baseline });

    private static Summand Weighted(Summand summand, long weight) =>
        weight < 1 ? throw new ArgumentOutOfRangeException(nameof(weight), weight, "A weight must be at least 1.")
        : weight > Limit / summand.Weight
            ? throw new ArgumentOutOfRangeException(nameof(weight), weight, $"The weight of {summand} would grow past 2^61.")
        : summand with { Weight = weight * summand.Weight };
}
