namespace Rcpsv.Model;

/// <summary>
/// What a solve minimises, the makespan, as the one bridge between scores and times. The search compares scores. Bounds, the
/// prover and the scan-line reason about time, up to an end limit that a score gives and a horizon that no score changes.
/// </summary>
internal static class Goal
{
    public static Score ScoreOf(int makespan) => new(makespan);

    /// <summary>No schedule that takes this long scores better. <see cref="int.MaxValue"/> means that there is none.</summary>
    public static Score BoundFor(int leastMakespan) => leastMakespan == int.MaxValue ? Score.Infeasible : new(leastMakespan);

    /// <summary>What a bound on the score says about the makespan.</summary>
    public static int LeastMakespanFor(Score bound) => bound.IsFeasible ? (int)bound.Value : int.MaxValue;

    /// <summary>The time by which all work is over in every schedule that betters a score.</summary>
    public static int EndLimitToBeat(Score score) => LeastMakespanFor(score) - 1;
}
