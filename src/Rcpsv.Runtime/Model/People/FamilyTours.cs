using System.Numerics;

namespace Rcpsv.Model;

/// <summary>
/// For each set of a machine's families, the least time in changeovers to run work of them all. A tour may pass through any
/// family of the machine, and more than once. Sets are bit masks of places in the list of families.
/// </summary>
internal sealed class FamilyTours
{
    /// <summary>The table doubles with each one.</summary>
    public const int MostFamilies = 8;

    private readonly int[] _families;

    // By set, first family and last family.
    private readonly int[] _least;

    /// <param name="table">The machine's.</param>
    /// <param name="families">All that may run on it.</param>
    public FamilyTours(ChangeoverTable table, int[] families)
    {
        _families = families;
        _least = new int[Count * Count << Count];
        int[] distances = Distances(table);
        for (int set = 1; set < 1 << Count; set++)
        {
            for (int pair = 0; pair < Count * Count; pair++)
            {
                (int first, int last) = Math.DivRem(pair, Count);
                int rest = set & ~(1 << first);
                long least = rest == 0 ? distances[pair] : Limits.Time;
                for (int second = 0; second < Count; second++)
                {
                    if ((rest & (1 << second)) != 0)
                        least = Math.Min(least, (long)distances[(first * Count) + second] + Least(rest, second, last));
                }

                _least[(set * Count * Count) + pair] = (int)least;
            }
        }
    }

    public int Count => _families.Length;

    public int PlaceOf(int family) => Array.IndexOf(_families, family);

    /// <summary>The changeovers of the quickest tour between two families of a set.</summary>
    public int Least(int set, int first, int last) => _least[(((set * Count) + first) * Count) + last];

    /// <summary>The quickest tour through a set, with what comes before and after it.</summary>
    /// <param name="set">Not empty.</param>
    /// <param name="before">By place: what counts if the tour begins there.</param>
    /// <param name="after">By place: what counts if the tour ends there.</param>
    public long Quickest(int set, long[] before, long[] after)
    {
        long quickest = long.MaxValue;
        for (int rest = set; rest != 0; rest &= rest - 1)
        {
            int first = BitOperations.TrailingZeroCount(rest);
            quickest = Math.Min(quickest, before[first] + QuickestFrom(set, first, after));
        }

        return quickest;
    }

    public long QuickestFrom(int set, int first, long[] after)
    {
        long quickest = long.MaxValue;
        for (int rest = set; rest != 0; rest &= rest - 1)
        {
            int last = BitOperations.TrailingZeroCount(rest);
            quickest = Math.Min(quickest, Least(set, first, last) + after[last]);
        }

        return quickest;
    }

    public long QuickestTo(int set, int last, long[] before)
    {
        long quickest = long.MaxValue;
        for (int rest = set; rest != 0; rest &= rest - 1)
        {
            int first = BitOperations.TrailingZeroCount(rest);
            quickest = Math.Min(quickest, before[first] + Least(set, first, last));
        }

        return quickest;
    }

    private int[] Distances(ChangeoverTable table)
    {
        int[] distances = new int[Count * Count];
        for (int pair = 0; pair < distances.Length; pair++)
        {
            (int from, int to) = Math.DivRem(pair, Count);
            distances[pair] = from == to ? 0 : table.Between(_families[from], _families[to]);
        }

        for (int via = 0; via < Count; via++)
        {
            for (int pair = 0; pair < distances.Length; pair++)
            {
                (int from, int to) = Math.DivRem(pair, Count);
                distances[pair] = Math.Min(distances[pair], distances[(from * Count) + via] + distances[(via * Count) + to]);
            }
        }

        return distances;
    }
}
