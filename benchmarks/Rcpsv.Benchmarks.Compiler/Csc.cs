using System.Diagnostics;
using System.Text.RegularExpressions;

namespace Rcpsv.Benchmarks.Compiler;

/// <summary>The SDK's own compiler, through a server of its own that stays warm as in everyday builds.</summary>
internal sealed partial class Csc : IDisposable
{
    private static readonly string Sdk = (string)AppContext.GetData("SdkFolder")!;

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("rcpsv");
    private readonly Process _server;
    private int _files;

    public Csc() => _server = Process.Start("dotnet", [Tool("VBCSCompiler.dll"), $"-pipename:{Pipe}"]);

    public static string Generator { get; } = Path.Combine(AppContext.BaseDirectory, "Rcpsv.Generator.dll");

    /// <summary>The analyzers that every SDK project runs unless told otherwise.</summary>
    public static string[] SdkAnalyzers { get; } =
        Directory.GetFiles(
            Path.Combine(Sdk, "Sdks", "Microsoft.NET.Sdk", "analyzers"), "Microsoft.CodeAnalysis*.NetAnalyzers.dll")
            .Where(path => !path.Contains("VisualBasic", StringComparison.Ordinal)).ToArray();

    // On Unix a pipe is a file in the temporary folder, so it cannot have the name of the folder there.
    private string Pipe => _folder.Name + "-pipe";

    public string[] Save(string[] sources) => Array.ConvertAll(sources, source =>
    {
        string path = Path.Combine(_folder.FullName, $"File{++_files}.cs");
        File.WriteAllText(path, source);
        return path;
    });

    public BuildTimes Compile(string[] files, string[] analyzers)
    {
        string[] references = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator);
        string arguments = Path.Combine(_folder.FullName, "arguments.rsp");
        File.WriteAllLines(arguments, [
            "-target:library -out:Output.dll -nowarn:1701,1702 -nullable -debug:portable -reportanalyzer -preferreduilang:en",
            .. references.Where(path => path != Generator).Select(path => $"-reference:\"{path}\""),
            .. analyzers.Select(path => $"-analyzer:\"{path}\""),
            .. files.Select(path => $"\"{path}\"")]);

        string[] command = [Tool("csc.dll"), $"-shared:{Pipe}", $"@{arguments}"];
        TimeSpan busy = ProcessorTime();
        var clock = Stopwatch.StartNew();
        using Process process = Process.Start(
            new ProcessStartInfo("dotnet", command) { WorkingDirectory = _folder.FullName, RedirectStandardOutput = true })!;
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        MatchCollection times = ReportedTime().Matches(output);
        if (process.ExitCode != 0 || output.Contains("warning ", StringComparison.Ordinal)
            || (analyzers.Contains(Generator) && times.Count != 2))
            throw new InvalidOperationException($"The build did not go as it should:\n{output}");
        return new(
            clock.Elapsed.TotalSeconds,
            (ProcessorTime() - busy).TotalSeconds,
            times.Sum(time => double.Parse(time.Groups[1].Value.Replace(',', '.'))));
    }

    public void Dispose()
    {
        _server.Kill();
        _server.WaitForExit();
        _server.Dispose();
        _folder.Delete(recursive: true);
    }

    private static string Tool(string name) => Path.Combine(Sdk, "Roslyn", "bincore", name);

    private TimeSpan ProcessorTime()
    {
        _server.Refresh();
        return _server.TotalProcessorTime;
    }

    [GeneratedRegex(@"Total (?:analyzer|generator) execution time: <?([\d.,]+)")]
    private static partial Regex ReportedTime();
}
