using Rcpsv.Metering;
using Rcpsv.Model;
using Rcpsv.Search.Bounds;
using Rcpsv.Search.Proving;
using Rcpsv.Tests.Solving;

namespace Rcpsv.Tests.PeopleAndMachines;

public class ChangeoverBoundTests
{
    private const string Press = "Press";

    [Fact]
    public void It_never_passes_the_best_of_all_orders_and_often_meets_it()
    {
        int met = 0;
        for (int seed = 0; seed < 400; seed++)
        {
            (Lot[] lots, int[][] times) = Draw(new(seed));
            int best = BestOrder(lots, times, free: 0, family: times.Length - 1);
            int bound = ChangeoverBound.Of(InstanceOf(lots, times), machine: 0);

            Assert.InRange(bound, 0, best);
            met += bound == best ? 1 : 0;
        }

        Assert.InRange(met, 100, 400);
    }

    [Fact]
    public void The_prover_alone_with_its_tours_finds_the_best_of_all_orders()
    {
        for (int seed = 0; seed < 400; seed++)
        {
            (Lot[] lots, int[][] times) = Draw(new(seed));
            Meter meter = Examples.Unhurried().Grant(long.MaxValue / 2);
            Prover prover = Prover.Create(new(InstanceOf(lots, times), 0, meter), 0, int.MaxValue, meter)!;
            int best = int.MaxValue;
            while (prover.Next(best - 1) is { } timing)
                best = timing.Makespan;

            Assert.Equal((seed, BestOrder(lots, times, free: 0, family: times.Length - 1)), (seed, best));
        }
    }

    /// <summary>The last row of times is for the first use. Detours may be quicker than the direct way.</summary>
    private static (Lot[], int[][]) Draw(Random random)
    {
        int families = random.Next(1, 6);
        Lot[] lots = [.. Enumerable.Range(0, random.Next(1, 7)).Select(_ => DrawLot(random, families))];
        return (lots, [.. Enumerable.Range(0, families + 1).Select(_ => random.GetItems<int>([0, 1, 2, 5, 20], families))]);
    }

    private static Lot DrawLot(Random random, int families) =>
        new(random.Next(families), random.Next(1, 5), Math.Max(0, random.Next(-15, 15)), Math.Max(0, random.Next(-15, 15)));

    private static int BestOrder(Lot[] left, int[][] times, int free, int family) => left.Select((lot, index) =>
    {
        int end = Math.Max(lot.Release, free + times[family][lot.Family]) + lot.Duration;
        return Math.Max(end + lot.Drying, BestOrder([.. left[..index], .. left[(index + 1)..]], times, end, lot.Family));
    }).DefaultIfEmpty().Min();

    private static Instance InstanceOf(Lot[] lots, int[][] times)
    {
        Term term = Pll(lots.Select((lot, i) => Seq(
            Activity($"Print{i}", lot.Duration, Press).InFamily($"F{lot.Family}").NotBefore(lot.Release),
            Activity($"Dry{i}", lot.Drying))));
        int[] used = [.. lots.Select(lot => lot.Family).Distinct()];
        foreach (int to in used)
        {
            term = term.WithChangeover(Press, null, $"F{to}", times[^1][to]);
            term = used.Aggregate(term, (whole, from) => whole.WithChangeover(Press, $"F{from}", $"F{to}", times[from][to]));
        }

        return new InstanceBuilder(new(ProjectData.Of(term))).Build([]);
    }

    private sealed record Lot(int Family, int Duration, int Release, int Drying);
}
