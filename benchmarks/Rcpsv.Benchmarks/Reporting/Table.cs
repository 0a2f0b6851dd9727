using System.Diagnostics;
using System.Reflection;
using System.Runtime.InteropServices;

namespace Rcpsv.Benchmarks.Reporting;

/// <summary>A Markdown table on standard output, written row by row, with the hardware below it.</summary>
internal sealed class Table
{
    private readonly TextWriter _output = Console.Out;

    public Table(params string[] headings)
    {
        Add(headings);
        Add([.. headings.Select((_, column) => column == 0 ? "---" : "---:")]);
    }

    /// <summary>Whether an answer was wrong or a target missed.</summary>
    public bool Failed { get; set; }

    /// <summary>About three significant digits.</summary>
    public static string Figure(double value) =>
        value.ToString(value >= 100 ? "N0" : value >= 10 ? "F1" : value >= 1 ? "F2" : "F3");

    public static string Figure(TimeSpan time) => Figure(time.TotalMilliseconds);

    public void Add(params string[] cells) => _output.WriteLine($"| {string.Join(" | ", cells)} |");

    /// <summary>The cell that says how a row did.</summary>
    /// <param name="met">Whether it met its target.</param>
    /// <param name="fault">What was wrong with its answer, if anything.</param>
    public string Verdict(bool met, string? fault = null)
    {
        Failed |= !met || fault is not null;
        return fault is not null ? $"WRONG: {fault}" : met ? "met" : "MISSED";
    }

    /// <summary>Names the hardware and returns the exit code.</summary>
    public int Close()
    {
        bool debug = typeof(Term).Assembly.GetCustomAttribute<DebuggableAttribute>()?.IsJITOptimizerDisabled == true;
        _output.WriteLine();
        _output.WriteLine(
            $"{Processor()}, {Environment.ProcessorCount} cores; {RuntimeInformation.OSDescription}; "
            + $"{RuntimeInformation.FrameworkDescription}; OR-Tools {Google.OrTools.Init.OrToolsVersion.VersionString()}."
            + (debug ? " THIS IS A DEBUG BUILD: run with -c Release." : ""));
        return Failed ? 1 : 0;
    }

    private static string Processor() =>
        (File.Exists("/proc/cpuinfo") ? File.ReadLines("/proc/cpuinfo") : [])
            .FirstOrDefault(line => line.StartsWith("model name", StringComparison.Ordinal))?.Split(':', 2)[1].Trim()
        ?? Environment.GetEnvironmentVariable("PROCESSOR_IDENTIFIER")
        ?? $"{RuntimeInformation.ProcessArchitecture}";
}
