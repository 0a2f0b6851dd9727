namespace Rcpsv.Model;

/// <summary>
/// Units of a resource that are away over <c>[From, To)</c>; for good where <c>To</c> is <see cref="int.MaxValue"/>.
/// </summary>
internal readonly record struct Outage(int Resource, int From, int To, int Units)
{
    /// <summary>What outages still take when capacities are lowered: the units that are away may be those given up.</summary>
    public static Outage[] Within(Outage[] outages, int[] capacities, int[] lowered) =>
    [
        .. outages.Select(each => each with { Units = each.Units - (capacities[each.Resource] - lowered[each.Resource]) })
            .Where(each => each.Units > 0),
    ];

    /// <summary>The same loss as outages that do not overlap or exceed the capacity, by resource and then by time.</summary>
    public static Outage[] Merge(ReadOnlySpan<Outage> outages, int[] capacities)
    {
        // A change has its resource in the high half and its time in the low one.
        long[] changes = new long[2 * outages.Length];
        int[] units = new int[changes.Length];
        for (int i = 0; i < outages.Length; i++)
        {
            changes[2 * i] = ((long)outages[i].Resource << 32) + outages[i].From;
            changes[(2 * i) + 1] = ((long)outages[i].Resource << 32) + outages[i].To;
            units[2 * i] = outages[i].Units;
            units[(2 * i) + 1] = -outages[i].Units;
        }

        Array.Sort(changes, units);
        List<Outage> merged = [];
        long away = 0;
        for (int i = 0; i + 1 < changes.Length; i++)
        {
            away += units[i];
            int resource = (int)(changes[i] >> 32);
            if (changes[i] < changes[i + 1] && Math.Min(away, capacities[resource]) is > 0 and long lost)
                merged.Add(new(resource, (int)changes[i], (int)changes[i + 1], (int)lost));
        }

        return [.. merged];
    }
}
