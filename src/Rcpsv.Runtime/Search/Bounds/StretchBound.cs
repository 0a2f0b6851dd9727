using Rcpsv.Metering;
using Rcpsv.Model;

namespace Rcpsv.Search.Bounds;

/// <summary>Bounds the makespan by how a resource's unbroken work packs into the stretches between its breaks.</summary>
internal sealed class StretchBound(Instance instance, PreemptiveSchedule schedule, Meter meter)
{
    // A job fills at most one stretch, and the others allow for waits and for stretches that are too short.
    private const int StretchesForEachUser = 3;

    // Rounding may double a length, and the sum of all, times the capacity, must fit 63 bits.
    private const int MostCapacity = 1_000_000;

    /// <param name="users">All modes of the jobs that are sure to use the resource.</param>
    /// <param name="resource">Without breaks, it gives no bound.</param>
    public int Of(ReadOnlySpan<(int Mode, int Units)> users, int resource)
    {
        int capacity = instance.Capacities[resource];
        WorkingTime? calendar = instance.Work?.Calendars[resource];
        if (users.IsEmpty || capacity > MostCapacity || (calendar is null && instance.OutagesOf(resource).IsEmpty))
            return 0;

        List<(int Start, int Length)> stretches =
            FirstOf(calendar is null ? BetweenOutages(resource) : InShifts(calendar), StretchesForEachUser * users.Length);
        meter.Spend(WorkCost.ListStretches(stretches.Count));
        if (stretches.Count == 0)
            return 0;

        int longest = stretches.Max(stretch => stretch.Length);
        int rounding = HeaviestRounding(users, longest);
        if (rounding == 0)
            return 0;

        Weigh(users, longest, rounding);
        return schedule.LeastMakespan(new StretchSupply(stretches, capacity, rounding));
    }

    /// <summary>One that never ends would set the scale for all, so it comes last, and no longer than the others.</summary>
    private static List<(int Start, int Length)> FirstOf(IEnumerable<(long Start, long End)> all, int most)
    {
        List<(int Start, int Length)> stretches = [];
        foreach ((long start, long end) in all.Where(each => each.Start < each.End).Take(most))
        {
            if (end < ProcessingTime.EndOfTime)
                stretches.Add(((int)start, (int)(end - start)));
            else if (start < Limits.Time && stretches.Count > 0)
                stretches.Add(((int)start, stretches.Max(stretch => stretch.Length)));
        }

        return stretches;
    }

    private static IEnumerable<(long, long)> InShifts(WorkingTime calendar)
    {
        for (long start = calendar.NextWorking(0); start < ProcessingTime.EndOfTime;)
        {
            long end = calendar.NextBreak(start);
            yield return (start, end);
            start = end < ProcessingTime.EndOfTime ? calendar.NextWorking(end) : end;
        }
    }

    private IEnumerable<(long, long)> BetweenOutages(int resource)
    {
        Outage[] outages = [.. instance.OutagesOf(resource)];
        int start = 0;
        foreach (Outage outage in outages.Where(outage => outage.Units >= instance.Capacities[resource]))
        {
            yield return (start, outage.From);
            start = outage.To;
        }

        yield return (start, int.MaxValue);
    }

    /// <summary>The one under which the work fills most of the longest stretches; 0 if that is none.</summary>
    private int HeaviestRounding(ReadOnlySpan<(int Mode, int Units)> users, int longest)
    {
        int heaviest = 0;
        double most = 0;
        for (int rounding = 0; rounding <= Measure.Roundings; rounding++)
        {
            double filled = (double)Weigh(users, longest, rounding) / Measure.Round(longest, longest, rounding);
            if (filled > most)
            {
                heaviest = rounding;
                most = filled;
            }
        }

        return heaviest;
    }

    private long Weigh(ReadOnlySpan<(int Mode, int Units)> users, int longest, int rounding) =>
        schedule.Weigh(users, (mode, units) => units * Measure.Round(Math.Min(UnbrokenWork(mode), longest), longest, rounding));

    private int UnbrokenWork(int mode) => instance.Work?.Times[mode].IsPausable == true ? 0 : instance.Modes[mode].Duration;
}
