using System.Text;

namespace Rcpsv.Cli.Tests;

public class OutputTests : ToolTest
{
    [Fact]
    public void An_output_file_is_replaced_in_the_format_of_its_extension_with_no_draft_left()
    {
        File.WriteAllText(PathOf("plan.HTML"), new string('x', 100_000));

        Assert.Equal(new(0, "", ""), Run("solve kitchen.rcpsv --output plan.HTML"));
        Assert.EndsWith("</html>\n", File.ReadAllText(PathOf("plan.HTML")));
        Assert.Equal(["kitchen.rcpsv", "plan.HTML"], Files);
    }

    [Theory]
    [InlineData(Impossible, 1)]
    [InlineData("(seq (a, eu", 2)]
    public void An_output_file_stays_as_it_was_when_there_is_no_result(string project, int exitCode)
    {
        File.WriteAllText(PathOf("plan.svg"), "old");
        Outcome outcome = Run("solve - --output plan.svg", project);

        Assert.Equal((exitCode, ""), (outcome.ExitCode, outcome.Output));
        Assert.StartsWith("rcpsv: ", outcome.Error);
        Assert.Equal("old", File.ReadAllText(PathOf("plan.svg")));
        Assert.Equal(["kitchen.rcpsv", "plan.svg"], Files);
    }

    [Fact]
    public void A_saved_csv_is_for_a_spreadsheet_and_a_printed_one_for_a_program()
    {
        string project = $"{Seq(Seq("2", Activity("1", 3)), Activity("Prüfen", 1))}";
        Run("solve - --output plan.csv", project);

        byte[] saved = File.ReadAllBytes(PathOf("plan.csv"));
        Assert.Equal([0xEF, 0xBB, 0xBF], saved[..3]);
        Assert.Contains("\n\"=\"\"2/1\"\"\",0,3,", Encoding.UTF8.GetString(saved));
        Assert.Contains("\n2/1,0,3,", Run("solve - --format csv --output -", project).Output);
    }

    [LinuxFact]
    public void A_link_stays_a_link_and_the_file_keeps_its_permissions() =>
        Assert.Equal(
            "symbolic link\n600\n\uFEFFid,start",
            Shell(
                """
                touch real && chmod 600 real && ln -s real plan.csv && "$TOOL" solve kitchen.rcpsv --output plan.csv
                LC_ALL=C stat -c %F plan.csv; stat -c %a real; head -c 11 real
                """).Output);

    [LinuxFact]
    public void A_named_pipe_is_written_to_and_not_replaced() =>
        Assert.Equal(
            "Optimal: makespan 8\nfifo\n",
            Shell(
                """
                mkfifo pipe; sed -n 1p pipe &
                "$TOOL" solve kitchen.rcpsv --output pipe; wait; LC_ALL=C stat -c %F pipe
                """).Output);

    [LinuxFact]
    public void Results_join_what_a_shell_writes_to_the_same_file() =>
        Assert.Matches(
            "^before\nThe project .*\nafter\n$",
            Shell("""(echo before; "$TOOL" check kitchen.rcpsv; echo after) >log; cat log""").Output);

    [LinuxFact]
    public void An_endless_listing_stops_quietly_when_its_reader_leaves()
    {
        Term everyOrder = Pll(Enumerable.Range(1, 20).Select(i => Activity($"A{i}", 1, "Saw")));

        Assert.Equal(
            new(0, "Schedule 1: makespan 20\n", ""),
            Shell("\"$TOOL\" schedules - | head -1", $"{everyOrder}"));
    }
}
