using Rcpsv.Metering;
using Rcpsv.Model;
using Rcpsv.Search.Learning;

namespace Rcpsv.Search.Propagation;

/// <summary>
/// Changeovers between direct neighbours on one machine. A usage that is sure to come after another starts once the changeover
/// between them is over, or once some third one could have run in between, if that is sooner. Time 0 stands before them all.
/// </summary>
/// <param name="trail">The bounds.</param>
/// <param name="usages">All on the machine.</param>
/// <param name="families">By usage.</param>
/// <param name="table">The machine's.</param>
/// <param name="calendar">The machine's, if it has one.</param>
/// <param name="meter">Counts the work.</param>
internal sealed class ChangeoverPropagator(
    Trail trail, Usage[] usages, int[] families, ChangeoverTable table, WorkingTime? calendar, Meter meter) : IPropagator
{
    private const int TimeZero = -1;

    private readonly Buffer<Literal> _causes = new();

    public IEnumerable<int> Triggers => Usage.TriggersOf(usages).Concat(usages.Select(usage => usage.Presence.Variable ^ 1));

    public bool Propagate()
    {
        for (int next = 0; next < usages.Length && !meter.IsInterrupted; next++)
        {
            bool needsOne = families[next] != ChangeoverTable.NoFamily && trail.IsTrue(usages[next].Presence);
            if (needsOne && !Push(LastBefore(next), next))
                return false;
        }

        return true;
    }

    private int EarliestEnd(int usage) => trail.Lower(usages[usage].End) + usages[usage].EndOffset;

    /// <summary>Of the usages that are sure to start before one ends, and so to come before it, the one that ends last.</summary>
    private int LastBefore(int next)
    {
        meter.Spend(WorkCost.CheckChangeovers(usages.Length));
        int end = EarliestEnd(next);
        int last = TimeZero;
        int lastEnd = 0;
        for (int usage = 0; usage < usages.Length; usage++)
        {
            if (trail.Upper(usages[usage].Start) < end && EarliestEnd(usage) > lastEnd && usage != next
                && trail.IsTrue(usages[usage].Presence))
            {
                last = usage;
                lastEnd = EarliestEnd(usage);
            }
        }

        return last;
    }

    private bool Push(int last, int next)
    {
        int free = last == TimeZero ? 0 : EarliestEnd(last);
        int changeover = last == TimeZero ? table.Before(families[next]) : table.Between(families[last], families[next]);
        long ready = Math.Min(calendar?.After(free, changeover) ?? ((long)free + changeover), int.MaxValue);
        int start = trail.Lower(usages[next].Start);
        if (changeover == 0 || ready <= start)
            return true;

        meter.Spend(WorkCost.CheckChangeovers(3 * usages.Length));
        for (int third = 0; third < usages.Length; third++)
        {
            if (third != last && third != next && MayComeAfter(third, free))
                ready = Math.Min(ready, Math.Max(EarliestEnd(third), (long)free + usages[third].Duration));
        }

        return ready <= start || trail.Set(new(usages[next].Start, (int)ready), Explain(last, next, free, (int)ready));
    }

    private bool MayComeAfter(int usage, int time) =>
        !trail.IsFalse(usages[usage].Presence) && trail.Upper(usages[usage].Start) >= time;

    private Reason Explain(int last, int next, int free, int ready)
    {
        _causes.Count = 0;
        _causes.Add(usages[next].Presence);
        if (last != TimeZero)
        {
            int latest = trail.Upper(usages[last].Start);
            _causes.Add(usages[last].Presence);
            _causes.Add(usages[last].EndsFrom(free));
            _causes.Add(Literal.AtMost(usages[last].Start, latest));
            _causes.Add(usages[next].EndsFrom(latest + 1));
        }

        for (int third = 0; third < usages.Length; third++)
        {
            ref Usage usage = ref usages[third];
            if (third == last || third == next || (long)free + usage.Duration >= ready)
                continue;

            _causes.Add(EarliestEnd(third) >= ready ? usage.EndsFrom(ready)
                : trail.IsFalse(usage.Presence) ? !usage.Presence
                : Literal.AtMost(usage.Start, free - 1));
        }

        return trail.Because(_causes.Span);
    }
}
