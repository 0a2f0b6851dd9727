using System.Numerics;

namespace Rcpsv;

/// <summary>
/// The xor normal form of Theorem 1 as a table. A row stands for one reduced term: it lists, in ascending order, the
/// alternative taken at each choice that is reached.
/// </summary>
internal static class NormalForm
{
    /// <summary>The number of rows: choices add, everything else multiplies.</summary>
    public static BigInteger CountRows(Outline outline) => CountRows(outline, 0);

    /// <summary>Every row, lazily, with the last choice changing fastest.</summary>
    /// <param name="outline">A sound outline.</param>
    /// <param name="allowed">Which alternatives may be taken.</param>
    /// <param name="promising">Asked about each beginning of a row; false passes over every row that begins so.</param>
    public static IEnumerable<int[]> Rows(
        Outline outline, Func<int, bool>? allowed = null, Func<List<int>, bool>? promising = null)
    {
        List<int> row = [];
        int node = 0;
        while (true)
        {
            while (node >= 0 && node < outline.Count)
                node = outline.Kinds[node] == TermKind.Xor ? Take(node, node + 1) : NextReached(outline, node);
            if (node >= 0)
                yield return row.ToArray();

            do
            {
                if (row.Count == 0)
                    yield break;

                int taken = row[row.Count - 1];
                row.RemoveAt(row.Count - 1);
                node = Take(outline.Parents[taken], outline.Ends[taken]);
            }
            while (node < 0);
        }

        // Adds to the row the first acceptable alternative from the one given on, and returns it, or -1.
        int Take(int choice, int alternative)
        {
            for (; alternative < outline.Ends[choice]; alternative = outline.Ends[alternative])
            {
                row.Add(alternative);
                if (allowed?.Invoke(alternative) != false && promising?.Invoke(row) != false)
                    return alternative;
                row.RemoveAt(row.Count - 1);
            }

            return -1;
        }
    }

    /// <summary>The node that a row reaches after one that is not a choice, passing over the alternatives not taken.</summary>
    private static int NextReached(Outline outline, int node)
    {
        int next = node + 1;
        while (next < outline.Count && outline.Kinds[outline.Parents[next]] == TermKind.Xor)
            next = outline.Ends[outline.Parents[next]];
        return next;
    }

    private static BigInteger CountRows(Outline outline, int node)
    {
        if (outline.Ends[node] == node + 1)
            return outline.Kinds[node] == TermKind.Xor ? BigInteger.Zero : BigInteger.One;

        List<BigInteger> counts = [];
        for (int part = node + 1; part < outline.Ends[node]; part = outline.Ends[part])
            counts.Add(CountRows(outline, part));
        return outline.Kinds[node] == TermKind.Xor ? counts.Aggregate(BigInteger.Add) : Product(counts, 0, counts.Count);
    }

    // Halving keeps the factors of like size, which matters with a hundred thousand choices.
    private static BigInteger Product(List<BigInteger> factors, int from, int to) =>
        to - from == 1 ? factors[from] : Product(factors, from, (from + to) / 2) * Product(factors, (from + to) / 2, to);
}
