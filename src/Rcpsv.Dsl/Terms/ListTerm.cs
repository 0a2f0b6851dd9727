namespace Rcpsv;

/// <summary>A term with no builder methods of its own: a seq, a pll or the dummy.</summary>
internal sealed class ListTerm(TermKind kind, string? name, Term[] parts) : Term(kind, name, parts)
{
    internal override Term[] Parts { get; } = parts;
}
