using System.Text.Json;

namespace Rcpsv.Testing;

/// <summary>A small term with its least makespan and a schedule that has it; both null where it has no schedule.</summary>
public sealed record ScoredCase(string Name, Sketch Sketch, int? Best, Dictionary<string, Booking>? Bookings)
{
    /// <summary>The start times of that schedule.</summary>
    public Dictionary<string, int>? Witness { get; } = Bookings?.ToDictionary(at => at.Key, at => at.Value.Start);

    /// <summary>Reads those cases of a file with best scores in which the makespan comes first.</summary>
    public static ScoredCase[] Read(string file) =>
    [
        .. File.ReadLines(SharedData.Cases(file)).Select(line => JsonSerializer.Deserialize<JsonElement>(line))
            .Where(json => CaseReader.Optional<Dictionary<string, int>[]>(json, "objectives") is not [var first, ..]
                || (first.Count == 1 && first.GetValueOrDefault("makespan") == 1))
            .Select(Parse),
    ];

    private static ScoredCase Parse(JsonElement json) => new(
        json.GetProperty("name").GetString()!,
        new CaseReader(json).Read(),
        CaseReader.Optional<int[]>(json, "best")?[0],
        CaseReader.Optional<Dictionary<string, JsonElement[]>>(json, "witness")?.ToDictionary(
            at => at.Key,
            at => new Booking(at.Value[0].GetInt32(), at.Value[1].GetInt32(), [.. at.Value[2..].Select(it => it.GetString()!)])));
}
