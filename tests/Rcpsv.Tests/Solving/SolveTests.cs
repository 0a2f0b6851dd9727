using CsCheck;
using Rcpsv.Metering;
using Rcpsv.Search.Proving;
using Rcpsv.Search.Variants;

namespace Rcpsv.Tests.Solving;

public class SolveTests
{
    private static Gen<(Sketch Sketch, Scenario? Scenario)> Problems(Features features, bool scenarios) =>
        Gen.Select(RandomTerms.Sketches(2, 8, features), Gen.Int.Uniform, (sketch, seed) =>
            (sketch, scenarios ? RandomTerms.DrawScenario(new(seed), sketch) : null));

    [Theory]
    [InlineData(Features.Paper, false)]
    [InlineData(Features.Units, true)]
    [InlineData(Features.All, false)]
    [InlineData(Features.All, true)]
    public void Both_methods_return_an_optimal_active_schedule_of_the_brute_force(Features features, bool scenarios) =>
        Problems(features, scenarios).Holds(600, problem =>
        {
            (string Starts, int Makespan)[] active = BruteForce.ActiveSchedules(problem.Sketch, problem.Scenario);
            foreach (SolveMethod method in Enum.GetValues<SolveMethod>())
            {
                Solution solution = problem.Sketch.ToTerm().Solve(new() { Method = method, Scenario = problem.Scenario });

                Assert.Equal(active.Length == 0 ? SolveStatus.Infeasible : SolveStatus.Optimal, solution.Status);
                if (solution.HasSchedule)
                {
                    Assert.Contains((StartTimes.Of(solution.Schedule), active.Min(schedule => schedule.Makespan)), active);
                    Assert.Equal(solution.Makespan, solution.LowerBound);
                }
            }
        });

    // Small terms seldom get as far as the prover in a real solve, and never with their subprojects left to choose.
    [Theory]
    [InlineData(Features.Paper, false)]
    [InlineData(Features.Units | Features.Budgets, false)]
    [InlineData(Features.All, false)]
    [InlineData(Features.All, true)]
    public void The_prover_alone_with_every_choice_open_agrees_with_the_brute_force(Features features, bool scenarios) =>
        Problems(features, scenarios).Holds(600, problem =>
            Assert.Equal(
                BruteForce.Optimum(problem.Sketch, problem.Scenario), ProverAlone.Optimum(problem.Sketch, problem.Scenario)));

    [Theory]
    [InlineData(Features.Paper)]
    [InlineData(Features.Units | Features.Budgets)]
    [InlineData(Features.All)]
    public void The_prover_alone_and_a_whole_solve_agree_with_the_scan_line_on_larger_terms(Features features) =>
        RandomTerms.Sketches(10, 15, features).Holds(150, sketch =>
        {
            Solution scanned = sketch.ToTerm().Solve(new() { Method = SolveMethod.ScanLine, WorkLimit = 50_000 });
            Solution solved = sketch.ToTerm().Solve();
            int? optimum = solved.HasSchedule ? solved.Makespan : null;

            Assert.Equal(optimum, ProverAlone.Optimum(sketch, null));
            if (scanned.Status is SolveStatus.Optimal or SolveStatus.Infeasible)
                Assert.Equal(scanned.HasSchedule ? scanned.Makespan : null, optimum);
        });

    [Fact]
    public void Provers_that_share_clauses_reach_the_optimum_of_a_solve_on_one_thread()
    {
        long conflicts = 0;
        for (int seed = 0; seed < 40; seed++)
        {
            Term term = Examples.Crowded(17, seed);
            var limits = new SolveLimits(new() { TimeLimit = Timeout.InfiniteTimeSpan }, CancellationToken.None);
            var meter = new Meter(limits);
            Variant variant = Examples.VariantOf(term, meter);
            Prover[] provers = [.. Enumerable.Range(0, 3).Select(_ => Prover.Create(variant, 0, int.MaxValue, meter)!)];
            int best = int.MaxValue;
            for (int turn = 0; !provers.Any(prover => prover.IsExhausted); turn++)
            {
                Prover prover = provers[turn % provers.Length];
                meter.Grant(30_000);
                best = prover.Next(best - 1)?.Makespan ?? best;
                prover.Share(provers.Where(other => other != prover));
            }

            Solution alone = term.Solve(new() { Threads = 1, TimeLimit = Timeout.InfiniteTimeSpan });
            Assert.Equal((alone.Makespan, alone.Makespan), (best, provers.Max(prover => prover.Bound.AsMakespan)));
            conflicts += provers.Min(prover => prover.Conflicts);
        }

        Assert.InRange(conflicts, 500, long.MaxValue);
    }
}
