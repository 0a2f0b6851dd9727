using System.Text.Json.Nodes;

namespace Rcpsv.Cli.Tests;

public class StaffingTests : ToolTest
{
    public StaffingTests() => File.WriteAllText(
        PathOf("review.rcpsv"), "rcpsv 2 (Review, eu, 8) usesAnyOf (Ana, Ben) pausable shifts Ana = every 7 (0, 5)");

    [Theory]
    [InlineData("", "Ben", 8)]
    [InlineData("--capacity Ben=0", "Ana", 10)]
    [InlineData("--down Ben=2..3", "Ben", 9)]
    public void Options_reach_the_members_of_a_pool(string options, string picked, int end) =>
        Assert.Equal((picked, end), Review(options));

    [Fact]
    public void Work_that_has_begun_stays_with_whoever_began_it()
    {
        Assert.Equal(0, Run("solve review.rcpsv --capacity Ben=0 --output old.json").ExitCode);
        Assert.Equal(("Ana", 10), Review("--hint old.json --now 1"));
    }

    [Theory]
    [InlineData("schedules review.rcpsv")]
    [InlineData("convert review.rcpsv --to rsv")]
    public void The_operations_of_the_paper_refuse_a_pool(string arguments) => AssertRefused(Run(arguments), "UsesAnyOf");

    private (string Picked, int End) Review(string options)
    {
        JsonNode review = JsonNode.Parse(Run($"solve review.rcpsv --format json {options}").Output)!["activities"]![0]!;
        return (review["uses"]!.AsObject().Single().Key, (int)review["end"]!);
    }
}
