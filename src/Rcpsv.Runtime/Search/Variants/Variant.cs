using Rcpsv.Metering;
using Rcpsv.Model;
using Rcpsv.Search.Bounds;

namespace Rcpsv.Search.Variants;

/// <summary>
/// A part of the problem that is searched on its own: the reduced terms that differ only in modes or, where there would be too
/// many such parts, all of them. What is known about it changes only between rounds.
/// </summary>
internal sealed class Variant
{
    private bool _boundByEnergy;

    public Variant(Instance instance, int leastMakespan, Meter meter)
    {
        Instance = instance;
        PathLength = CriticalPath.Of(instance);
        LeastMakespan = Math.Max(leastMakespan, PathLength);
        Budgets = Knapsack.Budgets(instance);
        Knapsacks = [.. Budgets, .. Knapsack.Loads(instance, PathLength)];
        foreach (Knapsack knapsack in Knapsacks)
            LeastMakespan = Math.Max(LeastMakespan, knapsack.MakespanFor(knapsack.LeastCosts(instance)[0]));

        Spans = new int[instance.Branches.Length];
        Prices = new double[instance.Branches.Length];
        if (instance.Choices.Length > 0 && LeastMakespan != int.MaxValue)
            PriceBranches(meter);
        FirstLeastMakespan = LeastMakespan;
        meter.Spend(WorkCost.SetUpVariant(instance.Size, Knapsacks.Length, instance.Branches.Length));
    }

    public Instance Instance { get; }

    /// <summary>The length of the critical path.</summary>
    public int PathLength { get; }

    /// <summary>The bound before any search, as a scale for priorities and prices.</summary>
    public int FirstLeastMakespan { get; }

    public Knapsack[] Budgets { get; }

    /// <summary>The budgets, and the other linear limits that every schedule meets.</summary>
    public Knapsack[] Knapsacks { get; private set; }

    /// <summary>By branch: the least time it takes.</summary>
    public int[] Spans { get; }

    /// <summary>By branch: the share of the scarce budgets and resources that it takes, as that share of the makespan.</summary>
    public double[] Prices { get; }

    /// <summary>None of its schedules is shorter than this.</summary>
    public int LeastMakespan { get; private set; }

    /// <summary>None of its schedules scores better than this.</summary>
    public Score Bound => Goal.BoundFor(LeastMakespan);

    public Timing? Best { get; private set; }

    /// <summary>The best score of its candidates so far.</summary>
    public Score Score { get; private set; } = Score.Unknown;

    /// <summary>The makespans that its first prover was set up for. Provers set up alike have the same variables.</summary>
    public (int Least, int Limit)? ProofRange { get; set; }

    public void Merge(SearchResult result)
    {
        LeastMakespan = Math.Max(LeastMakespan, result.LeastMakespan);
        if (result.Score < Score)
        {
            Score = result.Score;
            Best = result.Best;
        }
    }

    /// <summary>Works out the <see cref="EnergyBound"/>, once.</summary>
    public void BoundByEnergy(Score toBeat, Meter meter)
    {
        int enough = Goal.EndLimitToBeat(toBeat) + 1;
        if (!_boundByEnergy && LeastMakespan < enough)
        {
            LeastMakespan = Math.Max(LeastMakespan, new EnergyBound(Instance, meter).Compute(enough));
            _boundByEnergy = true;
        }
    }

    /// <summary>Adds the best sums of its knapsacks, for the bound, the prover and the prices.</summary>
    public void CombineKnapsacks(Score toBeat, Meter meter)
    {
        int enough = Goal.EndLimitToBeat(toBeat) + 1;
        if (LeastMakespan >= enough || Instance.Choices.Length == 0)
            return;

        // The loads count the time off before the bound, which has risen since they were made.
        if (Instance.Outages.Length > 0 || Instance.Work is { HasCalendars: true })
            Knapsacks = [.. Budgets, .. Knapsack.Loads(Instance, LeastMakespan)];

        Knapsack[] simple = Knapsacks;
        AddSurrogate(Surrogate.Of(Instance, Budgets, 0, meter));
        if (simple.Length == Budgets.Length || LeastMakespan >= enough)
            return;

        // The weights that bound best are those for a makespan near the bound that they give.
        Knapsack? sum = Surrogate.Of(Instance, simple, LeastMakespan, meter);
        if (sum?.MakespanFor(sum.LeastCosts(Instance)[0]) is { } raised && raised > LeastMakespan && raised < enough)
        {
            LeastMakespan = raised;
            sum = Surrogate.Of(Instance, simple, raised, meter);
        }

        AddSurrogate(sum);
        if (sum is not null && LeastMakespan < enough)
        {
            for (int branch = 0; branch < Prices.Length; branch++)
                Prices[branch] /= 4;
            AddPrices(sum, 0.75);
        }
    }

    private void AddSurrogate(Knapsack? sum)
    {
        if (sum is not null)
        {
            Knapsacks = [.. Knapsacks, sum];
            LeastMakespan = Math.Max(LeastMakespan, sum.MakespanFor(sum.LeastCosts(Instance)[0]));
        }
    }

    private void PriceBranches(Meter meter)
    {
        foreach (OpenChoice choice in Instance.Choices)
        {
            // A span left at 0 is still a true bound.
            if (!choice.IsModal && !meter.IsInterruptedAfter(WorkCost.BranchSpans(choice.Exit - choice.Entry)))
                BranchSpans.Of(Instance, choice).CopyTo(Spans, choice.FirstBranch);
            for (int branch = choice.FirstBranch; choice.IsModal && branch < choice.EndBranch; branch++)
                Spans[branch] = Instance.Modes[Instance.Jobs[choice.Entry].FirstMode + branch - choice.FirstBranch].Duration;
        }

        foreach (Knapsack knapsack in Knapsacks)
            AddPrices(knapsack, 1.0 / Knapsacks.Length);
    }

    private void AddPrices(Knapsack knapsack, double weight)
    {
        long[] costs = knapsack.LeastCosts(Instance);
        double scale = weight * LeastMakespan / Math.Max(1, knapsack.Amount + ((double)knapsack.Rate * LeastMakespan));
        for (int branch = 1; branch < costs.Length; branch++)
            Prices[branch] += scale * costs[branch];
    }
}
