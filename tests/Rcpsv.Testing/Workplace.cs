namespace Rcpsv.Testing;

/// <summary>What a project's resources allow its leaves, worked out one unit of time at a time.</summary>
/// <param name="root">The project.</param>
/// <param name="scenario">Its downtimes.</param>
/// <param name="leaves">The activities and dummies of one way to choose. Bookings are arrays in their order.</param>
internal sealed class Workplace(Sketch root, Scenario scenario, Sketch[] leaves)
{
    // No break in a test is this long, unless it lasts for good.
    private const int LongestPause = 500;

    /// <summary>Every set of resources that can fill a leaf's pools, each in order of name.</summary>
    public IEnumerable<string[]> PicksFor(int leaf)
    {
        IEnumerable<string[]> ways = [[]];
        foreach ((string[] pool, int count) in leaves[leaf].Duration == 0 ? [] : leaves[leaf].Pools)
        {
            for (int place = 0; place < count; place++)
            {
                ways = ways.SelectMany(picked => pool.Except(picked).Where(it => leaves[leaf].Uses.GetValueOrDefault(it) == 0)
                        .Select(next => picked.Append(next).Order(StringComparer.Ordinal).ToArray()))
                    .DistinctBy(picked => string.Join('\n', picked));
            }
        }

        return ways;
    }

    /// <summary>A leaf from a start with some picks, or null where its shifts do not allow that.</summary>
    public Booking? Book(int leaf, int start, string[] picks)
    {
        string[] held = [.. HeldBy(leaf, picks)];
        List<(int From, int To)> pauses = [];
        int end = start;
        for (int worked = 0; worked < leaves[leaf].Duration; worked++)
        {
            int stopped = end;
            while (!leaves[leaf].During.All(shifts => shifts.Works(end)) || !held.All(it => root.IsWorking(it, end, scenario)))
            {
                if (worked == 0 || !leaves[leaf].IsPausable || end > stopped + LongestPause)
                    return null;
                end++;
            }

            if (end > stopped)
                pauses.Add((stopped, end));
            end++;
        }

        return new(start, end, picks) { Pauses = [.. pauses] };
    }

    /// <summary>Whether a leaf has its resources at every moment, beside the others that are booked.</summary>
    public bool Fits(int leaf, Booking?[] bookings)
    {
        foreach (string resource in HeldBy(leaf, bookings[leaf]!.Picks))
        {
            for (int time = bookings[leaf]!.Start; time < bookings[leaf]!.End; time++)
            {
                int held = HeldAt(time, resource, bookings);

                // Whoever was booked across a time when all of it is down pauses there.
                if (root.Available(resource, time, scenario) is > 0 and int available && held > available)
                    return false;
            }
        }

        return true;
    }

    public IEnumerable<string> HeldBy(int leaf, string[] picks) =>
        leaves[leaf].Uses.Where(use => use.Value > 0 && leaves[leaf].Duration > 0).Select(use => use.Key).Concat(picks);

    /// <summary>The units of a resource that the booked leaves hold at a moment, paused or not.</summary>
    public int HeldAt(int time, string resource, Booking?[] bookings)
    {
        int held = 0;
        for (int leaf = 0; leaf < leaves.Length; leaf++)
        {
            if (bookings[leaf] is { } it && it.Start <= time && time < it.End)
                held += UnitsOf(leaf, it, resource);
        }

        return held;
    }

    /// <summary>Whether every changeover has its time, or a leaf that is not yet booked may still come in between.</summary>
    public bool MayChangeOver(int leaf, Booking?[] bookings) => root.Changeovers.Count == 0
        || leaves[leaf].Uses.Keys.Union(leaves[leaf].Pools.SelectMany(pool => pool.Of)).All(it => MayChangeOver(it, bookings));

    private bool MayChangeOver(string resource, Booking?[] bookings)
    {
        int[] all = [.. Enumerable.Range(0, leaves.Length).Where(leaf => leaves[leaf].Duration > 0)];
        int shortestOpen = all.Where(leaf => bookings[leaf] is null && MayHold(leaves[leaf], resource))
            .Min(leaf => (int?)leaves[leaf].Duration) ?? int.MaxValue;
        int? before = null;
        foreach (int after in all.Where(it => UnitsOf(it, bookings[it], resource) > 0).OrderBy(it => bookings[it]!.Start))
        {
            string? from = before is null ? null : leaves[before.Value].Family;
            int free = before is null ? 0 : bookings[before.Value]!.End;
            int gap = Math.Max(0, bookings[after]!.Start - free);
            if (leaves[after].Family is { } to && (before is null || from is not null) && gap < shortestOpen
                && Enumerable.Range(free, gap).Count(time => root.IsWorking(resource, time, scenario))
                    < root.Changeovers.GetValueOrDefault((resource, from, to)))
            {
                return false;
            }

            before = after;
        }

        return true;
    }

    private static bool MayHold(Sketch leaf, string resource) =>
        leaf.Uses.ContainsKey(resource) || leaf.Pools.Any(pool => pool.Of.Contains(resource));

    private int UnitsOf(int leaf, Booking? booking, string resource) =>
        booking is null ? 0 : booking.Picks.Contains(resource) ? 1 : leaves[leaf].Uses.GetValueOrDefault(resource);
}
