namespace Rcpsv.Search.Heuristics;

/// <summary>Sorts jobs by a time, stably, so that a topological order stays one if no arc leads back in time.</summary>
internal sealed class OrderSorter(int count)
{
    // Above this, times that crowd into one bucket could make the insertion pass quadratic.
    private const int MostForBuckets = 1_024;
    private const int DigitBits = 11;

    private readonly int[] _jobs = new int[count];
    private readonly int[] _buckets = new int[count <= MostForBuckets ? (2 * count) + 2 : 1 << DigitBits];

    /// <param name="order">All the jobs.</param>
    /// <param name="times">By job, from 0 up to the latest.</param>
    /// <param name="latest">No time is later.</param>
    public void Sort(int[] order, int[] times, int latest)
    {
        if (order.Length <= MostForBuckets)
            SortInBuckets(order, times, latest);
        else
            SortByDigits(order, times, latest);
    }

    private static void Accumulate(int[] buckets)
    {
        int sum = 0;
        foreach (ref int bucket in buckets.AsSpan())
        {
            sum += bucket;
            bucket = sum;
        }
    }

    // Spreading the jobs over buckets leaves the insertion pass almost nothing to do, and so few branches to miss.
    private void SortInBuckets(int[] order, int[] times, int latest)
    {
        int[] jobs = _jobs;
        int[] buckets = _buckets;
        long scale = ((2L * order.Length) << 32) / (latest + 1L);
        Array.Clear(buckets);
        foreach (int job in order)
            buckets[((times[job] * scale) >> 32) + 1]++;
        Accumulate(buckets);
        foreach (int job in order)
            jobs[buckets[(times[job] * scale) >> 32]++] = job;

        for (int i = 0; i < order.Length; i++)
        {
            int job = jobs[i];
            int place = i;
            for (; place > 0 && times[order[place - 1]] > times[job]; place--)
                order[place] = order[place - 1];
            order[place] = job;
        }
    }

    // A radix sort, lowest digit first: at most three passes, whatever the times are.
    private void SortByDigits(int[] order, int[] times, int latest)
    {
        int[] jobs = _jobs;
        int[] buckets = _buckets;
        for (int shift = 0; (long)latest >> shift > 0; shift += DigitBits)
        {
            Array.Clear(buckets);
            foreach (int time in times)
                buckets[(time >> shift) & (buckets.Length - 1)]++;
            Accumulate(buckets);
            order.CopyTo(jobs, 0);
            for (int i = jobs.Length - 1; i >= 0; i--)
                order[--buckets[(times[jobs[i]] >> shift) & (buckets.Length - 1)]] = jobs[i];
        }
    }
}
