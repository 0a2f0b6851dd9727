using System.Text.Json;

namespace Rcpsv.Benchmarks.Plans;

internal enum PlanCriterion
{
    Makespan,
    Lateness,
    Spent,
    Peak,
    Changes,
}

/// <summary>A part of the sum that a plan minimises, with the budget or resource that it is about.</summary>
internal sealed record PlanObjective(PlanCriterion Criterion, int Weight = 1, string Subject = "")
{
    /// <summary>The parts of the one sum that a plan states, or the makespan.</summary>
    public static PlanObjective[] SumOf(Dictionary<string, int>[]? stated) => stated switch
    {
        null => [new(PlanCriterion.Makespan)],
        [{ Count: > 0 } only] => [.. only.Select(part => Read(part.Key, part.Value))],
        _ => throw new NotSupportedException("The benchmark needs exactly one sum in 'objectives'."),
    };

    private static PlanObjective Read(string name, int weight) => name.Split(':', 2) switch
    {
        _ when weight < 1 => throw new JsonException($"The weight of '{name}' is below 1."),
        ["makespan"] => new(PlanCriterion.Makespan, weight),
        ["lateness"] => new(PlanCriterion.Lateness, weight),
        ["spent", string budget] => new(PlanCriterion.Spent, weight, budget),
        ["peak", string resource] => new(PlanCriterion.Peak, weight, resource),
        ["changes"] => new(PlanCriterion.Changes, weight),
        _ => throw new NotSupportedException($"The benchmark does not know the objective '{name}'."),
    };
}
