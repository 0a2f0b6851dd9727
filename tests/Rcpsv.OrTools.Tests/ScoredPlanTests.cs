using System.Text.Json.Nodes;
using Rcpsv.Benchmarks.Experiments;
using Rcpsv.Benchmarks.Instances;
using Rcpsv.Benchmarks.Plans;
using Rcpsv.Benchmarks.Solvers;

namespace Rcpsv.OrTools.Tests;

/// <summary>The benchmark's reader, checker and peer mean the same by due dates and objectives as the cases do.</summary>
public class ScoredPlanTests
{
    [DataTheory]
    [InlineData("objectives.jsonl")]
    [InlineData("mixed.jsonl")]
    public void The_peer_proves_every_first_score_and_the_checker_takes_no_other(string file) => Assert.All(
        File.ReadLines(SharedData.Cases(file)).Select(WithFirstObjective),
        plan =>
        {
            Outcome outcome = CpSatRun.Solve(plan, TimeSpan.FromMinutes(1), workers: 1);

            Assert.Equal((plan.Name, true, plan.Known!.Upper), (plan.Name, outcome.Proved, (int?)outcome.Score));
            Assert.Null(outcome.FaultIn(plan));
            Assert.Equal(
                outcome.IsInfeasible ? null : $"the score is {outcome.Score}, not {outcome.Score + 1}",
                (outcome with { Score = outcome.Score + 1 }).FaultIn(plan));
        });

    [Fact]
    public void A_breakdown_forces_some_moves_and_leaves_a_schedule() => Assert.All(Enum.GetValues<Shape>(), shape =>
    {
        Plan plan = BreakdownCommand.Draw(shape, 20);
        Outcome outcome = CpSatRun.Solve(plan, TimeSpan.FromMinutes(1), workers: 1);

        Assert.Null(outcome.FaultIn(plan));
        Assert.InRange(outcome.Score ?? 0, 1, 20 - plan.Pinned.Count);
    });

    private static Plan WithFirstObjective(string line)
    {
        JsonNode json = JsonNode.Parse(line)!;
        if (json["objectives"] is JsonArray objectives)
            objectives.RemoveRange(1, objectives.Count - 1);
        return PlanReader.Parse(json.ToJsonString());
    }
}
