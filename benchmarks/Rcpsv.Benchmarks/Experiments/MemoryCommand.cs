using System.CommandLine;
using System.Diagnostics;
using Rcpsv.Benchmarks.Instances;
using Rcpsv.Benchmarks.Reporting;
using Rcpsv.Benchmarks.Solvers;

namespace Rcpsv.Benchmarks.Experiments;

/// <summary>The live heap through long solves of projects that are small enough to learn from and too hard to prove.</summary>
internal sealed class MemoryCommand : Command
{
    private const int Periods = 10;
    private const int SamplesAPeriod = 6;
    private const int Choices = 10;

    /// <summary>Memory that grows steadily would double from the first half to the second.</summary>
    private const double MostGrowth = 1.25;

    private readonly Option<double?> _minutes = Flags.Positive<double>("--minutes", "Minutes a project; 10 if not set.");

    public MemoryCommand()
        : base("memory", "Memory stays bounded through a long solve.")
    {
        Options.Add(_minutes);
        SetAction(given => Run(TimeSpan.FromMinutes(given.GetValue(_minutes) ?? 10)));
    }

    private static int Run(TimeSpan duration)
    {
        Instance plain = RandomInstances.Draw(Shape.Wide, 120);
        Instance varied = plain with { Jobs = [.. plain.Jobs.Select((job, i) => i < Choices ? WithSecondMode(job) : job)] };
        var table = new Table(
            "Variants", "Most live heap in each tenth, MB", "Second half over first", "Process peak, MB", "Makespan", "Target");
        foreach ((Instance instance, int variants) in new[] { (plain, 1), (varied, 1 << Choices) })
        {
            Task<Outcome> solving = Task.Run(() => RcpsvRun.Solve(RcpsvRun.VariantsOf(instance), new() { TimeLimit = duration }));
            List<double> peaks = Peaks(solving, duration);
            Outcome outcome = solving.Result;
            double growth = peaks.Skip(Periods / 2).DefaultIfEmpty().Max() / peaks.Take(Periods / 2).DefaultIfEmpty().Max();

            // A solve that ends early by proof has shown nothing about a long one.
            using var process = Process.GetCurrentProcess();
            table.Add(
                $"{variants:N0}", string.Join(' ', peaks.Select(peak => $"{peak:F0}")), $"{growth:F2}×",
                $"{process.PeakWorkingSet64 >> 20}", $"{outcome}",
                table.Verdict(!outcome.Proved && growth <= MostGrowth, outcome.FaultIn(instance)));
        }

        return table.Close();
    }

    /// <summary>The same demands on other resources, so that neither mode is plainly the better.</summary>
    private static Job WithSecondMode(Job job)
    {
        Mode first = job.Modes[0];
        return job with { Modes = [first, first with { Id = first.Id + "b", Demands = [.. first.Demands.Reverse()] }] };
    }

    private static List<double> Peaks(Task solving, TimeSpan duration)
    {
        List<double> peaks = [];
        while (peaks.Count < Periods && !solving.IsCompleted)
        {
            peaks.Add(Enumerable.Range(0, SamplesAPeriod).Max(_ =>
            {
                Thread.Sleep(duration / (Periods * SamplesAPeriod));
                return GC.GetTotalMemory(forceFullCollection: true) / (double)(1 << 20);
            }));
        }

        return peaks;
    }
}
