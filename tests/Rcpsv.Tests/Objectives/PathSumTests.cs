using Rcpsv.Metering;
using Rcpsv.Model;
using Rcpsv.Search.Bounds;
using Rcpsv.Search.Variants;
using Rcpsv.Tests.Proving;
using Rcpsv.Tests.Solving;

namespace Rcpsv.Tests.Objectives;

public class PathSumTests
{
    // Each step scores 10 either way, though the least time and the least cost add up to 2.
    [Fact]
    public void The_first_bound_knows_that_cheap_work_is_slow()
    {
        Term steps = Seq(Enumerable.Range(0, 40).Select(step => Xor(
            $"Step{step}", Activity("Quick", 1).Consumes("Money", 9), Activity("Cheap", 9).Consumes("Money", 1))));
        SolveOptions hurried = Examples.WithinWork(100) with { Objectives = [Objective.Makespan + Objective.Spent("Money")] };

        Solution solution = steps.WithBudget("Money", 1_000).Solve(hurried);

        Assert.Equal((400, 400), (solution.Scores[0].Value, solution.Scores[0].LowerBound));
    }

    [Fact]
    public void Every_schedule_keeps_the_sum_whatever_the_prices()
    {
        int schedules = 0;
        for (int seed = 0; seed < 200; seed++)
        {
            var random = new Random(seed);
            (Sketch sketch, Scenario scenario) = seed % 2 == 0
                ? (RandomTerms.Draw(random, random.Next(6, 20), Features.All), new())
                : RandomStaffing.DrawLarger(random, random.Next(4, 11), StaffingFeatures.All);
            var problem = new Problem(ProjectData.Of(sketch.ToTerm()), scenario);
            if (!problem.Allows(0) || new InstanceBuilder(problem).Build([]) is var instance && !PathSum.Suits(instance))
                continue;

            Meter meter = Examples.Unhurried();
            Knapsack sum = PathSum.Of(instance, [.. instance.Branches.Select(_ => 5 * random.NextDouble())], meter);
            foreach (Timing timing in KnownSchedules.Of(new Variant(instance, 0, meter), random))
            {
                long cost = timing.TakenBranches().Zip(sum.Costs, (isTaken, each) => isTaken ? each : 0).Sum();
                Assert.InRange(sum.MakespanFor(cost), 0, timing.Makespan);
                schedules++;
            }
        }

        Assert.InRange(schedules, 200, int.MaxValue);
    }
}
