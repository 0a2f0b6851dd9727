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

/// <summary>A term as plain data, so that tests can reason about it with none of the library's code.</summary>
public sealed record Sketch(SketchKind Kind)
{
    public string? Name { get; init; }

    public int Duration { get; init; }

    public Dictionary<string, int> Uses { get; init; } = [];

    public Dictionary<string, int> Consumes { get; init; } = [];

    public Sketch[] Parts { get; init; } = [];

    public (int Before, int After, int Lag)[] Edges { get; init; } = [];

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

    internal static Sketch FromJson(JsonElement term)
    {
        SketchKind kind = Enum.GetValues<SketchKind>().Single(k => term.TryGetProperty(k.ToString().ToLowerInvariant(), out _));
        JsonElement body = term.GetProperty(kind.ToString().ToLowerInvariant());
        return new(kind)
        {
            Name = kind == SketchKind.Activity ? body.GetString() : null,
            Duration = Optional<int>(term, "duration"),
            Uses = Optional<Dictionary<string, int>>(term, "uses") ?? [],
            Consumes = Optional<Dictionary<string, int>>(term, "consumes") ?? [],
            Parts = kind == SketchKind.Activity ? [] : [.. body.EnumerateArray().Select(FromJson)],
            Edges = Array.ConvertAll(Optional<int[][]>(term, "edges") ?? [], edge => (edge[0], edge[1], edge[2])),
            NotBefore = Optional<int?>(term, "notBefore"),
            FinishBy = Optional<int?>(term, "finishBy"),
        };
    }

    internal static T? Optional<T>(JsonElement element, string name) =>
        element.TryGetProperty(name, out JsonElement value) ? value.Deserialize<T>() : default;
}
