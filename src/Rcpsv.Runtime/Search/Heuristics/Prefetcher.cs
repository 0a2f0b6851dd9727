using System.Runtime.CompilerServices;
using Rcpsv.Model;
using Rcpsv.Search.Variants;

namespace Rcpsv.Search.Heuristics;

/// <summary>
/// Brings into the cache what a pass will read about its next jobs. A pass takes jobs in an order unrelated to their place in
/// memory, and on a large project would wait for each read in turn. Here the reads of many jobs overlap, since no branch
/// depends on them.
/// </summary>
internal sealed class Prefetcher(Variant variant, int[] ends)
{
    /// <summary>The tables of a smaller project stay in the cache anyway.</summary>
    public const int LeastJobs = 4_096;

    /// <summary>Reads for some jobs of a candidate, and returns a sum that only keeps the reads from being dropped.</summary>
    /// <param name="candidate">What is being scheduled.</param>
    /// <param name="jobs">The next jobs.</param>
    /// <param name="arcs">The arcs that the pass follows.</param>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public long Fetch(Candidate candidate, ReadOnlySpan<int> jobs, Table<Arc> arcs)
    {
        Instance instance = variant.Instance;
        Job[] facts = instance.Jobs;
        Mode[] modes = instance.Modes;
        Table<PackedDemand> demands = instance.Packing.Demands;
        long sum = 0;

        // Each loop reads what the one before it has shown the place of.
        foreach (int job in jobs)
            sum += facts[job].FirstMode + facts[job].Deadline + candidate.Modes[job] + candidate.Starts[job] + ends[job]
                + arcs.IndexOf(job);

        foreach (int job in jobs)
            sum += FirstOf(arcs, job).Job + modes[facts[job].FirstMode].Job + modes[facts[job].EndMode - 1].Job
                + demands.IndexOf(facts[job].FirstMode);

        foreach (int job in jobs)
            sum += ends[FirstOf(arcs, job).Job] + FirstOf(demands, facts[job].FirstMode).Group
                + FirstOf(demands, facts[job].EndMode - 1).Group;

        if (instance.Choices.Length == 0)
            return sum;

        foreach (int job in jobs)
        {
            int branch = modes[facts[job].FirstMode].Branch;
            sum += (long)variant.Prices[branch] + candidate.Picks[Math.Max(0, instance.Branches[branch].Choice)];
        }

        return sum;
    }

    /// <summary>For an empty row some other item does as well.</summary>
    private static T FirstOf<T>(Table<T> table, int row)
        where T : struct => (uint)table.IndexOf(row) < (uint)table.Items.Length ? table.Items[table.IndexOf(row)] : default;
}
