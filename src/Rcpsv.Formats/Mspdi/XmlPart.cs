using System.Globalization;
using System.Xml;
using Rcpsv.Formats.Sources;
using static Rcpsv.UserText;

namespace Rcpsv.Formats.Mspdi;

/// <summary>An element of an XML file that knows where it stands, for errors and for edits. Namespaces play no part.</summary>
internal sealed class XmlPart
{
    private const int MostShown = 40;

    private readonly EditableText _source;
    private readonly int _line;
    private readonly int _column;
    private readonly int _start;
    private List<XmlPart>? _children;
    private string _text = "";

    // Where its end tag begins; 0 if it has none.
    private int _close;

    private XmlPart(EditableText source, string name, int line, int column, int start)
    {
        _source = source;
        Name = name;
        _line = line;
        _column = column;
        _start = start;
    }

    public string Name { get; }

    private string File => _source.Text;

    /// <summary>The first field of a name, or null.</summary>
    public XmlPart? this[string name]
    {
        get
        {
            for (int i = 0; i < _children?.Count; i++)
            {
                if (_children[i].Name == name)
                    return _children[i];
            }

            return null;
        }
    }

    /// <summary>The root element. A DTD is refused, so no entity is ever expanded or fetched.</summary>
    public static XmlPart Parse(EditableText source)
    {
        int begin = source.Begin;
        int linesBefore = source.Text.AsSpan(0, begin).Count('\n');
        var text = new StringReader(source.Text);
        text.Read(new char[begin]);
        using var reader = XmlReader.Create(text, new() { DtdProcessing = DtdProcessing.Prohibit, XmlResolver = null });
        try
        {
            return Read(reader, source, linesBefore);
        }
        catch (XmlException error) when (error.LineNumber == 0 && source.Text.Contains("<!DOCTYPE", StringComparison.Ordinal))
        {
            int line = source.Text.AsSpan(0, source.Text.IndexOf("<!DOCTYPE", StringComparison.Ordinal)).Count('\n') + 1;
            throw source.Error(line, "The file has a DOCTYPE, which is never read. Microsoft Project writes none: remove it.");
        }
        catch (XmlException error)
        {
            string cause = source.Text.AsSpan().TrimEnd().EndsWith("Project>")
                ? $"This is not well-formed XML. {Printable(error.Message.Split(" Line ")[0])}"
                : "The XML breaks off before the end of a <Project>. The file may be cut off.";
            throw new ProjectFileException(source.Name, error.LineNumber + linesBefore, error.LinePosition, cause);
        }
    }

    public IEnumerable<XmlPart> All(string name) => _children?.Where(child => child.Name == name) ?? [];

    public IEnumerable<XmlPart> All(string list, string name) => All(list).SelectMany(items => items.All(name));

    /// <summary>A field's text, or null if it is missing or blank.</summary>
    public string? Text(string field) => this[field]?._text.Trim() is { Length: > 0 } text ? text : null;

    public bool? Flag(string field) => Text(field) switch
    {
        null => null,
        "1" or "true" or "True" => true,
        "0" or "false" or "False" => false,
        _ => throw Expected(field, "0 or 1"),
    };

    public int? Integer(string field, int least = int.MinValue, int most = int.MaxValue) =>
        Number(field, least, most) is not { } value ? null
        : double.IsInteger(value) ? (int)value
        : throw Expected(field, "a whole number");

