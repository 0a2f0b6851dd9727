using System.Numerics;
using System.Runtime.CompilerServices;

namespace Rcpsv.Search.Learning;

/// <summary>
/// The variables' first domains, each cut into a few cells of equal width. Watches and activities are kept by cell. A short
/// domain gets a cell for each bound, and a long one no more cells than that, so the size of the time unit costs nothing.
/// </summary>
/// <param name="mostCells">The most cells for one variable.</param>
internal sealed class Variables(int mostCells)
{
    private readonly Buffer<Domain> _domains = Constant();

    /// <summary>The number of signed variables.</summary>
    public int Count => 2 * _domains.Count;

    public int CellCount { get; private set; } = 1;

    public int Add(int least, int most)
    {
        int span = Math.Max(0, most - least - 1);
        int shift = span < mostCells ? 0 : BitOperations.Log2((uint)(span / mostCells)) + 1;
        _domains.Add(new Domain(least, most, CellCount, shift));
        CellCount += (span >> shift) + 1;
        return Count - 2;
    }

    public Literal AddBoolean() => new(Add(0, 1), 1);

    public int FirstLower(int variable) => (variable & 1) == 0 ? _domains[variable >> 1].Least : -_domains[variable >> 1].Most;

    /// <summary>The cell of a literal that the first domain leaves open. Its negation has the same.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int CellOf(Literal literal)
    {
        ref Domain domain = ref _domains[literal.Variable >> 1];
        int below = (literal.Variable & 1) == 0 ? literal.Bound - 1 : -literal.Bound;
        return domain.FirstCell + ((below - domain.Least) >> domain.Shift);
    }

    private static Buffer<Domain> Constant()
    {
        Buffer<Domain> domains = new(64);
        domains.Add(default(Domain));
        return domains;
    }

    private readonly struct Domain(int least, int most, int firstCell, int shift)
    {
        public readonly int Least = least;
        public readonly int Most = most;
        public readonly int FirstCell = firstCell;
        public readonly int Shift = shift;
    }
}
