namespace Rcpsv;

/// <summary>The sizes below which nothing overflows the stack or an <see cref="int"/>.</summary>
internal static class Limits
{
    public const int Nesting = 1_000;

    public const int Activities = 2_000_000;

    /// <summary>
    /// Activities, dummies and the terms around them. Sharing lets a few calls stand for more than memory holds.
    /// </summary>
    public const int Terms = 10_000_000;

    /// <summary>Edges and numbers together, which sharing multiplies as well.</summary>
    public const int EdgesAndNumbers = 1_000_000_000;

    /// <summary>The pairs of terms that links and dependencies join.</summary>
    public const int Relations = 10_000_000;

    /// <summary>The members of pools, the entries of changeover tables, and the other statements of staffing together.</summary>
    public const int Staffing = 20_000_000;

    /// <summary>Budgets times terms, where there are choices: the search prices every alternative in every budget.</summary>
    public const int BudgetsTimesTerms = 10_000_000;

    /// <summary>The most that durations and lags may sum to, and the latest time that work may be made to wait for.</summary>
    public const int Time = 1_000_000_000;
}
