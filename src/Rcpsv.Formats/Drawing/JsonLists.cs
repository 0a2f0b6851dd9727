using System.Text.Json;

namespace Rcpsv.Formats.Drawing;

/// <summary>Writes a field of JSON that holds a list.</summary>
internal static class JsonLists
{
    public static void WriteList<T>(Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> write)
    {
        json.WriteStartArray(name);
        foreach (T item in items)
            write(item);
        json.WriteEndArray();
    }

    public static void WriteStrings(Utf8JsonWriter json, string name, IEnumerable<string> values) =>
        WriteList(json, name, values, json.WriteStringValue);

    public static void WriteObjects<T>(Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeFields) =>
        WriteList(json, name, items, item =>
        {
            json.WriteStartObject();
            writeFields(item);
            json.WriteEndObject();
        });
}
