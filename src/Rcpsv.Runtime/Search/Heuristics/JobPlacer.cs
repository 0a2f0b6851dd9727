using Rcpsv.Metering;
using Rcpsv.Model;
using Rcpsv.Model.Timelines;
using Rcpsv.Search.Variants;

namespace Rcpsv.Search.Heuristics;

/// <summary>The resources' side of a serial pass: finds each job its mode and its earliest fit, and takes its units.</summary>
internal sealed class JobPlacer(Variant variant, BudgetAccount budgets, SeededRandom random, Meter meter)
{
    private readonly Instance _instance = variant.Instance;
    private readonly Occupancy _occupancy = new(variant.Instance);
    private readonly int[] _pinned = variant.Instance.TimeWindows.HasDeadlines
        ? [.. Enumerable.Range(0, variant.Instance.Jobs.Length).Where(job => variant.Instance.Jobs[job].IsPinned)]
        : [];
    private Bookings? _bookings;

    public Occupancy Occupancy => _occupancy;

    /// <summary>For an instance that is not plain.</summary>
    public Bookings Bookings => _bookings ??= new(_instance, _occupancy, meter);

    /// <summary>Frees all but what downtimes hold, and what lies above the candidate's levels.</summary>
    public void Clear(Candidate candidate, int mirror)
    {
        _occupancy.Clear();
        if (mirror == TimeAxis.NoMirror)
            _occupancy.TakeOutages();
        else
            _occupancy.TakeOutagesBefore(mirror);
        meter.Spend(WorkCost.TakeOutages(_instance.Outages.Length));
        for (int peak = 0; peak < candidate.Aims?.Levels.Length; peak++)
        {
            // Every job must fit somewhere.
            int resource = _instance.Scoring!.ResourceOfPeak(peak);
            int level = candidate.Aims.Levels[peak];
            foreach (int mode in candidate.Modes)
                level = Math.Max(level, mode == Timing.Absent ? 0 : _instance.UnitsOf(mode, resource));
            _occupancy.LowerTo(resource, level, mirror);
        }
    }

    /// <summary>
    /// Frees all but what downtimes and pinned jobs hold, since those have first claim wherever they stand in the order. Returns
    /// the time for which pinned jobs find no room.
    /// </summary>
    public long BeginPass(Candidate candidate, int mirror)
    {
        Clear(candidate, mirror);
        long clashes = 0;
        foreach (int job in _pinned)
        {
            int mode = candidate.Modes[job];
            if (mode == Timing.Absent)
                continue;

            int start = PinnedStart(job, mode, mirror);
            int duration = _instance.Modes[mode].Duration;
            if (_occupancy.EarliestFit(mode, duration, start) == start)
                _occupancy.Take(mode, start, _instance.Modes[mode].EndFrom(start));
            else
                clashes += duration;
        }

        return clashes;
    }

    public int PinnedStart(int job, int mode, int mirror)
    {
        int pin = _instance.Jobs[job].LatestStart;
        return mirror == TimeAxis.NoMirror ? pin : Math.Max(0, mirror - _instance.Modes[mode].EndFrom(pin));
    }

    /// <summary>Takes a job's earliest fit and returns its start, and by how much the job was cut short to fit there.</summary>
    public int Place(Candidate candidate, int job, int ready, PassOptions options, out int cut)
    {
        int mode = candidate.Modes[job];
        int start = _occupancy.EarliestFit(mode, options.GapFor(_instance.Modes[mode].Duration), ready);
        if (Reconsiders(job, options) && !WaitsForOldStart(candidate, job))
        {
            start = (int)Reconsider(candidate, job, ready, (start, (long)start + _instance.Modes[mode].Duration), options);
            mode = candidate.Modes[job];
        }

        cut = 0;
        if (start == Timeline.Never)
            return start;

        int duration = _instance.Modes[mode].Duration;
        int gap = options.GapFor(duration);
        int end = _instance.Modes[mode].EndFrom(start);
        if (gap < duration)
        {
            meter.Spend(WorkCost.Squeeze);
            cut = end - _occupancy.FreeUntil(mode, start + gap, end);
        }

        _occupancy.Take(mode, start, end - cut);
        return start;
    }

    /// <summary>Gives a lead and its seats other modes, where the options let it and that pays, and takes nothing yet.</summary>
    public void ReconsiderCrew(Candidate candidate, int lead, long ready, PassOptions options)
    {
        int end = _instance.CrewEndOf(lead);
        Bookings.Seat(candidate, lead);
        if (WaitsForOldStart(candidate, lead) && !_instance.Jobs[lead].IsPinned)
            return;

        // Whoever is free first need not be the best once the last of the crew is there.
        for (int round = end > lead + 1 ? 0 : 1; round < 2 && ready < ProcessingTime.EndOfTime; round++)
        {
            long together = ready;
            for (int job = lead; job < end; job++)
            {
                if (!Reconsiders(job, options))
                    continue;

                long start = Reconsider(candidate, job, (int)ready, Bookings.FitAlone(candidate.Modes[job], ready), options);
                together = Math.Max(together, start);
            }

            if (together == ready)
                return;
            ready = together;
        }
    }

    private static bool WaitsForOldStart(Candidate candidate, int job) => candidate.Aims?.Starts?[job] > Aims.Any;

    private bool Reconsiders(int job, PassOptions options) => options.Reconsidered > 0 && _instance.Jobs[job].ModeCount > 1
        && !_instance.HasTiedModes(job) && random.Chance(options.Reconsidered);

    /// <summary>
    /// Takes the mode that ends soonest, counting its price as time, among those that the budgets bear. Returns its start.
    /// </summary>
    private long Reconsider(Candidate candidate, int job, int ready, (long Start, long End) present, PassOptions options)
    {
        Mode[] modes = _instance.Modes;
        double[] prices = variant.Prices;
        Job facts = _instance.Jobs[job];
        int best = candidate.Modes[job];
        int from = modes[best].Branch;
        long start = present.Start;
        double least = present.End + (options.PriceWeight * prices[from]);
        long overdraft = budgets.Overdraft;
        for (int mode = facts.FirstMode; mode < facts.EndMode; mode++)
        {
            (_, int duration, int branch, _) = modes[mode];
            double price = options.PriceWeight * prices[branch];
            if (branch == from || price + ready + duration > least || budgets.OverdraftAfter(from, branch) > overdraft
                || _bookings?.HasSeat(job, mode, candidate.Modes) == false)
            {
                continue;
            }

            (long fit, long end) = _bookings?.FitAlone(mode, ready) ?? PlainFit(mode, ready, options);
            if (fit < Timeline.Never && end + price <= least)
            {
                best = mode;
                start = fit;
                least = end + price;
            }
        }

        meter.Spend(WorkCost.CompareModes(facts.ModeCount));
        budgets.Switch(candidate, _instance.Branches[from].Choice, modes[best].Branch);
        candidate.Modes[job] = best;
        return start;
    }

    private (long Start, long End) PlainFit(int mode, int ready, PassOptions options)
    {
        meter.Spend(WorkCost.FitMode);
        int duration = _instance.Modes[mode].Duration;
        long start = _occupancy.EarliestFit(mode, options.GapFor(duration), ready);
        return (start, start + duration);
    }
}
