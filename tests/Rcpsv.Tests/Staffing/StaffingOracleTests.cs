namespace Rcpsv.Tests.PeopleAndMachines;

/// <summary>The tests' own brute force and checker are held to answers that were worked out elsewhere.</summary>
public class StaffingOracleTests
{
    [DataFact]
    public void The_brute_force_and_the_checker_agree_with_every_shared_case() => AssertAgreement("resources.jsonl", 400);

    [DataFact]
    public void They_agree_where_links_and_counted_lags_come_in_too() => AssertAgreement("mixed.jsonl", 100);

    [Fact]
    public void The_checker_accepts_what_the_brute_force_finds()
    {
        int feasible = 0;
        RandomStaffing.Small().Holds(200, sample =>
        {
            if (AllStartTimes.ShortestWithPicks(sample.Sketch, sample.Scenario) is not { } shortest)
                return;

            feasible++;
            Assert.True(Checker.Accepts(sample.Sketch, shortest.Bookings, sample.Scenario));
        });

        Assert.InRange(feasible, 120, 195);
    }

    private static void AssertAgreement(string file, int least)
    {
        ScoredCase[] cases = ScoredCase.Read(file);

        Assert.InRange(cases.Length, least, 400);
        Assert.All(cases, it => Assert.Equal((it.Name, it.Best), (it.Name, AllStartTimes.Optimum(it.Sketch))));
        Assert.All(cases, it => Assert.True(it.Bookings is null || Checker.Accepts(it.Sketch, it.Bookings), it.Name));
    }
}
