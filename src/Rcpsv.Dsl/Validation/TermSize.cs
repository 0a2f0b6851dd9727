using static Rcpsv.UserText;

namespace Rcpsv;

/// <summary>How much a term holds once every shared part is written out.</summary>
internal readonly struct TermSize(long activities, long terms, long edges, long numbers, long relations, long staffing)
{
    public readonly long Activities = activities;
    public readonly long Terms = terms;
    public readonly long Edges = edges;
    public readonly long Numbers = numbers;
    public readonly long Relations = relations;
    public readonly long Staffing = staffing;

    /// <summary>The size of a term that is within the limits; else null, and a fault that names the limit.</summary>
    public static TermSize? Within(Term term, List<Fault> faults)
    {
        string excess;
        if (term.Depth > Limits.Nesting)
        {
            excess = $"is nested {Grouped(term.Depth)} levels deep, past the limit of {Grouped(Limits.Nesting)}. "
                + "Give one Seq, Pll, Xor or Hnet many parts instead of wrapping each part in a new one.";
        }
        else
        {
            TermSize size = default;
            if (Count(term, ref size))
                return size;

            excess = "is past the limit of " + size switch
            {
                { Activities: > Limits.Activities } => $"{Grouped(Limits.Activities)} activities.",
                { Terms: > Limits.Terms } => $"{Grouped(Limits.Terms)} terms, counting dummies, networks and choices.",
                { Relations: > Limits.Relations } => $"{Grouped(Limits.Relations)} links and dependencies.",
                { Staffing: > Limits.Staffing } => $"{Grouped(Limits.Staffing)} members of pools, shifts and changeovers.",
                _ => $"{Grouped(Limits.EdgesAndNumbers)} edges and numbers.",
            };
        }

        faults.Add(new(FaultKind.Limit, $"The project {excess}"));
        return null;
    }

    // Stops at the limit, which also bounds the walk over a term that doubles by sharing.
    private static bool Count(Term term, ref TermSize size)
    {
        size = new(
            size.Activities + (term.Kind == TermKind.Activity ? 1 : 0),
            size.Terms + 1,
            size.Edges + term.Edges.Length,
            size.Numbers + (term.Statements?.Count ?? 0) + (term is HnetTerm hnet ? hnet.Network.Lags : 0),
            size.Relations,
            size.Staffing);
        if (term.HasRelations)
            size = size.With(term.Relations);
        if (size.Activities > Limits.Activities || size.Terms > Limits.Terms || size.Relations > Limits.Relations
            || size.Staffing > Limits.Staffing || size.Edges + size.Numbers > Limits.EdgesAndNumbers)
        {
            return false;
        }

        foreach (Term part in term.Parts)
        {
            if (!Count(part, ref size))
                return false;
        }

        return true;
    }

    private TermSize With(Relation[] relations)
    {
        TermSize size = this;
        foreach (Relation relation in relations)
        {
            size = relation switch
            {
                LinkRelation => size.Plus(numbers: 2, relations: 1),
                DependencyRelation dependency => size.Plus(relations: Math.Max(1, dependency.Others.Length)),
                PoolRelation pool => size.Plus(numbers: 1, staffing: Math.Max(1, pool.Resources.Length)),
                ChangeoverRelation table => size.Plus(numbers: table.Times.Length, staffing: table.Times.Length),
                _ => size.Plus(staffing: 1),
            };
        }

        return size;
    }

    private TermSize Plus(int numbers = 0, int relations = 0, int staffing = 0) =>
        new(Activities, Terms, Edges, Numbers + numbers, Relations + relations, Staffing + staffing);
}
