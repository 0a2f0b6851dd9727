using System.Text.Json;

namespace Rcpsv.Testing;

/// <summary>A small term with its least makespan and a schedule that has it; both null where it has no schedule.</summary>
public sealed record ScoredCase(string Name, Sketch Sketch, int? Best, Dictionary<string, int>? Witness)
{
    /// <summary>Reads <c>links.jsonl</c>.</summary>
    public static ScoredCase[] Read(string file) => [.. File.ReadLines(SharedData.Cases(file)).Select(Parse)];

    private static ScoredCase Parse(string line)
    {
        JsonElement json = JsonSerializer.Deserialize<JsonElement>(line);
        return new(
            json.GetProperty("name").GetString()!,
            Sketch.FromCase(json),
            Sketch.Optional<int[]>(json, "best")?.Single(),
            Sketch.Optional<Dictionary<string, int[]>>(json, "witness")?.ToDictionary(at => at.Key, at => at.Value[0]));
    }
}
