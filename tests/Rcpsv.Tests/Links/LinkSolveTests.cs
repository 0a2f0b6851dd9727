using static Rcpsv.LinkKind;

namespace Rcpsv.Tests.Links;

public class LinkSolveTests
{
    private static readonly GroundActivity Pour = Activity("Pour", 2), Trowel = Activity("Trowel", 1), Cure = Activity("Cure", 5);

    [DataFact]
    public void Every_shared_case_is_proved_with_its_best_makespan()
    {
        ScoredCase[] cases = ScoredCase.Read("links.jsonl");

        Assert.Equal(400, cases.Length);
        Assert.All(cases, it => AssertProved(it.Sketch, new(), it.Best));
    }

    [Theory]
    [InlineData(Features.Paper)]
    [InlineData(Features.Units | Features.Budgets | Features.Times)]
    [InlineData(Features.Dummies | Features.Times)]
    [InlineData(Features.All)]
    public void Small_terms_have_the_optimum_of_the_brute_force(Features features) => RandomLinks.Small(features).Holds(
        400, sample => AssertProved(sample.Sketch, sample.Scenario, AllStartTimes.Optimum(sample.Sketch, sample.Scenario)));

    [Fact]
    public void A_group_starts_with_its_first_activity_and_finishes_with_its_last()
    {
        Term both = Pll(Pll("Slab", Pour, Trowel).NotBefore(4), Cure);

        Assert.Equal(10, both.Link("Slab", "Cure", StartToStart, lag: 1).Solve().Makespan);
        Assert.Equal(8, both.Link("Cure", "Slab", FinishToFinish, 3).Link("Cure", "Slab", lag: -1, maxLag: -1).Solve().Makespan);
    }

    [Fact]
    public void Work_that_is_left_out_passes_its_links_on()
    {
        Term optional = Xor("Float", Activity("Long", 10), Dummy);
        Schedule schedule = Hnet().Link(Pour, optional, lag: 1).Link(optional, Trowel.NotBefore(8), maxLag: 0)
            .Link(optional, Cure, StartToStart).Solve().Schedule;

        Assert.Equal("Cure@8 Pour@0 Trowel@8", StartTimes.Of(schedule));
    }

    [Fact]
    public void A_dummy_adds_nothing_to_the_makespan() => Assert.Equal(2, Hnet().Link(Pour, Dummy, lag: 50).Solve().Makespan);

    [Fact]
    public void An_infeasible_loop_is_explained_by_its_links_alone()
    {
        Solution solution = Pll(Pour, Trowel, Cure, Activity("Sweep", 1))
            .Link("Pour", "Cure").Link("Cure", "Trowel").Link("Pour", "Trowel", maxLag: 4).Link("Pour", "Sweep").Solve();

        Assert.Equal(SolveStatus.Infeasible, solution.Status);
        Assert.All(["'Pour'", "'Cure'", "'Trowel'"], name => Assert.Contains(name, solution.Reason));
        Assert.DoesNotContain("Sweep", solution.Reason);
    }

    [Fact]
    public void A_lag_above_its_maximum_rules_out_only_the_alternatives_that_it_binds()
    {
        Assert.Equal(SolveStatus.Infeasible, Hnet().Link(Pour, Trowel, maxLag: -1).Solve().Status);
        Assert.Equal(5, Pll(Pour, Xor(Trowel, Cure)).Link("Pour", "Trowel", maxLag: -1).Solve().Makespan);
    }

    [Fact]
    public void A_link_and_a_capacity_are_named_together()
    {
        Solution solution = Hnet().Link(Pour.Uses("Crew"), Trowel.Uses("Crew"), StartToStart, maxLag: 1).Solve();

        Assert.Equal(SolveStatus.Infeasible, solution.Status);
        Assert.All(["'Crew'", "'Pour'", "'Trowel'"], name => Assert.Contains(name, solution.Reason));
    }

    [Fact]
    public void Dependencies_that_leave_no_way_are_named()
    {
        Solution solution = Pll(Pour, Xor(Trowel, Cure)).Requires("Pour", "Cure").Excludes("Cure", "Pour").Solve();

        Assert.Equal(SolveStatus.Infeasible, solution.Status);
        Assert.All(["'Pour' requires 'Cure'", "'Cure' excludes 'Pour'"], rule => Assert.Contains(rule, solution.Reason));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_positive_loop_costs_no_more_work_under_a_far_horizon(bool closedByResource)
    {
        // Each lap gains one unit, so creeping up to the horizon would take a hundred million of them.
        Term far = Activity("Far", 100_000_000);
        Term loop = closedByResource
            ? Hnet(far).Link(Pour.Uses("Crew"), Cure.Uses("Crew"), StartToStart, lag: -4, maxLag: 1)
            : Hnet(far).Edge(Pour, Cure).Edge(Cure, Trowel).Link(Pour, Trowel, maxLag: 4);
        Solution solution = loop.Solve(new() { TimeLimit = Timeout.InfiniteTimeSpan, WorkLimit = 20_000 });

        Assert.Equal(SolveStatus.Infeasible, solution.Status);
    }

    private static void AssertProved(Sketch sketch, Scenario scenario, int? best)
    {
        Solution solution = sketch.ToTerm().Solve(new() { Scenario = scenario, Threads = 1 });

        Assert.Equal(best is null ? SolveStatus.Infeasible : SolveStatus.Optimal, solution.Status);
        Assert.Equal(best, solution.HasSchedule ? solution.Makespan : null);
        Assert.True(best is null || Checker.Accepts(sketch, solution.Schedule, scenario));
    }
}
