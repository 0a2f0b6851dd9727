using System.Text.Json.Nodes;

namespace Rcpsv.Cli.Tests;

/// <summary>The standard streams in the states that shells, services and other programs leave them in.</summary>
public class StreamTests : ToolTest
{
    [LinuxTheory]
    [InlineData("/dev/stdout >>log")]
    [InlineData("/dev/stderr 2>>log")]
    [InlineData("/dev/fd/7 7>>log")]
    [InlineData("/proc/self/fd/1 >>log")]
    [InlineData("/proc/$$/fd/8")]
    [InlineData("link >>log")]
    public void An_output_that_names_a_descriptor_is_added_to_the_file_behind_it(string output) =>
        Assert.Matches(
            "^before\nOptimal: makespan 8\n(.*\n)+after\n$",
            Shell(
                $"""
                echo before >log; ln -s /dev/stdout link; exec 8>>log
                "$TOOL" solve kitchen.rcpsv --output {output}; echo after >&8; cat log
                """).Output);

    [LinuxTheory]
    [InlineData("solve kitchen.rcpsv >&-", "Cannot write standard output. It is closed.")]
    [InlineData("solve kitchen.rcpsv >/dev/full", "Cannot write standard output. No space left on device.")]
    [InlineData("schedules kitchen.rcpsv 1<kitchen.rcpsv", "Cannot write standard output. Bad file descriptor.")]
    [InlineData("--help >/dev/full", "Cannot write standard output. No space left on device.")]
    [InlineData("--version >&-", "Cannot write standard output. It is closed.")]
    [InlineData("solve kitchen.rcpsv --output /dev/fd/4 4>&-", "Cannot write '/dev/fd/4'. It is closed.")]
    [InlineData("check - <&-", "Cannot read standard input. It is closed.")]
    [InlineData("check - <.", "Cannot read standard input. Is a directory.")]
    public void A_closed_or_full_stream_is_reported(string command, string expected) =>
        Assert.Equal(new(2, "", $"rcpsv: {expected}\n"), Shell($"\"$TOOL\" {command}"));

    [LinuxTheory]
    [InlineData("solve kitchen.rcpsv 2>&-", 0)]
    [InlineData("solve kitchen.rcpsv --output plan.svg <&- >&- 2>&-", 0)]
    [InlineData("solve missing 2>&-", 2)]
    [InlineData("slove 2>/dev/full", 2)]
    [InlineData("2>/dev/full", 2)]
    [InlineData("solve kitchen.rcpsv >/dev/full 2>&1", 2)]
    public void The_exit_code_holds_without_standard_error(string command, int expected) =>
        Assert.Equal(expected, Shell($"\"$TOOL\" {command}").ExitCode);

    [LinuxFact]
    public void Pipes_that_do_not_block_carry_a_whole_project_and_result()
    {
        File.WriteAllText(PathOf("long.rcpsv"), $"{Seq(Enumerable.Range(1, 10_000).Select(i => Activity($"A{i}", 1)))}");

        // 'dd' leaves both pipes non-blocking, as Node does. The pauses let the one run empty and the other run full.
        Outcome outcome = Shell(
            """
            { sleep 1; cat long.rcpsv; } \
              | { dd iflag=nonblock oflag=nonblock count=0 status=none; "$TOOL" solve - --format json; } \
              | { dd bs=1 count=1 status=none; sleep 0.2; cat; }
            """);

        Assert.Equal("", outcome.Error);
        Assert.Equal(10_000, JsonNode.Parse(outcome.Output)!["activities"]!.AsArray().Count);
    }
}
