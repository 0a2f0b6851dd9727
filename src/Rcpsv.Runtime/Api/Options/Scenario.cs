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

    /// <summary>Whether the other scenario says the same, with its lists in the same order.</summary>
    public bool Equals(Scenario? other) =>
        other is not null && Now == other.Now && Pinned.Count == other.Pinned.Count && !Pinned.Except(other.Pinned).Any()
        && Required.SequenceEqual(other.Required) && Forbidden.SequenceEqual(other.Forbidden)
        && Downtimes.SequenceEqual(other.Downtimes);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Now, Pinned.Count, Required.Count, Forbidden.Count, Downtimes.Count);

    /// <summary>The scenario with the contents of its lists.</summary>
    public override string ToString() => UserText.Printable(
        $"Scenario {{ Now = {Now}, Pinned = [{string.Join(", ", Pinned.Select(pin => $"{pin.Key} at {pin.Value}"))}], "
        + $"Required = [{string.Join(", ", Required)}], Forbidden = [{string.Join(", ", Forbidden)}], "
        + $"Downtimes = [{string.Join(", ", Downtimes)}] }}");
}
