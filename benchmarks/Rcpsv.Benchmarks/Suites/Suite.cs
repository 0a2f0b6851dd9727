namespace Rcpsv.Benchmarks.Suites;

/// <summary>A folder of files, with the limit for each and the number of workers at which CP-SAT does best on them.</summary>
internal sealed record Suite(string Folder, double Seconds, int Workers)
{
    public static Suite[] Public { get; } =
    [
        new("patterson", 5, 2), new("j30", 5, 2), new("mm-j20", 5, 2), new("aslib-nested", 5, 8), new("jobshop", 5, 2),
        new("j60", 2, 2), new("j120", 2, 2), new("rg300", 2, 8), new("mm-j30", 2, 2), new("mmlib50", 2, 8),
        new("flexible-jobshop", 2, 2), new("aslib-linked", 2, 8),
    ];

    public string Name => Path.GetFileName(Folder);

    public TimeSpan Limit => TimeSpan.FromSeconds(Seconds);

    /// <summary>
    /// A folder by its path, or by its name in the data. It has the settings of the public suite of that name, if any.
    /// </summary>
    /// <exception cref="DirectoryNotFoundException">There is no such folder.</exception>
    public static Suite Find(string name)
    {
        string data = Environment.GetEnvironmentVariable("RCPSV_DATA") ?? "";
        string folder = new[] { Path.Combine(data, "data", name), Path.Combine(data, name), name }
            .FirstOrDefault(Directory.Exists)
            ?? throw new DirectoryNotFoundException(
                $"There is no suite or folder '{name}'. Give a path, or set RCPSV_DATA to the folder that holds the suites.");
        folder = Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder));
        Suite settings = Array.Find(Public, suite => suite.Name == Path.GetFileName(folder)) ?? new("", 5, 2);
        return settings with { Folder = folder };
    }

    /// <summary>The suite's files, or so many of them at even steps.</summary>
    public string[] Files(int? most)
    {
        string[] all = Instances.InstanceReader.FilesIn(Folder);
        int count = Math.Min(most ?? all.Length, all.Length);
        return count > 0
            ? [.. Enumerable.Range(0, count).Select(i => all[i * all.Length / count])]
            : throw new FileNotFoundException($"There are no benchmark files in '{Folder}'.");
    }
}
