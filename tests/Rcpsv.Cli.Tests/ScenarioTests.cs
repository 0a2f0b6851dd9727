using System.Text.Json.Nodes;

namespace Rcpsv.Cli.Tests;

public class ScenarioTests : ToolTest
{
    private static readonly Term Order = Seq(
        Activity("Cut", 2, "Saw"),
        Xor("Shape", Activity("Milled", 3, "Mill"), Activity("Filed", 5, "Bench")),
        Pll(Activity("Paint", 1, "a=b,c@d"), Activity("Label", 1, "a=b,c@d")).WithCapacity("a=b,c@d", 2));

    public ScenarioTests() => File.WriteAllText(PathOf("order.rcpsv"), $"{Order}");

    [Theory]
    [InlineData("", "Cut@0 Shape/Milled@2", 6)]
    [InlineData("--now 4", "Cut@4 Shape/Milled@6", 10)]
    [InlineData("--require Shape/Filed", "Cut@0 Shape/Filed@2", 8)]
    [InlineData("--forbid Shape/Milled --require Cut --require Paint", "Cut@0 Shape/Filed@2", 8)]
    [InlineData("--down Mill=1..3", "Cut@0 Shape/Milled@3", 7)]
    [InlineData("--down=Mill=4..", "Cut@0 Shape/Filed@2", 8)]
    [InlineData("--down Mill=0..6 --down Bench=6..7", "Cut@0 Shape/Milled@6", 10)]
    [InlineData("--down a=b,c@d=1@0..", "Cut@0 Shape/Milled@2", 7)]
    [InlineData("--capacity a=b,c@d=1", "Cut@0 Shape/Milled@2", 7)]
    [InlineData("--capacity Mill=0 --capacity a=b,c@d=1", "Cut@0 Shape/Filed@2", 9)]
    public void Each_option_changes_the_plan(string options, string starts, int makespan) =>
        Assert.Equal((starts, makespan), Plan(options));

    [Theory]
    [InlineData("--now 1 --down Mill=1..9", "Cut@0 Shape/Filed@2", 8)]
    [InlineData("--now 3 --down a=b,c@d=0..9", "Cut@0 Shape/Milled@2", 10)]
    [InlineData("--now 2 --forbid Shape/Milled", "Cut@0 Shape/Filed@2", 8)]
    [InlineData("--down Saw=0..1", "Cut@1 Shape/Milled@3", 7)]
    public void A_hint_pins_only_what_began_before_now(string options, string starts, int makespan)
    {
        Run("solve order.rcpsv --output old.json");

        Assert.Equal((starts, makespan), Plan($"--hint old.json {options}"));
    }

    [Fact]
    public void The_page_shows_the_hint_as_the_old_plan()
    {
        Run("solve - --output old.json", $"{Seq(Activity("Clear", 3), Activity("Cut", 2))}");

        Run("solve - --hint old.json --output new.html", $"{Activity("Cut", 2)}");

        string page = File.ReadAllText(PathOf("new.html"));
        Assert.Contains("Ends 3 earlier than the old plan. Activities: 1 earlier, 1 dropped.", page);
    }

    [Fact]
    public void A_hint_serves_after_the_project_has_changed()
    {
        Run("solve - --output old.json", $"{Seq(Activity("Dropped", 3), Activity("Cut", 2, "Saw"))}");

        Assert.Equal(("Cut@3 Shape/Milled@5", 9), Plan("--hint old.json --now 4", warning: "'Dropped' had begun in the hint"));
    }

    [Fact]
    public void Begun_work_whose_accent_is_written_the_other_way_is_not_unpinned_in_silence()
    {
        Run("solve - --output old.json", $"{Seq(Activity("Tu\u0308r", 3), Activity("Bu\u0308gel", 2))}");

        Outcome outcome = Run("solve - --hint old.json --now 4", $"{Seq(Activity("T\u00FCr", 3), Activity("B\u00FCgel", 2))}");

        Assert.Equal(0, outcome.ExitCode);
        Assert.Contains("'Tu\u0308r' and 1 more had begun in the hint", outcome.Error);
    }

    [Fact]
    public void The_hint_is_replaced_by_a_new_schedule_but_not_by_the_lack_of_one()
    {
        Run("solve order.rcpsv --output plan.json");
        string first = File.ReadAllText(PathOf("plan.json"));

        Outcome failed = Run("solve order.rcpsv --hint plan.json --now 3 --down Mill=3..9 --output plan.json");
        Assert.Equal(1, failed.ExitCode);
        Assert.Contains("'Mill' is down from 3 to 9", failed.Error);
        Assert.Equal(2, Run("solve order.rcpsv --hint plan.json --format csv --output plan.json").ExitCode);
        Assert.Equal(first, File.ReadAllText(PathOf("plan.json")));

        Run("solve order.rcpsv --hint plan.json --now 1 --down Mill=1..9 --output plan.json");
        Assert.Equal(8, (int)JsonNode.Parse(File.ReadAllText(PathOf("plan.json")))!["makespan"]!);
    }

    [Theory]
    [InlineData("--require Filed", "Did you mean 'Shape/Filed'?")]
    [InlineData("--forbid Shape/Miled", "Did you mean 'Shape/Milled'?")]
    [InlineData("--down mill=1..2", "Did you mean 'Mill'?")]
    [InlineData("--capacity Bnch=2", "Did you mean 'Bench'?")]
    [InlineData("--capacity Saw=2 --capacity Saw=3", "'Saw' twice")]
    [InlineData("--capacity Saw", "Give RESOURCE=UNITS")]
    [InlineData("--capacity Saw=-1", "Give RESOURCE=UNITS")]
    [InlineData("--down Mill", "such as Mill=4..12")]
    [InlineData("--down Mill=4", "such as Mill=4..12")]
    [InlineData("--down Mill=4-12", "such as Mill=4..12")]
    [InlineData("--down Mill=..12", "such as Mill=4..12")]
    [InlineData("--down Mill=two@1..2", "such as Mill=4..12")]
    [InlineData("--down Mill=1..2 Saw=1..2", "'Saw=1..2'")]
    [InlineData("--down Mill=5..2", "ends at 2, before it starts at 5")]
    [InlineData("--down Mill=1...2", "'.2' in --down is not a time")]
    [InlineData("--now 1.5", "'1.5' in --now is not a time")]
    [InlineData("--now 20270322000", "is not a time")]
    [InlineData("--now 2027-03-22", "Give --start or --calendar.")]
    [InlineData("--require", "--require")]
    [InlineData("--hint missing.json", "There is no file 'missing.json'.")]
    [InlineData("--hint order.rcpsv", "order.rcpsv, line 1")]
    public void A_faulty_option_is_refused(string options, string expected) =>
        AssertRefused(Run($"solve order.rcpsv {options}"), expected);

    private (string Starts, int Makespan) Plan(string options, string? warning = null)
    {
        Outcome outcome = Run($"solve order.rcpsv --format json {options}");
        Assert.Equal(0, outcome.ExitCode);
        Assert.Matches(warning ?? "^$", outcome.Error);
        JsonNode json = JsonNode.Parse(outcome.Output)!;
        IEnumerable<string> starts = json["activities"]!.AsArray().Take(2).Select(each => $"{each!["id"]}@{each["start"]}");
        return (string.Join(' ', starts), (int)json["makespan"]!);
    }
}
