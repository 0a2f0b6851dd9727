using System.Runtime.CompilerServices;

namespace Rcpsv;

/// <summary>
/// Structural equality: the same operator, name, numbers, parts, edges and relations, in the same order. A term nested past the
/// limit equals only itself, which keeps the recursion shallow.
/// </summary>
internal static class TermEquality
{
    public static readonly IEqualityComparer<Term> ByReference = new ReferenceComparer();

    public static bool Equal(Term left, Term right)
    {
        Dictionary<Term, Term>? matched = null;
        return Equal(left, right, ref matched);
    }

    public static int Hash(Term term)
    {
        if (term.Depth > Limits.Nesting)
            return RuntimeHelpers.GetHashCode(term);

        int hash = Mix((int)term.Kind, term.Name?.GetHashCode() ?? 0);
        return Mix(Mix(Mix(Mix(hash, term.Quantities), term.Parts), term.Edges), term.Relations);
    }

    /// <summary>A hash that goes on with each of some items.</summary>
    public static int Mix<T>(int hash, T[] items)
    {
        foreach (T item in items)
            hash = Mix(hash, item?.GetHashCode() ?? 0);
        return hash;
    }

    private static bool Equal(Term left, Term right, ref Dictionary<Term, Term>? matched)
    {
        if (ReferenceEquals(left, right))
            return true;
        if (left.Depth > Limits.Nesting || right.Depth > Limits.Nesting || left.GetHashCode() != right.GetHashCode())
            return false;

        // Shared parts can stand for exponentially many, so a pair is compared once.
        if (matched is not null && matched.TryGetValue(left, out Term? twin) && ReferenceEquals(twin, right))
            return true;
        if (left.Kind != right.Kind || left.Name != right.Name || left.Parts.Length != right.Parts.Length
            || !left.Quantities.SequenceEqual(right.Quantities) || !left.Edges.SequenceEqual(right.Edges)
            || !left.Relations.SequenceEqual(right.Relations))
        {
            return false;
        }

        for (int i = 0; i < left.Parts.Length; i++)
        {
            if (!Equal(left.Parts[i], right.Parts[i], ref matched))
                return false;
        }

        if (left.Depth > 0)
        {
            matched ??= new(ByReference);
            matched[left] = right;
        }

        return true;
    }

    private static int Mix(int hash, int value) => unchecked((((hash << 5) | (hash >>> 27)) ^ value) * -1640531535);

    private sealed class ReferenceComparer : IEqualityComparer<Term>
    {
        public bool Equals(Term? x, Term? y) => ReferenceEquals(x, y);

        public int GetHashCode(Term obj) => RuntimeHelpers.GetHashCode(obj);
    }
}
