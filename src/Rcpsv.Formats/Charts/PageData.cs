using System.Buffers;
using System.Text;
using System.Text.Json;
using static Rcpsv.Formats.Drawing.JsonLists;
using static Rcpsv.UserText;

namespace Rcpsv.Formats.Charts;

/// <summary>What the page's script needs beyond the markup, as JSON. The writer escapes all that could end its element.</summary>
internal static class PageData
{
    public static string Write(Chart chart, Comparison? comparison, PageRuler ruler)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(buffer))
        {
            json.WriteStartObject();
            json.WriteNumber("span", ruler.Span);
            json.WriteNumber("widest", ruler.Widest);
            Ticks(json, ruler);
            Rows(json, chart, comparison);
            Resources(json, chart);
            Links(json, chart);
            json.WriteEndObject();
        }

        return Encoding.UTF8.GetString(buffer.WrittenSpan);
    }

    private static void Ticks(Utf8JsonWriter json, PageRuler ruler) => WriteObjects(json, "ticks", ruler.Levels(), level =>
    {
        json.WriteNumber("width", level.Width);
        WriteList(json, "times", level.Ticks, tick => json.WriteNumberValue(tick.Time));
        WriteList(json, "labels", level.Ticks, tick => json.WriteStringValue(tick.Label));
    });

    private static void Rows(Utf8JsonWriter json, Chart chart, Comparison? comparison)
    {
        Dictionary<int, int> lastAtDepth = [];
        ILookup<string?, (string, string)> notes = (chart.Options.Notes ?? [])
            .ToLookup(note => note.Key, note => ("Note", note.Detail is null ? note.Text : $"{note.Text} ({note.Detail})"));
        WriteObjects(json, "rows", Enumerable.Range(0, chart.Rows.Length), index =>
        {
            ChartRow row = chart.Rows[index];
            lastAtDepth[row.Depth] = index;
            json.WriteNumber("start", row.Start);
            json.WriteNumber("end", row.End);
            if (row.Depth > 0)
                json.WriteNumber("parent", lastAtDepth[row.Depth - 1]);

            List<(string, string)> details = [.. chart.DetailsOf(row), .. comparison?.DetailsOf(row) ?? []];
            if (chart.Options.Keys?.GetValueOrDefault(row.Id) is { } key)
            {
                json.WriteString("key", Printable(key));
                details.AddRange(notes[key]);
            }

            Details(json, details);
        });
    }

    private static void Resources(Utf8JsonWriter json, Chart chart)
    {
        ILookup<string, int> holders = Enumerable.Range(0, chart.Rows.Length).OrderBy(index => chart.Rows[index].Start)
            .SelectMany(index => chart.Rows[index].Activity?.Uses.Keys ?? [], (index, name) => (Name: name, Index: index))
            .ToLookup(use => use.Name, use => use.Index);
        WriteObjects(json, "resources", chart.Resources, resource =>
        {
            WriteList(json, "rows", holders[resource.Name], json.WriteNumberValue);
            string capacity = resource.Unit.Show(resource.Capacity);
            Details(json, [("Capacity", capacity), ("Peak", resource.Unit.Show(resource.Peak)), ("Busy", resource.Busy)]);
        });
    }

    private static void Links(Utf8JsonWriter json, Chart chart) => WriteList(json, "links", RowLinks.Of(chart), link =>
    {
        json.WriteStartArray();
        json.WriteNumberValue(link.Before);
        json.WriteNumberValue(link.After);
        json.WriteStringValue((link.Kind.IsFromFinish() ? "F" : "S") + (link.Kind.IsToFinish() ? "F" : "S"));
        json.WriteStringValue(Printable(link.Lags));
        json.WriteEndArray();
    });

    private static void Details(Utf8JsonWriter json, IEnumerable<(string Name, string Value)> details) =>
        WriteList(json, "details", details, detail =>
        {
            json.WriteStringValue(detail.Name);
            json.WriteStringValue(Printable(detail.Value));
        });
}
