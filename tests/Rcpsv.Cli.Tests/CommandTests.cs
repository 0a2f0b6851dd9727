using System.Text;
using Rcpsv.Formats;

namespace Rcpsv.Cli.Tests;

public class CommandTests : ToolTest
{
    private Term Kitchen => ProjectFile.Read(PathOf("kitchen.rcpsv"));

    [Fact]
    public void Check_counts_the_ways_to_choose() =>
        Assert.Equal(new(0, "The project is well formed, with 2 ways to choose.\n", ""), Run("check kitchen.rcpsv"));

    [Fact]
    public void Check_warns_of_a_capacity_that_nearly_names_a_resource() =>
        Assert.Equal(
            new(
                0,
                "The project is well formed, with no choices to make.\n",
                "rcpsv: standard input: warning: Nothing uses 'crew', so its capacity has no effect. Did you mean 'Crew'?\n"),
            Run("check -", $"{Activity("Dig", 1, "Crew").WithCapacity("crew", 2)}"));

    [Fact]
    public void Normalize_prints_a_term_that_reads_back() =>
        Assert.Equal(Kitchen.Normalize(), Read(Run("normalize kitchen.rcpsv")));

    [Theory]
    [InlineData("", "8 9")]
    [InlineData("--optimal", "8")]
    public void Schedules_lists_each_with_its_makespan(string option, string makespans) =>
        Assert.Equal(
            makespans.Split(' '),
            Run($"schedules kitchen.rcpsv {option}").Output.Split(": makespan ").Skip(1).Select(rest => rest[..1]).Order());

    [Fact]
    public void Schedules_exits_with_1_when_there_is_none() => Assert.Equal(1, Run("schedules -", Impossible).ExitCode);

    [Fact]
    public void Convert_keeps_the_meaning_in_the_notation_and_in_rsv()
    {
        Assert.Equal(Kitchen, Read(Run("convert kitchen.rcpsv --to rcpsv")));
        Outcome rsv = Run("convert kitchen.rcpsv --to rsv");
        Assert.DoesNotContain("hnet", rsv.Output);
        Assert.True(Kitchen.IsEquivalentTo(Read(rsv)));
    }

    [Theory]
    [InlineData("csharp", "partial class Kitchen")]
    [InlineData("mermaid", "flowchart LR")]
    [InlineData("dot", "digraph")]
    public void Convert_writes_code_and_drawings(string target, string expected) =>
        Assert.Contains(expected, Run($"convert kitchen.rcpsv --to {target}").Output);

    [Fact]
    public void A_benchmark_file_is_read_under_any_name_and_encoding()
    {
        File.WriteAllText(PathOf("@shop.txt"), "2 2\r\n0 3 1 2\r\n1 4 0 1\r\n", Encoding.Unicode);

        Assert.StartsWith("Optimal: makespan 6\n", Run("solve @shop.txt --from jobshop").Output);
    }

    [Theory]
    [InlineData("", "", "solve <FILE>")]
    [InlineData("slove kitchen.rcpsv", "", "'slove'")]
    [InlineData("solve", "", "rcpsv solve --help")]
    [InlineData("solve missing\u001b.sm", "", @"There is no file 'missing\u001B.sm'.")]
    [InlineData("solve .", "", "'.' is a folder")]
    [InlineData("solve kitchen.rcpsv --format 3", "", "Give one of: text, json, csv, mermaid, svg, html.")]
    [InlineData("solve kitchen.rcpsv --format", "", "--format")]
    [InlineData("solve kitchen.rcpsv --time-limit 1,5", "", "--time-limit cannot be '1,5'")]
    [InlineData("solve kitchen.rcpsv --time-limit NaN", "", "--time-limit cannot be 'NaN'")]
    [InlineData("solve kitchen.rcpsv --threads 0", "", "--threads cannot be '0'")]
    [InlineData("solve kitchen.rcpsv --output no/plan.svg", "", "Its folder does not exist.")]
    [InlineData("solve kitchen.rcpsv --output ./kitchen.rcpsv", "", "would replace the project")]
    [InlineData("convert kitchen.rcpsv --to dot --output kitchen.rcpsv", "", "would replace the project")]
    [InlineData("solve kitchen.rcpsv --output plan.png", "", "Use .svg, .html or .csv.")]
    [InlineData("convert - --to rcpsv", "(a, eu, -1)", "The duration of 'a' is -1")]
    [InlineData("check -", "(a, 3, Saw)", "(name, resource, duration)")]
    [InlineData("convert kitchen.rcpsv", "", "--to")]
    [InlineData("convert - --to rsv", "(a, eu, 1) notBefore 2", "'a'")]
    [InlineData("check -", "(seq\n  (a, eu, 1),\n  (b, eu", "standard input, line 3")]
    [InlineData("check -", "(seq (a, eu, 1), (a, eu, 2))", "'a'")]
    public void Bad_input_or_usage_exits_with_2_and_says_what_is_wrong(string arguments, string input, string expected) =>
        AssertRefused(Run(arguments, input), expected);

    [Theory]
    [InlineData("solve")]
    [InlineData("check")]
    [InlineData("normalize")]
    [InlineData("schedules")]
    [InlineData("convert --to dot")]
    public void A_fault_in_a_project_names_its_file(string command)
    {
        File.WriteAllText(PathOf("twice.rcpsv"), "(seq (a, eu, 1), (a, eu, 2))");

        Assert.StartsWith("rcpsv: twice.rcpsv: ", Run($"{command} twice.rcpsv").Error);
    }

    private static Term Read(Outcome outcome) => ProjectFile.Read(new MemoryStream(Encoding.UTF8.GetBytes(outcome.Output)));
}
