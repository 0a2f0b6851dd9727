namespace Rcpsv;

/// <summary>Makes every choice in a term, in every way, with the last choice changing fastest.</summary>
internal static class Reduction
{
    public static IEnumerable<Term> Of(Term term, ProjectData project) => Settle(Reduce(term), term, project);

    /// <summary>A quick lower bound on the distinct reduced terms, which stops growing past the limit on them.</summary>
    public static long CountAtLeast(Term term)
    {
        if (!HasChoice(term))
            return 1;

        long count = 1;
        foreach (Term part in term.Parts)
            count = term.Kind == TermKind.Xor ? Math.Max(count, CountAtLeast(part)) : Capped(count * CountAtLeast(part));

        // Alternatives may share reduced terms, so their counts cannot be added.
        return term.Kind == TermKind.Xor ? Math.Max(count, CountPlainAlternatives(term)) : count;
    }

    public static bool HasChoice(Term term) => term.Kind == TermKind.Xor || term.EnclosesChoice;

    /// <summary>An alternative in the place of its choice, from which it inherits a name and numbers.</summary>
    public static Term InPlaceOf(Term choice, Term alternative)
    {
        if (choice.Name is { } name)
            alternative = alternative.Name is null ? alternative.Named(name) : new HnetTerm(name, [alternative], []);
        return choice.Quantities.Aggregate(alternative, (term, quantity) => term.With(quantity));
    }

    /// <summary>
    /// A capacity or budget holds for the whole project even where it is stated in an alternative that is not taken, so each
    /// reduced term states those that the project's root does not.
    /// </summary>
    public static IEnumerable<Term> Settle(IEnumerable<Term> reduced, Term root, ProjectData project)
    {
        Outline outline = project.Outline;
        Quantity[] inner =
        [
            .. outline.Slots.Where(slot => slot.Kind is QuantityKind.Capacity or QuantityKind.Budget)
                .Select(slot => new Quantity(
                    slot.Kind,
                    outline.SubjectOf(slot),
                    (slot.Kind == QuantityKind.Capacity ? project.Capacities : project.Amounts)[slot.Subject]))
                .Except(InForce(root)),
        ];
        return inner.Length == 0 || !outline.HasChoices ? reduced
            : reduced.Select(term => inner.Except(InForce(term)).Aggregate(term, (whole, it) => whole.With(it))).Distinct();
    }

    // Of two statements on one term, the later wins.
    private static IEnumerable<Quantity> InForce(Term term) =>
        term.Quantities.GroupBy(quantity => (quantity.Kind, quantity.Subject)).Select(statements => statements.Last());

    private static int CountPlainAlternatives(Term choice) =>
        choice.Parts.Where(part => !HasChoice(part)).Select(part => InPlaceOf(choice, part)).Distinct().Count();

    private static long Capped(long count) => Math.Min(count, Expansion.MostAlternatives + 1);

    private static IEnumerable<Term> Reduce(Term term) =>
        !HasChoice(term) ? new[] { term } : term.Kind == TermKind.Xor ? Alternatives(term) : Combinations(term);

    // Repeats are dropped here, where they arise, before the terms around can multiply them.
    private static IEnumerable<Term> Alternatives(Term choice)
    {
        HashSet<Term> seen = [];
        foreach (Term alternative in choice.Parts)
        {
            foreach (Term reduced in Reduce(alternative))
            {
                Term inPlace = InPlaceOf(choice, reduced);
                if (seen.Add(inPlace))
                    yield return inPlace;
            }
        }
    }

    // One enumerator for each part, since nested loops would take a stack frame for each. None has anything to dispose of.
    private static IEnumerable<Term> Combinations(Term term)
    {
        var enumerators = new IEnumerator<Term>[term.Parts.Length];
        for (int advanced = -1; ;)
        {
            for (int i = advanced + 1; i < enumerators.Length; i++)
            {
                enumerators[i] = Reduce(term.Parts[i]).GetEnumerator();
                enumerators[i].MoveNext();
            }

            yield return term.Around(Array.ConvertAll(enumerators, each => each.Current));

            for (advanced = enumerators.Length - 1; !enumerators[advanced].MoveNext(); advanced--)
            {
                if (advanced == 0)
                    yield break;
            }
        }
    }
}
