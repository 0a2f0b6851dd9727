namespace Rcpsv.Model;

/// <summary>
/// How good a schedule is; less is better. It is the makespan, or the sum that a <see cref="Goal"/> names. A candidate that
/// breaks a deadline, a pin, a budget or a ceiling scores worse than every schedule, by as much as it breaks them.
/// </summary>
internal readonly record struct Score(long Value) : IComparable<Score>
{
    /// <summary>The most that one broken ceiling counts, so that many cannot overflow.</summary>
    public const long MostViolation = 1L << 52;

    /// <summary>Worse than any schedule: the score while there is none, and the bound when none can exist.</summary>
    public static Score Infeasible => new(1L << 62);

    /// <summary>Of a candidate that has not been scheduled to the end.</summary>
    public static Score Unknown => new(long.MaxValue);

    public bool IsFeasible => this < Infeasible;

    /// <summary>By how much it is broken.</summary>
    public long Violation => Math.Max(0, Value - Infeasible.Value);

    /// <summary>Of a score that is a makespan: that time, or <see cref="int.MaxValue"/> if there is no schedule.</summary>
    public int AsMakespan => IsFeasible ? (int)Value : int.MaxValue;

    public static bool operator <(Score left, Score right) => left.Value < right.Value;

    public static bool operator >(Score left, Score right) => left.Value > right.Value;

    public static bool operator <=(Score left, Score right) => left.Value <= right.Value;

    public static bool operator >=(Score left, Score right) => left.Value >= right.Value;

    /// <summary>The reverse of <see cref="AsMakespan"/>.</summary>
    public static Score OfMakespan(int makespan) => makespan == int.MaxValue ? Infeasible : new(makespan);

    public static Score Broken(long violation) => new(Infeasible.Value + violation);

    public static Score Min(Score left, Score right) => left <= right ? left : right;

    public static Score Max(Score left, Score right) => left >= right ? left : right;

    public int CompareTo(Score other) => Value.CompareTo(other.Value);
}
