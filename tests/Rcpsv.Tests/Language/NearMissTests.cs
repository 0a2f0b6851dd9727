namespace Rcpsv.Tests.Language;

public class NearMissTests
{
    [Theory]
    [InlineData("crew", "Crew")]
    [InlineData("Crew ", "Crew")]
    [InlineData("r1", "R1")]
    [InlineData("tower_crane", "Tower Crane")]
    [InlineData("Saws", "Saw")]
    [InlineData("Cerw", "Crew")]
    [InlineData("Electrican", "Electrician")]
    [InlineData("Plumper", "Plumber")]
    public void An_unused_capacity_that_is_nearly_a_resource_gets_a_warning(string stated, string used) => Assert.Equal(
        [$"Nothing uses '{stated}', so its capacity has no effect. Did you mean '{used}'?"],
        NearMisses.Of(Activity("A", 1, used).WithCapacity(stated, 2).WithCapacity(stated, 3)));

    [Theory]
    [InlineData("Crew", "Crew")]
    [InlineData("Crane", "Crew")]
    [InlineData("R1", "R2")]
    [InlineData("Van", "Fan")]
    [InlineData("Oven1", "Oven2")]
    [InlineData("Oven 1", "Oven 12")]
    [InlineData("Crane A", "Crane B")]
    [InlineData("CraneA", "CraneB")]
    public void Another_name_or_one_of_a_series_gets_none(string stated, string used) =>
        Assert.Empty(NearMisses.Of(Activity("A", 1, used).WithCapacity(stated, 2)));

    [Fact]
    public void Names_that_are_both_used_or_both_stated_are_taken_to_differ()
    {
        Assert.Empty(NearMisses.Of(Activity("A", 1, "Crew").Uses("crew").WithCapacity("crew", 2)));
        Assert.Empty(NearMisses.Of(Activity("A", 1, "Painter").WithCapacity("Painter", 2).WithCapacity("Printer", 2)));
    }

    [Fact]
    public void A_budget_that_fails_to_replace_an_inner_one_gets_a_warning() => Assert.Equal(
        ["Nothing consumes 'money', so that budget has no effect. Did you mean 'Money'?"],
        NearMisses.Of(Seq(Activity("A", 1).Consumes("Money", 1).WithBudget("Money", 5)).WithBudget("money", 0)));
}
