using Rcpsv.Benchmarks.Experiments;
using Rcpsv.Benchmarks.Instances;
using Rcpsv.Benchmarks.Plans;
using Rcpsv.Benchmarks.Solvers;

namespace Rcpsv.OrTools.Tests;

/// <summary>The benchmark's reader, checker and peer mean the same by a link as the shared cases do.</summary>
public class LinkedPlanTests
{
    private static Plan[] Plans => PlanReader.Read(SharedData.Cases("links.jsonl"), _ => true);

    [DataFact]
    public void The_peer_proves_every_answer_with_a_schedule_that_the_checker_takes() => Assert.All(Plans, plan =>
    {
        Outcome outcome = CpSatRun.Solve(plan, TimeSpan.FromMinutes(1), workers: 1);

        Assert.Equal((true, plan.Known!.Upper, null), (outcome.Proved, outcome.Makespan, outcome.FaultIn(plan)));
    });

    [DataFact]
    public void The_checker_judges_moved_and_swapped_activities_as_the_tests_own_does()
    {
        int refused = 0;
        foreach ((Plan plan, ScoredCase known) in Plans.Zip(ScoredCase.Read("links.jsonl")))
        {
            foreach (Dictionary<string, int> starts in known.Witness is null ? [] : Neighbours(plan, known.Witness))
            {
                int makespan = plan.Activities.Where(it => starts.ContainsKey(it.Id!)).Max(it => starts[it.Id!] + it.Duration);
                string? fault = PlanChecker.Fault(plan, starts, makespan);
                refused += fault?.Contains("link", StringComparison.Ordinal) == true ? 1 : 0;
                Assert.Equal(Checker.Accepts(known.Sketch, starts), fault is null);
            }
        }

        Assert.True(refused > 100);
    }

    [Fact]
    public void A_drawn_plan_with_tight_maximum_lags_has_a_schedule()
    {
        Plan plan = LinkedPlans.Linked(RandomInstances.Draw(Shape.Deep, 80), room: 0);
        using var solver = new CpSolver { StringParameters = "num_workers:1 stop_after_first_solution:true" };

        Assert.Contains(plan.Links, link => link.MaxLag is not null);
        Assert.True(new CpSatProject(plan.ToTerm()).Solve(solver).HasSchedule);
    }

    private static IEnumerable<Dictionary<string, int>> Neighbours(Plan plan, Dictionary<string, int> witness)
    {
        foreach ((string id, int start) in witness)
        {
            yield return new(witness) { [id] = start + 1 };
            yield return new(witness) { [id] = Math.Max(0, start - 1) };
            foreach (string other in plan.Activities.Select(activity => activity.Id!).Except(witness.Keys))
                yield return new(witness.Where(at => at.Key != id)) { [other] = start };
        }
    }
}
