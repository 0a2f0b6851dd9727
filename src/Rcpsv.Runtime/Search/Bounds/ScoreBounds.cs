using Rcpsv.Metering;
using Rcpsv.Model;

namespace Rcpsv.Search.Bounds;

/// <summary>What is known before any search about the criteria of an instance with a scoring, and so about its score.</summary>
internal sealed class ScoreBounds
{
    /// <summary>In place of the criterion of a knapsack whose rate is for the score itself.</summary>
    public const int WholeScore = -1;

    // Knapsacks are multiplied by weights and capacities, and must then still leave room for a surrogate's weights.
    private const double LargestProduct = 1e11;

    private const int MostPartsToPropagate = 10;

    private readonly Instance _instance;
    private readonly Scoring _scoring;
    private long _combined;

    /// <param name="instance">It has a scoring.</param>
    /// <param name="budgets">By budget.</param>
    /// <param name="leastMakespan">A lower bound.</param>
    public ScoreBounds(Instance instance, Knapsack[] budgets, int leastMakespan)
    {
        _instance = instance;
        _scoring = instance.Scoring!;
        TimeWindows windows = instance.TimeWindows;
        Least = new long[_scoring.Criteria.Length];
        Most = new long[Least.Length];
        Least[Criteria.Makespan] = leastMakespan;
        Most[Criteria.Makespan] = Math.Min(windows.Horizon, _scoring.Goal.MostOf(Criteria.Makespan));
        if (_scoring.Dues.Length > 0)
        {
            Least[_scoring.Lateness] = LatenessBound.Of(instance);
            Most[_scoring.Lateness] = _scoring.Dues.Sum(due => (long)due.Weight * Math.Max(0, windows.Horizon - due.Time));
        }

        foreach (OldPlace place in _scoring.OldPlaces)
        {
            Least[place.Criterion] += Array.Exists(place.Modes, mode => MayStart(mode, place.Start)) ? 0 : 1;
            Most[place.Criterion]++;
        }

        foreach (int criterion in _scoring.Spendings)
        {
            Knapsack budget = budgets[_scoring.Criteria[criterion].Subject];
            Least[criterion] = Math.Min(budget.LeastCosts(instance)[0], budget.Amount);
            Most[criterion] = budget.Amount;
            Knapsacks.Add((criterion, new(budget.Costs, 0, 1)));
        }

        foreach (int criterion in _scoring.Peaks)
        {
            Most[criterion] = instance.Capacities[_scoring.Criteria[criterion].Subject];
            Least[criterion] = Math.Min(PeakDemand.Of(instance, _scoring.Criteria[criterion].Subject).Least, Most[criterion]);
        }
    }

    /// <summary>By criterion.</summary>
    public readonly long[] Least;

    /// <summary>By criterion, for the schedules within the horizon.</summary>
    public readonly long[] Most;

    public long WorstScore => Goal.Sum(_scoring.Goal.Weights, Most);

    /// <summary>Limits on the choices, each with the criterion that its rate is for.</summary>
    public readonly List<(int Criterion, Knapsack Knapsack)> Knapsacks = [];

    /// <summary>No schedule scores better, given a bound on the makespan.</summary>
    public Score For(int leastMakespan)
    {
        if (leastMakespan > Most[Criteria.Makespan])
            return Score.Infeasible;

        long[] least = [leastMakespan, .. Least.AsSpan(1)];
        return Score.Min(Score.Max(_scoring.Goal.ScoreOf(least), new(_combined)), Score.Infeasible);
    }

    /// <summary>The longest makespan of a schedule that scores no more than a limit.</summary>
    public int EndLimitFor(long limit)
    {
        long most = Most[Criteria.Makespan];
        foreach ((long[] weights, long ceiling) in _scoring.Goal.Ceilings.Append(new(_scoring.Goal.Weights, limit)))
        {
            long weight = weights[Criteria.Makespan];
            if (weight > 0)
                most = Math.Min(most, Least[Criteria.Makespan] + ((ceiling - Goal.Sum(weights, Least)) / weight));
        }

        return (int)Math.Max(0, most);
    }

