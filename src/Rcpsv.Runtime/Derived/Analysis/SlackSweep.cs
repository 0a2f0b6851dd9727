using System.Runtime.InteropServices;
using Rcpsv.Model;

namespace Rcpsv.Derived.Analysis;

/// <summary>
/// The backward pass of the critical path method, with resources. Going back in time, each activity is given the units that it
/// hands over when it ends, and must end before they are needed again. Any start times that keep the edges and these
/// hand-overs are feasible. Downtime holds units like an activity that cannot move.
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

    // Latest first. At one time, units come free before any are taken.
    private readonly PriorityQueue<Transfer, (int Earliness, bool Takes)> _transfers = new();

    private SlackSweep(ScheduleNetwork network)
    {
        _network = network;
        _latestStarts = new int[network.Starts.Length];
        _slacks = new int[network.Instance.Problem.Outline.Count];
        _heirs = network.Links is null ? null : [];
        _free = Array.ConvertAll(network.Instance.Capacities, capacity =>
        {
            var free = new FreeUnits();
            free.Add(capacity, neededAt: int.MaxValue, FreeUnits.NoActivity);
            return free;
        });
        foreach (Outage outage in network.Instance.Outages)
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
            sweep._slacks[network.NodeOf(job)] = Math.Min(sweep.OwnLatestEnd(job), network.Makespan) - network.EndOf(job);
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

    private int OwnLatestEnd(int job)
    {
        Job limits = _network.Instance.Jobs[job];
        return (int)Math.Min(limits.Deadline, (long)limits.LatestStart + _network.DurationOf(job));
    }

    private void Place(int job)
    {
        // Only activities count towards the makespan, so a lag into a final dummy may run past it.
        int node = _network.NodeOf(job);
        int end = node >= 0 ? _network.EndOf(job) + _slacks[node] : OwnLatestEnd(job);
        foreach (Arc arc in _network.Instance.Successors[job])
            end = Math.Min(end, _latestStarts[arc.Job] - arc.Lag);
        foreach ((int resource, int units) in _network.DemandsOf(job))
            end = _free[resource].Take(units, end, _heirs);

        _latestStarts[job] = end - _network.DurationOf(job);
        if (node >= 0)
            _slacks[node] = _latestStarts[job] - _network.Starts[job];
        foreach (int heir in CollectionsMarshal.AsSpan(_heirs))
            _handOvers.Add((node, heir));
        _heirs?.Clear();
        foreach ((int resource, int units) in _network.DemandsOf(job))
            _transfers.Enqueue(new(resource, units, _latestStarts[job], node), (-_network.Starts[job], Takes: false));
    }

    /// <summary>Units that are taken until a time, or that come free and are needed again at it.</summary>
    private readonly record struct Transfer(int Resource, int Units, int Time, int Activity = FreeUnits.NoActivity);
}
