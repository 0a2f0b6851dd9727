using Rcpsv.Formats.Reading;
using Rcpsv.Formats.Sources;

namespace Rcpsv.Formats;

/// <summary>Reads projects from files in the language's notation or in the public benchmarks' formats.</summary>
public static class ProjectFile
{
    /// <summary>Reads the project in a file.</summary>
    /// <param name="path">The file; for ASLIB, the network, which has <c>…b.RCP</c> beside it.</param>
    /// <param name="format">The format, where the content and the name leave it open.</param>
    /// <exception cref="ProjectFileException">The file is malformed, cut off, ambiguous or over 64 MB.</exception>
    /// <exception cref="IOException">The file cannot be opened.</exception>
    /// <exception cref="UnauthorizedAccessException">The path is a folder, or may not be read.</exception>
    public static Term Read(string path, ProjectFormat format = ProjectFormat.Auto)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        return FormatDetection.Read(SourceText.Load(path), format, path);
    }

    /// <summary>Reads a project from the rest of a stream, and leaves the stream open.</summary>
    /// <param name="stream">The bytes of the file. ASLIB's pairs need a path, or a <see cref="FileStream"/>.</param>
    /// <param name="format">The format, where the content and the name leave it open.</param>
    /// <param name="name">What to call the stream in an error. Its extension counts as a file's does.</param>
    /// <exception cref="ProjectFileException">The content is malformed, cut off, ambiguous or over 64 MB.</exception>
    public static Term Read(Stream stream, ProjectFormat format = ProjectFormat.Auto, string name = "input")
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(name);
        string? path = stream is FileStream file && File.Exists(file.Name) ? file.Name : null;
        return FormatDetection.Read(SourceText.Load(stream, name), format, path);
    }
}
