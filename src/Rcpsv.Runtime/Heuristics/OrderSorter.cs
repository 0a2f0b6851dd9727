namespace Rcpsv.Heuristics;

/// <summary>Sorts jobs by a time, stably, so that a topological order stays one if no arc leads back in time.</summary>
internal sealed class OrderSorter(int count)
{
    // Above this, times that crowd into one bucket could make the insertion pass quadratic.
    private const int MostForBuckets = 1_024;

    private readonly long[] _items = new long[count];
    private readonly int[] _buckets = new int[count <= MostForBuckets ? (2 * count) + 2 : count];

    /// <param name="order">The jobs.</param>
    /// <param name="times">By job, from 0 up to the latest.</param>
    /// <param name="latest">No time is later.</param>
    public void Sort(int[] order, int[] times, int latest)
    {
        long[] items = _items;
        int[] buckets = _buckets;
        if (order.Length > MostForBuckets)
        {
            order.CopyTo(buckets, 0);
            for (int i = 0; i < order.Length; i++)
                items[i] = ((long)times[order[i]] << 32) | (uint)i;
            Array.Sort(items);
            for (int i = 0; i < order.Length; i++)
                order[i] = buckets[(int)items[i]];
            return;
        }

        // Spreading the jobs over buckets leaves the insertion pass almost nothing to do, and so few branches to miss.
        long scale = ((2L * order.Length) << 32) / (latest + 1L);
        Array.Clear(buckets);
        foreach (int job in order)
            buckets[((times[job] * scale) >> 32) + 1]++;
        for (int b = 0, sum = 0; b < buckets.Length; b++)
            buckets[b] = sum += buckets[b];
        foreach (int job in order)
            items[buckets[(times[job] * scale) >> 32]++] = job;

        for (int i = 0; i < order.Length; i++)
        {
            int job = (int)items[i], place = i;
            for (; place > 0 && times[order[place - 1]] > times[job]; place--)
                order[place] = order[place - 1];
            order[place] = job;
        }
    }
}
