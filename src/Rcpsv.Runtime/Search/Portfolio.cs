using Rcpsv.Enumeration;
using Rcpsv.Heuristics;
using Rcpsv.Model;

namespace Rcpsv.Search;

/// <summary>
/// <see cref="SolveMethod.Auto"/>. Variants are screened in order of bound with the cheap methods. Those that stay open go to
/// the workers, in rounds of fixed work. Workers read only what was known when the round began, and their findings are taken
/// in a fixed order, so the result does not depend on timing, or on whether threads are used at all.
/// </summary>
internal sealed class Portfolio(Problem problem, SolveOptions options, Incumbent incumbent, Allowance allowance)
{
    // Up to this size the scan-line often has a proof before the prover is set up.
    private const int MostJobsForScanLine = 12;
    private const long ScanLineTicks = 15_000;
    private const long FirstQuota = 60_000;
    private const long LargestQuota = 12_000_000;

    // A solve that is over by this much work starts no thread.
    private const long TicksBeforeThreads = 1_000_000;

    private readonly Meter _meter = new(allowance);
    private readonly Dice _dice = new(options.Seed, 0);
    private readonly List<Variant> _open = [];

    public void Run()
    {
        var queue = new VariantQueue(problem, _meter);
        long began = allowance.Spent;
        Screen(queue, FirstQuota);
        if (incumbent.IsSettled)
            return;

        using var crew = new Crew(options, allowance);
        while (!incumbent.IsSettled && !allowance.IsUsedUp)
        {
            long spent = allowance.Spent - began, quota = Math.Clamp(spent / (spent < TicksBeforeThreads ? 3 : 16), FirstQuota, LargestQuota);
            if (_open.Count > 0)
            {
                foreach (Findings findings in crew.Work(_open, incumbent, quota, together: spent >= TicksBeforeThreads))
                    Absorb(findings);
            }

            Screen(queue, quota);
        }
    }

    /// <summary>Screens variants for about a quota of work, and brings the open list and the bound up to date.</summary>
    private void Screen(VariantQueue queue, long quota)
    {
        for (long end = _meter.Ticks + quota; queue.Bound < incumbent.Makespan && _meter.Ticks < end && !incumbent.IsSettled;)
        {
            Variant variant = queue.Dequeue();
            _open.Add(variant);
            Screen(variant);
            if (_meter.IsInterrupted)
                break;
        }

        _meter.Settle();
        _open.RemoveAll(variant => variant.Bound >= incumbent.Makespan);
        int bound = queue.Bound;
        foreach (Variant variant in _open)
            bound = Math.Min(bound, variant.Bound);
        incumbent.Raise(bound);
    }

    private void Screen(Variant variant)
    {
        // Among many variants most fall to their bounds, and the first often has an optimal schedule at once.
        bool boundFirst = incumbent.Best is not null;
        if (boundFirst && IsOpen(variant))
            variant.Strengthen(incumbent.Makespan, _meter);
        if (!IsOpen(variant))
            return;

        var construction = new Construction(variant, _dice, _meter);
        var candidate = new Candidate(variant.Instance);
        construction.Sample(candidate, noise: 0);
        for (long before = long.MaxValue; candidate.Score < before;)
        {
            var findings = new Findings(variant);
            findings.Offer(candidate);
            Absorb(findings);
            before = candidate.Score;
            if (IsOpen(variant) && _meter.Ticks < allowance.TicksLeft)
                construction.Scheduler.Justify(candidate);
        }

        if (!boundFirst && IsOpen(variant))
            variant.Strengthen(incumbent.Makespan, _meter);
        if (IsOpen(variant) && variant.Instance is { Jobs.Length: <= MostJobsForScanLine, Choices.Length: 0 })
            Enumerate(variant);
    }

    private bool IsOpen(Variant variant) => variant.Bound < incumbent.Makespan && !incumbent.IsSettled && !(_meter.IsInterrupted && incumbent.Best is not null);

    private void Enumerate(Variant variant)
    {
        var scanLine = new ScanLine(variant.Instance);
        var findings = new Findings(variant);
        _meter.Grant(ScanLineTicks);
        int limit = incumbent.Makespan - 1;
        while (limit >= variant.Bound && scanLine.Next(limit, _meter) is { } timing)
        {
            findings.Offer(timing);
            limit = timing.Makespan - 1;
        }

        if (scanLine.IsExhausted)
            findings.Bound = limit + 1;
        Absorb(findings);
    }

    private void Absorb(Findings findings)
    {
        findings.Variant.Absorb(findings);
        incumbent.Offer(findings.Best);
    }
}
