using System.Text.Json.Nodes;
using System.Xml.Linq;

namespace Rcpsv.Cli.Tests;

public class ObjectiveTests : ToolTest
{
    private const string House = """
        (seq
          Walls: (xor (Brick, Crew, 6) consumes 4 Money, (Timber, 2 Crew, 3) consumes 10 Money),
          Roof: (xor (Tile, Crew, 3) consumes 2 Money, (Sheet, Crew, 2) consumes 3 Money))
        capacity Crew = 2
        budget Money = 20
        """;

    [Theory]
    [InlineData("--minimize spent:Money", "Optimal: spent(Money) 6; makespan 9")]
    [InlineData("--minimize Spent(Money)+3*makespan", "Optimal: spent(Money) + 3 * makespan = 28; makespan 5")]
    [InlineData("--minimize peak=Crew --minimize makespan", "Optimal: peak(Crew) 1, makespan 8")]
    [InlineData("--minimize peak(\"Cr\\u0065w\")*2,makespan", "Optimal: 2 * peak(Crew) = 2, makespan 8")]
    public void Objectives_are_read_as_sums_in_order_of_importance(string options, string summary) =>
        Assert.StartsWith(summary + "\n", Run($"solve - {options}", House).Output);

    [Fact]
    public void Changes_are_counted_from_the_hint()
    {
        Run("solve - --minimize spent:Money --output plan.json", House);

        Outcome outcome = Run("solve - --hint plan.json --down Crew=6..8 --minimize changes,makespan", House);

        Assert.StartsWith("Optimal: changes 1, makespan 10\n", outcome.Output);
    }

    [Theory]
    [InlineData("solve - --minimize latenes", "Did you mean 'lateness'?")]
    [InlineData("solve - --minimize spent:Mony", "no such budget. Did you mean 'Money'?")]
    [InlineData("solve - --minimize spent", "spent:BUDGET")]
    [InlineData("solve - --minimize spent(Money", "spent:BUDGET")]
    [InlineData("solve - --minimize spent(\"Money\\", "spent:BUDGET")]
    [InlineData("solve - --minimize makespan+", "spent:BUDGET")]
    [InlineData("solve - --minimize makespan)", "spent:BUDGET")]
    [InlineData("solve - --minimize 0*makespan", "whole numbers from 1")]
    [InlineData("solve - --minimize 1.5*makespan", "whole numbers from 1")]
    [InlineData("solve - --minimize 99999999999999*makespan", "limit of 2^61")]
    [InlineData("solve - --minimize changes", "--hint")]
    [InlineData("tradeoffs - --minimize makespan", "between two objectives")]
    [InlineData("tradeoffs - --minimize makespan,lateness,peak:Crew", "between two objectives")]
    [InlineData("tradeoffs - --output curve.mmd", "Use .svg, .html or .csv")]
    public void A_bad_objective_is_refused_with_advice(string arguments, string advice) =>
        AssertRefused(Run(arguments, House), advice);

    [Fact]
    public void With_nothing_to_trade_the_tool_says_what_to_give() =>
        AssertRefused(Run("tradeoffs kitchen.rcpsv"), "peak:RESOURCE");

    [Fact]
    public void The_curve_of_time_and_cost_is_the_default() => Assert.Equal(
        new Outcome(0, """
            spent(Money) against makespan: 4 points, all proved

            makespan  spent(Money)  Per unit  Proved  Choices
                   5            13         1  yes     Walls: Timber, Roof: Sheet
                   6            12       2.5  yes     Roof: Sheet → Tile
                   8             7         1  yes     Walls: Timber → Brick, Roof: Tile → Sheet
                   9             6            yes     Roof: Sheet → Tile

            """.ReplaceLineEndings("\n"), ""),
        Run("tradeoffs -", House));

    [Fact]
    public void A_curve_is_drawn_and_each_of_its_points_serves_as_a_hint()
    {
        Assert.All(
            ["svg", "html", "json"],
            (string type) => Assert.Equal(new(0, "", ""), Run($"tradeoffs - --minimize peak:Crew --output curve.{type}", House)));
        JsonNode points = JsonNode.Parse(File.ReadAllText(PathOf("curve.json")))!["points"]!;
        File.WriteAllText(PathOf("point.json"), points[1]!.ToJsonString());

        // Two points and the key.
        Assert.Equal(3, XDocument.Load(PathOf("curve.svg")).Descendants().Count(element => element.Name.LocalName == "circle"));
        Assert.Contains("Walls: Timber → Brick", File.ReadAllText(PathOf("curve.html")));
        Assert.StartsWith("Optimal: changes 0; makespan 8", Run("solve - --hint point.json --minimize changes", House).Output);
    }

    [Fact]
    public void An_impossible_project_has_a_reason_and_no_curve()
    {
        Outcome outcome = Run("tradeoffs - --output curve.svg", House + " finishBy 4");

        Assert.Equal((1, ""), (outcome.ExitCode, outcome.Output));
        Assert.Contains("must finish by 4", outcome.Error);
        Assert.Equal(["kitchen.rcpsv"], Files);
    }
}
