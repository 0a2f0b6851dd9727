using System.Text.Json;

namespace Rcpsv.Testing;

/// <summary>A small term with its brute-forced answers. Schedules are written as <see cref="StartTimes"/> does.</summary>
public sealed record SharedCase(string Name, Sketch Sketch, int ReducedTerms, int? Optimum, string[] Schedules)
{
    /// <summary>Reads <c>unary.jsonl</c>, <c>general.jsonl</c> or <c>timed.jsonl</c>.</summary>
    public static SharedCase[] Read(string file) => [.. File.ReadLines(SharedData.Cases(file)).Select(Parse)];

    private static SharedCase Parse(string line)
    {
        JsonElement json = JsonSerializer.Deserialize<JsonElement>(line);
        return new(
            json.GetProperty("name").GetString()!,
            new CaseReader(json).Read(),
            json.GetProperty("reducedTerms").GetInt32(),
            CaseReader.Optional<int?>(json, "optimum"),
            [.. CaseReader.Optional<Dictionary<string,
                int>[]>(json, "schedules")!.Select(StartTimes.Of).Order(StringComparer.Ordinal)]);
    }
}
