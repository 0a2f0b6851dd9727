using static Rcpsv.UserText;

namespace Rcpsv;

/// <summary>How much a term holds once every shared part is written out.</summary>
internal readonly record struct TermSize(long Activities, long Terms, long Edges)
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
            long activities = 0, terms = 0, edges = 0;
            if (Count(term, ref activities, ref terms, ref edges))
                return new(activities, terms, edges);

            excess = activities > Limits.Activities
                ? $"is past the limit of {Grouped(Limits.Activities)} activities."
                : $"is past the limit of {Grouped(Limits.Terms)} terms, counting dummies, networks and choices.";
        }

        faults.Add(new(FaultKind.Limit, $"The project {excess}"));
        return null;
    }

    // Stops at the limit, which also bounds the walk over a term that doubles by sharing.
    private static bool Count(Term term, ref long activities, ref long terms, ref long edges)
    {
        if (++terms > Limits.Terms || (term.Kind == TermKind.Activity && ++activities > Limits.Activities))
            return false;

        edges += term.Edges.Length;
        foreach (Term part in term.Parts)
        {
            if (!Count(part, ref activities, ref terms, ref edges))
                return false;
        }

        return true;
    }
}
