using System.Text.Json;

namespace Rcpsv.Testing;

/// <summary>A small term with objectives and its brute-forced answers.</summary>
/// <param name="Name">Its name in the file.</param>
/// <param name="Problem">The term and its objectives.</param>
/// <param name="Best">The score for each objective, or null where there is no schedule.</param>
/// <param name="Front">With two objectives, the pairs of scores that no schedule betters in both, by rising first.</param>
/// <param name="Witness">A schedule with the best scores.</param>
public sealed record ObjectiveCase(
    string Name, SketchProblem Problem, long[]? Best, long[][]? Front, Dictionary<string, Booking>? Witness)
{
    /// <summary>Reads a file with best scores. A case that names no objective has the makespan.</summary>
    public static ObjectiveCase[] Read(string file) => [.. File.ReadLines(SharedData.Cases(file)).Select(Parse)];

    public override string ToString() => $"{Name}: {Problem}";

    private static ObjectiveCase Parse(string line)
    {
        JsonElement json = JsonSerializer.Deserialize<JsonElement>(line);
        var reader = new CaseReader(json);
        return new(
            json.GetProperty("name").GetString()!,
            new(reader.Read(), new(), reader.ReadObjectives()),
            CaseReader.Optional<long[]>(json, "best"),
            CaseReader.Optional<long[][]>(json, "front"),
            reader.ReadWitness());
    }
}
