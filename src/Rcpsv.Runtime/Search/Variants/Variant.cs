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
        if (instance.Scoring is not null)
        {
            ScoreBounds = new(instance, Budgets, Math.Min(LeastMakespan, instance.TimeWindows.Horizon));
            meter.Spend(WorkCost.BoundScore(instance.Size));
            PriceSpending();
        }

        RaiseMakespan(LeastMakespan);
        FirstBound = Bound;
        meter.Spend(WorkCost.SetUpVariant(instance.Size, Knapsacks.Length, instance.Branches.Length));
    }

    public readonly Instance Instance;

    /// <summary>The length of the critical path.</summary>
    public readonly int PathLength;

    /// <summary>The bound before any search, as a scale for priorities and prices.</summary>
    public readonly int FirstLeastMakespan;

    /// <summary>The same for the score.</summary>
    public readonly Score FirstBound;

    /// <summary>Null for an instance without a scoring.</summary>
    public readonly ScoreBounds? ScoreBounds;

    public readonly Knapsack[] Budgets;

    /// <summary>The budgets, and the other linear limits that every schedule meets.</summary>
    public Knapsack[] Knapsacks { get; private set; }

    /// <summary>By branch: the least time it takes.</summary>
    public readonly int[] Spans;

    /// <summary>By branch: the share of the scarce budgets and resources that it takes, as that share of the makespan.</summary>
    public readonly double[] Prices;

    /// <summary>None of its schedules is shorter than this.</summary>
    public int LeastMakespan { get; private set; }

    /// <summary>None of its schedules scores better than this.</summary>
    public Score Bound { get; private set; }

    public Timing? Best { get; private set; }

    /// <summary>The best score of its candidates so far.</summary>
    public Score Score { get; private set; } = Score.Unknown;

    /// <summary>The scores that its first prover was set up for. Provers set up alike have the same variables.</summary>
    public (long Least, long Limit)? ProofRange;

    /// <summary>The longest makespan of a schedule within the horizon that scores no more than a limit.</summary>
    public int EndLimitFor(long limit) => ScoreBounds?.EndLimitFor(limit) ?? (int)Math.Min(limit, Instance.TimeWindows.Horizon);

    public void Raise(Score bound)
    {
        Bound = Score.Max(Bound, bound);
        if (Instance.ScoresMakespan)
            LeastMakespan = Bound.AsMakespan;
    }

    public void Merge(SearchResult result)
    {
        Raise(result.Bound);
        if (result.Score < Score)
        {
            Score = result.Score;
            Best = result.Best;
        }
    }

    /// <summary>Works out the <see cref="EnergyBound"/>, once.</summary>
    public void BoundByEnergy(Score toBeat, Meter meter)
    {
        int enough = EnoughToReach(toBeat);
        if (!_boundByEnergy && LeastMakespan < enough)
        {
            RaiseMakespan(new EnergyBound(Instance, meter).Compute(enough));
            _boundByEnergy = true;
        }
    }

    /// <summary>Adds the best sums of its knapsacks, for the bound, the prover and the prices.</summary>
    public void CombineKnapsacks(Score toBeat, Meter meter)
    {
        int enough = EnoughToReach(toBeat);
        if (LeastMakespan >= enough || Instance.Choices.Length == 0)
            return;

        ScoreBounds?.Combine(Knapsacks, LeastMakespan, meter);
        RaiseMakespan(LeastMakespan);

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
            RaiseMakespan(raised);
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

    /// <summary>A makespan that no schedule with a better score has.</summary>
    private int EnoughToReach(Score toBeat) => ScoreBounds is null ? toBeat.AsMakespan : EndLimitFor(toBeat.Value - 1) + 1;

    private void RaiseMakespan(int least)
    {
        LeastMakespan = Math.Max(LeastMakespan, least);
        Raise(ScoreBounds?.For(LeastMakespan) ?? Score.OfMakespan(LeastMakespan));
    }

    /// <summary>Spending counts as the time that scores the same; by its share if only dates bind time; else above all.</summary>
    private void PriceSpending()
    {
        long[] weights = Instance.Scoring!.Goal.Weights;
        foreach ((int criterion, Knapsack spending) in ScoreBounds!.Knapsacks.Where(each => weights[each.Criterion] > 0))
        {
            long[] costs = spending.LeastCosts(Instance);
            double scale = weights[Criteria.Makespan] > 0
                ? (double)weights[criterion] / weights[Criteria.Makespan]
                : Instance.TimeWindows.HasDeadlines || Instance.Scoring.Dues.Length > 0
                    ? ScoreBounds.Least[Criteria.Makespan] / (costs[0] + 1.0)
                    : Instance.TimeWindows.Horizon + 1.0;
            for (int branch = 1; branch < costs.Length; branch++)
                Prices[branch] += scale * costs[branch];
        }
    }

    private void AddSurrogate(Knapsack? sum)
    {
        if (sum is not null)
        {
            Knapsacks = [.. Knapsacks, sum];
            RaiseMakespan(sum.MakespanFor(sum.LeastCosts(Instance)[0]));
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
