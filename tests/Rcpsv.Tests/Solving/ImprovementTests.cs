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
    public void A_part_that_begins_after_the_end_aimed_for_has_no_schedule()
    {
        Meter meter = Examples.Unhurried();
        Term term = Pll(Enumerable.Range(0, 30).Select(i => Activity($"Cut{i}", 5, "Saw")).Append(Activity("Sign", 0)));
        Variant variant = Examples.VariantOf(term, meter);
        CurrentSolution current = Sampled(variant, meter);
        var frame = new Frame(variant.Instance, current, meter);
        frame.Update(new(current.Candidate.Makespan, current.Candidate.Makespan));

        Assert.All(PartsOf(variant.Instance, frame), part =>
        {
            TimeWindows windows = part.TimeWindows;
            Assert.Contains(Enumerable.Range(0, part.Jobs.Length), job => windows.EarliestEnds[job] > windows.LatestEnds[job]);
        });
    }

    [Fact]
    public void The_arcs_of_a_part_lead_forward_where_a_missed_pin_reverses_one()
    {
        Term term = Pll(Enumerable.Range(0, 8).Select(i => Seq(Activity($"Cut{i}", 5, "Saw"), Activity($"Fit{i}", 1))))
            .Link("Cut0", "Cut1", maxLag: 100);
        Scenario scenario = new() { Pinned = Enumerable.Range(0, 8).ToDictionary(i => $"Fit{i}", i => 10 + i) };
        Meter meter = Examples.Unhurried();
        var variant = new Variant(new InstanceBuilder(new(ProjectData.Of(term), scenario)).Build([]), 0, meter);
        var frame = new Frame(variant.Instance, Sampled(variant, meter), meter);
        frame.Update(new(1, 1));

        Assert.All(PartsOf(variant.Instance, frame), part => Assert.All(
            Enumerable.Range(0, part.Jobs.Length),
            job => Assert.All(part.Predecessors[job].ToArray(), arc => Assert.InRange(arc.Job, 0, job - 1))));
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

    private static CurrentSolution Sampled(Variant variant, Meter meter)
    {
        var construction = new Construction(variant, new(1, 0), meter);
        var current = new CurrentSolution(variant.Instance, construction);
        construction.Sample(current.BeginNeighbour(), noise: 0);
        current.Offer(new(variant));
        return current;
    }

    private static IEnumerable<Instance> PartsOf(Instance instance, Frame frame)
    {
        var part = new Neighborhood(instance, frame, new(1, 0));
        var builder = new SubproblemBuilder(instance, frame, part);
        for (int draw = 0; draw < 30; draw++)
        {
            part.Draw(NeighborhoodKind.Window, size: 4);
            yield return builder.Build().Present.Instance;
        }
    }

    private static Dictionary<string, int> StartsOf(Timing timing) =>
        timing.ToSchedule().Activities.ToDictionary(activity => activity.Id, activity => activity.Start);
}
