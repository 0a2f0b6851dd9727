using Rcpsv.Model;

namespace Rcpsv.Derived.Analysis;

/// <summary>
/// The backward pass of the critical path method, with resources. Going back in time, each activity is given the units that it
/// hands over when it ends, and must end before they are needed again. Any start times that keep the edges and these
/// hand-overs are feasible. Downtime holds units like an activity that cannot move.
/// </summary>
internal sealed class SlackSweep
{
    private readonly ScheduleNetwork _network;
    private readonly FreeUnits[] _free;
    private readonly int[] _latestStarts;

    // Latest first. At one time, units come free before any are taken.
    private readonly PriorityQueue<Transfer, (int Earliness, bool Takes)> _transfers = new();

    private SlackSweep(ScheduleNetwork network)
    {
        _network = network;
        _latestStarts = new int[network.Starts.Length];
        _free = Array.ConvertAll(network.Instance.Capacities, capacity =>
        {
            var free = new FreeUnits();
            free.Add(capacity, neededAt: int.MaxValue);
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
        int[] slacks = new int[network.Instance.Problem.Outline.Count];

        // A successor ends no sooner and has a higher number, so it is placed first.
        foreach (int job in network.Jobs.Reverse().OrderByDescending(network.EndOf))
        {
            sweep.GoBackTo(network.EndOf(job));
            sweep.Place(job);
            if (network.NodeOf(job) >= 0)
                slacks[network.NodeOf(job)] = sweep._latestStarts[job] - network.Starts[job];
        }

        return slacks;
    }

    private void GoBackTo(int time)
    {
        while (_transfers.TryPeek(out Transfer transfer, out (int Earliness, bool Takes) order) && -order.Earliness >= time)
        {
            _transfers.Dequeue();
            if (order.Takes)
                _free[transfer.Resource].Take(transfer.Units, transfer.Time);
            else
                _free[transfer.Resource].Add(transfer.Units, transfer.Time);
        }
    }

    private void Place(int job)
    {
        Job limits = _network.Instance.Jobs[job];
        int duration = _network.DurationOf(job);
        int end = (int)Math.Min(limits.Deadline, (long)limits.LatestStart + duration);

        // Only activities count towards the makespan, so a lag into a final dummy may run past it.
        if (_network.NodeOf(job) >= 0)
            end = Math.Min(end, _network.Makespan);
        foreach (Arc arc in _network.Instance.Successors[job])
            end = Math.Min(end, _latestStarts[arc.Job] - arc.Lag);
        foreach ((int resource, int units) in _network.DemandsOf(job))
            end = _free[resource].Take(units, end);

        _latestStarts[job] = end - duration;
        foreach ((int resource, int units) in _network.DemandsOf(job))
            _transfers.Enqueue(new(resource, units, _latestStarts[job]), (-_network.Starts[job], Takes: false));
    }

    /// <summary>Units that are taken until a time, or that come free and are needed again at it.</summary>
    private readonly record struct Transfer(int Resource, int Units, int Time);
}
