namespace Rcpsv.Model;

/// <summary>One thing that is measured on a schedule. The subject is the budget or the resource, where there is one.</summary>
internal readonly record struct Criterion(ObjectiveKind Kind, int Subject);

/// <summary>All that the objectives of one solve measure, numbered, so that each objective is a row of weights.</summary>
internal sealed class Criteria
{
    /// <summary>It is always measured, and comes first.</summary>
    public const int Makespan = 0;

    public Criteria(Outline outline, Objective[] objectives)
    {
        IEnumerable<Summand> summands = objectives.Prepend(Objective.Makespan).SelectMany(objective => objective.Summands);
        Measures = [.. summands.Select(summand => summand with { Weight = 1 }).Distinct()];
        All = Array.ConvertAll(Measures, measure => new Criterion(measure.Kind, measure.SubjectIn(outline)));
    }

    public readonly Summand[] Measures;

    public readonly Criterion[] All;

    public bool Has(ObjectiveKind kind) => Array.Exists(All, criterion => criterion.Kind == kind);

    /// <summary>Whether a score depends on who does some work, so that a resource cannot stand for another.</summary>
    public bool SinglesOut(int resource) => All.Contains(new(ObjectiveKind.Peak, resource))
        || Array.Exists(Measures, measure => measure.Baseline?.Values.FirstOrDefault().Resources is not null);

    /// <summary>An objective as weights with no common factor, and that factor.</summary>
    public (long[] Weights, long Factor) WeightsOf(Objective objective)
    {
        long factor = objective.Summands.Aggregate(0L, (common, summand) => GreatestCommonDivisor(common, summand.Weight));
        long[] weights = new long[All.Length];
        foreach (Summand summand in objective.Summands)
            weights[Array.IndexOf(Measures, summand with { Weight = 1 })] = summand.Weight / factor;
        return (weights, factor);
    }

    private static long GreatestCommonDivisor(long one, long other) =>
        other == 0 ? one : GreatestCommonDivisor(other, one % other);
}
