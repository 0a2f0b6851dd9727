using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;
using static Rcpsv.UserText;

namespace Rcpsv.Formats.Xlsx;

/// <summary>The files inside a workbook. No DTD in them is read, and nothing that they refer to is fetched.</summary>
internal sealed class WorkbookParts : IDisposable
{
    private const int MostMegabytes = 64;
    private const string Index = "xl/workbook.xml";

    private static readonly XmlReaderSettings Safely = new() { DtdProcessing = DtdProcessing.Prohibit, CloseInput = true };

    private readonly ZipArchive _archive;

    public WorkbookParts(Stream stream, string name)
    {
        _archive = new(stream, ZipArchiveMode.Read, leaveOpen: true);

        // No entry is inflated past the length that it declares, so this holds for one that lies too.
        if (_archive.Entries.Sum(entry => (double)(ulong)entry.Length) > MostMegabytes << 20)
            throw new ProjectFileException(name, 0, 0, $"The workbook unpacks past the limit of {Number(MostMegabytes)} MB.");
        if (_archive.GetEntry(Index) is null)
            throw new ProjectFileException(
                name, 0, 0, "This archive is not an Excel workbook. Unpack it, or save it as .xlsx or as CSV.");
    }

    /// <summary>The part that was opened last, for an error to name.</summary>
    public string Current { get; private set; } = Index;

    /// <summary>The worksheets in the order of their tabs.</summary>
    public (string Name, string Part, bool IsHidden)[] Sheets()
    {
        ILookup<string?, string?> targets = Elements("xl/_rels/workbook.xml.rels", "Relationship")
            .Where(link => link.Attribute("Type")?.Value.EndsWith("/worksheet", StringComparison.Ordinal) == true)
            .ToLookup(link => (string?)link.Attribute("Id"), link => (string?)link.Attribute("Target"));
        return
        [
            .. from sheet in Elements(Index, "sheet")
               let id = sheet.Attributes().FirstOrDefault(each => each.Name.LocalName == "id")?.Value
               from target in targets[id].OfType<string>()
               select ((string?)sheet.Attribute("name") ?? "", target.StartsWith('/') ? target[1..] : $"xl/{target}",
                   (string?)sheet.Attribute("state") is "hidden" or "veryHidden"),
        ];
    }

    /// <summary>Whether dates count from 1904, as in workbooks that began on old Macs.</summary>
    public bool CountsFrom1904() => Elements(Index, "workbookPr").Attributes("date1904").Any(flag => flag.Value is "1" or "true");

    /// <summary>For each cell style, the steps by which it indents.</summary>
    public int[] Indents() => _archive.GetEntry("xl/styles.xml") is null ? [] :
    [
        .. Elements("xl/styles.xml", "cellXfs").Elements()
            .Select(style => (int?)style.Elements().Attributes("indent").FirstOrDefault() ?? 0),
    ];

    public XmlReader Open(string part)
    {
        Current = part;
        ZipArchiveEntry entry = _archive.GetEntry(part) ?? throw new InvalidDataException("It is missing.");
        return XmlReader.Create(entry.Open(), Safely);
    }

    public void Dispose() => _archive.Dispose();

    private XElement[] Elements(string part, string name)
    {
        using XmlReader reader = Open(part);
        return [.. XDocument.Load(reader).Descendants().Where(element => element.Name.LocalName == name)];
    }
}
