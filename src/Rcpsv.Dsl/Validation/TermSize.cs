using static Rcpsv.UserText;

namespace Rcpsv;

/// <summary>How much a term holds once every shared part is written out.</summary>
internal readonly record struct TermSize(long Activities, long Terms, long Edges, long Numbers, long Relations)
{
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
            size.Relations);
        if (term.HasRelations)
            size = size.With(term.Relations);
        if (size.Activities > Limits.Activities || size.Terms > Limits.Terms || size.Relations > Limits.Relations
            || size.Edges + size.Numbers > Limits.EdgesAndNumbers)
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

    // A link has two numbers, and a dependency counts once for each of its others.
    private TermSize With(Relation[] relations) => this with
    {
        Numbers = Numbers + (2L * relations.Count(relation => relation is LinkRelation)),
        Relations = Relations + relations.Sum(relation => relation is DependencyRelation it ? Math.Max(1L, it.Others.Length) : 1),
    };
}
