using Rcpsv.Model;

namespace Rcpsv.Search.Bounds;

/// <summary>
/// A way to count the work on some resources, of which no schedule does more at once than their capacities allow. Several
/// resources count as one pool. A lone one may have its demands rounded to what cannot share it.
/// </summary>
internal readonly struct Measure(Instance instance, int[] resources, int rounding = 0)
{
    public const int Roundings = 2 * RoundingsInFamily;

    private const int RoundingsInFamily = 6;

    /// <summary>Whose resources they are.</summary>
    public readonly Instance Instance = instance;

    /// <summary>In ascending order.</summary>
    public readonly int[] Resources = resources;

    /// <summary>From 0, for none, to <see cref="Roundings"/>.</summary>
    public readonly int Rounding = rounding;

    public long Capacity
    {
        get
        {
            long capacity = 0;
            foreach (int resource in Resources)
                capacity += Round(Instance.Capacities[resource], resource);
            return capacity;
        }
    }

    public long WorkOf(int mode)
    {
        long units = 0;
        foreach (Demand demand in Instance.Demands[mode])
        {
            if (Resources.Length == 1 ? demand.Resource == Resources[0] : Resources.AsSpan().BinarySearch(demand.Resource) >= 0)
                units += Round(demand.Units, demand.Resource);
        }

        return units * Instance.Modes[mode].Duration;
    }

    /// <summary>A downtime counts as a job that holds its units. With shifts it may lie in a break, and is left out.</summary>
    /// <param name="only">The shifts of all the work that is counted, in place of the resources' own.</param>
    public Supply ToSupply(WorkingTime? only = null)
    {
        List<(int, int, long)> away = [];
        Dictionary<WorkingTime, long>? inShifts = null;
        long steady = 0;
        foreach (int resource in Resources)
        {
            long units = Round(Instance.Capacities[resource], resource);
            if ((only ?? Instance.Work?.Calendars[resource]) is { } calendar)
            {
                inShifts ??= [];
                inShifts[calendar] = inShifts.GetValueOrDefault(calendar) + units;
                continue;
            }

            steady += units;
            foreach (Outage outage in Instance.OutagesOf(resource))
                away.Add((outage.From, outage.To, Round(outage.Units, resource)));
        }

        return new(steady, away) { InShifts = inShifts is null ? [] : [.. inShifts] };
    }

    /// <summary>
    /// Dual feasible functions: demands that fit a capacity together still do after both are rounded. The first family counts
    /// in shares of the capacity, and the second rounds small demands to nothing and large ones to everything.
    /// </summary>
    public static long Round(long units, long capacity, int rounding)
    {
        if (rounding == 0)
            return units;
        if (rounding <= RoundingsInFamily)
        {
            long shares = units * (rounding + 1) / capacity;
            return shares * capacity == units * (rounding + 1) ? shares * rounding : shares * (rounding + 1);
        }

        long small = Math.Max(1, capacity * (rounding - RoundingsInFamily) / Roundings);
        return units < small ? 0 : units > capacity - small ? capacity : units;
    }

    private long Round(int units, int resource) => Round(units, Instance.Capacities[resource], Rounding);
}
