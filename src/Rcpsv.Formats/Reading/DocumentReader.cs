using Rcpsv.Formats.Mspdi;
using Rcpsv.Formats.Plans;
using Rcpsv.Formats.Sources;
using Rcpsv.Formats.Xer;

namespace Rcpsv.Formats.Reading;

/// <summary>Tells a planner's file, which is kept so that it can be written back, from one that holds only a term.</summary>
internal static class DocumentReader
{
    /// <param name="stream">The bytes.</param>
    /// <param name="name">What to call them in an error.</param>
    /// <param name="format">The format that the user gave.</param>
    /// <param name="path">Where the file lies, if it is one.</param>
    public static ProjectDocument Read(Stream stream, string name, ProjectFormat format, string? path)
    {
        ReadOnlySpan<byte> bytes = SourceText.ReadBytes(stream, name);
        string extension = Path.GetExtension(name).ToUpperInvariant();
        if (extension == ".MPP" && bytes is [0xD0, 0xCF, ..])
            throw new ProjectFileException(name, 0, 0, "This is Microsoft Project's own format. There, use Save As and pick XML.");

        IPlanFile? file = (format == ProjectFormat.Auto ? FormatOf(EditableText.Opening(bytes), extension) : format) switch
        {
            ProjectFormat.Mspdi => new MspdiFile(bytes, name),
            ProjectFormat.Xer => new XerFile(bytes, name),
            _ => null,
        };
        string? source = path is null ? null : Path.GetFullPath(path);
        return file is null
            ? new(FormatDetection.Read(SourceText.Of(bytes, name), format, path)) { Source = source }
            : new(file.Plan, file) { Source = source };
    }

    private static ProjectFormat FormatOf(string opening, string extension) => opening switch
    {
        "" => ProjectFormat.Auto,
        ['E', 'R', 'M', 'H', 'D', 'R', ..] => ProjectFormat.Xer,
        ['<', ..] when extension is ".XML" || opening is [_, '?' or '!' or 'P', ..] => ProjectFormat.Mspdi,
        _ => extension is ".XER" ? ProjectFormat.Xer : ProjectFormat.Auto,
    };
}
