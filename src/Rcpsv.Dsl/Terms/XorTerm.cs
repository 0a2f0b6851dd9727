namespace Rcpsv;

/// <summary>A choice: exactly one of its alternatives is carried out.</summary>
public sealed class XorTerm : Term
{
    private readonly Term[] _first;
    private Chain<Term>? _later;
    private Term[]? _alternatives;

    internal XorTerm(string? name, Term[] alternatives)
        : base(TermKind.Xor, name, alternatives)
    {
        _first = alternatives;
        _alternatives = alternatives;
    }

    internal override Term[] Parts => _alternatives ??= [.. _first, .. Chain<Term>.ToArray(_later)];

    /// <summary>This choice with one more alternative.</summary>
    public XorTerm Or(Term term)
    {
        var longer = (XorTerm)Copy();
        longer.Enclose(Argument.NotNull(term));
        longer._later = new(_later, term);
        longer._alternatives = null;
        return longer;
    }
}