    public double? Number(string field, double least, double most) => Text(field) is not { } text ? null
        : !double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) ? throw Expected(field, "a number")
        : value >= least && value <= most ? value
        : throw Expected(field, $"a number from {Grouped((long)least)} to {Grouped((long)most)}");

    /// <summary>A date by the clock that is shown, to the second and with any zone left off.</summary>
    public DateTime? Date(string field) => Text(field) is not { } text ? null
        : text is [_, _, _, _, '-', ..] && DateTime.TryParse(text.AsSpan(0, Math.Min(19, text.Length)), CultureInfo.InvariantCulture, out DateTime date)
            && date.Year < 2200 ? date
        : throw Expected(field, "a date before the year 2200, such as 2027-03-22T08:00:00");

    /// <summary>Minutes from midnight.</summary>
    public int? Clock(string field) => Text(field) is not { } text ? null
        : text.StartsWith("24:00", StringComparison.Ordinal) ? 0
        : TimeSpan.TryParseExact(text[..Math.Min(8, text.Length)], [@"h\:mm\:ss", @"h\:mm"], null, out TimeSpan time)
            ? (int)Math.Round(time.TotalMinutes)
        : throw Expected(field, "a time of day such as 08:00:00");

    public TimeSpan? Duration(string field)
    {
        const string Form = "a length of up to 100 years, such as PT8H0M0S";
        try
        {
            return Text(field) is not { } text ? null
                : XmlConvert.ToTimeSpan(text) is { Ticks: >= 0, Days: <= 36_600 } length
                    ? TimeSpan.FromSeconds(Math.Round(length.TotalSeconds))
                : throw Expected(field, Form);
        }
        catch (Exception error) when (error is OverflowException or (FormatException and not ProjectFileException))
        {
            throw Expected(field, Form);
        }
    }

    public ProjectFileException Error(string cause) => new(_source.Name, _line, _column, cause);

    /// <summary>The edit that gives this element other text, which needs no escaping.</summary>
    public TextEdit Set(string text)
    {
        int tagEnd = File.IndexOf('>', _start);
        return _close > 0 ? new(tagEnd + 1, _close, text) : new(tagEnd - 1, tagEnd + 1, $">{text}</{Prefix()}{Name}>");
    }

    /// <summary>The edit that sets a field, or adds it as it is indented and where the schema has it.</summary>
    /// <param name="field">The field's name.</param>
    /// <param name="text">Text that needs no escaping.</param>
    /// <param name="later">The fields that the schema has after it.</param>
    public TextEdit Set(string field, string text, IEnumerable<string> later)
    {
        if (this[field] is { } existing)
            return existing.Set(text);

        XmlPart? next = _children!.Find(child => later.Contains(child.Name));
        int place = SpaceBefore(next?._start ?? _close);
        string indent = File[SpaceBefore(_children[0]._start).._children[0]._start];
        return new(place, place, $"{indent}<{Prefix()}{field}>{text}</{Prefix()}{field}>");
    }

    private static XmlPart Read(XmlReader reader, EditableText source, int linesBefore)
    {
        var position = (IXmlLineInfo)reader;
        var top = new XmlPart(source, "", 0, 0, 0);
        Stack<XmlPart> open = new([top]);
        int line = 1;
        int lineStart = source.Begin;
        while (reader.Read())
        {
            XmlPart around = open.Peek();
            if (reader.NodeType == XmlNodeType.Element)
            {
                var part = new XmlPart(source, reader.LocalName, position.LineNumber + linesBefore, position.LinePosition - 1, Offset() - 1);
                (around._children ??= []).Add(part);
                if (!reader.IsEmptyElement)
                    open.Push(part);
            }
            else if (reader.NodeType == XmlNodeType.EndElement)
            {
                open.Pop()._close = Offset() - 2;
            }
            else if (reader.NodeType is XmlNodeType.Text or XmlNodeType.CDATA && around._children is null)
            {
                around._text += reader.Value;
            }
        }

        return top._children![0];

        int Offset()
        {
            for (; line < position.LineNumber; line++)
            {
                lineStart += source.Text.AsSpan(lineStart).IndexOfAny('\r', '\n');
                lineStart += source.Text.AsSpan(lineStart).StartsWith("\r\n") ? 2 : 1;
            }

            return lineStart + position.LinePosition - 1;
        }
    }

    private string Prefix()
    {
        ReadOnlySpan<char> tag = File.AsSpan(_start + 1);
        return tag[..(tag.IndexOfAny(" \t\r\n/>") - Name.Length)].ToString();
    }

    private int SpaceBefore(int offset) => File.AsSpan(0, offset).TrimEnd().Length;

    private ProjectFileException Expected(string field, string what)
    {
        string text = Text(field)!;
        return this[field]!.Error($"<{field}> must be {what}, but is {Quote(text.Length > MostShown ? $"{text[..MostShown]}…" : text)}.");
    }
}
