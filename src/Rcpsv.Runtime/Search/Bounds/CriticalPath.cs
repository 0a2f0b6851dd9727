using Rcpsv.Model;

namespace Rcpsv.Search.Bounds;

/// <summary>The makespan with no resources to share and the shortest way through every open choice.</summary>
internal static class CriticalPath
{
    /// <summary><see cref="int.MaxValue"/> if even so a deadline, a pin, a lag or a rule cannot be met.</summary>
    public static int Of(Instance instance)
    {
        TimeWindows windows = instance.TimeWindows;
        if (windows.HasLoop || Array.Exists(instance.Rules, rule => rule is { If: [], Then: [] }))
            return int.MaxValue;

        int length = 0;
        for (int job = 0; job < instance.Jobs.Length; job++)
        {
            if (instance.Jobs[job].Branch != 0)
                continue;

            int end = windows.EarliestEnds[job];
            if (end > Math.Min(windows.LatestEnds[job], windows.Horizon) || windows.Heads[job] > instance.Jobs[job].LatestStart)
                return int.MaxValue;
            if (windows.Tails[job] != TimeWindows.NoTail)
                length = (int)Math.Clamp((long)end + windows.Tails[job], length, int.MaxValue);
        }

        return length;
    }
}
