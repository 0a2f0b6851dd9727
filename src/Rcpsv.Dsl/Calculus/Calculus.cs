using System.Numerics;

namespace Rcpsv;

/// <summary>
/// The paper's calculus, which moves every choice to the outside of a term. Each result has the same active schedules as the
/// term it came from, under the same ids.
/// </summary>
public static class Calculus
{
    /// <summary>The number of ways to choose among the term's alternatives, feasible or not.</summary>
    /// <exception cref="InvalidProjectException">The term is malformed.</exception>
    public static BigInteger CountReducedTerms(this Term term) => NormalForm.CountRows(ProjectData.Of(term).Outline);

    /// <summary>
    /// The terms that are left when every choice is made, each once, built as they are asked for. Each carries the project's
    /// capacities and budgets, so it can be solved alone.
    /// </summary>
    /// <exception cref="InvalidProjectException">The term is malformed.</exception>
    /// <exception cref="NotSupportedException">The term has a choice, and something that the paper lacks.</exception>
    public static IEnumerable<Term> ReducedTerms(this Term term) => Reduction.Of(term, Rewritable(term, nameof(ReducedTerms)));

    /// <summary>The normal form of Theorem 1: one choice among the <see cref="ReducedTerms"/>, with no other inside it.</summary>
    /// <exception cref="InvalidProjectException">
    /// The term is malformed, or the result would have over 1,000,000 alternatives or be past another limit on a term.
    /// </exception>
    /// <exception cref="NotSupportedException">The term has a choice, and something that the paper lacks.</exception>
    public static Term Normalize(this Term term)
    {
        IEnumerable<Term> reduced = Reduction.Of(term, Rewritable(term, nameof(Normalize)));
        var expansion = new Expansion("The normal form", "ReducedTerms() lists them one at a time, and Solve() needs neither.");
        expansion.CheckCount(Reduction.CountAtLeast(term));
        return expansion.Checked(expansion.ChoiceOf(reduced));
    }

    /// <summary>
    /// The rewriting into the normal form, one rule at a time, as the steps are asked for. The last step's term is that of
    /// <see cref="Normalize"/>. A term with no choice inside it takes no step.
    /// </summary>
    /// <exception cref="InvalidProjectException">The term is malformed, or a step would be nested past the limit.</exception>
    /// <exception cref="NotSupportedException">The term has a choice, and something that the paper lacks.</exception>
    public static IEnumerable<DerivationStep> Derivation(this Term term) =>
        Rewriting.Steps(term, Rewritable(term, nameof(Derivation)));

    /// <summary>The same project in the paper's two operators: every seq and pll becomes a network.</summary>
    /// <exception cref="InvalidProjectException">The term is malformed.</exception>
    public static Term ToRcpsv(this Term term)
    {
        Argument.NotNull(term).Validate();
        return AsNetworks(term);
    }

    // The rules take away alternatives, which a link or a dependency may name and which may state shifts or changeovers.
    private static ProjectData Rewritable(Term term, string operation)
    {
        ProjectData project = ProjectData.Of(term);
        if (project.Outline.HasChoices)
            project.Outline.Refuse(operation);
        return project;
    }

    private static Term AsNetworks(Term term)
    {
        if (term.Kind is TermKind.Activity or TermKind.Dummy)
            return term;

        Term[] parts = Array.ConvertAll(term.Parts, AsNetworks);
        Edge[] edges = term.Kind == TermKind.Seq ? [.. parts.Skip(1).Select((_, i) => new Edge(i, i + 1))] : term.Edges;
        return term.Around(term.Kind == TermKind.Xor ? TermKind.Xor : TermKind.Hnet, parts, edges);
    }
}
