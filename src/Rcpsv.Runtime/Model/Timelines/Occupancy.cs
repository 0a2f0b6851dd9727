using System.Runtime.CompilerServices;

namespace Rcpsv.Model.Timelines;

/// <summary>What is free of every resource of an instance while a schedule is being built.</summary>
internal sealed class Occupancy
{
    private readonly Instance _instance;
    private readonly ResourcePacking _packing;
    private readonly Table<PackedDemand> _demands;
    private readonly Timeline[] _timelines;

    public Occupancy(Instance instance)
    {
        _instance = instance;
        _packing = instance.Packing;
        _demands = instance.Packing.Demands;
        _timelines = new Timeline[_packing.GroupCount];
        for (int group = 0; group < _timelines.Length; group++)
            _timelines[group] = new(_packing.Words[group].Full, _packing.Words[group].Guards);
    }

    /// <summary>The steps looked at so far, as a measure of work.</summary>
    public long Effort
    {
        get
        {
            long effort = 0;
            foreach (Timeline timeline in _timelines)
                effort += timeline.Effort;
            return effort;
        }
    }

    public void Clear()
    {
        foreach (Timeline timeline in _timelines)
            timeline.Clear();
    }

    public void TakeOutages()
    {
        foreach (Outage outage in _instance.Outages)
        {
            PackedDemand away = _packing.Pack(outage.Resource, outage.Units);
            _timelines[away.Group].Take(outage.From, outage.To, away.Units);
        }
    }

    /// <summary>The same on an axis that runs backward from a time.</summary>
    public void TakeOutagesBefore(int mirror)
    {
        // From the last, since a timeline grows most cheaply at its end.
        for (int i = _instance.Outages.Length - 1; i >= 0; i--)
        {
            (int resource, int from, int to, int units) = _instance.Outages[i];
            PackedDemand away = _packing.Pack(resource, units);
            _timelines[away.Group].Take(Math.Max(0, mirror - to), mirror - from, away.Units);
        }
    }

    /// <summary>After the outages: takes as much more of a resource as leaves no more than a level free at any time.</summary>
    public void LowerTo(int resource, int level, int mirror)
    {
        int spare = _instance.Capacities[resource] - level;
        int time = 0;
        ReadOnlySpan<Outage> outages = _instance.OutagesOf(resource);
        for (int i = 0; i < outages.Length; i++)
        {
            (_, int from, int to, int units) = outages[mirror == TimeAxis.NoMirror ? i : outages.Length - 1 - i];
            if (mirror != TimeAxis.NoMirror)
                (from, to) = (Math.Max(0, mirror - to), Math.Max(0, mirror - from));
            Hold(time, from, spare);
            Hold(from, to, spare - units);
            time = to;
        }

        Hold(time, Timeline.Never, spare);

        void Hold(int from, int to, int units)
        {
            PackedDemand held = _packing.Pack(resource, Math.Max(0, units));
            if (from < to && units > 0)
                _timelines[held.Group].Take(from, to, held.Units);
        }
    }

    /// <summary>The earliest start from a time on at which a mode's demands are met, or <see cref="Timeline.Never"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int EarliestFit(int mode, int duration, int from)
    {
        ReadOnlySpan<PackedDemand> demands = _demands[mode];
        return demands.Length == 1
            ? _timelines[demands[0].Group].EarliestFit(from, duration, demands[0].Units)
            : EarliestFitInAll(demands, duration, from);
    }

    /// <summary>The same for demands on distinct groups.</summary>
    public int EarliestFit(ReadOnlySpan<PackedDemand> demands, int duration, int from) =>
        EarliestFitInAll(demands, duration, from);

    /// <summary>Whether units of a resource, at most its capacity, are free over all of an interval.</summary>
    public bool HasFree(int resource, int units, int from, int to)
    {
        PackedDemand demand = _packing.Pack(resource, units);
        return _timelines[demand.Group].FreeUntil(from, to, demand.Units) == to;
    }

    /// <summary>How far into an interval a mode's demands are met, as a time.</summary>
    public int FreeUntil(int mode, int from, int to) => FreeUntil(_demands[mode], from, to);

    public int FreeUntil(ReadOnlySpan<PackedDemand> demands, int from, int to)
    {
        foreach (PackedDemand demand in demands)
            to = _timelines[demand.Group].FreeUntil(from, to, demand.Units);
        return to;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Take(int mode, int from, int to)
    {
        foreach (PackedDemand demand in _demands[mode])
            _timelines[demand.Group].Take(from, to, demand.Units);
    }

    public void Return(int mode, int from, int to)
    {
        foreach (PackedDemand demand in _demands[mode])
            _timelines[demand.Group].Return(from, to, demand.Units);
    }

    // Goes round the groups until all of them in a row accept the same start.
    private int EarliestFitInAll(ReadOnlySpan<PackedDemand> demands, int duration, int start)
    {
        for (int i = 0, agreed = 0; agreed < demands.Length && start != Timeline.Never; i = (i + 1) % demands.Length)
        {
            int fit = _timelines[demands[i].Group].EarliestFit(start, duration, demands[i].Units);
            agreed = fit == start ? agreed + 1 : 1;
            start = fit;
        }

        return start;
    }
}
