using System.CommandLine;
using Rcpsv.Benchmarks.Instances;
using Rcpsv.Benchmarks.Reporting;
using Rcpsv.Benchmarks.Solvers;

namespace Rcpsv.Benchmarks.Experiments;

/// <summary>The live heap through a long solve of a project that is small enough to learn from and too hard to prove.</summary>
internal sealed class MemoryCommand : Command
{
    private const int Periods = 10;
    private const int SamplesAPeriod = 6;

    /// <summary>Memory that grows steadily would double from the first half to the second.</summary>
    private const double MostGrowth = 1.25;

    private readonly Option<double?> _minutes = Flags.Positive<double>("--minutes", "How long to solve; 10 if not set.");

    public MemoryCommand()
        : base("memory", "Memory stays bounded through a long solve.")
    {
        Options.Add(_minutes);
        SetAction(given => Run(TimeSpan.FromMinutes(given.GetValue(_minutes) ?? 10)));
    }

    private static int Run(TimeSpan duration)
    {
        Instance instance = RandomInstances.Draw(Shape.Wide, 120);
        Task<Outcome> solving = Task.Run(() => RcpsvRun.Solve(RcpsvRun.TermOf(instance), new() { TimeLimit = duration }));
        var table = new Table("Seconds", "Most live heap, MB", "Working set, MB", "Target");
        List<double> peaks = [];
        while (peaks.Count < Periods && !solving.IsCompleted)
        {
            peaks.Add(Enumerable.Range(0, SamplesAPeriod).Max(_ =>
            {
                Thread.Sleep(duration / (Periods * SamplesAPeriod));
                return GC.GetTotalMemory(forceFullCollection: true) / (double)(1 << 20);
            }));
            table.Add($"{duration.TotalSeconds * peaks.Count / Periods:F0}", Table.Figure(peaks[^1]),
                $"{Environment.WorkingSet >> 20}", "");
        }

        // A solve that ends early by proof has shown nothing about a long one.
        Outcome outcome = solving.Result;
        double growth = peaks.Skip(Periods / 2).DefaultIfEmpty().Max() / peaks.Take(Periods / 2).DefaultIfEmpty().Max();
        table.Add(
            $"Second half over first; makespan {outcome}", $"{growth:F2}×", "",
            table.Verdict(!outcome.Proved && growth <= MostGrowth, outcome.FaultIn(instance)));
        return table.Close();
    }
}
