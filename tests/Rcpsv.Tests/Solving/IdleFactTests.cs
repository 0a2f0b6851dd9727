namespace Rcpsv.Tests.Solving;

/// <summary>A fact that binds nothing must cost a user nothing.</summary>
public class IdleFactTests
{
    private static readonly SolveOptions Options = Examples.WithinWork(20_000);

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_far_deadline_a_far_downtime_and_an_ample_budget_change_neither_the_work_nor_the_schedule(bool isShop)
    {
        Term term = isShop ? Examples.Shop(15, 10, seed: 1) : Examples.Crowded(60, seed: 1);
        Scenario farDowntime = new() { Downtimes = [new(isShop ? "M0" : "a", 5_000, 6_000)] };
        Solution plain = term.Solve(Options);

        Solution stated = term.FinishBy(9_000).WithBudget("Money", 9_000).Solve(Options with { Scenario = farDowntime });

        Assert.Equal(StartTimes.Of(plain.Schedule), StartTimes.Of(stated.Schedule));
        Assert.Equal((plain.LowerBound, plain.Statistics.Work), (stated.LowerBound, stated.Statistics.Work));
    }

    // These bind the first schedules, so they cannot be waived, but not the best one.
    [Theory]
    [InlineData("deadline")]
    [InlineData("downtime")]
    [InlineData("pin")]
    public void A_shop_keeps_its_optimum_under_a_fact_that_the_optimum_meets(string fact)
    {
        Term shop = Examples.Shop(30, 10, seed: 2);
        SolveOptions options = Examples.WithinWork(600_000);
        Solution plain = shop.Solve(options);
        Scenario? scenario = fact switch
        {
            "downtime" => new() { Downtimes = [new("M0", plain.Makespan, plain.Makespan + 5)] },
            "pin" => new() { Pinned = new Dictionary<string, int> { [plain.Schedule.Activities[0].Id] = 0 } },
            _ => null,
        };
        shop = scenario is null ? shop.FinishBy(plain.Makespan + 5) : shop;

        Solution stated = shop.Solve(options with { Scenario = scenario });

        Assert.Equal(SolveStatus.Optimal, plain.Status);
        Assert.Equal((SolveStatus.Optimal, plain.Makespan), (stated.Status, stated.Makespan));
    }
}
