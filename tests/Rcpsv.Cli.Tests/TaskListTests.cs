using System.Text.Json.Nodes;

namespace Rcpsv.Cli.Tests;

public class TaskListTests : ToolTest
{
    public TaskListTests() => File.Copy(Path.Combine(AppContext.BaseDirectory, "bathroom.csv"), PathOf("bathroom.csv"));

    [Fact]
    public void The_sample_gives_a_chart_in_one_command()
    {
        Outcome outcome = Run("solve bathroom.csv --output chart.html");

        Assert.Equal((0, ""), (outcome.ExitCode, outcome.Error));
        Assert.Contains("Set the tray", File.ReadAllText(PathOf("chart.html")));
        Assert.DoesNotContain("Lay screed", File.ReadAllText(PathOf("chart.html")));
    }

    [Fact]
    public void A_list_is_known_on_standard_input_and_takes_columns_capacities_and_a_start()
    {
        const string List = "Job;Effort;Who\nDig;1,5;Jo\nFence;2;Jo\n";
        const string Solve = "solve - --column name=Job --column duration=B --start 2027-03-05 --format csv";

        Assert.Contains("2027-03-10 13:00:00", Run(Solve, List).Output);
        Assert.Contains("2027-03-05 09:00:00,2027-03-08 13:00:00", Run($"{Solve} --capacity Jo=2", List).Output);
    }

    [Fact]
    public void A_schedule_is_written_as_a_workbook_that_can_be_read_again()
    {
        Assert.Equal(0, Run("solve bathroom.csv --start 2027-03-01 --output plan.xlsx").ExitCode);

        Outcome again = Run("solve plan.xlsx --sheet schedule --format json");

        Assert.Equal(Starts(Run("solve bathroom.csv --format json")).Keys.Order(), Starts(again).Keys.Order());
        Assert.Contains("'Choices'", again.Error);
        AssertRefused(Run("solve plan.xlsx --output plan.xlsx"), "would replace the project");
    }

    [Theory]
    [InlineData("check bathroom.csv --column length=B", "There is no field 'length'")]
    [InlineData("check bathroom.csv --column duration", "FIELD=HEADING")]
    [InlineData("check bathroom.csv --column cost= --column Cost=F", "twice")]
    [InlineData("check bathroom.csv --column duration=Task --column name=ID", "bathroom.csv, line 2, column B: 'Strip out'")]
    [InlineData("check kitchen.rcpsv --sheet Tasks", "are for a task list")]
    [InlineData("solve bathroom.csv --start 2027-03-01 --unit 1h", "Leave out --unit")]
    public void A_mistaken_option_is_refused(string arguments, string message) => AssertRefused(Run(arguments), message);

    private static Dictionary<string, int> Starts(Outcome outcome) => JsonNode.Parse(outcome.Output)!["activities"]!.AsArray()
        .ToDictionary(activity => (string)activity!["key"]!, activity => (int)activity!["start"]!);
}
