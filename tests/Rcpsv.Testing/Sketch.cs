using System.Text.Json;

namespace Rcpsv.Testing;

public enum SketchKind
{
    Activity,
    Dummy,
    Hnet,
    Xor,
    Seq,
    Pll,
}

/// <summary>A link between two ids inside the sketch that holds it.</summary>
public sealed record SketchLink(string Before, string After, LinkKind Kind, int? Lag, int? MaxLag);

/// <summary>A term as plain data, so that tests can reason about it with none of the library's code.</summary>
public sealed record Sketch(SketchKind Kind)
{
    public string? Name { get; init; }

    public int Duration { get; init; }

    public Dictionary<string, int> Uses { get; init; } = [];

    public Dictionary<string, int> Consumes { get; init; } = [];

    public Sketch[] Parts { get; init; } = [];

    public (int Before, int After, int Lag)[] Edges { get; init; } = [];

    public SketchLink[] Links { get; init; } = [];

    /// <summary>Each an id, and then those of which it needs one.</summary>
    public string[][] Requires { get; init; } = [];

    /// <summary>Pairs of ids.</summary>
    public string[][] Excludes { get; init; } = [];

    public int? NotBefore { get; init; }

    public int? FinishBy { get; init; }

    /// <summary>Stated on the root only.</summary>
    public Dictionary<string, int> Capacities { get; init; } = [];

    /// <summary>Stated on the root only.</summary>
    public Dictionary<string, int> Budgets { get; init; } = [];

    public Term ToTerm()
    {
        Term[] parts = Array.ConvertAll(Parts, part => part.ToTerm());
        Term term = Kind switch
        {
            SketchKind.Activity => Consumes.Aggregate(
                Uses.Aggregate(Terms.Activity(Name!, Duration), (activity, use) => activity.Uses(use.Key, use.Value)),
                (activity, cost) => activity.Consumes(cost.Key, cost.Value)),
            SketchKind.Dummy => Terms.Dummy,
            SketchKind.Xor => Terms.Xor(parts),
            SketchKind.Seq => Terms.Seq(parts),
            SketchKind.Pll => Terms.Pll(parts),
            _ => Edges.Aggregate(Terms.Hnet(parts), (net, edge) => net.Edge(parts[edge.Before], parts[edge.After], edge.Lag)),
        };
        term = Links.Aggregate(term, (whole, link) => WithLink(whole, link, parts));
        term = Requires.Aggregate(term, (whole, ids) => whole.Requires(ids[0], ids[1..]));
        term = Excludes.Aggregate(term, (whole, ids) => whole.Excludes(ids[0], ids[1]));
        term = Name is null ? term : term.Named(Name);
        term = NotBefore is { } release ? term.NotBefore(release) : term;
        term = FinishBy is { } deadline ? term.FinishBy(deadline) : term;
        term = Capacities.Aggregate(term, (whole, capacity) => whole.WithCapacity(capacity.Key, capacity.Value));
        return Budgets.Aggregate(term, (whole, budget) => whole.WithBudget(budget.Key, budget.Value));
    }

    /// <summary>This term and every term in it, each named one with its id.</summary>
    public IEnumerable<(string? Id, Sketch Sketch)> Descendants(string prefix = "") =>
        Parts.SelectMany(part => part.Descendants(Name is null ? prefix : prefix + Name + "/"))
            .Prepend((Name is null ? null : prefix + Name, this));

    public override string ToString() => ToTerm().ToString()!;

    internal int Available(string resource, int time, Scenario scenario)
    {
        int capacity = Capacities.GetValueOrDefault(resource, 1);
        int away = scenario.Downtimes.Where(d => d.Resource == resource && d.From <= time && time < d.To)
            .Sum(d => d.Units ?? capacity);
        return Math.Max(0, capacity - away);
    }

    /// <summary>Reads a line of the shared cases.</summary>
    internal static Sketch FromCase(JsonElement project) => FromJson(project.GetProperty("term")) with
    {
        Capacities = Optional<Dictionary<string, int>>(project, "capacities") ?? [],
        Budgets = Optional<Dictionary<string, int>>(project, "budgets") ?? [],
        Links = Array.ConvertAll(Optional<JsonElement[]>(project, "links") ?? [], LinkFromJson),
        Requires = Optional<string[][]>(project, "requires") ?? [],
        Excludes = Optional<string[][]>(project, "excludes") ?? [],
    };

    internal static T? Optional<T>(JsonElement element, string name) =>
        element.TryGetProperty(name, out JsonElement value) ? value.Deserialize<T>() : default;

    // Between two vertices of a network it goes by term, so that both builders are tried.
    private static Term WithLink(Term term, SketchLink link, Term[] parts) =>
        (term, Array.Find(parts, part => part.Name == link.Before), Array.Find(parts, part => part.Name == link.After))
            is (HnetTerm network, { } before, { } after)
            ? network.Link(before, after, link.Kind, link.Lag, link.MaxLag)
            : term.Link(link.Before, link.After, link.Kind, link.Lag, link.MaxLag);

    private static SketchLink LinkFromJson(JsonElement link) => new(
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
        Optional<int?>(link, "maxLag"));

    private static Sketch FromJson(JsonElement term)
    {
        SketchKind kind = Enum.GetValues<SketchKind>().Single(k => term.TryGetProperty(k.ToString().ToLowerInvariant(), out _));
        JsonElement body = term.GetProperty(kind.ToString().ToLowerInvariant());
        return new(kind)
        {
            Name = kind == SketchKind.Activity ? body.GetString() : Optional<string>(term, "name"),
            Duration = Optional<int>(term, "duration"),
            Uses = Optional<Dictionary<string, int>>(term, "uses") ?? [],
            Consumes = Optional<Dictionary<string, int>>(term, "consumes") ?? [],
            Parts = kind == SketchKind.Activity ? [] : [.. body.EnumerateArray().Select(FromJson)],
            Edges = Array.ConvertAll(Optional<int[][]>(term, "edges") ?? [], edge => (edge[0], edge[1], edge[2])),
            NotBefore = Optional<int?>(term, "notBefore"),
            FinishBy = Optional<int?>(term, "finishBy"),
        };
    }
}
