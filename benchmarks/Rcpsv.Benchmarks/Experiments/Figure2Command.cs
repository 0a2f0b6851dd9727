using System.CommandLine;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Rcpsv.Benchmarks.Reporting;

namespace Rcpsv.Benchmarks.Experiments;

/// <summary>Runs <see cref="Figure2Benchmarks"/> and holds the generated solve against CP-SAT at its faster setting.</summary>
internal sealed class Figure2Command : Command
{
    private const double LeastSpeedUp = 200;

    private readonly Option<bool> _short = new("--short") { Description = "Fewer iterations, for a rough figure." };

    public Figure2Command()
        : base("figure2", "A warm generated Solve() of the paper's figure 2 takes under 1/200 of CP-SAT's time.")
    {
        Options.Add(_short);
        SetAction(given => Run(given.GetValue(_short) ? Job.ShortRun : Job.Default));
    }

    private static int Run(Job job)
    {
        Summary summary = BenchmarkRunner.Run<Figure2Benchmarks>(DefaultConfig.Instance
            .AddJob(job.WithToolchain(InProcessEmitToolchain.Instance))
            .WithArtifactsPath(Path.Combine(AppContext.BaseDirectory, "results")));
        if (summary.Reports.IsEmpty || summary.Reports.Any(report => report.ResultStatistics is null))
            return 1;

        ILookup<string, double> microseconds = summary.Reports.ToLookup(
            report => report.BenchmarkCase.Descriptor.WorkloadMethod.Name, report => report.ResultStatistics!.Mean / 1_000);
        double ours = microseconds[nameof(Figure2Benchmarks.GeneratedSolve)].Single();
        double peer = microseconds[nameof(Figure2Benchmarks.CpSat)].Min();
        var table = new Table("Project", "Rcpsv, µs", "CP-SAT, µs", "Speed-up", "Target");
        table.Add("Figure 2", Table.Figure(ours), Table.Figure(peer), Table.Figure(peer / ours) + "×",
            table.Verdict(peer / ours > LeastSpeedUp));
        return table.Close();
    }
}
