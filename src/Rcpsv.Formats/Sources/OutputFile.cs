namespace Rcpsv.Formats.Sources;

/// <summary>Files that are replaced whole or not at all.</summary>
internal static class OutputFile
{
    private const int MostLinks = 40;

    /// <param name="file">From <see cref="Resolve"/>.</param>
    /// <param name="bytes">The new content.</param>
    public static void Replace(string file, byte[] bytes)
    {
        string draft = Beside(file);
        try
        {
            using (var stream = new FileStream(draft, FileMode.CreateNew))
            {
                if (!OperatingSystem.IsWindows() && File.Exists(file))
                    File.SetUnixFileMode(stream.SafeFileHandle, File.GetUnixFileMode(file));
                stream.Write(bytes);
                stream.Flush(flushToDisk: true);
            }

            File.Move(draft, file, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    }

    /// <summary>A link stays a link: what it points to is replaced.</summary>
    public static string Resolve(string path) =>
        new FileInfo(path) is var file && file.LinkTarget is null ? file.FullName : file.ResolveLinkTarget(true)!.FullName;

    /// <summary>Whether two paths lead to one file, through any links to it or to its folders.</summary>
    public static bool AreSame(string one, string other) => string.Equals(
        Final(one), Final(other), OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase);

    /// <summary>A name for a draft. Renaming is atomic only within one file system.</summary>
    public static string Beside(string file) => Path.Combine(Path.GetDirectoryName(file)!, $".rcpsv-{Path.GetRandomFileName()}");

    private static string Final(string path, int links = 0)
    {
        var entry = new FileInfo(Path.TrimEndingDirectorySeparator(path));
        if (entry.DirectoryName is not { } around || links > MostLinks)
            return entry.FullName;

        string folder = Final(around, links);
        return entry.LinkTarget is { } target ? Final(Path.Combine(folder, target), links + 1) : Path.Combine(folder, entry.Name);
    }
}
