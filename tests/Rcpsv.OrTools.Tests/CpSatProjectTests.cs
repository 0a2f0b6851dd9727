using CsCheck;

namespace Rcpsv.OrTools.Tests;

public class CpSatProjectTests
{
    private static readonly Term Job = Seq(
        Activity("Prepare", 2),
        Xor("Make", Seq("Fast", Activity("Run", 1)), Seq("Slow", Activity("Run", 4))),
        Activity("Pack", 1));

    [DataTheory]
    [InlineData("unary.jsonl")]
    [InlineData("general.jsonl")]
    [InlineData("timed.jsonl")]
    public void The_shared_cases_have_their_optimum(string file) => Assert.All(
        SharedCase.Read(file),
        known => Assert.Equal((known.Name, known.Optimum), (known.Name, Oracle.Optimum(known.Sketch.ToTerm()))));

    [Fact]
    public void Small_terms_under_scenarios_have_the_optimum_that_brute_force_finds() =>
        Gen.Select(RandomTerms.Sketches(2, 6), Gen.Int.Uniform).Holds(400, sample =>
        {
            (Sketch sketch, int seed) = sample;
            Scenario scenario = RandomTerms.DrawScenario(new(seed), sketch);
            Assert.Equal(BruteForce.Optimum(sketch, scenario), Oracle.Optimum(sketch.ToTerm(), scenario));
        });

    [Fact]
    public void A_constraint_of_ones_own_changes_the_choice()
    {
        var project = new CpSatProject(Job);
        project.Model.Add(project["Pack"].Start >= 5).OnlyEnforceIf(project.PresenceOf("Make/Fast"));
        project.Model.Add(project["Pack"].Start <= project["Make/Fast/Run"].End + 1)
            .OnlyEnforceIf(project.PresenceOf("Make/Fast"));
        project.Model.Add(project["Make/Fast/Run"].Start == 2);

        Solution solution = project.Solve();

        Assert.Equal((SolveStatus.Optimal, 7, 7), (solution.Status, solution.Makespan, solution.LowerBound));
        Assert.Equal("Make/Slow/Run@2 Pack@6 Prepare@0", StartTimes.Of(solution.Schedule));
        Assert.Equal("Slow", Assert.Single(solution.Schedule.Choices).Chosen);
    }

    [Fact]
    public void An_id_in_several_alternatives_follows_the_one_that_runs()
    {
        Term term = Pll(Xor(Seq(Activity("a", 1), Activity("b", 5)), Activity("a", 4), Activity("d", 9)), Activity("c", 3));
        var project = new CpSatProject(term);
        project.Model.AddNoOverlap([project["a"].Interval, project["c"].Interval]);

        Schedule schedule = project.Solve().Schedule;

        Assert.Equal((6, 1), (schedule.Makespan, schedule["a"].Duration));
        Assert.Equal(7, Oracle.Optimum(term, new() { Pinned = new Dictionary<string, int> { ["a"] = 3 } }));
        Assert.Equal(9, Oracle.Optimum(term, new() { Forbidden = ["a"] }));
    }

    [Fact]
    public void A_dummy_passes_a_wait_on_but_adds_nothing_to_the_makespan()
    {
        Assert.Equal(1, Oracle.Optimum(Seq(Activity("a", 1), Dummy.NotBefore(9))));
        Assert.Equal(10, Oracle.Optimum(Seq(Dummy.NotBefore(9), Activity("a", 1))));
        Assert.Null(Oracle.Optimum(Seq(Activity("a", 2), Dummy.FinishBy(1))));
        Assert.Equal(6, Oracle.Optimum(Seq(Dummy.FinishBy(1), Activity("a", 1)), new() { Now = 5 }));
    }

    [Fact]
    public void Downtimes_add_up_to_at_most_the_capacity_and_may_never_end()
    {
        Term term = Activity("a", 3, "r").WithCapacity("r", 2);

        Assert.Equal(9, Oracle.Optimum(term, new() { Downtimes = [new("r", 0, 6, 1), new("r", 2, 9, 1), new("r", 3, 4)] }));
        Assert.Equal(3, Oracle.Optimum(term, new() { Downtimes = [new("r", 3, int.MaxValue)] }));
        Assert.Null(Oracle.Optimum(term, new() { Downtimes = [new("r", 2, int.MaxValue)] }));
    }

    [Fact]
    public void Times_and_units_at_the_limits_do_not_overflow()
    {
        Term heavy = Pll(
            Activity("a", 500_000_000).Uses("r", int.MaxValue), Activity("b", 499_999_999, "r"), Activity("c", 1, "r"));

        Assert.Equal(1_999_999_999, Oracle.Optimum(heavy.WithCapacity("r", int.MaxValue).NotBefore(1_000_000_000)));
    }

    [Fact]
    public void A_longer_horizon_makes_room_for_waits_of_ones_own()
    {
        var project = new CpSatProject(Job, horizon: 200);
        project.Model.Add(project["Pack"].Start >= 100);

        Assert.Equal(101, project.Solve().Makespan);
    }

    [Fact]
    public void Another_objective_proves_nothing_about_the_makespan()
    {
        var project = new CpSatProject(Job);
        project.Model.Maximize(project["Prepare"].Start);

        Solution solution = project.Solve();

        Assert.Equal((SolveStatus.Feasible, 0, 8), (solution.Status, solution.LowerBound, solution.Makespan));
    }

    [Fact]
    public void A_cancelled_token_ends_a_search_that_has_no_limit()
    {
        var random = new Random(1);
        Term shop = Pll(Enumerable.Range(0, 25).Select(job => Seq(
            $"J{job}",
            Enumerable.Range(0, 25).OrderBy(_ => random.Next()).Select(m => Activity($"O{m}", random.Next(1, 99), $"M{m}")))));
        using var solver = new CpSolver();

        SolveStatus status = new CpSatProject(shop).Solve(solver, new CancellationToken(canceled: true)).Status;

        Assert.Contains(status, new[] { SolveStatus.Unknown, SolveStatus.Feasible });
    }

    [Fact]
    public void An_unknown_id_is_refused_with_the_nearest()
    {
        Assert.Contains("Did you mean 'Pack'?", Assert.Throws<KeyNotFoundException>(() => new CpSatProject(Job)["Pak"]).Message);
        Assert.Contains(
            "Did you mean 'Make/Fast'?",
            Assert.Throws<InvalidProjectException>(() => new CpSatProject(Job, new() { Required = ["Fast"] })).Message);
    }
}
