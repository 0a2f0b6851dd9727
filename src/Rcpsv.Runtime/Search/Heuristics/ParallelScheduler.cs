using Rcpsv.Metering;
using Rcpsv.Model;

namespace Rcpsv.Search.Heuristics;

/// <summary>
/// Parallel schedule generation: moves forward in time, and at each moment starts jobs until no eligible one fits. That gives a
/// non-delay schedule, which is active. It never searches the past for gaps, so its time is nearly linear in the jobs.
/// </summary>
internal sealed class ParallelScheduler
{
    private readonly Instance _instance;
    private readonly DistinctDemands _distinct;
    private readonly Meter _meter;
    private readonly Entry[] _entries;
    private readonly Group[] _groups;
    private readonly Stack<int> _changedGroups = new();

    // An event is a job that becomes eligible, or the complement of one that ends. Those of the present skip the queue.
    private readonly PriorityQueue<int, int> _laterEvents = new();
    private readonly Stack<int> _presentEvents = new();
    private int _now;

    private ParallelScheduler(Instance instance, DistinctDemands distinct, Meter meter)
    {
        _instance = instance;
        _distinct = distinct;
        _meter = meter;
        _entries = new Entry[instance.Jobs.Length];
        _groups = new Group[instance.Packing.GroupCount];
        for (int group = 0; group < _groups.Length; group++)
        {
            (ulong full, ulong guards) = instance.Packing.Words[group];
            if (distinct.InGroup[group] is { } demands)
                _groups[group] = new() { Free = full, Eligible = new(demands, guards) };
        }
    }

    /// <summary>
    /// Null for an instance that it does not suit. With pins or downtimes, units that are free now may not stay so.
    /// </summary>
    public static ParallelScheduler? For(Instance instance, Meter meter)
    {
        if (instance.Outages.Length > 0 || !instance.IsPlain || Array.Exists(instance.Jobs, job => job.IsPinned))
            return null;

        meter.Spend(WorkCost.NumberDemands(instance.Modes.Length));
        return instance.DistinctDemands is { } distinct ? new(instance, distinct, meter) : null;
    }

    /// <summary>
    /// Sets a candidate's starts, keeping its modes and taking its order for urgency. Returns false if it was interrupted, and
    /// must not be used again then.
    /// </summary>
    public bool Run(Candidate candidate)
    {
        Begin(candidate);
        do
        {
            while (_laterEvents.TryPeek(out _, out int time) && time == _now)
                _presentEvents.Push(_laterEvents.Dequeue());

            while (_presentEvents.TryPop(out int job))
            {
                if (_meter.IsInterruptedAfter(WorkCost.ParallelEvent))
                    return false;
                if (job < 0)
                    End(~job);
                else
                    Admit(job);
            }

            // No job draws on two groups, and what starts here ends later, so the order of the groups does not matter.
            while (_changedGroups.TryPop(out int group))
                Dispatch(ref _groups[group]);
        }
        while (_laterEvents.TryPeek(out _, out _now));

        for (int job = 0; job < _entries.Length; job++)
            candidate.Starts[job] = _entries[job].Start;
        return true;
    }

    private void Begin(Candidate candidate)
    {
        _now = 0;
        _meter.Spend(WorkCost.BeginParallelPass(_instance.Size));
        for (int job = 0; job < _entries.Length; job++)
        {
            ref Entry entry = ref _entries[job];
            int mode = candidate.Modes[job];
            entry.Awaited = _instance.Predecessors[job].Length;
            entry.Runs = mode != Timing.Absent;
            entry.Start = entry.Runs ? _instance.Jobs[job].Release : 0;
            entry.Duration = entry.Runs ? _instance.Modes[mode].Duration : 0;
            entry.Demand = entry.Runs ? _distinct.Numbers[mode] : DistinctDemands.None;
            if (entry.Awaited == 0)
                Plan(job, entry.Start);
        }

        for (int rank = 0; rank < _entries.Length; rank++)
            _entries[candidate.Order[rank]].Rank = rank;
    }

    private void Plan(int @event, int time)
    {
        if (time == _now)
            _presentEvents.Push(@event);
        else
            _laterEvents.Enqueue(@event, time);
    }

    private void Admit(int job)
    {
        ref Entry entry = ref _entries[job];
        if (entry.Demand == DistinctDemands.None)
            Plan(~job, _now + entry.Duration);
        else
            Change(_distinct.Demands[entry.Demand].Group).Eligible.Add(_distinct.Lines[entry.Demand], job, entry.Rank);
    }

    private void Dispatch(ref Group group)
    {
        long before = group.Eligible.Effort;
        while (group.Eligible.Take(ref group.Free) is >= 0 and int job)
        {
            _entries[job].Start = _now;
            Plan(~job, _now + _entries[job].Duration);
        }

        group.IsChanged = false;
        _meter.Spend(group.Eligible.Effort - before);
    }

    private void End(int job)
    {
        if (_entries[job].Demand is not DistinctDemands.None and int number)
        {
            PackedDemand demand = _distinct.Demands[number];
            Change(demand.Group).Free += demand.Units;
        }

        foreach (Arc arc in _instance.Successors[job])
        {
            ref Entry next = ref _entries[arc.Job];
            next.Start = Math.Max(next.Start, _now + (next.Runs ? arc.Lag : 0));
            next.Awaited--;
            if (next.Awaited == 0)
                Plan(arc.Job, next.Start);
        }
    }

    private ref Group Change(int index)
    {
        ref Group group = ref _groups[index];
        if (!group.IsChanged)
            _changedGroups.Push(index);
        group.IsChanged = true;
        return ref group;
    }

    /// <summary>All that a pass needs of a job, side by side, as jobs come up in no order that a cache follows.</summary>
    private struct Entry
    {
        /// <summary>Until it has started: the earliest that its release and the predecessors that have ended allow.</summary>
        public int Start;
        public int Duration;
        public int Demand;
        public int Rank;
        public int Awaited;
        public bool Runs;
    }

    private struct Group
    {
        public EligibleSet Eligible;
        public ulong Free;
        public bool IsChanged;
    }
}
