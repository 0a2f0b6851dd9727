namespace Rcpsv.Testing;

public enum Criterion
{
    Makespan,
    Lateness,
    Spent,
    Peak,
    Changes,
}

/// <summary>One of the five objectives with its weight, and the budget or resource that it is about.</summary>
public sealed record Summand(Criterion Criterion, int Weight = 1, string? Subject = null)
{
    /// <summary>The starts that changes are counted from.</summary>
    public Dictionary<string, int> OldStarts { get; init; } = [];

    /// <summary>The schedule that has those starts, where it also counts who does the work.</summary>
    public Schedule? OldPlan { get; init; }

    public Objective ToObjective()
    {
        Objective plain = Criterion switch
        {
            Criterion.Makespan => Objective.Makespan,
            Criterion.Lateness => Objective.Lateness,
            Criterion.Spent => Objective.Spent(Subject!),
            Criterion.Peak => Objective.Peak(Subject!),
            _ => OldPlan is null ? Objective.Changes(OldStarts) : Objective.Changes(OldPlan),
        };
        return Weight == 1 ? plain : Weight * plain;
    }

    public override string ToString() => $"{Weight} {Criterion}({Subject}{OldPlan?.ToString() ?? StartTimes.Of(OldStarts)})";
}

/// <summary>A weighted sum as plain data.</summary>
public sealed record SketchObjective(params Summand[] Summands)
{
    public static SketchObjective Makespan { get; } = new(new Summand(Criterion.Makespan));

    public Objective ToObjective() => Summands.Select(summand => summand.ToObjective()).Aggregate((sum, next) => sum + next);

    public override string ToString() => string.Join(" + ", Summands.AsEnumerable());
}