    /// <summary>
    /// Cheap choices overdraw other budgets, or make long paths and long work for the resources. The best sums of those limits
    /// say by how much.
    /// </summary>
    /// <param name="limits">The knapsacks with a rate for the makespan, budgets included.</param>
    /// <param name="leastMakespan">A lower bound.</param>
    /// <param name="meter">Counts the work.</param>
    public void Combine(Knapsack[] limits, int leastMakespan, Meter meter)
    {
        long[] weights = _scoring.Goal.Weights;
        (int Criterion, Knapsack Knapsack)[] spendings = [.. Knapsacks];
        long endLimit = Most[Criteria.Makespan];
        Knapsack[] inTime = Array.ConvertAll(limits, each => new Knapsack(each.Costs, each.Amount + (each.Rate * endLimit), 0));
        foreach ((int criterion, Knapsack spending) in spendings)
            AddHardestSum(criterion, [spending, .. inTime], Least[criterion], Most[criterion], meter);

        long mostScore = WorstScore;
        long time = weights[Criteria.Makespan];
        bool weighsSpending = Array.Exists(spendings, spending => weights[spending.Criterion] > 0);
        if (time == 0 || !weighsSpending || Array.Exists(limits, IsTooLarge))
            return;

        // The time that the score leaves after the costs is all that the resources have for their work.
        long[] costs = new long[_instance.Branches.Length];
        long rest = Goal.Sum(weights, Least) - (time * Least[Criteria.Makespan]);
        foreach ((int criterion, Knapsack spending) in spendings)
        {
            rest -= weights[criterion] * Least[criterion];
            costs = Add(costs, 1, spending.Costs, weights[criterion]);
        }

        Knapsack[] parts =
        [
            new(costs, -rest - (time * leastMakespan), 1),
            .. limits.Select(ForScore),
        ];
        long leastScore = Math.Min(For(leastMakespan).Value, mostScore);
        if (PathsAtPricesOf(parts, leastScore, meter) is { } paths && !IsTooLarge(paths))
        {
            // Alone it may be the hardest of all, which is no sum.
            Knapsack alongPaths = ForScore(paths);
            leastScore = Math.Clamp(alongPaths.MakespanFor(alongPaths.LeastCosts(_instance)[0]), leastScore, mostScore);
            _combined = leastScore;
            parts = [.. parts, alongPaths];
        }

        AddHardestSum(WholeScore, parts, leastScore, mostScore, meter);
        if (parts.Length <= MostPartsToPropagate)
            Knapsacks.AddRange(parts.Skip(1).Where(part => part.Rate > 0).Select(part => (WholeScore, part)));

        Knapsack ForScore(Knapsack each) =>
            new(Add(costs, each.Rate, each.Costs, time), (time * each.Amount) - (each.Rate * rest), each.Rate);

        bool IsTooLarge(Knapsack each) =>
            (each.Rate + 1.0) * (mostScore + spendings.Sum(spent => weights[spent.Criterion] * Size(spent.Knapsack)))
            + (time * Size(each)) > LargestProduct;

        static double Size(Knapsack each) => each.Costs.Sum(cost => (double)cost) + Math.Abs(each.Amount);
    }

    private static long[] Add(long[] one, long weight, long[] other, long otherWeight) =>
        [.. one.Zip(other, (first, second) => (weight * first) + (otherWeight * second))];

    /// <summary>The paths that matter with each branch priced as in the hardest sum of some limits on the score.</summary>
    private Knapsack? PathsAtPricesOf(Knapsack[] parts, long leastScore, Meter meter)
    {
        if (WorstScore >= int.MaxValue || !PathSum.Suits(_instance))
            return null;

        Knapsack? hardest = Surrogate.Of(_instance, parts, (int)leastScore, (int)WorstScore, meter);
        Knapsack knapsack = hardest is { Rate: > 0 } ? hardest : parts[0];
        double costOfTime = (double)knapsack.Rate * _scoring.Goal.Weights[Criteria.Makespan];
        return PathSum.Of(_instance, Array.ConvertAll(knapsack.Costs, cost => cost / costOfTime), meter);
    }

    private bool MayStart(int mode, int start)
    {
        int job = _instance.Modes[mode].Job;
        return start >= _instance.TimeWindows.Heads[job] && start <= _instance.Jobs[job].LatestStart
            && _instance.Modes[mode].EndFrom(start) <= _instance.TimeWindows.LatestEnds[job];
    }

    // The weights that bound best are those for a value near the bound that they give.
    private void AddHardestSum(int criterion, Knapsack[] parts, long least, long most, Meter meter)
    {
        Knapsack? hardest = null;
        for (int round = 0; round < 2 && most < int.MaxValue; round++)
        {
            if (Surrogate.Of(_instance, parts, (int)least, (int)most, meter) is not { } sum)
                break;

            hardest = sum;
            int bound = sum.MakespanFor(sum.LeastCosts(_instance)[0]);
            if (bound <= least)
                break;

            least = Math.Min(bound, most);
            if (criterion == WholeScore)
                _combined = least;
            else if (Goal.WeighsOnly(_scoring.Goal.Weights, criterion))
                _combined = least * _scoring.Goal.Weights[criterion];
        }

        if (hardest is not null)
            Knapsacks.Add((criterion, hardest));
    }
}
