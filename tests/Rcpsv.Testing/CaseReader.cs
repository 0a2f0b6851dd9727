using System.Text.Json;

namespace Rcpsv.Testing;

/// <summary>Reads the project on a line of the shared cases.</summary>
internal sealed class CaseReader(JsonElement project)
{
    private readonly Dictionary<string, JsonElement> _shifts = Optional<Dictionary<string, JsonElement>>(project, "shifts") ?? [];

    public static T? Optional<T>(JsonElement element, string name) =>
        element.TryGetProperty(name, out JsonElement value) ? value.Deserialize<T>() : default;

    public Sketch Read() => ReadTerm(project.GetProperty("term")) with
    {
        Capacities = Optional<Dictionary<string, int>>(project, "capacities") ?? [],
        Budgets = Optional<Dictionary<string, int>>(project, "budgets") ?? [],
        Links = Array.ConvertAll(Optional<JsonElement[]>(project, "links") ?? [], ReadLink),
        Requires = Optional<string[][]>(project, "requires") ?? [],
        Excludes = Optional<string[][]>(project, "excludes") ?? [],
        Works = (Optional<Dictionary<string, string>>(project, "works") ?? []).ToDictionary(it => it.Key, it => Shifts(it.Value)),
        Changeovers = (Optional<JsonElement[][]>(project, "changeovers") ?? [])
            .ToDictionary(row => (row[0].GetString()!, row[1].GetString(), row[2].GetString()!), row => row[3].GetInt32()),
    };

    public SketchObjective[] ReadObjectives() => Optional<Dictionary<string, int>[]>(project, "objectives") is { } sums
        ? Array.ConvertAll(sums, sum => new SketchObjective([.. sum.Select(it => ReadSummand(it.Key.Split(':'), it.Value))]))
        : [SketchObjective.Makespan];

    public Dictionary<string, Booking>? ReadWitness() =>
        Optional<Dictionary<string, JsonElement[]>>(project, "witness")?.ToDictionary(
            at => at.Key,
            at => new Booking(at.Value[0].GetInt32(), at.Value[1].GetInt32(), [.. at.Value[2..].Select(it => it.GetString()!)]));

    private Summand ReadSummand(string[] words, int weight) =>
        new(Enum.Parse<Criterion>(words[0], ignoreCase: true), weight, words.ElementAtOrDefault(1))
        {
            OldStarts = words is ["changes"] ? Optional<Dictionary<string, int>>(project, "baseline")! : [],
        };

    private SketchShifts Shifts(string name) =>
        new(Optional<int>(_shifts[name], "period"), [.. Optional<int[][]>(_shifts[name], "on")!.Select(on => (on[0], on[1]))])
        {
            Exceptions = [.. Optional<int[][]>(_shifts[name], "off")!.Select(off => (off[0], off[1], false))],
        };

    private SketchLink ReadLink(JsonElement link) => new(
        Optional<string>(link, "before")!,
        Optional<string>(link, "after")!,
        Optional<string>(link, "kind") switch
        {
            "FS" => LinkKind.FinishToStart,
            "SS" => LinkKind.StartToStart,
            "FF" => LinkKind.FinishToFinish,
            "SF" => LinkKind.StartToFinish,
            var other => throw new InvalidDataException($"No link is of kind '{other}'."),
        },
        Optional<int?>(link, "lag"),
        Optional<int?>(link, "maxLag"),
        Optional<string>(link, "counted") is { } counted ? Shifts(counted) : null);

    private Sketch ReadTerm(JsonElement term)
    {
        SketchKind kind = Enum.GetValues<SketchKind>().Single(k => term.TryGetProperty(k.ToString().ToLowerInvariant(), out _));
        JsonElement body = term.GetProperty(kind.ToString().ToLowerInvariant());
        return new(kind)
        {
            Name = kind == SketchKind.Activity ? body.GetString() : Optional<string>(term, "name"),
            Duration = Optional<int>(term, "duration"),
            Uses = Optional<Dictionary<string, int>>(term, "uses") ?? [],
            Consumes = Optional<Dictionary<string, int>>(term, "consumes") ?? [],
            Parts = kind == SketchKind.Activity ? [] : [.. body.EnumerateArray().Select(ReadTerm)],
            Edges = Array.ConvertAll(Optional<int[][]>(term, "edges") ?? [], edge => (edge[0], edge[1], edge[2])),
            NotBefore = Optional<int?>(term, "notBefore"),
            FinishBy = Optional<int?>(term, "finishBy"),
            DueBy = Optional<int[]>(term, "dueBy") is [int time, int weight] ? (time, weight) : null,
            Pools = Array.ConvertAll(
                Optional<JsonElement[]>(term, "anyOf") ?? [], it => (Optional<string[]>(it, "of")!, Optional<int>(it, "count"))),
            IsPausable = Optional<bool>(term, "pausable"),
            During = Optional<string>(term, "during") is { } during ? [Shifts(during)] : [],
            Family = Optional<string>(term, "family"),
        };
    }
}
