using System.Diagnostics;
using System.Text;
using System.Text.Json.Nodes;

namespace Rcpsv.Cli.Tests;

public class SolveTests : ToolTest
{
    [Theory]
    [InlineData("", "Optimal: makespan 8\n")]
    [InlineData("--format csv --threads 1 --seed -7 --time-limit 2.5", "id,start,end,")]
    [InlineData("--format Mermaid", "---\n")]
    [InlineData("--format SVG", "<svg ")]
    [InlineData("--format html --time-limit 1e30", "<!DOCTYPE html>")]
    public void The_result_goes_to_standard_output_and_nothing_to_a_piped_standard_error(string options, string beginning)
    {
        Outcome outcome = Run($"solve kitchen.rcpsv {options}");

        Assert.Equal((0, ""), (outcome.ExitCode, outcome.Error));
        Assert.StartsWith(beginning, outcome.Output);
        Assert.Contains("Bespoke", outcome.Output);
    }

    [Fact]
    public void The_picture_in_the_manual_is_what_the_tool_draws() =>
        Assert.Equal(
            File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "kitchen.svg")),
            Run("solve kitchen.rcpsv --format svg").Output);

    [Fact]
    public void A_dash_reads_standard_input_and_json_has_the_whole_result()
    {
        JsonNode json = JsonNode.Parse(Run("solve - --format json", File.ReadAllText(PathOf("kitchen.rcpsv"))).Output)!;

        Assert.Equal(("Optimal", 8, 8), ((string)json["status"]!, (int)json["makespan"]!, (int)json["lowerBound"]!));
        Assert.Equal("Bespoke", (string)json["choices"]![0]!["chosen"]!);
        Assert.Equal([0, 3, 3, 6], json["activities"]!.AsArray().Select(activity => (int)activity!["start"]!));
    }

    [Fact]
    public void An_infeasible_project_exits_with_1_and_its_reason()
    {
        Outcome text = Run("solve -", Impossible);
        Outcome json = Run("solve - --format json", Impossible);

        Assert.Equal((1, 1), (text.ExitCode, json.ExitCode));
        Assert.StartsWith("Infeasible: ", text.Output);
        Assert.Equal("Infeasible", (string)JsonNode.Parse(json.Output)!["status"]!);
    }

    [Fact]
    public void No_schedule_within_the_limit_exits_with_3()
    {
        // Tight enough that no quick pass meets it, and loose enough that no quick bound rules it out.
        Outcome outcome = Run("solve - --time-limit 0", $"{Hard.FinishBy(1_900)}");

        Assert.Equal(3, outcome.ExitCode);
        Assert.StartsWith("Unknown: ", outcome.Output);
    }

    [Fact]
    public void Names_with_markup_or_escapes_are_printed_as_text()
    {
        Outcome outcome = Run("solve -", $"{Seq(Activity("[red]é[/]", 1), Activity("\u001b[2J", 1))}");

        Assert.Contains("[red]é[/]", outcome.Output);
        Assert.Contains(@"\u001B[2J", outcome.Output);
    }

    [LinuxFact]
    public async Task A_terminal_shows_progress_and_Ctrl_C_prints_the_best_schedule_so_far()
    {
        (Process terminal, string shown) = await SolveInTerminalAsync();

        Assert.Equal(0, Finish(terminal, "\u0003").ExitCode);
        Assert.Matches(@"best \d+  bound \d+  gap \d+\.\d%", shown);
        JsonNode json = JsonNode.Parse(await File.ReadAllTextAsync(PathOf("result")))!;
        Assert.Equal(("Feasible", 600), ((string)json["status"]!, json["activities"]!.AsArray().Count));
    }

    [LinuxFact]
    public async Task A_search_that_is_terminated_leaves_the_cursor_showing()
    {
        (Process terminal, string shown) = await SolveInTerminalAsync();

        Shell("kill -TERM $(cat pid)");
        Outcome outcome = Finish(terminal);

        Assert.Equal(128 + 15, outcome.ExitCode);
        Assert.DoesNotContain("\u001b[?25l", shown + outcome.Output, StringComparison.Ordinal);
    }

    /// <summary>Starts a long search, and waits until it shows a gap.</summary>
    private async Task<(Process Terminal, string Shown)> SolveInTerminalAsync()
    {
        await File.WriteAllTextAsync(PathOf("hard.rcpsv"), $"{Hard}");

        // 'script' lends a terminal, and 'env' undoes any ignoring of Ctrl+C that a test runner passes down.
        Process terminal = StartShell(
            """
            exec script -qec 'stty cols 80 rows 24; echo $$ >pid; exec env --default-signal=INT \
              "$TOOL" solve hard.rcpsv --time-limit 60 --threads 1 --format json >result' /dev/null
            """);
        var shown = new StringBuilder();
        char[] buffer = new char[256];
        while (!shown.ToString().Contains('%') && await terminal.StandardOutput.ReadAsync(buffer) is > 0 and int read)
            shown.Append(buffer, 0, read);
        return (terminal, shown.ToString());
    }
}
