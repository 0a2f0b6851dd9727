using System.Text;
using System.Text.RegularExpressions;
using Rcpsv.Formats.Plans;
using Rcpsv.Formats.Sources;
using static Rcpsv.UserText;

namespace Rcpsv.Formats.Mspdi;

/// <summary>A file of Microsoft Project XML.</summary>
internal sealed partial class MspdiFile : IPlanFile
{
    private readonly EditableText _source;
    private readonly XmlPart _project;
    private readonly MspdiReader _reader;

    public MspdiFile(ReadOnlySpan<byte> bytes, string name)
    {
        _source = new(bytes, name, DeclaredEncoding(EditableText.Opening(bytes), name));
        _project = XmlPart.Parse(_source);
        if (_project.Name == "APIBusinessObjects")
            throw _project.Error("This is Primavera's XML. Export the project as XER or as Microsoft Project XML.");
        if (_project.Name != "Project" || (_project["Tasks"] ?? _project["StartDate"]) is null)
            throw _project.Error($"This is not Microsoft Project XML, which is a <Project> with <Tasks>. It is a <{Printable(_project.Name)}>.");
        _reader = new(_project);
    }

    public Plan Plan => _reader.Plan;

    public string Extension => MspdiCodes.Extension;

    public byte[] Write(PlanOutcome outcome) => _source.With(new MspdiEdits(_project, _reader, outcome).Edits);

    private static Encoding DeclaredEncoding(string opening, string name)
    {
        // A declaration of UTF-16 that can be read byte by byte is wrong. It comes of saving a string as UTF-8.
        string declared = Declaration().Match(opening).Groups[1].Value;
        if (declared.Length == 0 || declared.StartsWith("utf", StringComparison.OrdinalIgnoreCase))
            return EditableText.StrictUtf8;

        return CodePagesEncodingProvider.Instance.GetEncoding(declared, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback)
            ?? (declared.ToUpperInvariant() is "ISO-8859-1" or "LATIN1" or "US-ASCII" ? Encoding.Latin1
            : throw new ProjectFileException(name, 1, 0, $"The encoding {Quote(declared)} is unknown. Save the file as UTF-8."));
    }

    [GeneratedRegex("""^<\?xml[^>]*\sencoding\s*=\s*["']([^"']*)""")]
    private static partial Regex Declaration();
}
