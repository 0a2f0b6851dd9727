using Rcpsv.Benchmarks.Solvers;

namespace Rcpsv.Benchmarks.Suites;

/// <summary>The published bounds on a file's makespan. Both are null where it has no schedule.</summary>
internal sealed record BestKnown(int? Lower, int? Upper)
{
    /// <summary>By file name, from the <c>best-known.csv</c> in the suite's folder or beside it.</summary>
    public static Dictionary<string, BestKnown> For(Suite suite)
    {
        string? path = Array.Find(
            [Path.Combine(suite.Folder, "best-known.csv"), Path.Combine(suite.Folder, "..", "best-known.csv")], File.Exists);
        return (path is null ? [] : File.ReadAllLines(path))
            .Select(line => line.Split(','))
            .Where(cells => cells is [_, _, _, _] && cells[0] == suite.Name)
            .ToDictionary(cells => cells[1], cells => new BestKnown(Bound(cells[2]), Bound(cells[3])));
    }

    /// <summary>How an answer goes against the published bounds, or null.</summary>
    public string? Contradiction(Outcome outcome) =>
        outcome.Makespan < (Lower ?? int.MaxValue)
            ? $"its makespan {outcome.Makespan} is below the published bound ({Lower?.ToString() ?? "infeasible"})"
            : outcome.Denial(Upper);

    private static int? Bound(string cell) => cell == "infeasible" ? null : int.Parse(cell);
}
