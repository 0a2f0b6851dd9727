using Rcpsv.Formats.Plans;
using Rcpsv.Formats.Sources;
using Rcpsv.Formats.TaskLists;
using Rcpsv.Formats.Xlsx;

namespace Rcpsv.Formats;

/// <summary>Reads task lists from Excel workbooks (<c>.xlsx</c>), and writes schedules as workbooks.</summary>
public static class Workbook
{
    /// <summary>Reads the task list in a workbook.</summary>
    /// <param name="path">The file.</param>
    /// <param name="options">The sheet, columns and calendar, where the workbook leaves them open.</param>
    /// <exception cref="ProjectFileException">It is damaged or ambiguous, has no task list, or unpacks to over 64 MB.</exception>
    /// <exception cref="IOException">The file cannot be opened.</exception>
    /// <exception cref="UnauthorizedAccessException">The path is a folder, or may not be read.</exception>
    public static ProjectDocument Open(string path, TaskListOptions? options = null)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        using FileStream stream = File.OpenRead(path);
        return Open(stream, options, path);
    }

    /// <summary>Reads a workbook's task list from the rest of a stream, and leaves the stream open.</summary>
    /// <param name="stream">The bytes of the file.</param>
    /// <param name="options">The sheet, columns and calendar, where the workbook leaves them open.</param>
    /// <param name="name">What to call the stream in an error.</param>
    /// <exception cref="ProjectFileException">It is damaged or ambiguous, has no task list, or unpacks to over 64 MB.</exception>
    public static ProjectDocument Open(Stream stream, TaskListOptions? options = null, string name = "input")
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(name);
        options ??= new();
        var plan = new Plan();
        byte[] bytes = SourceText.ReadBytes(stream, name).ToArray();
        ProjectDocument document = TaskListReader.Read(WorkbookReader.Read(bytes, name, options.Sheet, plan), options, plan);
        document.Source = stream is FileStream file && File.Exists(file.Name) ? file.Name : null;
        return document;
    }

    /// <summary>
    /// Writes a workbook with a row for each activity and a sheet of the choices made, and leaves the stream open.
    /// </summary>
    /// <param name="schedule">The schedule.</param>
    /// <param name="stream">Where to write.</param>
    /// <param name="options">
    /// The dates, keys and units to show, such as a document's <see cref="ProjectDocument.ChartOptions"/>.
    /// </param>
    /// <exception cref="ArgumentOutOfRangeException">Under the calendar, the schedule ends after the year 9998.</exception>
    public static void Write(Schedule schedule, Stream stream, ChartOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(schedule);
        ArgumentNullException.ThrowIfNull(stream);
        stream.Write(WorkbookWriter.Write(schedule, options ?? new(), []));
    }
}
