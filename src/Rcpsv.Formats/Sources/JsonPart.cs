using System.Text;
using System.Text.Json;
using static Rcpsv.UserText;

namespace Rcpsv.Formats.Sources;

/// <summary>A value in a JSON file that knows where it stands, so that an error can give its field, line and column.</summary>
internal sealed class JsonPart
{
    private const int MostShown = 40;

    private readonly string _fileName;
    private readonly byte[] _bytes;
    private readonly JsonElement _element;
    private readonly JsonPart? _parent;
    private readonly int _index;

    private JsonPart(string fileName, byte[] bytes, JsonElement element)
    {
        _fileName = fileName;
        _bytes = bytes;
        _element = element;
    }

    private JsonPart(JsonPart parent, int index, string? name, JsonElement element)
        : this(parent._fileName, parent._bytes, element)
    {
        _parent = parent;
        _index = index;
        Name = name;
    }

    /// <summary>The field that holds this value; null in a list and at the top.</summary>
    public string? Name { get; }

    public bool IsNull => _element.ValueKind == JsonValueKind.Null;

    private static JsonReaderOptions AsPeopleType =>
        new() { CommentHandling = JsonCommentHandling.Skip, AllowTrailingCommas = true };

    private string Path =>
        _parent is null ? "" : Name is null ? $"{_parent.Path}[{Number(_index)}]" : $"{_parent.Path}.{Name}".TrimStart('.');

    private string Subject => _parent is null ? "The file" : Quote(Path);

    /// <summary>The one value that a file holds.</summary>
    public static JsonPart Parse(SourceText source)
    {
        byte[] bytes = Encoding.UTF8.GetBytes(source.ExactText());
        var reader = new Utf8JsonReader(bytes, AsPeopleType);
        try
        {
            JsonElement root = JsonElement.ParseValue(ref reader);

            // This throws if anything but comments follows.
            reader.Read();
            return new(source.Name, bytes, root);
        }
        catch (JsonException error)
        {
            int offset = OffsetOf(error, bytes);
            string cause = IsUnfinished(bytes)
                ? "The JSON ends before it is complete. The file may be cut off."
                : $"This is not valid JSON at {Shown(Encoding.UTF8.GetString(bytes.AsSpan(offset)).Split('\n', 2)[0], Quote)}.";
            throw ErrorAt(source.Name, bytes, offset, cause);
        }
    }

    /// <summary>An object's fields by name. JSON lets a name stand twice, but one of the two would be lost.</summary>
    public Dictionary<string, JsonPart> Fields()
    {
        if (_element.ValueKind != JsonValueKind.Object)
            throw Expected("an object in { }");

        Dictionary<string, JsonPart> fields = new(StringComparer.Ordinal);
        foreach (JsonProperty property in _element.EnumerateObject())
        {
            var field = new JsonPart(this, fields.Count, Decode(() => property.Name), property.Value);
            if (!fields.TryAdd(field.Name!, field))
                throw field.Error($"{field.Subject} is given twice. Remove one.");
        }

        return fields;
    }

    public IEnumerable<JsonPart> Items() => _element.ValueKind == JsonValueKind.Array
        ? _element.EnumerateArray().Select((item, index) => new JsonPart(this, index, null, item))
        : throw Expected("a list in [ ]");

    public string Text(string expected = "text in quotes") =>
        _element.ValueKind == JsonValueKind.String ? Decode(() => _element.GetString()!) : throw Expected(expected);

    /// <summary>A whole number, which a program that knows only fractions may have written as 3.0.</summary>
    public int Integer(int least) =>
        _element.ValueKind == JsonValueKind.Number && _element.TryGetDecimal(out decimal value) && decimal.IsInteger(value)
        && value >= least && value <= int.MaxValue
            ? (int)value
            : throw Expected($"a whole number from {Number(least)} to {Grouped(int.MaxValue)}");

    public ProjectFileException Expected(string what) =>
        Error($"{Subject} must be {what}, but is {Shown(_element.GetRawText().Split('\n', 2)[0], Printable)}.");

    public ProjectFileException Lacks(string field, string advice = "") =>
        Error($"{Subject} has no field {Quote(field)}. {advice}".TrimEnd());

    public ProjectFileException Error(string cause)
    {
        var reader = new Utf8JsonReader(_bytes, AsPeopleType);
        Seek(ref reader);
        return ErrorAt(_fileName, _bytes, (int)reader.TokenStartIndex, cause);
    }

    private static ProjectFileException ErrorAt(string fileName, byte[] bytes, int offset, string cause)
    {
        ReadOnlySpan<byte> before = bytes.AsSpan(0, offset);
        int column = Encoding.UTF8.GetCharCount(before[(before.LastIndexOf((byte)'\n') + 1)..]) + 1;
        return new(fileName, before.Count((byte)'\n') + 1, column, cause);
    }

    private static int OffsetOf(JsonException error, byte[] bytes)
    {
        int lineStart = 0;
        for (long line = 0; line < error.LineNumber; line++)
            lineStart += bytes.AsSpan(lineStart).IndexOf((byte)'\n') + 1;
        return (int)Math.Min(lineStart + (error.BytePositionInLine ?? 0), bytes.Length);
    }

    // Whether more text could still make it valid.
    private static bool IsUnfinished(ReadOnlySpan<byte> bytes)
    {
        var reader = new Utf8JsonReader(bytes.TrimEnd("\n "u8), isFinalBlock: false, new JsonReaderState(AsPeopleType));
        try
        {
            while (reader.Read())
                continue;
            return true;
        }
        catch (JsonException)
        {
            return false;
        }
    }

    private static string Shown(string text, Func<string, string> show) =>
        show(text.Length > MostShown ? $"{text[..MostShown]}…" : text);

    // A document keeps no positions, and only an error needs one, so the text is read again up to this value.
    private void Seek(ref Utf8JsonReader reader)
    {
        _parent?.Seek(ref reader);
        for (int earlier = 0; earlier < _index; earlier++)
        {
            reader.Read();
            reader.Skip();
        }

        reader.Read();
        if (reader.TokenType == JsonTokenType.PropertyName)
            reader.Read();
    }

    private string Decode(Func<string> text)
    {
        try
        {
            return text();
        }
        catch (InvalidOperationException)
        {
            throw Error($"{Subject} holds an escape for half of a character.");
        }
    }
}
