using Rcpsv.Model;

namespace Rcpsv.Search.Bounds;

/// <summary>Bounds the makespan by a machine's work and the quickest tour through its families, while they are few.</summary>
internal static class ChangeoverBound
{
    /// <summary>0 unless all that may run on the machine is sure to.</summary>
    public static int Of(Instance instance, int machine)
    {
        int[] modes = [.. Enumerable.Range(0, instance.Modes.Length).Where(mode => instance.UnitsOf(mode, machine) > 0)];
        if (modes.Length == 0 || Array.Exists(modes, mode => instance.Modes[mode].Branch != 0)
            || instance.Work?.Changeovers[machine] is not { Tours: { } tours } table)
        {
            return 0;
        }

        TimeWindows windows = instance.TimeWindows;
        long[] heads = new long[tours.Count];
        long[] tails = new long[tours.Count];
        int set = 0;
        int[] families = instance.Work.Families;
        foreach (IGrouping<int, int> jobs in modes.GroupBy(mode => families[mode], mode => instance.Modes[mode].Job))
        {
            int place = tours.PlaceOf(jobs.Key);
            heads[place] = Math.Max(table.Before(jobs.Key), jobs.Min(job => windows.Heads[job]));
            tails[place] = jobs.Min(job => windows.Tails[job]);
            set |= 1 << place;
        }

        long work = modes.Sum(mode => (long)instance.Modes[mode].Duration);
        return (int)Math.Min(work + tours.Quickest(set, heads, tails), ProcessingTime.EndOfTime);
    }
}
