using Rcpsv.Metering;
using Rcpsv.Model;

namespace Rcpsv.Search.Bounds;

/// <summary>
/// A weighted sum of knapsacks. Each alone may leave room where no way of choosing suits them all, and the best sum is as
/// strong as their linear relaxation. Weights come from multiplicative updates; any weights give a valid sum, so rounding
/// can weaken the result but never falsify it.
/// </summary>
internal static class Surrogate
{
    /// <summary>The most costs, over all the parts, that are worth weighing.</summary>
    public const int MostEntries = 50_000;

    private const int Steps = 160;

    // Sums stay far inside a long: weights times the largest knapsack at the largest makespan.
    private const double LargestKnapsack = 1e11;
    private const double WeightScale = 4096;

    /// <summary>The sum that is hardest to meet at a makespan; null where there is nothing to gain.</summary>
    public static Knapsack? Of(Instance instance, Knapsack[] parts, int makespan, Meter meter) =>
        Of(instance, parts, makespan, instance.TimeWindows.Horizon, meter);

    /// <summary>The same where the rates are for something else, given a value of that and the most that it can be.</summary>
    public static Knapsack? Of(Instance instance, Knapsack[] parts, int value, int most, Meter meter)
    {
        int branches = instance.Branches.Length;
        if (parts.Length < 2 || instance.Choices.Length == 0 || (long)parts.Length * branches > MostEntries)
            return null;

        double[] room = Array.ConvertAll(parts, part => Math.Max(1, part.Amount + ((double)part.Rate * value)));
        if (parts.Any(part => part.Costs.Sum(cost => (double)cost) + Math.Abs(part.Amount)
            + ((double)part.Rate * most) > LargestKnapsack))
            return null;

        meter.Spend(WorkCost.WeighKnapsacks(Steps, parts.Length, branches));
        double[] weights = FindWeights(instance, parts, room);
        double scale = WeightScale / weights.Max();
        long[] costs = new long[branches];
        long amount = 0;
        long rate = 0;
        int used = 0;
        for (int k = 0; k < parts.Length; k++)
        {
            long weight = (long)Math.Round(weights[k] * scale);
            used += weight > 0 ? 1 : 0;
            amount = amount + (weight * parts[k].Amount);
            rate = rate + (weight * parts[k].Rate);
            for (int branch = 0; branch < branches; branch++)
                costs[branch] += weight * parts[k].Costs[branch];
        }

        return used > 1 ? new(costs, amount, rate) : null;
    }

    private static double[] FindWeights(Instance instance, Knapsack[] parts, double[] room)
    {
        double[] weights = Array.ConvertAll(room, size => 1 / (size * parts.Length));
        double[] best = [.. weights];
        double[] prices = new double[instance.Branches.Length];
        int[] cheapest = new int[instance.Choices.Length];
        bool[] taken = new bool[prices.Length];
        List<int> choosing = [];
        double hardest = 0;
        for (int step = 0; step < Steps; step++)
        {
            Array.Clear(prices);
            for (int k = 0; k < parts.Length; k++)
            {
                long[] costs = parts[k].Costs;
                for (int branch = 0; branch < prices.Length; branch++)
                    prices[branch] += weights[k] * costs[branch];
            }

            Choose(instance, prices, cheapest, taken, choosing);
            if (prices[0] > hardest)
            {
                hardest = prices[0];
                weights.CopyTo(best, 0);
            }

            // Knapsacks that the cheapest choosing overfills get dearer, by ever smaller steps.
            double total = 0;
            double pace = 1.0 / (1 + (step * step / 200.0));
            for (int k = 0; k < parts.Length; k++)
            {
                long filled = 0;
                foreach (int branch in choosing)
                    filled += parts[k].Costs[branch];
                weights[k] *= 1 + (pace * Math.Clamp((filled / room[k]) - prices[0], -0.5, 0.5));
                total += weights[k] * room[k];
            }

            for (int k = 0; k < parts.Length; k++)
                weights[k] /= total;
        }

        return best;
    }

    /// <summary>Lists the branches of the cheapest way to choose, and leaves its price as that of branch 0.</summary>
    private static void Choose(Instance instance, double[] prices, int[] cheapest, bool[] taken, List<int> choosing)
    {
        for (int c = cheapest.Length - 1; c >= 0; c--)
        {
            OpenChoice choice = instance.Choices[c];
            cheapest[c] = choice.FirstBranch;
            for (int branch = choice.FirstBranch + 1; branch < choice.EndBranch; branch++)
                cheapest[c] = prices[branch] < prices[cheapest[c]] ? branch : cheapest[c];
            prices[choice.Parent] += prices[cheapest[c]];
        }

        Array.Clear(taken);
        choosing.Clear();
        choosing.Add(0);
        taken[0] = true;
        for (int c = 0; c < cheapest.Length; c++)
        {
            taken[cheapest[c]] = taken[instance.Choices[c].Parent];
            if (taken[cheapest[c]])
                choosing.Add(cheapest[c]);
        }
    }
}
