using Rcpsv.Formats.Reading;
using Rcpsv.Formats.Sources;

namespace Rcpsv.Formats;

/// <summary>Reads back a schedule that was stored as <see cref="ScheduleFormat.Json"/>, to re-plan from it.</summary>
/// <remarks>
/// The result holds every stored activity with its times and demands, even if the project has changed since. It is then no
/// longer a schedule of that project and has no choices, but still serves as a hint and for <see cref="Scenario.AsOf"/>.
/// </remarks>
public static class ScheduleFile
{
    // A schedule takes several times the room of its project.
    private const int MostMegabytes = 1_000;

    /// <summary>Reads the schedule in a file.</summary>
    /// <param name="path">The file.</param>
    /// <param name="term">The project as it is now.</param>
    /// <exception cref="ProjectFileException">The file is malformed, cut off or over 1,000 MB, or holds no schedule.</exception>
    /// <exception cref="InvalidProjectException">The term is malformed.</exception>
    /// <exception cref="IOException">The file cannot be opened.</exception>
    /// <exception cref="UnauthorizedAccessException">The path is a folder, or may not be read.</exception>
    public static Schedule Read(string path, Term term)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        ArgumentNullException.ThrowIfNull(term);
        return ScheduleReader.Read(SourceText.Load(path, MostMegabytes), term);
    }

    /// <summary>Reads a schedule from the rest of a stream, and leaves the stream open.</summary>
    /// <param name="stream">The bytes of the file.</param>
    /// <param name="term">The project as it is now.</param>
    /// <param name="name">What to call the stream in an error.</param>
    /// <exception cref="ProjectFileException">The content is malformed, cut off or too long, or holds no schedule.</exception>
    /// <exception cref="InvalidProjectException">The term is malformed.</exception>
    public static Schedule Read(Stream stream, Term term, string name = "input")
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(term);
        ArgumentNullException.ThrowIfNull(name);
        return ScheduleReader.Read(SourceText.Load(stream, name, MostMegabytes), term);
    }

    /// <summary>Reads a schedule from its text, as a database gives it.</summary>
    /// <param name="json">The text.</param>
    /// <param name="term">The project as it is now.</param>
    /// <param name="name">What to call the text in an error.</param>
    /// <exception cref="ProjectFileException">The text is malformed or cut off, or holds no schedule.</exception>
    /// <exception cref="InvalidProjectException">The term is malformed.</exception>
    public static Schedule Parse(string json, Term term, string name = "input")
    {
        ArgumentNullException.ThrowIfNull(json);
        ArgumentNullException.ThrowIfNull(term);
        ArgumentNullException.ThrowIfNull(name);
        return ScheduleReader.Read(SourceText.Of(json, name), term);
    }
}
