using System.Globalization;
using Rcpsv.Formats.Sources;
using static Rcpsv.UserText;

namespace Rcpsv.Formats.Xer;

/// <summary>A <c>%R</c> line of an XER file, whose fields are read by name. One that is missing is empty.</summary>
/// <param name="source">The file.</param>
/// <param name="columns">The position of each field in the line.</param>
/// <param name="line">The line's number.</param>
/// <param name="bounds">The offset of the tab before each field, and then of the line's end.</param>
internal sealed class XerRow(EditableText source, Dictionary<string, int> columns, int line, int[] bounds)
{
    private const string DateFormat = "yyyy-MM-dd HH:mm";
    private const int MostShown = 40;
    private const double MostHours = 100 * 366 * 24;

    private static readonly string[] DateFormats = [DateFormat, "yyyy-MM-dd HH:mm:ss", "yyyy-MM-dd"];

    private int Count => bounds.Length - 1;

    public string this[string field] => Span(field).ToString();

    /// <summary>A name, in which Primavera doubles the quotes.</summary>
    public string Name(string field) => this[field].Replace("\"\"", "\"");

    /// <summary>A field that identifies the row, or another row.</summary>
    public string Id(string field) => this[field] is { Length: > 0 } id ? id : throw Error($"This row has no {field}.");

    public bool Has(string field) => columns.ContainsKey(field);

    /// <summary>A number, which has a comma for its point where the exporting machine did.</summary>
    public double? Number(string field, double least, double most) => Span(field).IsEmpty ? null
        : double.TryParse(this[field].Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            && value >= least && value <= most ? value
        : throw Expected(field, $"a number from {Grouped((long)least)} to {Grouped((long)most)}");

    /// <summary>A count of hours. Primavera keeps time to the minute.</summary>
    public TimeSpan? Hours(string field, bool signed = false) =>
        Number(field, signed ? -MostHours : 0, MostHours) is { } hours ? TimeSpan.FromMinutes(Math.Round(60 * hours)) : null;

    public DateTime? Date(string field) => Span(field).IsEmpty ? null
        : DateTime.TryParseExact(Span(field), DateFormats, CultureInfo.InvariantCulture, default, out DateTime date)
            && date.Year is >= 1900 and < 2200 ? date
        : throw Expected(field, "a date from 1900 to 2199, such as 2027-03-22 08:00");

    public static string Spell(DateTime date) => date.ToString(DateFormat, CultureInfo.InvariantCulture);

    public ProjectFileException Error(string cause) => source.Error(line, cause);

    public ProjectFileException Expected(string field, string what) => Error(
        $"{field} must be {what}, but is {Quote(this[field].Length > MostShown ? $"{this[field][..MostShown]}…" : this[field])}.");

    /// <summary>The edit that gives fields other values, as far as the table has them.</summary>
    public TextEdit Set(Dictionary<string, string> values)
    {
        List<string> fields = [.. source.Text[(bounds[0] + 1)..bounds[^1]].Split('\t')];
        foreach ((string field, string value) in values.Where(it => Has(it.Key)))
        {
            while (fields.Count <= columns[field])
                fields.Add("");
            fields[columns[field]] = value;
        }

        return new(bounds[0] + 1, bounds[^1], string.Join('\t', fields));
    }

    private ReadOnlySpan<char> Span(string field) => columns.TryGetValue(field, out int at) && at < Count
        ? source.Text.AsSpan((bounds[at] + 1)..bounds[at + 1]).Trim()
        : [];
}
