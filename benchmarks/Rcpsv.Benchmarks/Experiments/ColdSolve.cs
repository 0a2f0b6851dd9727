using System.Diagnostics;
using Google.OrTools.Sat;
using Rcpsv.OrTools;
using Renovation;

namespace Rcpsv.Benchmarks.Experiments;

/// <summary>
/// What a process started by <see cref="ColdCommand"/> does. A library loads when the delegate that needs it first runs.
/// </summary>
internal static class ColdSolve
{
    public const string Switch = "--one-cold-solve";

    /// <summary>Solves with Rcpsv for 0 workers, else with CP-SAT, and prints the milliseconds and the answer.</summary>
    public static int Run(int workers)
    {
        Func<object> solve = workers == 0 ? static () => new Kitchen().Solve() : PreparePeer(workers);
        long began = Stopwatch.GetTimestamp();
        object solution = solve();
        Console.WriteLine($"{Stopwatch.GetElapsedTime(began).TotalMilliseconds} {solution}");
        return 0;
    }

    /// <summary>Builds and lowers the term once beforehand, so that CP-SAT does not pay for compiling Rcpsv's code.</summary>
    private static Func<object> PreparePeer(int workers)
    {
        Term term = new Kitchen().ToTerm();
        term.Validate();
        return () =>
        {
            using var solver = new CpSolver { StringParameters = $"num_workers:{workers}" };
            return new CpSatProject(term).Solve(solver);
        };
    }
}
