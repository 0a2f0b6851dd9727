using BenchmarkDotNet.Attributes;
using Rcpsv.Benchmarks.Instances;
using Rcpsv.Benchmarks.Solvers;

namespace Rcpsv.Benchmarks.Experiments;

/// <summary>Figure 2, warm. The allocations shown for CP-SAT leave out its native memory.</summary>
[MemoryDiagnoser]
public class Figure2Benchmarks
{
    private const int Optimum = 6;

    private readonly Figure2 _project = new();

    private readonly Instance _instance = new(
        [
            JobOf(1, 'a', 2, [4, 5]), JobOf(2, 'b', 1, [6]), JobOf(3, 'a', 1, [7]), JobOf(4, 'c', 1, []), JobOf(5, 'c', 3, [7]),
            JobOf(6, 'a', 2, [7]), JobOf(7, 'd', 1, []),
        ],
        Capacities: [1, 1, 1, 1],
        Budgets: []);

    [Benchmark]
    public int GeneratedSolve() =>
        Checked(_project.Solve() is { Status: SolveStatus.Optimal } solution ? solution.Makespan : null);

    [Benchmark]
    [Arguments(1)]
    [Arguments(2)]
    public int CpSat(int workers) =>
        Checked(CpSatRun.Solve(_instance, TimeSpan.FromSeconds(10), workers) is { Proved: true } outcome
            ? outcome.Makespan : null);

    private static Job JobOf(int number, char resource, int duration, int[] successors) => new(
        [new($"{number}", duration, [.. "abcd".Select(name => name == resource ? 1 : 0)], [])],
        Array.ConvertAll(successors, successor => successor - 1));

    private static int Checked(int? makespan) =>
        makespan == Optimum ? Optimum : throw new InvalidOperationException($"The optimum is {Optimum}, not {makespan}.");
}
