using Rcpsv.Model;

namespace Rcpsv.Search.Bounds;

/// <summary>
/// A linear limit on the choices: the costs of the branches taken sum to at most <c>Amount + Rate × makespan</c>. A budget is
/// one with no rate, and the work on a resource one with its capacity as the rate.
/// </summary>
internal sealed class Knapsack(long[] costs, long amount, long rate)
{
    // Each knapsack has a number for every branch.
    private const long MostLoadEntries = Surrogate.MostEntries;

    /// <summary>By branch: the cost of the modes directly in it.</summary>
    public readonly long[] Costs = costs;

    /// <summary>It may be negative.</summary>
    public readonly long Amount = amount;

    /// <summary>Never negative.</summary>
    public readonly long Rate = rate;

    public static Knapsack[] Budgets(Instance instance)
    {
        Knapsack[] budgets =
            Array.ConvertAll(instance.Amounts, amount => new Knapsack(new long[instance.Branches.Length], amount, 0));
        for (int mode = 0; mode < instance.Modes.Length; mode++)
        {
            foreach (Demand cost in instance.Costs[mode])
                budgets[cost.Resource].Costs[instance.Modes[mode].Branch] += cost.Units;
        }

        return budgets;
    }

    /// <summary>For each resource: its work fits between the first head and the last tail of the jobs that may use it.</summary>
    public static Knapsack[] Loads(Instance instance, int leastMakespan)
    {
        if (instance.Choices.Length == 0 || leastMakespan == int.MaxValue)
            return [];

        // Where a knapsack for each resource would be too much, all the resources count as one.
        bool pooled = (long)instance.Capacities.Length * instance.Branches.Length > MostLoadEntries;
        long[] capacities = pooled ? [instance.Capacities.Sum(units => (long)units)]
            : Array.ConvertAll(instance.Capacities, units => (long)units);
        if (pooled && capacities[0] > int.MaxValue)
            return [];

        var loads = new (long[]? Work, int Head, int Tail)[capacities.Length];
        Array.Fill(loads, (null, int.MaxValue, int.MaxValue));
        for (int mode = 0; mode < instance.Modes.Length; mode++)
        {
            (int job, int duration, int branch, _) = instance.Modes[mode];
            foreach (Demand demand in instance.Demands[mode])
            {
                ref (long[]? Work, int Head, int Tail) load = ref loads[pooled ? 0 : demand.Resource];
                load.Work ??= new long[instance.Branches.Length];
                load.Work[branch] += (long)duration * demand.Units;
                load.Head = Math.Min(load.Head, instance.TimeWindows.Heads[job]);
                load.Tail = Math.Min(load.Tail, instance.TimeWindows.Tails[job]);
            }
        }

        // Downtimes before the least makespan are lost for sure. After it, the whole capacity may be there.
        List<Knapsack> knapsacks = [];
        for (int i = 0; i < loads.Length; i++)
        {
            if (loads[i].Work is not { } work)
                continue;

            Supply supply = new Measure(instance, pooled ? [.. Enumerable.Range(0, instance.Capacities.Length)] : [i]).ToSupply();
            long room = supply.WorkBy(Math.Max(loads[i].Head, leastMakespan - loads[i].Tail)) - supply.WorkBy(loads[i].Head);
            knapsacks.Add(new(work, room - (capacities[i] * leastMakespan), capacities[i]));
        }

        return [.. knapsacks];
    }

    /// <summary>By branch: its cost with the cheapest branch of every choice within it.</summary>
    public long[] LeastCosts(Instance instance)
    {
        long[] least = [.. Costs];
        for (int c = instance.Choices.Length - 1; c >= 0; c--)
        {
            OpenChoice choice = instance.Choices[c];
            long cheapest = long.MaxValue;
            for (int branch = choice.FirstBranch; branch < choice.EndBranch; branch++)
                cheapest = Math.Min(cheapest, least[branch]);
            least[choice.Parent] += cheapest;
        }

        return least;
    }

    /// <summary>The least makespan at which a cost fits; <see cref="int.MaxValue"/> if there is none.</summary>
    public int MakespanFor(long cost) =>
        cost <= Amount ? 0 : Rate == 0 ? int.MaxValue : (int)Math.Min(int.MaxValue, (cost - Amount + Rate - 1) / Rate);
}
