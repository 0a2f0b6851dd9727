namespace Rcpsv.OrTools.Tests;

public class LinkExportTests
{
    [DataFact]
    public void Every_shared_case_has_its_best_makespan() => Assert.All(
        ScoredCase.Read("links.jsonl"), it => Assert.Equal((it.Name, it.Best), (it.Name, Oracle.Optimum(it.Sketch.ToTerm()))));

    [Fact]
    public void Small_terms_with_dummies_and_scenarios_have_the_optimum_of_the_brute_force() =>
        RandomLinks.Small().Holds(600, sample => Assert.Equal(
            AllStartTimes.Optimum(sample.Sketch, sample.Scenario), Oracle.Optimum(sample.Sketch.ToTerm(), sample.Scenario)));

    [Fact]
    public void The_horizon_leaves_room_for_the_waits_of_links()
    {
        Term term = Pll(Activity("a", 1), Activity("b", 1), Activity("c", 1))
            .Link("a", "b", lag: 500).Link("c", "b", LinkKind.StartToStart, lag: null, maxLag: -300);

        Assert.Equal(802, Oracle.Optimum(term));
    }
}
