using Rcpsv.Model;

namespace Rcpsv.Bounds;

/// <summary>The makespan with no resources to share and the shortest way through every open choice.</summary>
internal static class CriticalPath
{
    /// <summary><see cref="int.MaxValue"/> if even so a deadline or a pin cannot be met.</summary>
    public static int Of(Instance instance)
    {
        Margins margins = instance.Margins;
        int length = 0;
        for (int job = 0; job < instance.Jobs.Length; job++)
        {
            if (instance.Jobs[job].Branch != 0)
                continue;

            int end = margins.Heads[job] + margins.Shortest[job];
            if (end > margins.LatestEnds[job] || margins.Heads[job] > instance.Jobs[job].LatestStart)
                return int.MaxValue;
            if (margins.Tails[job] != Margins.NoTail)
                length = Math.Max(length, end + margins.Tails[job]);
        }

        return length;
    }
}
