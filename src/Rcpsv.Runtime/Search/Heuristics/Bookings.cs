using System.Runtime.InteropServices;
using Rcpsv.Metering;
using Rcpsv.Model;
using Rcpsv.Model.Timelines;

namespace Rcpsv.Search.Heuristics;

/// <summary>
/// What a pass has booked, and where more work fits: within its shifts, with its whole crew free from start to end, and with
/// room for the changeovers on both sides.
/// </summary>
internal sealed class Bookings
{
    private readonly Instance _instance;
    private readonly Occupancy _occupancy;
    private readonly Meter _meter;
    private readonly MachineSequence?[] _sequences;
    private readonly List<PackedDemand> _demands = [];

    public Bookings(Instance instance, Occupancy occupancy, Meter meter)
    {
        _instance = instance;
        _occupancy = occupancy;
        _meter = meter;
        _sequences = instance.Work is not { HasChangeovers: true } work ? []
            : [.. work.Changeovers.Zip(work.Calendars, MachineSequence.For)];
    }

    public TimeAxis Axis { get; private set; }

    /// <summary>False while booked work may not be the true neighbour of what is put before it.</summary>
    public bool LooksAhead;

    public void Clear(TimeAxis axis)
    {
        Axis = axis;
        foreach (MachineSequence? sequence in _sequences)
            sequence?.Clear(axis);
    }

    /// <summary>The first run of a lead and its seats from a time on. One that never comes ends past the end of time.</summary>
    public (long Start, long End) Fit(int lead, int[] modes, in ProcessingTime time, long from, bool withChangeovers = true)
    {
        ReadOnlySpan<int> crew = modes.AsSpan(lead.._instance.CrewEndOf(lead));
        ReadOnlySpan<PackedDemand> demands = crew.Length == 1 ? _instance.Packing.Demands[crew[0]] : DemandsOf(crew);
        return Fit(withChangeovers ? crew : [], demands, time, from);
    }

    /// <summary>The same for one mode, as if it had no mates.</summary>
    public (long Start, long End) FitAlone(int mode, long from) =>
        Fit([mode], _instance.Packing.Demands[mode], _instance.Work?.Times[mode] ?? new(_instance.Modes[mode].Duration), from);

    public void Take(int lead, int[] modes, int start, int end)
    {
        foreach (int mode in modes.AsSpan(lead.._instance.CrewEndOf(lead)))
        {
            _occupancy.Take(mode, start, end);
            foreach (Demand demand in MachinesOf(mode))
                _sequences[demand.Resource]?.Add(new(start, end, _instance.Work!.Families[mode]));
        }
    }

    public void Return(int lead, int[] modes, int start, int end)
    {
        foreach (int mode in modes.AsSpan(lead.._instance.CrewEndOf(lead)))
        {
            _occupancy.Return(mode, start, end);
            foreach (Demand demand in MachinesOf(mode))
                _sequences[demand.Resource]?.Remove(start);
        }
    }

    /// <summary>Whether a changeover on a crew's machines no longer fits, at a time where the crew was taken away.</summary>
    public bool LeavesShortfall(int lead, int[] modes, int time)
    {
        foreach (int mode in modes.AsSpan(lead.._instance.CrewEndOf(lead)))
        {
            foreach (Demand demand in MachinesOf(mode))
            {
                if (_sequences[demand.Resource]?.ShortfallFrom(time) > 0)
                    return true;
            }
        }

        return false;
    }

    /// <summary>By how much the changeovers do not fit, all added up.</summary>
    public long Shortfall() => _sequences.Length == 0 ? 0 : _sequences.Sum(sequence => sequence?.Shortfall() ?? 0);

    /// <summary>Whether a member of a crew may take a mode, or its mates have all the seats that its pick can fill.</summary>
    public bool HasSeat(int job, int mode, int[] modes)
    {
        int lead = _instance.LeadOf(job);
        int end = _instance.CrewEndOf(lead);
        int filled = 0;
        for (int mate = lead; mate < end && end > lead + 1; mate++)
            filled += mate != job && _instance.PickOf(modes[mate]) == _instance.PickOf(mode) ? 1 : 0;
        return filled == 0 || filled < _instance.Work!.SeatLimits[_instance.PickOf(mode)];
    }

    /// <summary>Sees to it that no one fills two seats of a crew, keeping the picks where it can.</summary>
    public void Seat(Candidate candidate, int lead)
    {
        int end = _instance.CrewEndOf(lead);
        int seat = lead + 1;
        while (seat < end && HasSeat(seat, candidate.Modes[seat], candidate.Modes))
            seat++;
        if (seat == end)
            return;

        _meter.Spend(WorkCost.SeatCrew(_instance.Jobs[end - 1].EndMode - _instance.Jobs[lead].FirstMode));
        int[][] modes = [.. _instance.Jobs[lead..end].Select((job, i) =>
            Enumerable.Range(job.FirstMode, job.ModeCount).Prepend(candidate.Modes[lead + i]).ToArray())];
        int[][] candidates = Array.ConvertAll(modes, own => Array.ConvertAll(own, _instance.PickOf));
        int[] picks = Seating.Match(candidates, resource => _instance.Work!.SeatLimits[resource])!;
        for (int i = 0; i < picks.Length; i++)
            candidate.SetMode(lead + i, modes[i][Array.IndexOf(candidates[i], picks[i])]);
    }

    private ReadOnlySpan<Demand> MachinesOf(int mode) => _sequences.Length == 0 ? [] : _instance.Demands[mode];

    private ReadOnlySpan<PackedDemand> DemandsOf(ReadOnlySpan<int> crew)
    {
        _demands.Clear();
        foreach (int mode in crew)
        {
            foreach (PackedDemand demand in _instance.Packing.Demands[mode])
                demand.AddTo(_demands, first: 0);
        }

        return CollectionsMarshal.AsSpan(_demands);
    }

    private (long Start, long End) Fit(
        ReadOnlySpan<int> crew, ReadOnlySpan<PackedDemand> demands, in ProcessingTime time, long from)
    {
        while (from + time.Duration <= ProcessingTime.EndOfTime)
        {
            int free = _occupancy.EarliestFit(demands, time.Duration, (int)from);
            (long start, long end) = Axis.FirstRun(time, free);
            if (end > ProcessingTime.EndOfTime)
                break;

            // If this run meets other work, so does every later one that starts before that work.
            _meter.Spend(time.Calendar is null ? WorkCost.FitMode : WorkCost.FindRun);
            int until = time.Calendar is null ? (int)end : _occupancy.FreeUntil(demands, (int)start, (int)end);
            from = until < end ? until : AfterChangeovers(crew, (int)start, (int)end);
            if (until == end && from == start)
                return (start, end);
        }

        return (WorkingTime.Never, WorkingTime.Never);
    }

    private long AfterChangeovers(ReadOnlySpan<int> crew, int start, int end)
    {
        long first = start;
        foreach (int mode in crew)
        {
            foreach (Demand demand in MachinesOf(mode))
            {
                _meter.Spend(WorkCost.FitChangeover);
                if (_sequences[demand.Resource] is { } sequence)
                    first = Math.Max(first, sequence.FirstStart(new(start, end, _instance.Work!.Families[mode]), LooksAhead));
            }
        }

        return first;
    }
}
