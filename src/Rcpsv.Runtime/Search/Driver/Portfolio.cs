using Rcpsv.Metering;
using Rcpsv.Model;
using Rcpsv.Search.Heuristics;
using Rcpsv.Search.Proving;
using Rcpsv.Search.Variants;

namespace Rcpsv.Search.Driver;

/// <summary>
/// <see cref="SolveMethod.Auto"/>. Variants are screened in order of bound with the cheap methods. Those that stay open go to
/// the workers, in rounds of fixed work. Workers read only what was known when the round began, and their results are taken
/// in a fixed order, so the result does not depend on timing, or on whether threads are used at all.
/// </summary>
internal sealed class Portfolio(Problem problem, SolveOptions options, Incumbent incumbent, SolveLimits limits)
{
    // Up to this size the scan-line often has a proof before the prover is set up. With choices, only part of the terms run.
    private const int MostTermsForScanLine = 16;
    private const long ScanLineTicks = 25_000;
    private const int Justifications = 2;

    // Up to this size the prover is often quicker than the energy bound, which then waits a little.
    private const int MostJobsForQuickProof = 40;
    private const long TicksBeforeEnergy = 700_000;

    // Gains count once they add up to this part of the score. Shaving seconds off months shows nothing about a method.
    private const int PartsInLeastGain = 4_096;

    private readonly Meter _meter = new(limits);
    private readonly SeededRandom _random = new(options.Seed, 0);
    private readonly List<Variant> _open = [];
    private readonly long _began = limits.Spent;
    private (long Ticks, bool FromProof, Score Score) _lastGain = (0, false, Score.Infeasible);
    private (Variant Variant, CycleCheck Check)? _cycles;
    private bool _scanned;

    /// <summary>For a goal: the one instance to search, in place of the problem's rows.</summary>
    public Instance? Only { get; init; }

    private bool SuitsScanLine => Only is null && !problem.HasRelations && problem.Workforce is null
        && problem.Outline.Count <= MostTermsForScanLine * (problem.Outline.HasChoices ? 2 : 1);

    public IEnumerable<Pause> Run()
    {
        VariantQueue queue = Only is null ? new(problem, _meter) : new(Only, _meter);
        Screen(queue, Round.SmallestQuota);
        if (incumbent.IsSettled)
            yield break;

        using var workers = new WorkerPool(options, limits);
        while (!incumbent.IsSettled && !limits.IsUsedUp)
        {
            var round = Round.After(limits.Spent - _began, _lastGain.Ticks, _lastGain.FromProof).Within(Reach());
            _open.ForEach(CatchUp);
            if (_open.Count > 0)
                workers.Work(_open, incumbent.Score, round).ForEach(Merge);
            Screen(queue, round.Quota);
            yield return default;
        }
    }

    /// <summary>The searches for other goals find schedules and bounds too.</summary>
    private void CatchUp(Variant variant)
    {
        if (Only is null)
            return;

        var result = new SearchResult(variant) { Bound = incumbent.Bound };
        if (incumbent.Best is { } best)
            result.Improve(best.Score, best);
        variant.Merge(result);
    }

    private double Reach() =>
        _open.Count == 0 ? 1 : Round.ReachOfProof(_open[0].Instance, incumbent.Bound, incumbent.Score, limits.Spent - _began);

    /// <summary>Screens variants for about a quota of work, and brings the open list and the bound up to date.</summary>
    private void Screen(VariantQueue queue, long quota)
    {
        long end = _meter.Ticks + quota;
        while (queue.Bound < incumbent.Score && _meter.Ticks < end && !incumbent.IsSettled && queue.Dequeue() is { } variant)
        {
            _open.Add(variant);
            CatchUp(variant);
            Screen(variant);
        }

        for (int i = 0; i < _open.Count && limits.Spent - _began > TicksBeforeEnergy; i++)
            _open[i].BoundByEnergy(incumbent.Score, _meter);

        if (incumbent.Best is null && _open.Count > 0)
            CheckCycles(_open[0], quota);

        _meter.Flush();
        _open.RemoveAll(variant => variant.Bound >= incumbent.Score);
        Score bound = queue.Bound;
        foreach (Variant variant in _open)
            bound = Score.Min(bound, variant.Bound);
        incumbent.Raise(bound);
    }

    private void CheckCycles(Variant variant, long quota)
    {
        if (!CycleCheck.Suits(variant.Instance) || !variant.Bound.IsFeasible)
            return;

        if (_cycles?.Variant != variant)
            _cycles = (variant, new(variant.Instance, _meter));
        if (_cycles.Value.Check.Continue(quota) is not { } jobs)
            return;

        variant.Raise(Score.Infeasible);
        incumbent.Suspects = [.. jobs.Select(job => variant.Instance.Modes[variant.Instance.Jobs[job].FirstMode].Node)];
    }

    private void Screen(Variant variant)
    {
        // Among many variants most fall to their bounds, and the first often has an optimal schedule at once.
        bool boundFirst = incumbent.Best is not null;
        if (boundFirst && IsOpen(variant))
            Strengthen(variant);
        if (!IsOpen(variant))
            return;

        var construction = new Construction(variant, _random, _meter);
        var candidate = new Candidate(variant.Instance);
        if (construction.TrySampleWithoutDelay(candidate, noise: 0))
        {
            Justify(variant, construction.Scheduler, candidate);
            if (!IsOpen(variant))
                return;
        }

        // Only a serial pass changes modes as it goes, and holds work back for what is more urgent.
        construction.Sample(candidate, noise: 0);
        Justify(variant, construction.Scheduler, candidate);

        if (!_scanned && IsOpen(variant) && SuitsScanLine)
        {
            // Choices make the prover dearer to set up, and give the scan-line more rows to go through.
            long ticks = ScanLineTicks;
            foreach (TermKind kind in problem.Outline.Kinds)
                ticks += kind == TermKind.Xor ? ScanLineTicks : 0;
            Pause.RunThrough(ScanLineSearch.Run(problem, incumbent, _meter.Grant(Math.Min(ticks, limits.TicksLeft))));
            _scanned = true;
        }

        if (!boundFirst && IsOpen(variant))
            Strengthen(variant);
    }

    private void Justify(Variant variant, SerialScheduler scheduler, Candidate candidate)
    {
        Merge(variant, candidate);
        for (int round = 0; round < Justifications && IsOpen(variant) && _meter.Ticks < limits.TicksLeft; round++)
        {
            scheduler.Justify(candidate);
            Merge(variant, candidate);
        }
    }

    private void Strengthen(Variant variant)
    {
        if (variant.Instance.Jobs.Length > MostJobsForQuickProof)
            variant.BoundByEnergy(incumbent.Score, _meter);
        variant.CombineKnapsacks(incumbent.Score, _meter);
    }

    private bool IsOpen(Variant variant) => variant.Bound < incumbent.Score && !incumbent.IsSettled && !_meter.IsInterrupted;

    private void Merge(Variant variant, Candidate candidate)
    {
        var result = new SearchResult(variant);
        candidate.ReportTo(result);
        Merge(result);
    }

    private void Merge(SearchResult result)
    {
        result.Variant.Merge(result);
        long last = _lastGain.Score.Value;
        var toBeat = Score.Min(incumbent.Score, new(last - (last / PartsInLeastGain)));
        if (result.Best is { } best && best.Score < toBeat)
            _lastGain = (limits.Spent - _began, result.FromProof, best.Score);
        incumbent.Offer(result.Best);
    }
}
