using System.Collections.ObjectModel;
using Rcpsv.Model;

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

    /// <summary>Durations in place of the declared ones, by activity id: work that overran, or a new estimate.</summary>
    public IReadOnlyDictionary<string, int> Durations { get; init; } = ReadOnlyDictionary<string, int>.Empty;

    /// <summary>How pinned activities ran, where ids do not tell: they stand in several alternatives, or have pools.</summary>
    internal IReadOnlyList<ScheduledActivity> Begun { get; private init; } = [];

    private string DurationsText =>
        Durations.Count == 0 ? "" : $", Durations = [{string.Join(", ", Durations.Select(pair => $"{pair.Key}: {pair.Value}"))}]";

    /// <summary>
    /// The state of a schedule at a time: <see cref="Now"/>, with all that began before it pinned where, and with whom, it ran.
    /// Add downtimes and new durations with a <c>with</c> expression.
    /// </summary>
    public static Scenario AsOf(Schedule schedule, int now)
    {
        // A stored schedule may hold work that its project has lost since.
        Outline outline = Argument.NotNull(schedule).MeantFor ?? schedule.Project.Outline;
        ILookup<string, int> declared = outline.ActivitiesById();
        ScheduledActivity[] begun = [.. schedule.Activities.Where(each => each.Start < now && declared.Contains(each.Id))];
        return new()
        {
            Now = now,
            Pinned = begun.ToDictionary(activity => activity.Id, activity => activity.Start, StringComparer.Ordinal),
            Begun = Array.FindAll(begun, activity => declared[activity.Id].Count() > 1 || HasPool(declared[activity.Id].First())),
        };

        bool HasPool(int activity) => outline.Staffing.LastOf<PoolRelation>(activity) >= 0;
    }

    /// <summary>Whether the other scenario says the same, with its lists in the same order.</summary>
    public bool Equals(Scenario? other) =>
        other is not null && Now == other.Now && Pinned.Count == other.Pinned.Count && !Pinned.Except(other.Pinned).Any()
        && Required.SequenceEqual(other.Required) && Forbidden.SequenceEqual(other.Forbidden)
        && Downtimes.SequenceEqual(other.Downtimes) && Begun.SequenceEqual(other.Begun)
        && Durations.Count == other.Durations.Count && !Durations.Except(other.Durations).Any();

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Now, Pinned.Count, Required.Count, Forbidden.Count, Downtimes.Count);

    /// <summary>The scenario with the contents of its lists.</summary>
    public override string ToString() => UserText.Printable(
        $"Scenario {{ Now = {Now}, Pinned = [{string.Join(", ", Pinned.Select(pin => $"{pin.Key} at {pin.Value}"))}], "
        + $"Required = [{string.Join(", ", Required)}], Forbidden = [{string.Join(", ", Forbidden)}], "
        + $"Downtimes = [{string.Join(", ", Downtimes)}]{DurationsText} }}");

    /// <summary>
    /// By node: the picks that pinned work must keep, in ascending order. Where the project has changed so that those who did it
    /// no longer fill its pools, it is free to pick anew.
    /// </summary>
    internal Dictionary<int, int[]> PinnedPicks(ProjectData project)
    {
        Dictionary<int, int[]> pinned = [];
        if (Begun.Count == 0 || project.Outline.Staffing.IsEmpty)
            return pinned;

        ILookup<string, int> declared = project.Outline.ActivitiesById();
        foreach (ScheduledActivity ran in Begun.Where(activity => Pinned.ContainsKey(activity.Id)))
        {
            foreach (int node in declared[ran.Id])
            {
                if (project.PicksIn(node, ran.Uses) is [_, ..] picks)
                    pinned.Add(node, picks);
            }
        }

        return pinned;
    }
}
