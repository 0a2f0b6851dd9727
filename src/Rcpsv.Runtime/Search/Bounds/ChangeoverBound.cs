using Rcpsv.Model;

namespace Rcpsv.Search.Bounds;

/// <summary>
/// Bounds the makespan by a machine's work and the quickest tour through its families, which is found exactly while they are
/// few. A tour may pass through a family more than once.
/// </summary>
internal static class ChangeoverBound
{
    private const int MostFamilies = 10;

    /// <summary>0 unless all that may run on the machine is sure to, and has a family.</summary>
    public static int Of(Instance instance, int machine)
    {
        if (instance.Work?.Changeovers[machine] is not { } table)
            return 0;

        int[] modes = [.. Enumerable.Range(0, instance.Modes.Length).Where(mode => instance.UnitsOf(mode, machine) > 0)];
        IGrouping<int, int>[] families =
            [.. modes.GroupBy(mode => instance.Work.Families[mode], mode => instance.Modes[mode].Job)];
        if (families.Length is 0 or > MostFamilies || Array.Exists(modes, mode => instance.Modes[mode].Branch != 0)
            || Array.Exists(families, family => family.Key == ChangeoverTable.NoFamily))
        {
            return 0;
        }

        TimeWindows windows = instance.TimeWindows;
        long[] heads = [.. families.Select(jobs => (long)Math.Max(table.Before(jobs.Key), jobs.Min(job => windows.Heads[job])))];
        long[] tails = [.. families.Select(jobs => (long)jobs.Min(job => windows.Tails[job]))];
        long tour = QuickestTour(Distances(table, [.. families.Select(family => family.Key)]), heads, tails);
        return (int)Math.Min(tour + modes.Sum(mode => (long)instance.Modes[mode].Duration), ProcessingTime.EndOfTime);
    }

    private static long[,] Distances(ChangeoverTable table, int[] families)
    {
        int count = families.Length;
        long[,] distances = new long[count, count];
        for (int pair = 0; pair < count * count; pair++)
        {
            (int from, int to) = Math.DivRem(pair, count);
            distances[from, to] = from == to ? 0 : table.Between(families[from], families[to]);
        }

        for (int via = 0; via < count; via++)
        {
            for (int pair = 0; pair < count * count; pair++)
            {
                (int from, int to) = Math.DivRem(pair, count);
                distances[from, to] = Math.Min(distances[from, to], distances[from, via] + distances[via, to]);
            }
        }

        return distances;
    }

    private static long QuickestTour(long[,] distances, long[] heads, long[] tails)
    {
        // By the set of families so far, and the last that joined it.
        int count = heads.Length;
        long[,] least = new long[1 << count, count];
        IEnumerable<int> all = Enumerable.Range(0, count);
        for (int set = 1; set < 1 << count; set++)
        {
            for (int last = 0; last < count; last++)
            {
                int before = set & ~(1 << last);
                least[set, last] = before == 0 ? heads[last] : int.MaxValue;
                for (int from = 0; from < count && before != set; from++)
                {
                    if ((before & (1 << from)) != 0)
                        least[set, last] = Math.Min(least[set, last], least[before, from] + distances[from, last]);
                }
            }
        }

        return all.Min(last => least[(1 << count) - 1, last] + all.Min(end => distances[last, end] + tails[end]));
    }
}
