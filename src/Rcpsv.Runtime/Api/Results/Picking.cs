using System.Collections.ObjectModel;
using Rcpsv.Model;

namespace Rcpsv;

/// <summary>Which resources fill an activity's pools. Picks are a set: it does not matter which pool each stands for.</summary>
internal static class Picking
{
    /// <summary>Whether these are picks for an activity: one for each place, none twice, and none that it uses anyway.</summary>
    public static bool CanPick(this ProjectData project, int activity, int[] picks)
    {
        (int[] Resources, int Count)[] pools = project.DurationOf(activity) == 0 ? [] : project.PoolsOf(activity);
        if (pools.Sum(pool => (long)pool.Count) != picks.Length || (picks.Length > 1 && picks.Distinct().Count() < picks.Length))
            return false;

        List<int>[] filled = Array.ConvertAll(pools, _ => new List<int>());
        return Array.TrueForAll(picks, pick => !project.UsesAnyway(activity, pick) && Place(pick, new bool[pools.Length]));

        // Where a resource's pools are full, one of those in them may move to another.
        bool Place(int resource, bool[] tried)
        {
            for (int pool = 0; pool < pools.Length; pool++)
            {
                if (tried[pool] || !pools[pool].Resources.AsSpan().Contains(resource))
                    continue;

                tried[pool] = true;
                if (filled[pool].Count < pools[pool].Count
                    || (filled[pool].FindIndex(other => Place(other, tried)) is >= 0 and int moved
                        && filled[pool].Remove(filled[pool][moved])))
                {
                    filled[pool].Add(resource);
                    return true;
                }
            }

            return false;
        }
    }

    /// <summary>The picks that show in what an activity held, in ascending order; null if they do not fill its pools.</summary>
    public static int[]? PicksIn(this ProjectData project, int activity, IReadOnlyDictionary<string, int> held)
    {
        int[] picks =
        [
            .. project.PoolsOf(activity).SelectMany(pool => pool.Resources)
                .Where(member => held.ContainsKey(project.Outline.Resources[member]) && !project.UsesAnyway(activity, member))
                .Distinct().Order(),
        ];
        return project.CanPick(activity, picks) ? picks : null;
    }

    /// <summary>Whether some picks make an activity hold just these units.</summary>
    public static bool CanHold(this ProjectData project, int activity, IReadOnlyDictionary<string, int> held) =>
        project.PicksIn(activity, held) is { } picks && project.Holding(activity, picks) is var own
        && own.Count == held.Count && !own.Except(held).Any();

    /// <summary>The units that an activity holds with its picks, sorted by name.</summary>
    public static IReadOnlyDictionary<string, int> Holding(this ProjectData project, int activity, int[] picks)
    {
        if (project.DurationOf(activity) == 0)
            return ReadOnlyDictionary<string, int>.Empty;

        ReadOnlyDictionary<string, int> declared = project.Totals(activity, QuantityKind.Uses);
        if (picks.Length == 0)
            return declared;

        SortedList<string, int> held = new(declared, StringComparer.Ordinal);
        foreach (int pick in picks)
            held[project.Outline.Resources[pick]] = 1;
        return new ReadOnlyDictionary<string, int>(held);
    }

    private static bool UsesAnyway(this ProjectData project, int activity, int resource)
    {
        for (int s = project.Outline.FirstSlot(activity); s < project.Outline.FirstSlot(activity + 1); s++)
        {
            if (project.Outline.Slots[s] == new Slot(QuantityKind.Uses, activity, resource) && project.Numbers[s] > 0)
                return true;
        }

        return false;
    }
}
