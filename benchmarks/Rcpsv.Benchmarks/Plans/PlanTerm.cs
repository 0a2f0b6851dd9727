namespace Rcpsv.Benchmarks.Plans;

/// <summary>An activity, or a group that holds at least one.</summary>
internal abstract class PlanTerm
{
    public string? Name { get; init; }

    /// <summary>The name after those of the named terms around it, or null without a name.</summary>
    public string? Id { get; init; }

    public int? NotBefore { get; set; }

    public int? FinishBy { get; set; }

    public PlanDueDate? DueBy { get; set; }

    /// <summary>The id without that of a term around this one.</summary>
    public string IdWithin(PlanTerm around) => around.Id is null ? Id! : Id![(around.Id.Length + 1)..];

    public IEnumerable<PlanTerm> DescendantsAndSelf() =>
        this is PlanGroup group ? group.Parts.SelectMany(part => part.DescendantsAndSelf()).Prepend(this) : [this];

    public override string ToString() => Id ?? $"the term around {DescendantsAndSelf().OfType<PlanActivity>().First().Id}";
}

internal sealed class PlanActivity : PlanTerm
{
    public required int Duration { get; init; }

    public required Dictionary<string, int> Uses { get; init; }

    public required Dictionary<string, int> Consumes { get; init; }

    public PlanPool[] Pools { get; init; } = [];

    public bool IsPausable { get; init; }

    public PlanShifts? During { get; init; }

    public string? Family { get; init; }

    /// <summary>The resources that it holds whoever is picked.</summary>
    public IEnumerable<string> Held => Uses.Where(use => use.Value > 0 && Duration > 0).Select(use => use.Key);

    /// <summary>The pools that it takes anyone from, without the resources that it holds anyway.</summary>
    public IEnumerable<PlanPool> OpenPools => Pools.Where(pool => pool.Count > 0 && Duration > 0)
        .Select(pool => pool with { Members = [.. pool.Members.Except(Held)] });
}

/// <summary>Each unit of time by which a term finishes after the time costs the weight.</summary>
internal sealed record PlanDueDate(int Time, int Weight);

/// <summary>An activity holds one unit each of so many of the members.</summary>
internal sealed record PlanPool(string[] Members, int Count);

internal enum PlanOperator
{
    Hnet,
    Xor,
    Seq,
    Pll,
}

/// <summary>All of one part ends, and the lag passes, before any of another starts. Parts are given by position.</summary>
internal readonly record struct PlanEdge(int Before, int After, int Lag);

internal sealed class PlanGroup : PlanTerm
{
    public required PlanOperator Operator { get; init; }

    public required PlanTerm[] Parts { get; init; }

    /// <summary>Those of a network, or those that a sequence implies.</summary>
    public required PlanEdge[] Edges { get; init; }
}
