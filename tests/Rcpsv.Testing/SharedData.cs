using Xunit;

namespace Rcpsv.Testing;

/// <summary>The public benchmark files and brute-forced cases, which live outside the repository.</summary>
public static class SharedData
{
    private static readonly string? Root = Environment.GetEnvironmentVariable("RCPSV_DATA");

    internal static string? SkipReason =>
        string.IsNullOrEmpty(Root) ? "Set RCPSV_DATA to the folder that holds 'data' and 'cases'." : null;

    /// <summary>A path under the folder of benchmark files.</summary>
    public static string Data(params string[] parts) => Path.Combine([Folder("data"), .. parts]);

    public static string Cases(string file) => Path.Combine(Folder("cases"), file);

    /// <summary>A path under the folder of files that planners saved.</summary>
    public static string Planners(params string[] parts) => Path.Combine([Folder("planners"), .. parts]);

    /// <summary>The best known bounds on a file's makespan, or null where it has no schedule.</summary>
    public static (int Lower, int Upper)? BestKnown(string suite, string file)
    {
        string[] row = File.ReadLines(Data("best-known.csv")).Select(line => line.Split(','))
            .Single(cells => cells[0] == suite && cells[1] == file);
        return int.TryParse(row[2], out int lower) && int.TryParse(row[3], out int upper) ? (lower, upper) : null;
    }

    // The variable may name the common parent or 'data' itself.
    private static string Folder(string name) =>
        Path.GetFullPath(
            Directory.Exists(Path.Combine(Root!, name)) ? Path.Combine(Root!, name) : Path.Combine(Root!, "..", name));
}

/// <summary>A fact that reports itself skipped without <see cref="SharedData"/>.</summary>
public sealed class DataFactAttribute : FactAttribute
{
    public DataFactAttribute() => Skip = SharedData.SkipReason;
}

/// <summary>A theory that reports itself skipped without <see cref="SharedData"/>.</summary>
public sealed class DataTheoryAttribute : TheoryAttribute
{
    public DataTheoryAttribute() => Skip = SharedData.SkipReason;
}
