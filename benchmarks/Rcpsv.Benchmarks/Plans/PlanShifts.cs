namespace Rcpsv.Benchmarks.Plans;

/// <summary>Working stretches within a period that repeats from time 0, less some stretches off.</summary>
internal sealed class PlanShifts(int period, (int From, int To)[] on, (int From, int To)[] off)
{
    public int Period => period;

    public (int From, int To)[] On => on;

    public (int From, int To)[] Off => off;

    /// <summary>When work is done if it pauses while any of some shifts do; null if it is not done by a time.</summary>
    public static long? EndOfWork(PlanShifts[] all, long start, long work, long latest)
    {
        long time = start;
        while (work > 0 && time < latest)
        {
            long step = all.Min(shifts => (long?)shifts.NextChange(time) - time) ?? work;
            if (Array.TrueForAll(all, shifts => shifts.Works(time)))
            {
                step = Math.Min(step, work);
                work -= step;
            }

            time += step;
        }

        return work == 0 && time <= latest ? time : null;
    }

    public bool Works(long time) => Covers(on, time % period) && !Covers(off, time);

    /// <summary>The working time from one time to another; negative if the second comes first.</summary>
    public long Between(long from, long to)
    {
        long work = 0;
        for (long time = from; time < to; time = NextChange(time))
            work += Works(time) ? Math.Min(NextChange(time), to) - time : 0;
        return to < from ? -Between(to, from) : work;
    }

    private static bool Covers((int From, int To)[] stretches, long time) =>
        Array.Exists(stretches, stretch => stretch.From <= time && time < stretch.To);

    private static long NextBound((int From, int To)[] stretches, long time, long next)
    {
        foreach ((int from, int to) in stretches)
            next = Math.Min(next, from > time ? from : to > time ? to : next);
        return next;
    }

    /// <summary>A later time before which they neither begin nor end.</summary>
    private long NextChange(long time) => NextBound(off, time, time - (time % period) + NextBound(on, time % period, period));
}
