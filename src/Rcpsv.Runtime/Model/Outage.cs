namespace Rcpsv.Model;

/// <summary>
/// Units of a resource that are away over <c>[From, To)</c>; for good where <c>To</c> is <see cref="int.MaxValue"/>.
/// </summary>
internal readonly record struct Outage(int Resource, int From, int To, int Units)
{
    /// <summary>The same loss as outages that do not overlap or exceed the capacity, by resource and then by time.</summary>
    public static Outage[] Merge(IEnumerable<Outage> outages, int[] capacities)
    {
        List<Outage> merged = [];
        foreach (IGrouping<int, Outage> resource in outages.GroupBy(outage => outage.Resource).OrderBy(group => group.Key))
        {
            long away = 0;
            int since = 0;
            var changes = resource.SelectMany(o => new (int Time, int Units)[] { (o.From, o.Units), (o.To, -o.Units) });
            foreach ((int time, int units) in changes.Order())
            {
                if (time > since && Math.Min(away, capacities[resource.Key]) is > 0 and long lost)
                    merged.Add(new(resource.Key, since, time, (int)lost));
                since = time;
                away = away + units;
            }
        }

        return [.. merged];
    }
}
