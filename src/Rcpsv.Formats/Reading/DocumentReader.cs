using Rcpsv.Formats.Mspdi;
using Rcpsv.Formats.Plans;
using Rcpsv.Formats.Sources;
using Rcpsv.Formats.TaskLists;
using Rcpsv.Formats.Xer;

namespace Rcpsv.Formats.Reading;

/// <summary>Tells a planner's file, which is kept so that it can be written back, from one that holds only a term.</summary>
internal static class DocumentReader
{
    /// <param name="stream">The bytes.</param>
    /// <param name="name">What to call them in an error.</param>
    /// <param name="format">The format that the user gave.</param>
    /// <param name="path">Where the file lies, if it is one.</param>
    /// <param name="options">What the user says of a task list.</param>
    /// <param name="readWorkbook">The reader of workbooks, which is in another package.</param>
    public static ProjectDocument Read(
        Stream stream, string name, ProjectFormat format, string? path, TaskListOptions? options = null,
        Func<byte[], ProjectDocument>? readWorkbook = null)
    {
        ReadOnlySpan<byte> bytes = SourceText.ReadBytes(stream, name);
        string extension = Path.GetExtension(name).ToUpperInvariant();
        if (bytes is [(byte)'P', (byte)'K', 3, 4, ..] && readWorkbook is not null)
            return readWorkbook(bytes.ToArray());
        if (extension is ".XLSX" or ".XLSM" or ".XLS" && format is ProjectFormat.Auto or ProjectFormat.Csv)
        {
            return readWorkbook?.Invoke(bytes.ToArray())
                ?? throw new ProjectFileException(name, 0, 0, "A workbook is read by Workbook.Open, in the package Rcpsv.Xlsx.");
        }

        if (extension == ".MPP" && bytes is [0xD0, 0xCF, ..])
        {
            throw new ProjectFileException(
                name, 0, 0, "This is Microsoft Project's own format. There, use Save As and pick XML.");
        }

        IPlanFile? file = (format == ProjectFormat.Auto ? FormatOf(EditableText.Opening(bytes), extension) : format) switch
        {
            ProjectFormat.Mspdi => new MspdiFile(bytes, name),
            ProjectFormat.Xer => new XerFile(bytes, name),
            _ => null,
        };
        string? source = path is null ? null : Path.GetFullPath(path);
        ProjectDocument document = file is null
            ? ReadText(SourceText.Of(bytes, name), extension, format, path, options ?? new())
            : new(file.Plan, file);
        document.Source = source;
        return document;
    }

    // The remarks in a file of another format may look like a header, so under another name a task list is the last resort.
    private static ProjectDocument ReadText(
        SourceText text, string extension, ProjectFormat format, string? path, TaskListOptions options)
    {
        if (format == ProjectFormat.Csv)
            return TaskListReader.Read(text, options);
        try
        {
            return new(FormatDetection.Read(text, format, path));
        }
        catch (ProjectFileException) when (format == ProjectFormat.Auto && extension is not ".RCPSV"
            && (extension is ".CSV" or ".TSV" || TaskListReader.Recognizes(text, options)))
        {
            return TaskListReader.Read(text, options);
        }
    }

    private static ProjectFormat FormatOf(string opening, string extension) => opening switch
    {
        "" => ProjectFormat.Auto,
        ['E', 'R', 'M', 'H', 'D', 'R', ..] => ProjectFormat.Xer,
        ['<', '?' or '!', ..] or ['<', 'P', 'r', 'o', 'j', 'e', 'c', 't', ..] => ProjectFormat.Mspdi,
        ['<', ..] when extension is ".XML" => ProjectFormat.Mspdi,
        _ => extension is ".XER" ? ProjectFormat.Xer : ProjectFormat.Auto,
    };
}
