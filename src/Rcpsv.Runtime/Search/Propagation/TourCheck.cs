using System.Numerics;
using Rcpsv.Metering;
using Rcpsv.Model;
using Rcpsv.Search.Learning;

namespace Rcpsv.Search.Propagation;

/// <summary>
/// Overload checking with changeovers. The usages that are confined to a window need their work and a tour through their
/// families, from the earliest start in the family that comes first to the latest end in the one that comes last.
/// </summary>
/// <param name="trail">The bounds.</param>
/// <param name="usages">All on the machine.</param>
/// <param name="places">By usage: the place of its family in the tours.</param>
/// <param name="tours">The machine's.</param>
/// <param name="meter">Counts the work.</param>
internal sealed class TourCheck(Trail trail, Usage[] usages, int[] places, FamilyTours tours, Meter meter) : IPropagator
{
    private const int NoFamily = -1;

    // Sorted by earliest start; nearly so already from the call before.
    private readonly Item[] _items = [.. usages.Select((usage, index) => new Item(index, places[index], usage.Duration))];

    // By family in the window: its earliest start, and minus its latest end.
    private readonly long[] _opens = new long[tours.Count];
    private readonly long[] _closes = new long[tours.Count];
    private readonly Buffer<Literal> _causes = new();

    public IEnumerable<int> Triggers => Usage.TriggersOf(usages);

    public bool Propagate()
    {
        Span<Item> items = _items.AsSpan(0, Refresh());
        meter.Spend(WorkCost.SortUsages(_items.Length));
        foreach (ref Item closing in items)
        {
            if (!CheckWindows(items, closing.LatestEnd))
                return false;
        }

        return true;
    }

    /// <summary>Reads the bounds and sorts. Returns how many usages are present, which stand first.</summary>
    private int Refresh()
    {
        int count = 0;
        for (int i = 0; i < _items.Length; i++)
        {
            Item item = _items[i];
            ref Usage usage = ref usages[item.Usage];
            bool isPresent = trail.IsTrue(usage.Presence);
            item.Earliest = isPresent ? trail.Lower(usage.Start) : long.MaxValue;
            item.LatestEnd = (long)trail.Upper(usage.End) + usage.EndOffset;
            count += isPresent ? 1 : 0;

            int place = i;
            for (; place > 0 && _items[place - 1].Earliest > item.Earliest; place--)
                _items[place] = _items[place - 1];
            _items[place] = item;
        }

        return count;
    }

    /// <summary>Tries each window that closes at a time, from the shortest on.</summary>
    private bool CheckWindows(Span<Item> items, long close)
    {
        meter.Spend(WorkCost.CheckOverload(2 * items.Length));
        int set = 0;
        long work = 0;
        int last = NoFamily;
        for (int i = items.Length - 1; i >= 0; i--)
        {
            ref Item item = ref items[i];
            if (item.LatestEnd > close)
                continue;

            bool isNew = (set & (1 << item.Family)) == 0;
            _opens[item.Family] = item.Earliest;
            _closes[item.Family] = isNew ? -item.LatestEnd : Math.Min(_closes[item.Family], -item.LatestEnd);
            set |= 1 << item.Family;
            work += item.Duration;
            last = item.LatestEnd == close ? item.Family : last;

            // The tour between the families that span the window mostly fits, and then no other has to be tried.
            if (last == NoFamily || item.Earliest + work + tours.Least(set, item.Family, last) <= close)
                continue;

            meter.Spend(WorkCost.CheckOverload(BitOperations.PopCount((uint)set) * tours.Count));
            if (work + tours.Quickest(set, _opens, _closes) > 0)
            {
                Widen(set, work);
                return trail.Set(Literal.False, Confine(items[i..], close));
            }
        }

        return true;
    }

    /// <summary>Widens each family's window until one unit more would let a tour fit, which makes the conflict general.</summary>
    private void Widen(int set, long work)
    {
        for (int family = 0; family < tours.Count; family++)
            _closes[family] = 1 - work - tours.QuickestTo(set, family, _opens);
        for (int family = 0; family < tours.Count; family++)
            _opens[family] = 1 - work - tours.QuickestFrom(set, family, _closes);
    }

    private Reason Confine(Span<Item> items, long close)
    {
        meter.Spend(WorkCost.ExplainEdge(items.Length));
        _causes.Count = 0;
        foreach (Item item in items)
        {
            if (item.LatestEnd > close)
                continue;

            ref Usage usage = ref usages[item.Usage];
            _causes.Add(usage.Presence);
            _causes.Add(new Literal(usage.Start, (int)Math.Max(0, _opens[item.Family])));
            _causes.Add(usage.EndsBy((int)Math.Min(-_closes[item.Family], int.MaxValue - 2)));
        }

        return trail.Because(_causes.Span);
    }

    private struct Item(int usage, int family, int duration)
    {
        public readonly int Usage = usage;
        public readonly int Family = family;
        public readonly int Duration = duration;
        public long Earliest;
        public long LatestEnd;
    }
}
