namespace Rcpsv.Model;

/// <summary>
/// How good a schedule is; less is better. It is not a time: only <see cref="Goal"/> turns one into the other. A candidate that
/// breaks a deadline, a pin or a budget scores worse than every schedule, by as much as it breaks them.
/// </summary>
internal readonly record struct Score(long Value) : IComparable<Score>
{
    /// <summary>Worse than any schedule: the score while there is none, and the bound when none can exist.</summary>
    public static Score Infeasible => new(1L << 62);

    /// <summary>Of a candidate that has not been scheduled to the end.</summary>
    public static Score Unknown => new(long.MaxValue);

    public bool IsFeasible => this < Infeasible;

    public static bool operator <(Score left, Score right) => left.Value < right.Value;

    public static bool operator >(Score left, Score right) => left.Value > right.Value;

    public static bool operator <=(Score left, Score right) => left.Value <= right.Value;

    public static bool operator >=(Score left, Score right) => left.Value >= right.Value;

    public static Score Broken(long violation) => new(Infeasible.Value + violation);

    public static Score Min(Score left, Score right) => left <= right ? left : right;

    public static Score Max(Score left, Score right) => left >= right ? left : right;

    public int CompareTo(Score other) => Value.CompareTo(other.Value);
}
