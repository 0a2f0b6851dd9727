namespace Rcpsv;

/// <summary>One use of a rule of the calculus. Alternatives that come out equal are kept once.</summary>
public sealed class DerivationStep
{
    internal DerivationStep(int rule, Term term)
    {
        Rule = rule;
        Term = term;
    }

    /// <summary>
    /// The rule's number in the paper. 1 flattens a choice within a choice. 2 and 3 lift a choice out of a network: 3 where
    /// edges only leave it, and otherwise 2.
    /// </summary>
    public int Rule { get; }

    /// <summary>The whole term after the step.</summary>
    public Term Term { get; }

    /// <summary>The rule and the term.</summary>
    public override string ToString() => $"Rule {UserText.Number(Rule)}: {Term}";
}
