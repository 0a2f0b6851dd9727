namespace Rcpsv;

/// <summary>
/// Applies the paper's three rules, each time to the leftmost choice with no other inside it. That order leads to the reduced
/// terms just as <see cref="Reduction"/> lists them. A seq or pll counts as the network it stands for.
/// </summary>
internal static class Rewriting
{
    private const int Associative = 1;
    private const int AtEndOfEdge = 2;
    private const int AtStartOfEdge = 3;

    public static IEnumerable<DerivationStep> Steps(Term root, ProjectData project)
    {
        for (Term term = root; term.EnclosesChoice;)
        {
            term = Rewrite(term, out int rule);
            if (term.Depth > Limits.Nesting)
            {
                throw new InvalidProjectException(
                    $"The next step of the derivation is nested past the limit of {UserText.Grouped(Limits.Nesting)} levels. "
                    + "ReducedTerms() lists where it leads.");
            }

            yield return new(rule, term.EnclosesChoice ? term : Finish(term, root, project));
        }
    }

    private static XorTerm Finish(Term choice, Term root, ProjectData project) =>
        new(null, [.. Reduction.Settle(AlternativesInPlace(choice).Distinct(), root, project)]);

    private static Term Rewrite(Term term, out int rule)
    {
        int position = Array.FindIndex(term.Parts, Reduction.HasChoice);
        Term part = term.Parts[position];
        if (part.EnclosesChoice)
            return Replace(term, position, Rewrite(part, out rule));

        IEnumerable<Term> alternatives = AlternativesInPlace(part);
        if (term.Kind == TermKind.Xor)
        {
            rule = Associative;
            Term[] flattened = [.. term.Parts.Take(position), .. alternatives, .. term.Parts.Skip(position + 1)];
            return term.Around([.. flattened.Distinct()]);
        }

        // The paper gives an isolated vertex an edge from the dummy, so rule 2 covers it.
        rule = OnlyStartsEdges(term, position) ? AtStartOfEdge : AtEndOfEdge;
        return new XorTerm(null, [.. alternatives.Distinct().Select(alternative => Replace(term, position, alternative))]);
    }

    private static IEnumerable<Term> AlternativesInPlace(Term choice) =>
        choice.Parts.Select(part => Reduction.InPlaceOf(choice, part));

    private static bool OnlyStartsEdges(Term network, int vertex) => network.Kind == TermKind.Seq
        ? vertex == 0 && network.Parts.Length > 1
        : network.Edges.Any(edge => edge.Before == vertex) && network.Edges.All(edge => edge.After != vertex);

    private static Term Replace(Term term, int position, Term part)
    {
        Term[] parts = [.. term.Parts];
        parts[position] = part;
        return term.Around(parts);
    }
}
