using System.Collections.ObjectModel;

namespace Rcpsv;

/// <summary>Facts and decisions laid over a project for one solve, to re-plan it or to ask "what if".</summary>
public sealed record Scenario
{
    /// <summary>The present time. Nothing starts before it unless pinned.</summary>
    public int Now { get; init; }

    /// <summary>Start times that are settled, by activity id. A pinned activity must run.</summary>
    public IReadOnlyDictionary<string, int> Pinned { get; init; } = ReadOnlyDictionary<string, int>.Empty;

    /// <summary>Ids of activities or named terms that must be carried out.</summary>
    public IReadOnlyCollection<string> Required { get; init; } = [];

    /// <summary>Ids of activities or named terms that must not be carried out.</summary>
    public IReadOnlyCollection<string> Forbidden { get; init; } = [];

    /// <summary>Times at which resources are away. Where they overlap, their units add up.</summary>
    public IReadOnlyCollection<Downtime> Downtimes { get; init; } = [];
}
