namespace Rcpsv;

/// <summary>How a schedule does on one objective, and how well any could.</summary>
public sealed class ObjectiveScore
{
    internal ObjectiveScore(Objective objective, long value, long lowerBound)
    {
        Objective = objective;
        Value = value;
        LowerBound = lowerBound;
    }

    /// <summary>What is measured.</summary>
    public Objective Objective { get; }

    /// <summary>The schedule's score.</summary>
    public long Value { get; }

    /// <summary>No schedule scores less, of those that do at least as well on each more important objective.</summary>
    public long LowerBound { get; }

    /// <summary>The objective and its value, with the bound where that is lower.</summary>
    public override string ToString() => Describe((_, value) => UserText.Number(value));

    internal string Describe(Func<Objective, long, string> show) =>
        $"{Objective} {(Objective.Summands is [{ Weight: 1 }] ? "" : "= ")}{show(Objective, Value)}"
        + (LowerBound < Value ? $" (lower bound {show(Objective, LowerBound)})" : "");
}
