using Rcpsv.Benchmarks.Instances;

namespace Rcpsv.Benchmarks.Suites;

/// <summary>
/// A folder of files or a file of plans, with the limit for each and the number of workers at which CP-SAT does best on them.
/// </summary>
internal sealed record Suite(string Location, double Seconds = 5, int Workers = 2)
{
    private const string PlansExtension = ".jsonl";

    private static readonly Suite[] UnusualPlans =
        [new("skills", Workers: 8), new("one-machine", Workers: 8), new("portfolios", Workers: 8)];

    public static Suite[] Public { get; } =
    [
        new("patterson", 5, 2), new("j30", 5, 2), new("mm-j20", 5, 2), new("aslib-nested", 5, 8), new("jobshop", 5, 2),
        new("j60", 2, 2), new("j120", 2, 2), new("rg300", 2, 8), new("mm-j30", 2, 2), new("mmlib50", 2, 8),
        new("flexible-jobshop", 2, 2), new("aslib-linked", 2, 8), new("taillard", 10, 2), new("mmlib100", 5, 8),
    ];

    public string Name => Path.GetExtension(Location) == PlansExtension
        ? Path.GetFileNameWithoutExtension(Location)
        : Path.GetFileName(Location);

    /// <summary>The name of the folder that holds the suite.</summary>
    public string Source => Path.GetFileName(Path.GetDirectoryName(Location)) ?? "";

    public TimeSpan Limit => TimeSpan.FromSeconds(Seconds);

    public static string Root => Environment.GetEnvironmentVariable("RCPSV_DATA") ?? "";

    /// <summary>
    /// A folder by its path, or by its name in the data. It has the settings of the public suite of that name, if any.
    /// </summary>
    /// <param name="name">The name or path.</param>
    /// <param name="untuned">Whether files that no setting was tuned on come first, where the suite has any.</param>
    /// <exception cref="DirectoryNotFoundException">There is no such folder.</exception>
    public static Suite Find(string name, bool untuned = false)
    {
        string[] places = [.. untuned ? Places("untuned", name) : [], .. Places("data", name), Path.Combine(Root, name), name];
        return At(Array.Find(places, Directory.Exists), Public) ?? throw new DirectoryNotFoundException(
            $"There is no suite or folder '{name}'. Give a path, or set RCPSV_DATA to the folder that holds the suites.");
    }

    /// <summary>A file of plans by its path, or by its name in the data.</summary>
    /// <exception cref="FileNotFoundException">There is no such file.</exception>
    public static Suite FindPlans(string name) =>
        At(Array.Find([.. Places("plans", name + PlansExtension), name], File.Exists), UnusualPlans)
        ?? throw new FileNotFoundException(
            $"There is no suite or file of plans '{name}'. Give a path, or set RCPSV_DATA to the folder that holds 'plans'.");

    /// <summary>So many of the items at even steps, or all.</summary>
    public static T[] Sample<T>(T[] all, int? most)
    {
        int count = Math.Min(most ?? all.Length, all.Length);
        return [.. Enumerable.Range(0, count).Select(i => all[i * all.Length / count])];
    }

    /// <summary>The folder's files, or so many of them at even steps.</summary>
    public string[] Files(int? most = null) => InstanceReader.FilesIn(Location) is [_, ..] all
        ? Sample(all, most)
        : throw new FileNotFoundException($"There are no benchmark files in '{Location}'.");

    // The variable may name the common parent or 'data' itself.
    private static string[] Places(string folder, string name) =>
        Path.GetFileName(Path.TrimEndingDirectorySeparator(Root)) == "data"
            ? [Path.Combine(Root, folder, name), Path.Combine(Root, "..", folder, name)]
            : [Path.Combine(Root, folder, name)];

    private static Suite? At(string? place, Suite[] settings)
    {
        if (place is null)
            return null;

        var found = new Suite(Path.TrimEndingDirectorySeparator(Path.GetFullPath(place)));
        return (Array.Find(settings, suite => suite.Name == found.Name) ?? found) with { Location = found.Location };
    }
}
