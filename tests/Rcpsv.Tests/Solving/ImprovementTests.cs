using CsCheck;
using Rcpsv.Metering;
using Rcpsv.Model;
using Rcpsv.Search.Heuristics;
using Rcpsv.Search.Improvement;
using Rcpsv.Search.Variants;

namespace Rcpsv.Tests.Solving;

public class ImprovementTests
{
    [Fact]
    public void Whatever_the_improver_reports_is_a_schedule() =>
        Gen.Select(RandomTerms.Sketches(8, 30), Gen.Int.Uniform).Holds(200, drawn =>
        {
            (Sketch sketch, int seed) = drawn;
            Scenario scenario = RandomTerms.DrawScenario(new(seed), sketch);
            var problem = new Problem(ProjectData.Of(sketch.ToTerm()), scenario);
            Meter meter = Examples.Unhurried();
            Variant? variant = problem.Allows(0) ? new(new InstanceBuilder(problem).Build([]), 0, meter) : null;
            if (variant is not { Bound.IsFeasible: true })
                return;

            var result = new SearchResult(variant);
            new Improver(variant, new(seed, 0), meter.Grant(2_000_000)).Run(result);

            Assert.True(result.Best is null || Checker.Accepts(sketch, StartsOf(result.Best), scenario));
        });

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Neighbourhoods_alone_take_a_poor_start_to_the_proved_optimum(bool startsBroken)
    {
        for (int seed = 0; seed < 6; seed++)
        {
            Term term = Examples.Crowded(16, seed);
            int optimum = term.Solve(Examples.WithinWork(1_000_000)).Makespan;
            Meter meter = Examples.Unhurried();
            Variant variant = Examples.VariantOf(startsBroken ? term.FinishBy(optimum) : term, meter);
            var random = new SeededRandom(seed, 0);
            var construction = new Construction(variant, random, meter);
            var current = new CurrentSolution(variant.Instance, construction);
            var result = new SearchResult(variant);
            construction.Sample(current.BeginNeighbour(), noise: 1);
            current.Offer(result);

            var search = new NeighborhoodSearch(variant.Instance, current, random, meter);
            for (int step = 0; step < 600 && result.Best?.Makespan != optimum; step++)
                search.Step(result);

            Assert.Equal(optimum, result.Best?.Makespan);
        }
    }

    [Fact]
    public void Orders_that_are_due_when_some_schedule_has_them_done_get_a_schedule()
    {
        Term[] orders = [.. Enumerable.Range(0, 25).Select(i => Examples.Crowded(10, i).Named($"O{i}"))];
        Schedule planted = Pll(orders.Select((order, i) => order.NotBefore(25 * i))).Solve(Examples.WithinWork(100)).Schedule;
        Term due = Pll(orders.Select(order => order.FinishBy(
            planted.Activities.Where(activity => activity.Id.StartsWith($"{order.Name}/", StringComparison.Ordinal))
                .Max(activity => activity.End))));

        Assert.True(due.Solve(Examples.WithinWork(300_000)).HasSchedule);
    }

    private static Dictionary<string, int> StartsOf(Timing timing) =>
        timing.ToSchedule().Activities.ToDictionary(activity => activity.Id, activity => activity.Start);
}
