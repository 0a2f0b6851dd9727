using Rcpsv.Metering;
using Rcpsv.Model;
using Rcpsv.Search.Heuristics;
using Rcpsv.Search.Variants;

namespace Rcpsv.Search.Driver;

/// <summary>
/// Waives the conditions that bind nothing, so that stating one changes neither the method nor the result: a budget that covers
/// the dearest choices, and deadlines and downtimes that lie past the end of a first schedule. Every schedule as short as that
/// one keeps them, so the shortest without them is the shortest with them.
/// </summary>
internal static class Presolve
{
    /// <summary>The problem to search. The first schedule goes into the incumbent's reserve.</summary>
    public static Problem Run(Problem problem, SolveOptions options, Incumbent incumbent, SolveLimits limits)
    {
        HashSet<Condition>? idle = null;
        long[] dearest = DearestCosts(problem);
        for (int budget = 0; budget < dearest.Length; budget++)
        {
            if (dearest[budget] <= problem.Amounts[budget])
                Waive(new(ConditionKind.Budget, budget));
        }

        // This pass is not charged, or a work limit would end the search at another point than without the conditions.
        if (IsAnchored(problem) && FirstSchedule(problem, options.Seed, new(limits)) is { } first)
        {
            incumbent.HoldInReserve(first);
            foreach (Condition condition in ConditionsPast(problem, first.Makespan))
                Waive(condition);
        }

        return idle is null ? problem
            : new(problem.Facts, condition => !idle.Contains(condition) && problem.Binds(condition.Kind, condition.Index));

        void Waive(Condition condition)
        {
            idle ??= [];
            idle.Add(condition);
        }
    }

    private static bool IsAnchored(Problem problem) =>
        problem.Facts.Downtimes.Length > 0 || Array.Exists(problem.Outline.Slots, slot => slot.Kind == QuantityKind.FinishBy);

    /// <summary>By budget. Only with choices does each take a walk of its own, and then their number is limited.</summary>
    private static long[] DearestCosts(Problem problem)
    {
        long[] costs = problem.Amounts.Length == 0 ? [] : new long[problem.Amounts.Length];
        Outline outline = problem.Outline;
        for (int budget = 0; outline.HasChoices && budget < costs.Length; budget++)
            costs[budget] = DearestCost(problem, 0, budget);
        for (int s = 0; !outline.HasChoices && costs.Length > 0 && s < outline.Slots.Length; s++)
        {
            if (outline.Slots[s].Kind == QuantityKind.Consumes)
                costs[outline.Slots[s].Subject] += problem.Project.Numbers[s];
        }

        return costs;
    }

    private static long DearestCost(Problem problem, int node, int budget)
    {
        Outline outline = problem.Outline;
        long cost = 0;
        for (int part = node + 1; part < outline.Ends[node]; part = outline.Ends[part])
        {
            long partCost = problem.Allows(part) ? DearestCost(problem, part, budget) : 0;
            cost = outline.Kinds[node] == TermKind.Xor ? Math.Max(cost, partCost) : cost + partCost;
        }

        for (int s = outline.FirstSlot(node); s < outline.FirstSlot(node + 1); s++)
        {
            if (outline.Slots[s].Kind == QuantityKind.Consumes && outline.Slots[s].Subject == budget)
                cost += problem.Project.Numbers[s];
        }

        return cost;
    }

    private static Timing? FirstSchedule(Problem problem, int seed, Meter meter)
    {
        var variant = new Variant(new InstanceBuilder(problem).Build([]), 0, meter);
        if (!variant.Bound.IsFeasible || meter.IsInterrupted)
            return null;

        var construction = new Construction(variant, new(seed, 0), meter);
        var candidate = new Candidate(variant.Instance);
        if (!construction.TrySampleWithoutDelay(candidate, noise: 0))
            construction.Sample(candidate, noise: 0);
        return candidate.Score.IsFeasible ? candidate.ToTiming() : null;
    }

    private static IEnumerable<Condition> ConditionsPast(Problem problem, int time)
    {
        for (int i = 0; i < problem.Facts.Downtimes.Length; i++)
        {
            if (problem.Facts.Downtimes[i].From >= time)
                yield return new(ConditionKind.Downtime, i);
        }

        // A dummy may wait until after the last activity, so a deadline around one can bind however short the schedule is.
        Outline outline = problem.Outline;
        int[] dummiesBefore = new int[outline.Count + 1];
        for (int node = 0; node < outline.Count; node++)
        {
            bool isDummy = outline.Ends[node] == node + 1 && outline.Kinds[node] != TermKind.Activity;
            dummiesBefore[node + 1] = dummiesBefore[node] + (isDummy ? 1 : 0);
        }

        bool canWait = outline.Links.Length > 0
            || Array.Exists(outline.Slots, slot => slot.Kind is QuantityKind.Lag or QuantityKind.NotBefore);
        for (int s = 0; s < outline.Slots.Length; s++)
        {
            (QuantityKind kind, int node, _) = outline.Slots[s];
            bool mayEndLater = canWait && dummiesBefore[outline.Ends[node]] > dummiesBefore[node];
            if (kind == QuantityKind.FinishBy && problem.Project.Numbers[s] >= time && !mayEndLater)
                yield return new(ConditionKind.Window, s);
        }
    }
}
