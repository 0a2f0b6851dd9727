namespace Rcpsv.Tests.Solving;

public class EnumerationTests
{
    [Theory]
    [InlineData(Features.Paper)]
    [InlineData(Features.Units)]
    [InlineData(Features.All)]
    public void The_scan_line_yields_each_schedule_of_the_brute_force_once(Features features) =>
        RandomTerms.Sketches(2, 8, features).Holds(600, sketch =>
        {
            (string Starts, int Makespan)[] expected = BruteForce.ActiveSchedules(sketch);
            int? optimum = expected.Min(schedule => (int?)schedule.Makespan);
            Term term = sketch.ToTerm();

            Assert.Equal(expected.Select(schedule => schedule.Starts), StartTimes.OfAll(term.ActiveSchedules()));
            Assert.Equal(
                expected.Where(schedule => schedule.Makespan == optimum).Select(schedule => schedule.Starts),
                StartTimes.OfAll(term.OptimalSchedules()));
        });

    [Fact]
    public void Figure_2_has_eight_active_schedules_and_two_of_makespan_6()
    {
        Assert.Equal(8, Examples.Figure2.ActiveSchedules().Count());
        Assert.Equal([6, 6], Examples.Figure2.OptimalSchedules().Select(schedule => schedule.Makespan));
    }

    [Fact]
    public void Figure_4_has_two_active_schedules()
    {
        Term one = Activity("1", 1, "a");
        Term four = Activity("4", 1, "d");
        Term figure4 = Hnet().Edge(one, Activity("3", 2, "b")).Edge(one, four).Edge(Activity("2", 2, "a"), four);

        Assert.Equal(["1@0 2@1 3@1 4@3", "1@2 2@0 3@3 4@3"], StartTimes.OfAll(figure4.ActiveSchedules()));
    }

    [Fact]
    public void A_conflict_stays_open_for_a_later_arrival()
    {
        Term term = Pll(Seq(Activity("1", 1, "b"), Activity("2", 4, "a")), Activity("3", 4, "a"));

        Assert.Equal(["1@0 2@1 3@5", "1@0 2@4 3@0"], StartTimes.OfAll(term.ActiveSchedules()));
    }

    [Fact]
    public void A_schedule_that_two_alternatives_share_comes_once()
    {
        Term a = Activity("a", 1, "r");
        Term b = Activity("b", 2, "r");

        Assert.Equal(["a@0 b@1", "a@2 b@0"], StartTimes.OfAll(Xor(Seq(a, b), Pll(a, b)).ActiveSchedules()));
        Assert.Equal(["a@0"], StartTimes.OfAll(Seq(Xor(Dummy, Seq()), a).ActiveSchedules()));
    }

    [Fact]
    public void One_unit_short_of_forty_gives_forty_schedules_without_trying_every_subset()
    {
        Term term = Pll(Enumerable.Range(1, 40).Select(i => Activity($"A{i}", 5, "crew"))).WithCapacity("crew", 39);

        Assert.Equal(40, term.ActiveSchedules().Count());
    }

    [Fact]
    public void Schedules_are_found_as_they_are_asked_for()
    {
        Term term = Pll(Enumerable.Range(1, 30).Select(i => Activity($"A{i}", i, "press")));

        Assert.Equal(100, term.ActiveSchedules().Take(100).Distinct().Count());
    }

    [Fact]
    public void Optimal_schedules_pass_over_the_longer_ones_of_forty_choices()
    {
        Term term = Seq(
            Enumerable.Range(1, 40).Select(i => Xor($"S{i}", Activity("slow", 3), Activity("fast", 1), Activity("usual", 2))));

        Assert.Equal(40, Assert.Single(term.OptimalSchedules()).Makespan);
    }

    [Fact]
    public void Many_milestones_side_by_side_each_with_a_budget_have_their_one_schedule()
    {
        Term term =
            Pll(Enumerable.Range(0, 100_000).Select(i => Activity($"A{i}", 0).Consumes($"B{i}", 1).WithBudget($"B{i}", 1)));

        Assert.Equal(100_000, Assert.Single(term.ActiveSchedules()).Activities.Count);
    }

    [Fact]
    public void A_chain_of_a_hundred_thousand_activities_has_its_one_schedule()
    {
        Term chain = Seq(Enumerable.Range(0, 100_000).Select(i => Activity($"A{i}", 2, "crew")));

        Assert.Equal(200_000, Assert.Single(chain.ActiveSchedules()).Makespan);
    }
}
