namespace Rcpsv.Cli.Tests;

/// <summary>A plan's time unit follows from its file, so the user must never have to think in it.</summary>
public class PlanUnitTests : ToolTest
{
    private const string Halves = """
        Task,Days,After,Who,Cost,Choice
        Plan,0.5,,Ana,,
        Cook,3,Plan,Ana,300,Food
        Order,1.5,Plan,Ben,600,Food
        """;

    // Drying by the clock puts nights and weekends on the axis.
    private const string TwoCalendars = """
        Task,Duration,After,Who
        Paint,5d,,Ana
        Dry,1 edays,,
        Sand,5d,Paint,Ben
        """;

    [Fact]
    public void A_list_without_dates_is_drawn_in_days() => Assert.Matches(@"Order +0\.5 +2 ", Run("solve -", Halves).Output);

    [Theory]
    [InlineData("--now 2", "4 d")]
    [InlineData("--now 0.75", "3 d")]
    [InlineData("--down Ana=0..1.5", "3.5 d")]
    [InlineData("--now 2 --start 2027-03-01", "4 d")]
    public void A_number_is_working_days(string options, string makespan) =>
        Assert.StartsWith($"Optimal: makespan {makespan}", Run($"solve - {options}", Halves).Output);

    [Fact]
    public void A_curve_is_in_days_and_gives_the_price_of_a_day() => Assert.StartsWith(
        "makespan in d,spent(Cost),Per unit,Proved,Choices\r\n2,600,200,yes,Food: Order\r\n3.5,300,,",
        Run("tradeoffs - --format csv", Halves).Output);

    [Fact]
    public void A_weighted_sum_tells_its_unit() => Assert.Contains(
        "makespan counts in units of 0.5 d", Run("solve - --minimize spent:Cost+50*makespan", Halves).Error);

    [Fact]
    public void Nights_are_no_idle_time()
    {
        string chart = Run("solve - --start 2027-03-01", TwoCalendars).Output;

        Assert.Equal(2, chart.Split("50% of 100%").Length - 1);
    }

    [Fact]
    public void A_hint_in_another_unit_is_refused()
    {
        Assert.Equal(0, Run("solve - --output old.json", Halves).ExitCode);

        Assert.Equal(0, Run("solve - --hint old.json --now 1", Halves + "\nClean,1,,Ana,,").ExitCode);
        AssertRefused(Run("solve - --hint old.json --now 1", Halves + "\nClean,0.25,,Ana,,"), "another unit");
    }

    [Theory]
    [InlineData("--ignore-resources --capacity Ana=2", "--capacity would have no effect")]
    [InlineData("--ignore-resources --down Ana=1..2", "--down would have no effect")]
    [InlineData("--down Ana=1.2..1.1", "does not end after it starts")]
    public void An_option_that_would_be_lost_is_refused(string options, string message) =>
        AssertRefused(Run($"solve - {options}", Halves), message);
}
