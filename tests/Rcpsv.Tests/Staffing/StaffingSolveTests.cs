namespace Rcpsv.Tests.PeopleAndMachines;

public class StaffingSolveTests
{
    private static readonly Shifts Weekdays = Shifts.Repeating(7, (0, 5));
    private static readonly SolveOptions LittleWork = new() { TimeLimit = Timeout.InfiniteTimeSpan, WorkLimit = 20_000 };

    [DataFact]
    public void Every_shared_case_is_proved_with_its_best_makespan()
    {
        ScoredCase[] cases = ScoredCase.Read("resources.jsonl");

        Assert.Equal(400, cases.Length);
        Assert.All(cases, it => AssertProved(it.Sketch, new(), it.Best));
    }

    [DataFact]
    public void So_is_every_case_that_has_links_too() =>
        Assert.All(ScoredCase.Read("mixed.jsonl"), it => AssertProved(it.Sketch, new(), it.Best));

    [Theory]
    [InlineData(StaffingFeatures.Pools)]
    [InlineData(StaffingFeatures.Shifts)]
    [InlineData(StaffingFeatures.Changeovers)]
    [InlineData(StaffingFeatures.Shifts | StaffingFeatures.Links)]
    [InlineData(StaffingFeatures.Pools | StaffingFeatures.Shifts | StaffingFeatures.Changeovers)]
    [InlineData(StaffingFeatures.All)]
    public void Small_terms_have_the_optimum_of_the_brute_force(StaffingFeatures added) => RandomStaffing.Small(added).Holds(
        250, sample => AssertProved(sample.Sketch, sample.Scenario, AllStartTimes.Optimum(sample.Sketch, sample.Scenario)));

    [Fact]
    public void A_hint_from_other_circumstances_changes_no_answer() => RandomStaffing.Small().Holds(200, sample =>
    {
        Solution before = (sample.Sketch with { Works = [], Changeovers = [] }).ToTerm().Solve(new() { Threads = 1 });
        int? best = AllStartTimes.Optimum(sample.Sketch, sample.Scenario);

        AssertProved(sample.Sketch, sample.Scenario, best, before.HasSchedule ? before.Schedule : null);
    });

    [Fact]
    public void Work_that_has_begun_stays_where_and_with_whom_it_ran() => RandomStaffing.Small().Holds(200, sample =>
    {
        Term term = sample.Sketch.ToTerm();
        if (term.Solve(new() { Threads = 1 }) is not { HasSchedule: true, Schedule: var plan })
            return;

        int now = (plan.Makespan + 1) / 2;
        Schedule again = term.Solve(new() { Scenario = Scenario.AsOf(plan, now), Threads = 1 }).Schedule;

        Assert.Equal(plan.Makespan, again.Makespan);
        Assert.All(plan.Activities.Where(ran => ran.Start < now), ran => Assert.Equal(ran.Uses, again[ran.Id].Uses));
    });

    [Fact]
    public void Begun_work_is_not_handed_to_someone_else_to_save_time()
    {
        Term review = Activity("Review", 4).UsesAnyOf(["Ann", "Bo"]);
        Schedule plan = review.Solve().Schedule;
        Term more = Pll(review, Activity("Sign", 3, plan["Review"].Uses.Keys.Single()));

        Assert.Equal(7, more.Solve(new() { Scenario = Scenario.AsOf(plan, 1) }).Makespan);
    }

    [Fact]
    public void Pools_that_leave_too_few_rule_an_activity_out()
    {
        Term lift = Activity("Lift", 1, "Ann").UsesAnyOf(["Ann", "Bo"]).UsesAnyOf(["Bo", "Ann"]);

        Assert.Equal(SolveStatus.Infeasible, lift.Solve().Status);
        Assert.Contains("'Lift'", lift.Solve().Reason);
        Assert.Equal(9, Xor(lift, Activity("Roll", 9)).Solve().Makespan);
    }

    [Fact]
    public void Three_large_pools_on_each_activity_are_no_product_of_choices()
    {
        string[][] pools = [.. "ABC".Select(trade => Enumerable.Range(0, 10).Select(i => $"{trade}{i}").ToArray())];
        Term term = Pll(Enumerable.Range(0, 25).Select(
            i => pools.Aggregate(Activity($"J{i}", 4), (it, pool) => it.UsesAnyOf(pool))));
        Solution solution = term.Solve(LittleWork);

        Assert.Equal((SolveStatus.Optimal, 12), (solution.Status, solution.Makespan));
    }

    [Fact]
    public void A_detour_can_be_quicker_than_a_direct_change()
    {
        Term rinse = Xor(Activity("Rinse", 1, "Press").InFamily("Clear"), Dummy);
        Term prints = Seq(Activity("Black", 1, "Press").InFamily("Dark"), Activity("White", 1, "Press").InFamily("Light"));
        Schedule schedule = Pll(prints, rinse).WithChangeover("Press", "Dark", "Light", 9).Solve().Schedule;

        Assert.Equal("Black@0 Rinse@1 White@2", StartTimes.Of(schedule));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Shifts_that_never_meet_are_infeasible_at_once(bool pausable)
    {
        GroundActivity lift = Activity("Lift", 1, "Crane").Uses("Driver");
        Solution solution = Pll(pausable ? lift.Pausable() : lift, Activity("Far", 100_000_000))
            .WithShifts("Crane", Weekdays).WithShifts("Driver", Shifts.Repeating(14, (5, 7))).Solve(LittleWork);

        Assert.Equal(SolveStatus.Infeasible, solution.Status);
        Assert.All(["'Lift'", "'Crane'", "'Driver'"], name => Assert.Contains(name, solution.Reason));
    }

    [Fact]
    public void A_reason_names_a_stretch_that_is_too_short()
    {
        Solution solution = Activity("Pour", 10, "Crane").WithShifts("Crane", Shifts.Repeating(24, (8, 16))).Solve(LittleWork);

        Assert.Equal(SolveStatus.Infeasible, solution.Status);
        Assert.All(["'Pour'", "10", "unbroken", "'Crane'", "8"], word => Assert.Contains(word, solution.Reason));
    }

    [Fact]
    public void Ten_years_in_minutes_take_little_work()
    {
        const int Day = 24 * 60;
        Term term = Pll(Enumerable.Range(0, 10).Select(year => Activity($"Y{year}", 365 * 480, "Ann").Pausable()))
            .WithShifts("Ann", Shifts.Repeating(Day, (9 * 60, 17 * 60)));
        Solution solution = term.Solve(LittleWork);

        Assert.Equal((SolveStatus.Optimal, (3649 * Day) + (17 * 60)), (solution.Status, solution.Makespan));
    }

    private static void AssertProved(Sketch sketch, Scenario scenario, int? best, Schedule? hint = null)
    {
        Solution solution = sketch.ToTerm().Solve(new() { Scenario = scenario, Hint = hint, Threads = 1 });

        Assert.Equal(best is null ? SolveStatus.Infeasible : SolveStatus.Optimal, solution.Status);
        Assert.Equal(best, solution.HasSchedule ? solution.Makespan : null);
        Assert.True(best is null || Checker.Accepts(sketch, solution.Schedule, scenario));
    }
}
