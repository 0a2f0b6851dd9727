using Rcpsv.Model;

namespace Rcpsv.Search.Bounds;

/// <summary>The least time from a fork to its join through each branch, by longest path and by work on each resource.</summary>
internal static class BranchSpans
{
    public static int[] Of(Instance instance, OpenChoice choice)
    {
        int[] spans = new int[choice.EndBranch - choice.FirstBranch];

        // By job, counted from the fork: how long after the fork it can be over.
        int[] ends = new int[choice.Exit - choice.Entry];
        Dictionary<(int Branch, int Resource), long> work = [];
        for (int job = choice.Entry + 1; job < choice.Exit; job++)
        {
            Job facts = instance.Jobs[job];
            int start = facts.Kind == JobKind.Join ? int.MaxValue : 0;
            foreach (Arc arc in instance.Predecessors[job])
            {
                int ready = ends[arc.Job - choice.Entry] + arc.Lag;
                start = facts.Kind == JobKind.Join ? Math.Min(start, ready) : Math.Max(start, ready);
            }

            ends[job - choice.Entry] = start + instance.TimeWindows.Shortest[job];
            if (facts.Branch >= choice.EndBranch)
                continue;

            ref int span = ref spans[facts.Branch - choice.FirstBranch];
            span = Math.Max(span, ends[job - choice.Entry]);
            foreach ((int resource, int units) in facts.ModeCount == 1 ? instance.Demands[facts.FirstMode] : [])
            {
                long sum = work.GetValueOrDefault((facts.Branch, resource)) + ((long)units * instance.TimeWindows.Shortest[job]);
                work[(facts.Branch, resource)] = sum;
                span = (int)Math.Max(span, (sum + instance.Capacities[resource] - 1) / instance.Capacities[resource]);
            }
        }

        return spans;
    }
}
