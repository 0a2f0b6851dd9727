using System.CommandLine;
using System.Diagnostics;
using Rcpsv.Benchmarks.Reporting;

namespace Rcpsv.Benchmarks.Experiments;

/// <summary>The first solve of the Kitchen sample in fresh processes, in which nothing is loaded or compiled yet.</summary>
internal sealed class ColdCommand : Command
{
    private static readonly (string Title, int Workers)[] Solvers =
        [("Rcpsv", 0), ("CP-SAT, 1 worker", 1), ("CP-SAT, 2 workers", 2)];

    private readonly Option<int?> _runs = Flags.Positive<int>("--runs", "Processes for each solver; 11 if not set.");

    public ColdCommand()
        : base("cold", "A cold process's first Solve() of the Kitchen sample beats CP-SAT's.")
    {
        Options.Add(_runs);
        SetAction(given => Run(given.GetValue(_runs) ?? 11));
    }

    private static int Run(int runs)
    {
        // Taking turns spreads the machine's noise over all the solvers.
        (double Milliseconds, string Answer)[][] rounds =
            [.. Enumerable.Range(0, runs).Select(_ => Array.ConvertAll(Solvers, solver => Launch(solver.Workers)))];
        double[] medians =
            [.. Solvers.Select((_, s) => rounds.Select(round => round[s].Milliseconds).Order().ElementAt(runs / 2))];
        string? fault = rounds.SelectMany(round => round).DistinctBy(run => run.Answer).Count() > 1 ? "the answers differ" : null;

        var table = new Table("Solver", "Answer", "First solve, median ms", "Target");
        foreach ((int s, (string title, _)) in Solvers.Index())
        {
            table.Add(
                title, rounds[0][s].Answer, Table.Figure(medians[s]), s > 0 ? table.Verdict(medians[0] < medians[s], fault) : "");
        }
        return table.Close();
    }

    private static (double Milliseconds, string Answer) Launch(int workers)
    {
        string host = Environment.ProcessPath!;
        string[] program = Path.GetFileNameWithoutExtension(host) == "dotnet" ? [typeof(ColdCommand).Assembly.Location] : [];
        using Process child = Process.Start(
            new ProcessStartInfo(host, [.. program, ColdSolve.Switch, $"{workers}"]) { RedirectStandardOutput = true })!;
        string report = child.StandardOutput.ReadToEnd().Trim();
        child.WaitForExit();
        return child.ExitCode == 0 && report.Split(' ', 2) is [string milliseconds, string answer]
            ? (double.Parse(milliseconds), answer)
            : throw new IOException($"A cold solve ended with exit code {child.ExitCode}.");
    }
}
