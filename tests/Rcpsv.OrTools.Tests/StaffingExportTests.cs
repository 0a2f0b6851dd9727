namespace Rcpsv.OrTools.Tests;

public class StaffingExportTests
{
    [DataTheory]
    [InlineData("resources.jsonl")]
    [InlineData("mixed.jsonl")]
    public void Every_shared_case_has_its_best_makespan(string file) => Assert.All(
        ScoredCase.Read(file), it => Assert.Equal((it.Name, it.Best), (it.Name, Oracle.Optimum(it.Sketch.ToTerm()))));

    [Fact]
    public void Small_terms_with_links_dummies_and_scenarios_have_the_optimum_of_the_brute_force() =>
        RandomStaffing.Small().Holds(500, sample => Assert.Equal(
            AllStartTimes.Optimum(sample.Sketch, sample.Scenario), Oracle.Optimum(sample.Sketch.ToTerm(), sample.Scenario)));

    [Fact]
    public void A_farther_horizon_finds_nothing_new() => RandomStaffing.Larger(2, 4).Holds(60, sample =>
    {
        Term term = sample.Sketch.ToTerm();
        int? farther = Oracle.MakespanOf(Oracle.Prove(new(term, sample.Scenario, horizon: 300)));

        Assert.Equal(farther, Oracle.Optimum(term, sample.Scenario));
    });

    [Fact]
    public void The_horizon_leaves_room_for_shifts_changeovers_and_counted_lags()
    {
        Shifts sundays = Shifts.Repeating(7, (6, 7));
        Term term = Pll(Activity("a", 3, "Press").Pausable().InFamily("Red"), Activity("b", 1))
            .WithShifts("Press", sundays).WithChangeover("Press", null, "Red", 4).Link("a", "b", lag: 5, countedIn: sundays);

        Assert.Equal((7 * (4 + 3 + 5)) + 1, Oracle.Optimum(term));
    }

    [Fact]
    public void Begun_work_keeps_its_people()
    {
        Term review = Activity("Review", 4).UsesAnyOf(["Ann", "Bo"]);
        Schedule plan = Oracle.Prove(new(review)).Schedule;
        Term more = Pll(review, Activity("Sign", 3, plan["Review"].Uses.Keys.Single()));

        Assert.Equal(4, Oracle.Optimum(more));
        Assert.Equal(7, Oracle.Optimum(more, Scenario.AsOf(plan, 1)));
    }

    [Fact]
    public void Too_many_breaks_ask_for_a_nearer_horizon()
    {
        Term term = Activity("Long", 1_000_000).Pausable().During(Shifts.Repeating(2, (0, 1)));

        Assert.Contains("Give a nearer horizon", Assert.Throws<NotSupportedException>(() => new CpSatProject(term)).Message);
    }
}
