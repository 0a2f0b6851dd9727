using System.Runtime.CompilerServices;

namespace Rcpsv.Search.Learning;

/// <summary>
/// Wakes a clause when the variable reaches a bound, unless the blocker shows that it is satisfied. It repeats where the
/// literals are, which saves a cache miss.
/// </summary>
internal readonly record struct Watch(int Bound, int Clause, int Start, int Length, Literal Blocker);

/// <summary>
/// Lists of watches that share their arrays. Watches crowd wherever the search is, and the search moves on, so lists that each
/// kept their largest array would grow for as long as a solve runs.
/// </summary>
internal sealed class WatchLists(int count)
{
    private const int LeastRoom = 4;

    private readonly Watch[]?[] _lists = new Watch[count][];

    // By the logarithm of their length: the arrays that no list is using.
    private readonly Stack<Watch[]>?[] _spare = new Stack<Watch[]>[31];

    /// <summary>By list. One may be set lower, to drop the watches from there on.</summary>
    public readonly int[] Counts = new int[count];

    /// <summary>Valid until that same list is added to.</summary>
    public Span<Watch> this[int list] => _lists[list].AsSpan(0, Counts[list]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int list, Watch watch)
    {
        int place = Counts[list]++;
        Watch[]? watches = _lists[list];
        if (watches is null || place == watches.Length)
            watches = Grow(list);
        watches[place] = watch;
    }

    public void Clear()
    {
        Array.Clear(Counts);
        foreach (ref Watch[]? watches in _lists.AsSpan())
        {
            if (watches is not null)
                SpareOf(watches.Length).Push(watches);
            watches = null;
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Watch[] Grow(int list)
    {
        Watch[]? full = _lists[list];
        int room = full is null ? LeastRoom : 2 * full.Length;
        if (!SpareOf(room).TryPop(out Watch[]? larger))
            larger = new Watch[room];
        if (full is not null)
        {
            full.CopyTo(larger, 0);
            SpareOf(full.Length).Push(full);
        }

        _lists[list] = larger;
        return larger;
    }

    private Stack<Watch[]> SpareOf(int room) => _spare[int.Log2(room)] ??= new();
}
