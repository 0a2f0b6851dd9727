using System.Collections.ObjectModel;
using Rcpsv.Derived.Analysis;

namespace Rcpsv;

// Why the schedule is as long as it is. Each answer is worked out when first asked for.
public sealed partial class Schedule
{
    private ScheduleNetwork? _network;
    private LoadPeriod[][]? _periods;
    private int[]? _slacks;
    private IReadOnlyList<ScheduledActivity>? _criticalChain;
    private IReadOnlyDictionary<string, IReadOnlyList<LoadPeriod>>? _loads;

    /// <summary>
    /// A chain of activities without slack that ends at the makespan, in order. Each waits for the one before it, by an edge, by
    /// a link, for a resource or for its changeover. The first starts at 0 or is held by a time: a lag, an earliest start, a pin,
    /// the present, downtime, shifts, a first changeover or its place in an old plan. A peak that was minimised counts as the
    /// resource's capacity.
    /// </summary>
    public IReadOnlyList<ScheduledActivity> CriticalChain => _criticalChain ??=
        new ChainSearch(Network, Slacks, Periods).Run().Select(node => ActivityAt(node)!).ToList().AsReadOnly();

    /// <summary>Each resource's load from 0 to the makespan, as periods in order. Neighbouring periods differ.</summary>
    public IReadOnlyDictionary<string, IReadOnlyList<LoadPeriod>> Loads => _loads ??=
        new ReadOnlyDictionary<string, IReadOnlyList<LoadPeriod>>(Project.Outline.Resources.Zip(Worked).ToDictionary(
            pair => pair.First, pair => (IReadOnlyList<LoadPeriod>)Array.AsReadOnly(pair.Second), StringComparer.Ordinal));

    /// <summary>What it was sought for. Its solution says so before anyone else sees it.</summary>
    internal IEnumerable<Objective> Objectives { get; set; } = [];

    private ScheduleNetwork Network => _network ??= new(this, _starts);

    private LoadPeriod[][] Periods => _periods ??= LoadProfile.Held(Network);

    private LoadPeriod[][] Worked => Staffed is null ? Periods : LoadProfile.Worked(Network, Staffed);

    private int[] Slacks => _slacks ??= SlackSweep.Run(Network);

    /// <summary>
    /// How long an activity can be delayed, pushing those that are tied to it by an edge or a link or take over its resources,
    /// without moving the makespan, a deadline or a pin, adding to lateness or to a peak that was minimised, or running into
    /// downtime. Activities that push one another share their slack. It is the time to the latest start that the activity's
    /// shifts allow, breaks included, with the same picks.
    /// </summary>
    /// <exception cref="KeyNotFoundException">No such activity runs in this schedule.</exception>
    public int SlackOf(string id) => Slacks[this[id].Node];
}
