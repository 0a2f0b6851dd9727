namespace Rcpsv.Tests.Links;

/// <summary>The tests' own brute force and checker are held to answers that were worked out elsewhere.</summary>
public class OracleTests
{
    [DataFact]
    public void The_brute_force_and_the_checker_agree_with_every_shared_case()
    {
        ScoredCase[] cases = ScoredCase.Read("links.jsonl");

        Assert.Equal(400, cases.Length);
        Assert.All(cases, it => Assert.Equal((it.Name, it.Best), (it.Name, AllStartTimes.Optimum(it.Sketch))));
        Assert.All(cases, it => Assert.True(it.Witness is null || Checker.Accepts(it.Sketch, it.Witness), it.Name));
    }

    [Fact]
    public void Without_links_all_start_times_give_the_optimum_of_the_active_schedules() =>
        RandomTerms.Sketches(1, 4).Holds(200, sketch => Assert.Equal(BruteForce.Optimum(sketch), AllStartTimes.Optimum(sketch)));

    [Fact]
    public void The_checker_accepts_what_the_brute_force_finds()
    {
        int feasible = 0;
        RandomLinks.Small().Holds(500, sample =>
        {
            if (AllStartTimes.Shortest(sample.Sketch, sample.Scenario) is not { } shortest)
                return;

            feasible++;
            Assert.True(Checker.Accepts(sample.Sketch, shortest.Starts, sample.Scenario));
        });

        Assert.InRange(feasible, 200, 450);
    }
}
