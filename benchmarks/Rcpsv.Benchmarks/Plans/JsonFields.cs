using System.Text.Json;

namespace Rcpsv.Benchmarks.Plans;

/// <summary>The fields of a JSON object, each taken once, so that none can be passed over unnoticed.</summary>
internal sealed class JsonFields(JsonElement element)
{
    private readonly Dictionary<string, JsonElement> _unread =
        element.EnumerateObject().ToDictionary(field => field.Name, field => field.Value);

    public bool Has(string name) => _unread.ContainsKey(name);

    public T? Optional<T>(string name)
    {
        try
        {
            return _unread.Remove(name, out JsonElement value) ? value.Deserialize<T>() : default;
        }
        catch (JsonException error)
        {
            throw new JsonException($"'{name}' has a value of the wrong kind. {error.Message}", error);
        }
    }

    public T Required<T>(string name) =>
        (Has(name) ? Optional<T>(name) : throw new JsonException($"'{name}' is missing."))
        ?? throw new JsonException($"'{name}' is null.");

    public void Skip(params string[] names) => Array.ForEach(names, name => _unread.Remove(name));

    /// <exception cref="NotSupportedException">A field was neither taken nor skipped.</exception>
    public void RefuseUnread()
    {
        if (_unread.Count > 0)
            throw new NotSupportedException($"The benchmark does not know '{string.Join("', '", _unread.Keys)}'.");
    }
}
