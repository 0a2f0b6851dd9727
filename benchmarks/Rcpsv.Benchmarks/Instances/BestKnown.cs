namespace Rcpsv.Benchmarks.Instances;

/// <summary>The published bounds on a score. Both are null where there is no schedule.</summary>
internal sealed record BestKnown(int? Lower, int? Upper)
{
    /// <summary>By file name, from the <c>best-known.csv</c> in a suite's folder or beside it.</summary>
    public static Dictionary<string, BestKnown> In(string folder)
    {
        string? path = Array.Find(
            [Path.Combine(folder, "best-known.csv"), Path.Combine(folder, "..", "best-known.csv")], File.Exists);
        return (path is null ? [] : File.ReadAllLines(path))
            .Select(line => line.Split(','))
            .Where(cells => cells is [_, _, _, _] && cells[0] == Path.GetFileName(folder))
            .ToDictionary(cells => cells[1], cells => new BestKnown(Bound(cells[2]), Bound(cells[3])));
    }

    private static int? Bound(string cell) => cell == "infeasible" ? null : int.Parse(cell);
}
