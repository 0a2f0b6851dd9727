using System.Runtime.InteropServices;
using Rcpsv.Model;

namespace Rcpsv.Derived.Analysis;

/// <summary>
/// The backward pass of the critical path method, with resources. Going back in time, each activity is given the units that it
/// hands over when it ends, and must end before they are needed again. Any start times that keep the edges and these
/// hand-overs are feasible. Downtime holds units like an activity that cannot move. Each activity keeps its picks, and its
/// latest start is one that its calendars allow.
/// </summary>
/// <remarks>
/// Links need not run forward in time, so they are followed outside the pass: before it, so that it picks the hand-overs well,
/// and after it, together with those hand-overs.
/// </remarks>
internal sealed class SlackSweep
{
    private readonly ScheduleNetwork _network;
    private readonly FreeUnits[] _free;
    private readonly int[] _latestStarts;
    private readonly int[] _slacks;
    private readonly List<(int Before, int After)> _handOvers = [];
    private readonly List<int>? _heirs;
    private readonly ILookup<int, Changeover> _changeoversAfter;

    // Latest first. At one time, units come free before any are taken.
    private readonly PriorityQueue<Transfer, (int Earliness, bool Takes)> _transfers = new();

    private SlackSweep(ScheduleNetwork network)
    {
        _network = network;
        _latestStarts = new int[network.Starts.Length];
        _slacks = new int[network.Instance.Problem.Outline.Count];
        _heirs = network.Links is null ? null : [];
        _changeoversAfter = network.Changeovers.ToLookup(change => change.Before);
        _free = Array.ConvertAll(network.Kept.Capacities, capacity =>
        {
            var free = new FreeUnits();
            free.Add(capacity, neededAt: int.MaxValue, FreeUnits.NoActivity);
            return free;
        });
        foreach (Outage outage in network.HoldingOutages())
        {
            _transfers.Enqueue(new(outage.Resource, outage.Units, outage.To), (-outage.To, Takes: true));
            _transfers.Enqueue(new(outage.Resource, outage.Units, outage.From), (-outage.From, Takes: false));
        }
    }

    /// <summary>By node: the slack of each activity that runs.</summary>
    public static int[] Run(ScheduleNetwork network)
    {
        var sweep = new SlackSweep(network);
        foreach (int job in network.Jobs.Where(job => network.NodeOf(job) >= 0))
        {
            int lastEnd = Math.Min(network.Makespan, network.Kept.LatestEndOf(network.NodeOf(job)));
            sweep._slacks[network.NodeOf(job)] = sweep.OwnLatestStart(job, lastEnd) - network.Starts[job];
        }

        network.Links?.Limit(sweep._slacks, []);

        // A successor ends no sooner and has a higher number, so it is placed first.
        foreach (int job in network.Jobs.Reverse().OrderByDescending(network.EndOf))
        {
            sweep.GoBackTo(network.EndOf(job));
            sweep.Place(job);
        }

        network.Links?.Limit(sweep._slacks, sweep._handOvers);
        return sweep._slacks;
    }

    private void GoBackTo(int time)
    {
        while (_transfers.TryPeek(out Transfer transfer, out (int Earliness, bool Takes) order) && -order.Earliness >= time)
        {
            _transfers.Dequeue();
            if (order.Takes)
                _free[transfer.Resource].Take(transfer.Units, transfer.Time);
            else
                _free[transfer.Resource].Add(transfer.Units, transfer.Time, transfer.Activity);
        }
    }

    private int OwnLatestStart(int job, int lastEnd)
    {
        Job limits = _network.Instance.Jobs[job];
        int start = _network.LastStartToEndBy(job, Math.Min(limits.Deadline, lastEnd));
        return start <= limits.LatestStart ? start : _network.LastStartBy(job, limits.LatestStart);
    }

    private int OwnLatestEnd(int job)
    {
        int node = _network.NodeOf(job);
        int slack = _slacks[node];
        return (int?)_network.Staffed?.EndFrom(node, _network.Starts[job] + slack) ?? _network.EndOf(job) + slack;
    }

    private int LatestStartOf(Changeover change) =>
        (int)_network.Staffed!.LatestStartOf(change, _network.StartOfNode(change.After) + _slacks[change.After]);

    private void Place(int job)
    {
        // Only activities count towards the makespan, so a lag into a final dummy may run past it.
        int node = _network.NodeOf(job);
        int end = node >= 0 ? OwnLatestEnd(job) : OwnLatestStart(job, int.MaxValue);
        foreach (Arc arc in _network.Instance.Successors[job])
            end = Math.Min(end, _latestStarts[arc.Job] - arc.Lag);
        foreach (Changeover change in node >= 0 ? _changeoversAfter[node] : [])
            end = Math.Min(end, LatestStartOf(change));
        foreach ((int resource, int units) in _network.DemandsOf(job))
            end = _free[resource].Take(units, end, _heirs);

        _latestStarts[job] = _network.LastStartToEndBy(job, end);
        if (node >= 0)
            _slacks[node] = _latestStarts[job] - _network.Starts[job];
        foreach (int heir in CollectionsMarshal.AsSpan(_heirs))
            _handOvers.Add((node, heir));
        _heirs?.Clear();
        foreach ((int resource, int units) in _network.DemandsOf(job))
            _transfers.Enqueue(new(resource, units, _latestStarts[job], node), (-_network.Starts[job], Takes: false));
    }

    /// <summary>Units that are taken until a time, or that come free and are needed again at it.</summary>
    private readonly struct Transfer(int resource, int units, int time, int activity = FreeUnits.NoActivity)
    {
        public readonly int Resource = resource;
        public readonly int Units = units;
        public readonly int Time = time;
        public readonly int Activity = activity;
    }
}
