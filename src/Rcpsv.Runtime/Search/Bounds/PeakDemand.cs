using Rcpsv.Model;

namespace Rcpsv.Search.Bounds;

/// <summary>What the jobs that are sure to run ask of a resource, whichever modes they take.</summary>
internal readonly struct PeakDemand(int units, long work, int head, int tail, int latestEnd)
{
    /// <summary>The most that one of them holds.</summary>
    public readonly int Units = units;

    /// <summary>Units times durations.</summary>
    public readonly long Work = work;

    /// <summary>None of that work is done before this.</summary>
    public readonly int Head = head;

    /// <summary>Nor in this time before the makespan.</summary>
    public readonly int Tail = tail;

    /// <summary>Nor after this.</summary>
    public readonly int LatestEnd = latestEnd;

    /// <summary>No schedule has a lower peak.</summary>
    public long Least => Work == 0 ? 0 : Math.Max(Units, ((Work - 1) / Math.Max(1L, (long)LatestEnd - Head)) + 1);

    public static PeakDemand Of(Instance instance, int resource)
    {
        TimeWindows windows = instance.TimeWindows;
        var sum = new PeakDemand(0, 0, int.MaxValue, int.MaxValue, 0);
        for (int job = 0; job < instance.Jobs.Length; job++)
        {
            Job facts = instance.Jobs[job];
            int units = int.MaxValue;
            long work = long.MaxValue;
            for (int mode = facts.FirstMode; mode < facts.EndMode; mode++)
            {
                units = Math.Min(units, instance.UnitsOf(mode, resource));
                work = Math.Min(work, (long)instance.UnitsOf(mode, resource) * instance.Modes[mode].Duration);
            }

            if (facts.Branch == 0 && units > 0)
            {
                sum = new(
                    Math.Max(sum.Units, units), sum.Work + work, Math.Min(sum.Head, windows.Heads[job]),
                    Math.Min(sum.Tail, windows.Tails[job]), Math.Max(sum.LatestEnd, windows.LatestEnds[job]));
            }
        }

        return sum;
    }

    /// <summary>No schedule whose peak is at most a positive level is shorter.</summary>
    public long MakespanAt(int level) => Work == 0 ? 0 : Head + ((Work - 1) / level) + 1 + Tail;
}
