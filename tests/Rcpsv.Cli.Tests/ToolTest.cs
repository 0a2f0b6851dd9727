using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;

namespace Rcpsv.Cli.Tests;

public sealed record Outcome(int ExitCode, string Output, string Error);

/// <summary>Runs the tool as a process, in a folder of the test's own that holds the sample kitchen.rcpsv.</summary>
public abstract class ToolTest : IDisposable
{
    protected const string Impossible = "(Late, eu, 5) finishBy 3";

    // RCPSV_TOOL puts an installed tool, such as the native one, through the same tests.
    private static readonly string Tool =
        Environment.GetEnvironmentVariable("RCPSV_TOOL") ?? Path.Combine(AppContext.BaseDirectory, "Rcpsv.Cli");

    private static readonly string DotnetRoot = Path.GetFullPath("../../..", RuntimeEnvironment.GetRuntimeDirectory());

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("rcpsv-");

    protected ToolTest() => File.Copy(Path.Combine(AppContext.BaseDirectory, "kitchen.rcpsv"), PathOf("kitchen.rcpsv"));

    /// <summary>A job shop of 30 jobs on 20 machines, which no search proves within a test.</summary>
    protected static Term Hard
    {
        get
        {
            var random = new Random(1);
            return Pll(Enumerable.Range(1, 30).Select(job => Seq(
                $"J{job}",
                Enumerable.Range(1, 20).OrderBy(_ => random.Next())
                    .Select(machine => Activity($"O{machine}", random.Next(1, 100), $"M{machine}")))));
        }
    }

    protected IEnumerable<string> Files => _folder.GetFileSystemInfos().Select(file => file.Name).Order();

    public void Dispose()
    {
        _folder.Delete(recursive: true);
        GC.SuppressFinalize(this);
    }

    protected static void AssertRefused(Outcome outcome, string expected)
    {
        Assert.Equal((2, ""), (outcome.ExitCode, outcome.Output));
        Assert.Contains(expected, outcome.Error);
        Assert.DoesNotContain("Exception", outcome.Error);
    }

    protected string PathOf(string name) => Path.Combine(_folder.FullName, name);

    /// <summary>Runs the tool with arguments that are set apart by spaces.</summary>
    protected Outcome Run(string arguments, string input = "") =>
        Finish(Start(Tool, arguments.Split(' ', StringSplitOptions.RemoveEmptyEntries)), input);

    /// <summary>Starts a shell script in which <c>$TOOL</c> is the tool.</summary>
    protected Process StartShell(string script) => Start("sh", ["-c", script]);

    protected Outcome Shell(string script, string input = "") => Finish(StartShell(script), input);

    protected static Outcome Finish(Process process, string input = "")
    {
        using (process)
        {
            Task<string> output = process.StandardOutput.ReadToEndAsync();
            Task<string> error = process.StandardError.ReadToEndAsync();
            process.StandardInput.Write(input);
            process.StandardInput.Close();
            if (!process.WaitForExit(TimeSpan.FromMinutes(2)))
            {
                process.Kill(entireProcessTree: true);
                Assert.Fail("The tool hangs.");
            }

            return new(process.ExitCode, output.Result, error.Result);
        }
    }

    private Process Start(string program, string[] arguments) => Process.Start(new ProcessStartInfo(program, arguments)
    {
        WorkingDirectory = _folder.FullName,
        Environment = { ["TOOL"] = Tool, ["TERM"] = "xterm", ["DOTNET_ROOT"] = DotnetRoot },
        RedirectStandardInput = true,
        RedirectStandardOutput = true,
        RedirectStandardError = true,
        StandardInputEncoding = new UTF8Encoding(false),
        StandardOutputEncoding = Encoding.UTF8,
        StandardErrorEncoding = Encoding.UTF8,
    })!;
}

/// <summary>A fact about pipes, links or terminals, which reports itself skipped except on Linux.</summary>
public sealed class LinuxFactAttribute : FactAttribute
{
    public LinuxFactAttribute() => Skip = OperatingSystem.IsLinux() ? null : "It needs Linux.";
}

/// <summary>A theory that reports itself skipped except on Linux.</summary>
public sealed class LinuxTheoryAttribute : TheoryAttribute
{
    public LinuxTheoryAttribute() => Skip = OperatingSystem.IsLinux() ? null : "It needs Linux.";
}
