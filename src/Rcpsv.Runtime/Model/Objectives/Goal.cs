namespace Rcpsv.Model;

/// <summary>A weighted sum of criteria that may not pass a limit.</summary>
internal sealed record Ceiling(long[] Weights, long Limit)
{
    /// <summary>The most that it lets a criterion be, if all the others are 0.</summary>
    public long MostOf(int criterion) => Weights[criterion] switch
    {
        0 => long.MaxValue,
        long weight => Limit < 0 ? -1 : Limit / weight,
    };

    public bool IsOnlyOn(int criterion) => Goal.WeighsOnly(Weights, criterion);
}

/// <summary>
/// What one search is after: the least weighted sum of criteria, among the schedules under some ceilings. The ceilings hold what
/// more important objectives have reached.
/// </summary>
/// <param name="Weights">By criterion.</param>
/// <param name="Ceilings">Any number.</param>
internal sealed record Goal(long[] Weights, Ceiling[] Ceilings)
{
    public bool IsMakespan { get; } = Weights[Criteria.Makespan] == 1 && WeighsOnly(Weights, Criteria.Makespan);

    public static bool WeighsOnly(long[] weights, int criterion) =>
        weights[criterion] > 0 && weights.AsSpan().Count(0) == weights.Length - 1;

    public static long Sum(long[] weights, long[] values)
    {
        long sum = 0;
        for (int criterion = 0; criterion < weights.Length; criterion++)
            sum += weights[criterion] * values[criterion];
        return sum;
    }

    public bool Counts(int criterion) =>
        Weights[criterion] > 0 || Array.Exists(Ceilings, ceiling => ceiling.Weights[criterion] > 0);

    public long MostOf(int criterion) =>
        Ceilings.Aggregate(long.MaxValue, (most, each) => Math.Min(most, each.MostOf(criterion)));

    /// <summary>The score for these values of the criteria, which is a broken one if they pass a ceiling.</summary>
    public Score ScoreOf(long[] values)
    {
        long excess = 0;
        foreach (Ceiling ceiling in Ceilings)
            excess += Math.Clamp(Sum(ceiling.Weights, values) - ceiling.Limit, 0, Score.MostViolation);
        return excess > 0 ? Score.Broken(excess) : new(Sum(Weights, values));
    }
}
