using Rcpsv.Metering;
using Rcpsv.Model;
using Rcpsv.Model.Timelines;
using Rcpsv.Search.Variants;

namespace Rcpsv.Search.Heuristics;

/// <summary>The resources' side of a serial pass: finds each job its mode and its earliest fit, and takes its units.</summary>
internal sealed class JobPlacer(Variant variant, BudgetAccount budgets, SeededRandom random, Meter meter)
{
    /// <summary>For a forward pass, in place of the time from which a backward one counts.</summary>
    public const int NoMirror = -1;

    private readonly Instance _instance = variant.Instance;
    private readonly Occupancy _occupancy = new(variant.Instance);
    private readonly int[] _pinned = variant.Instance.TimeWindows.HasDeadlines
        ? [.. Enumerable.Range(0, variant.Instance.Jobs.Length).Where(job => variant.Instance.Jobs[job].IsPinned)]
        : [];

    public Occupancy Occupancy => _occupancy;

    /// <summary>
    /// Frees all but what downtimes and pinned jobs hold, since those have first claim wherever they stand in the order. Returns
    /// the time for which pinned jobs find no room.
    /// </summary>
    public long BeginPass(Candidate candidate, int mirror)
    {
        _occupancy.Clear();
        if (mirror == NoMirror)
            _occupancy.TakeOutages();
        else
            _occupancy.TakeOutagesBefore(mirror);
        meter.Spend(WorkCost.TakeOutages(_instance.Outages.Length));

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
        return mirror == NoMirror ? pin : Math.Max(0, mirror - _instance.Modes[mode].EndFrom(pin));
    }

    /// <summary>Takes a job's earliest fit and returns its start, and by how much the job was cut short to fit there.</summary>
    public int Place(Candidate candidate, int job, int ready, PassOptions options, out int cut)
    {
        int mode = candidate.Modes[job];
        int start = _occupancy.EarliestFit(mode, options.GapFor(_instance.Modes[mode].Duration), ready);
        if (Reconsiders(job, options))
            (mode, start) = Reconsider(candidate, job, ready, start, options);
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

    /// <summary>Gives a job another mode, where the options let it and that pays, and takes nothing yet.</summary>
    public void Reconsider(Candidate candidate, int job, int ready, PassOptions options)
    {
        int mode = candidate.Modes[job];
        if (Reconsiders(job, options))
            Reconsider(candidate, job, ready, _occupancy.EarliestFit(mode, _instance.Modes[mode].Duration, ready), options);
    }

    private bool Reconsiders(int job, PassOptions options) => options.Reconsidered > 0 && _instance.Jobs[job].ModeCount > 1
        && !_instance.HasTiedModes(job) && random.Chance(options.Reconsidered);

    /// <summary>Takes the mode that ends soonest, counting its price as time, among those that the budgets bear.</summary>
    private (int Mode, int Start) Reconsider(Candidate candidate, int job, int ready, int start, PassOptions options)
    {
        Mode[] modes = _instance.Modes;
        double[] prices = variant.Prices;
        Job facts = _instance.Jobs[job];
        int best = candidate.Modes[job];
        int from = modes[best].Branch;
        double least = (double)start + modes[best].Duration + (options.PriceWeight * prices[from]);
        long overdraft = budgets.Overdraft;
        for (int mode = facts.FirstMode; mode < facts.EndMode; mode++)
        {
            (_, int duration, int branch, _) = modes[mode];
            double cost = duration + (options.PriceWeight * prices[branch]);
            if (branch == from || ready + cost > least || budgets.OverdraftAfter(from, branch) > overdraft)
                continue;

            meter.Spend(WorkCost.FitMode);
            int fit = _occupancy.EarliestFit(mode, options.GapFor(duration), ready);
            if (fit != Timeline.Never && fit + cost <= least)
            {
                best = mode;
                start = fit;
                least = fit + cost;
            }
        }

        meter.Spend(WorkCost.CompareModes(facts.ModeCount));
        budgets.Switch(candidate, _instance.Branches[from].Choice, modes[best].Branch);
        candidate.Modes[job] = best;
        return (best, start);
    }
}
