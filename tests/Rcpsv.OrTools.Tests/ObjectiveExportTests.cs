using Rcpsv.Benchmarks.Experiments;

namespace Rcpsv.OrTools.Tests;

public class ObjectiveExportTests
{
    private static readonly Term Rushed = Xor(Activity("Quick", 1).Consumes("Money", 9), Activity("Slow", 5).Consumes("Money", 2))
        .DueBy(3, weight: 10).WithBudget("Money", 20);

    [DataTheory]
    [InlineData("objectives.jsonl")]
    [InlineData("mixed.jsonl")]
    public void Every_shared_case_has_its_best_scores(string file) =>
        Assert.All(ObjectiveCase.Read(file), it => Assert.Equal(it.Best, Best(it.Problem)));

    [Fact]
    public void Small_terms_with_every_construct_have_the_scores_of_the_brute_force() =>
        RandomObjectives.Small().Holds(400, problem => Assert.Equal(AllStartTimes.Best(problem), Best(problem)));

    // Every break before the horizon adds to the model, so terms with shifts get a deadline.
    [Theory]
    [InlineData(StaffingFeatures.None, 10, 18, null)]
    [InlineData(StaffingFeatures.Links, 10, 18, null)]
    [InlineData(StaffingFeatures.Pools | StaffingFeatures.Changeovers, 7, 11, null)]
    [InlineData(StaffingFeatures.All, 5, 9, 45)]
    public void The_solver_proves_the_same_scores_on_larger_terms(StaffingFeatures added, int least, int most, int? deadline) =>
        RandomObjectives.Larger(least, most, added).Holds(AgreementTests.Samples, drawn =>
        {
            SketchProblem problem = drawn with { Sketch = drawn.Sketch with { FinishBy = deadline ?? drawn.Sketch.FinishBy } };
            long[]? best = Best(problem);
            Solution ours = problem.Sketch.ToTerm().Solve(problem.ToOptions() with { WorkLimit = 5_000_000 });

            Assert.Equal(best is null ? SolveStatus.Infeasible : SolveStatus.Optimal, ours.Status);
            Assert.Equal(best ?? [], ours.Scores.Select(score => score.Value));
        });

    [Fact]
    public void The_solver_finds_the_same_curve_for_the_kitchen()
    {
        List<(long Days, long Cost)> curve = CurveCommand.PeerCurve(workers: 1);

        Assert.InRange(curve.Count, 3, 100);
        Assert.Equal(curve, CurveCommand.OurCurve());
    }

    [Fact]
    public void A_due_date_puts_the_lateness_before_the_makespan()
    {
        Term term = Pll(Activity("Cut", 1, "Saw").DueBy(1), Seq(Activity("Rip", 2, "Saw"), Activity("Dry", 4)));

        Assert.Equal("Optimal: lateness 0, makespan 7", Oracle.Prove(new(term)).ToString());
        Assert.Equal("Optimal: makespan 6", Oracle.Prove(CpSatProject.Minimizing(term, [Objective.Makespan])).ToString());
    }

    [Fact]
    public void A_solve_leaves_the_model_as_it_was_and_a_score_can_be_limited()
    {
        var project = CpSatProject.Minimizing(Rushed, [Objective.Lateness, Objective.Spent("Money")]);
        CpModelProto before = project.Model.Model.Clone();

        Assert.Equal([0L, 9], Oracle.Prove(project).Scores.Select(score => score.Value));
        Assert.Equal(before, project.Model.Model);

        project.Model.Add(project.Scores[1] <= 8);

        Assert.Equal([20L, 2], Oracle.Prove(project).Scores.Select(score => score.Value));
    }

    [Fact]
    public void An_objective_put_on_the_model_proves_no_score()
    {
        var project = new CpSatProject(Rushed);
        project.Model.Maximize(project.PresenceOf("Slow").AsExpr());
        Solution solution = project.Solve();

        Assert.Equal(SolveStatus.Feasible, solution.Status);
        Assert.True(solution.Schedule.Contains("Slow"));
        Assert.All(solution.Scores, score => Assert.Equal(0, score.LowerBound));
    }

    [Fact]
    public void The_horizon_leaves_room_for_an_old_start_and_an_id_that_is_gone_counts_as_dropped()
    {
        Objective changes = Objective.Changes(new Dictionary<string, int> { ["Slow"] = 1_000, ["Gone"] = 0, ["Quick"] = -1 });
        Solution solution = Oracle.Prove(CpSatProject.Minimizing(Rushed, [changes]));

        Assert.Equal((2, 1_005), (solution.Scores[0].Value, solution.Makespan));
    }

    [Fact]
    public void An_objective_that_does_not_suit_the_term_is_refused() => Assert.Contains(
        "Did you mean 'Money'?",
        Assert.Throws<InvalidProjectException>(() => CpSatProject.Minimizing(Rushed, [Objective.Spent("Mony")])).Message);

    private static long[]? Best(SketchProblem problem)
    {
        Solution solution =
            Oracle.Prove(CpSatProject.Minimizing(problem.Sketch.ToTerm(), problem.ToOptions().Objectives, problem.Scenario));
        Assert.True(!solution.HasSchedule || Checker.Confirms(problem, solution));
        return solution.HasSchedule ? [.. solution.Scores.Select(score => score.Value)] : null;
    }
}
