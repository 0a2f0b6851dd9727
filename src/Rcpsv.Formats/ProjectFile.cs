using Rcpsv.Formats.Reading;

namespace Rcpsv.Formats;

/// <summary>Reads projects from planners' files, the language's notation and the public benchmarks' formats.</summary>
public static class ProjectFile
{
    /// <summary>Reads the project in a file, with its calendar, progress and notes.</summary>
    /// <param name="path">The file; for ASLIB, the network, which has <c>…b.RCP</c> beside it.</param>
    /// <param name="format">The format, where the content and the name leave it open.</param>
    /// <exception cref="ProjectFileException">The file is malformed, cut off, ambiguous or over 64 MB.</exception>
    /// <exception cref="IOException">The file cannot be opened.</exception>
    /// <exception cref="UnauthorizedAccessException">The path is a folder, or may not be read.</exception>
    public static ProjectDocument Open(string path, ProjectFormat format = ProjectFormat.Auto)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        using FileStream stream = File.OpenRead(path);
        return DocumentReader.Read(stream, path, format, path);
    }

    /// <summary>Reads a project from the rest of a stream, with its calendar, progress and notes, and leaves the stream open.</summary>
    /// <param name="stream">The bytes of the file. ASLIB's pairs need a path, or a <see cref="FileStream"/>.</param>
    /// <param name="format">The format, where the content and the name leave it open.</param>
    /// <param name="name">What to call the stream in an error. Its extension counts as a file's does.</param>
    /// <exception cref="ProjectFileException">The content is malformed, cut off, ambiguous or over 64 MB.</exception>
    public static ProjectDocument Open(Stream stream, ProjectFormat format = ProjectFormat.Auto, string name = "input")
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(name);
        string? path = stream is FileStream file && File.Exists(file.Name) ? file.Name : null;
        return DocumentReader.Read(stream, name, format, path);
    }

    /// <summary>Reads a task list from a CSV file.</summary>
    /// <param name="path">The file.</param>
    /// <param name="options">The columns and the calendar, where the list leaves them open.</param>
    /// <inheritdoc cref="Open(string, ProjectFormat)" path="/exception"/>
    public static ProjectDocument Open(string path, TaskListOptions options)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        using FileStream stream = File.OpenRead(path);
        return Open(stream, options, path);
    }

    /// <summary>Reads a task list as CSV from the rest of a stream, and leaves the stream open.</summary>
    /// <param name="stream">The bytes of the file.</param>
    /// <param name="options">The columns and the calendar, where the list leaves them open.</param>
    /// <param name="name">What to call the stream in an error.</param>
    /// <inheritdoc cref="Open(Stream, ProjectFormat, string)" path="/exception"/>
    public static ProjectDocument Open(Stream stream, TaskListOptions options, string name = "input")
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(options);
        ArgumentNullException.ThrowIfNull(name);
        string? path = stream is FileStream file && File.Exists(file.Name) ? file.Name : null;
        return DocumentReader.Read(stream, name, ProjectFormat.Csv, path, options);
    }

    /// <summary>Reads the project in a file: the term alone.</summary>
    /// <inheritdoc cref="Open(string, ProjectFormat)"/>
    public static Term Read(string path, ProjectFormat format = ProjectFormat.Auto) => Open(path, format).Term;

    /// <summary>Reads a project from the rest of a stream, the term alone, and leaves the stream open.</summary>
    /// <inheritdoc cref="Open(Stream, ProjectFormat, string)"/>
    public static Term Read(Stream stream, ProjectFormat format = ProjectFormat.Auto, string name = "input") =>
        Open(stream, format, name).Term;
}
