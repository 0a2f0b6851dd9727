using Rcpsv.Metering;
using Rcpsv.Search.Learning;

namespace Rcpsv.Search.Propagation;

/// <summary>
/// Overload checking and edge finding for usages that cannot overlap, in quadratic time. If the usages confined to a window
/// leave no room for one more before the window closes, that one ends after all of them; if it is confined too, it is absent.
/// The same code runs on the mirrored time axis for upper bounds.
/// </summary>
internal sealed class EdgeFinder(Trail trail, Usage[] usages, bool mirrored, Meter meter) : IPropagator
{
    // Sorted by earliest start; nearly so already from the call before.
    private readonly Item[] _items = Array.ConvertAll(usages, usage => new Item(mirrored ? usage.Start ^ 1 : usage.Start, usage));

    // By position: the work in the window from there on, and the earliest that it can all be over.
    private readonly (long Work, long End)[] _suffix = new (long, long)[usages.Length + 1];
    private readonly Buffer<Literal> _causes = new();
    private readonly int _longest = usages.Max(usage => usage.Duration);

    public IEnumerable<int> Triggers => Usage.TriggersOf(usages);

    public bool Propagate()
    {
        Span<Item> items = _items.AsSpan(0, Refresh());
        meter.Spend(WorkCost.SortUsages(_items.Length));
        foreach (ref Item closing in items)
        {
            if (closing.IsPresent && !CheckWindow(items, closing.LatestEnd))
                return false;
        }

        return true;
    }

    /// <summary>Reads the bounds and sorts, with absent usages last. Returns how many are not absent.</summary>
    private int Refresh()
    {
        int count = 0;
        for (int i = 0; i < _items.Length; i++)
        {
            Item item = _items[i];
            bool absent = trail.IsFalse(item.Usage.Presence);
            item.IsPresent = trail.IsTrue(item.Usage.Presence);
            item.Earliest = absent ? long.MaxValue : trail.Lower(item.Variable) - Offset(item);
            item.LatestEnd = trail.Upper(item.Variable) - Offset(item) + item.Usage.Duration;
            count += absent ? 0 : 1;

            int place = i;
            for (; place > 0 && _items[place - 1].Earliest > item.Earliest; place--)
                _items[place] = _items[place - 1];
            _items[place] = item;
        }

        return count;
    }

    // On the mirrored axis a usage starts at minus its end.
    private long Offset(in Item item) => mirrored ? item.Usage.Duration : 0;

    private bool CheckWindow(Span<Item> items, long close)
    {
        meter.Spend(WorkCost.CheckOverload(items.Length));
        long work = 0;
        long end = long.MinValue;
        _suffix[items.Length] = (work, end);
        for (int i = items.Length - 1; i >= 0; i--)
        {
            if (items[i].IsPresent && items[i].LatestEnd <= close)
            {
                work += items[i].Usage.Duration;
                end = Math.Max(end, items[i].Earliest + work);
                if (end > close)
                {
                    _causes.Count = 0;
                    Confine(items, i, close, items[i].Earliest, end - 1);
                    return trail.Set(Literal.False, trail.Because(_causes.Span));
                }
            }

            _suffix[i] = (work, end);
        }

        if (end + _longest <= close)
            return true;

        // The tightest window that opens at or before each usage.
        meter.Spend(WorkCost.FindEdges(items.Length));
        long tightest = long.MinValue;
        int opening = 0;
        for (int i = 0; i < items.Length && items[i].Earliest < close; i++)
        {
            ref Item item = ref items[i];
            if (item.Earliest + _suffix[i].Work >= tightest)
            {
                tightest = item.Earliest + _suffix[i].Work;
                opening = i;
            }

            bool confined = item.LatestEnd <= close;
            if (tightest + item.Usage.Duration > close && confined != item.IsPresent && _suffix[opening].Work > 0
                && (confined || _suffix[opening].End > trail.Lower(item.Variable) - Offset(item))
                && !Exclude(items, item, opening, close))
            {
                return false;
            }
        }

        return true;
    }

    private bool Exclude(Span<Item> items, in Item item, int opening, long close)
    {
        long open = items[opening].Earliest;
        long latestClose = open + _suffix[opening].Work + item.Usage.Duration - 1;
        _causes.Count = 0;
        _causes.Add(StartsFrom(item, open));
        if (!item.IsPresent)
        {
            _causes.Add(EndsBy(item, latestClose));
            Confine(items, opening, close, open, latestClose);
            return trail.Set(!item.Usage.Presence, trail.Because(_causes.Span));
        }

        // The usages that set the new bound need their own, later, opening.
        int last = opening;
        while (_suffix[last + 1].End == _suffix[opening].End)
            last++;
        _causes.Add(item.Usage.Presence);
        Confine(items[..last], opening, close, open, latestClose);
        Confine(items, last, close, items[last].Earliest, latestClose);
        return trail.Set(StartsFrom(item, _suffix[opening].End), trail.Because(_causes.Span));
    }

    /// <summary>States that the usages in a window, from a position on, lie between two times.</summary>
    private void Confine(Span<Item> items, int first, long close, long from, long to)
    {
        meter.Spend(WorkCost.ExplainEdge(items.Length));
        foreach (Item item in items[first..])
        {
            if (item.IsPresent && item.LatestEnd <= close)
            {
                _causes.Add(StartsFrom(item, from));
                _causes.Add(EndsBy(item, to));
                _causes.Add(item.Usage.Presence);
            }
        }
    }

    private Literal StartsFrom(in Item item, long time) => new(item.Variable, Saturate(time + Offset(item)));

    private Literal EndsBy(in Item item, long time) =>
        Literal.AtMost(item.Variable, Saturate(time + Offset(item) - item.Usage.Duration));

    // Every domain lies well inside this range, so a saturated literal is as true or false as the exact one.
    private static int Saturate(long bound) => (int)Math.Clamp(bound, 2 - int.MaxValue, int.MaxValue - 2);

    private struct Item(int variable, Usage usage)
    {
        public readonly int Variable = variable;
        public readonly Usage Usage = usage;
        public long Earliest;
        public long LatestEnd;
        public bool IsPresent;
    }
}
