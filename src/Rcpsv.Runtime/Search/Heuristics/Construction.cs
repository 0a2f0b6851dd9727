using Rcpsv.Metering;
using Rcpsv.Model;
using Rcpsv.Search.Variants;

namespace Rcpsv.Search.Heuristics;

/// <summary>Builds candidates from nothing by the latest-start rule, or from a schedule found elsewhere.</summary>
internal sealed class Construction(Variant variant, SeededRandom random, Meter meter)
{
    // On smaller projects evolution soon overtakes any single pass, and does better from schedules that may hold work back.
    private const int LeastJobsForParallelPass = 250;

    private readonly Instance _instance = variant.Instance;
    private bool _triesParallel = variant.Instance.Jobs.Length >= LeastJobsForParallelPass
        && variant.Instance.Scoring is null or { IsRegular: true };
    private Urgency? _urgency;
    private ParallelScheduler? _parallel;

    public readonly SerialScheduler Scheduler = new(variant, random, meter);

    /// <summary>Fills in a candidate and gives it one forward pass. Noise from 0 to 1 blurs the rule.</summary>
    public void Sample(Candidate candidate, double noise) => Scheduler.Forward(candidate, new(1, Prioritize(candidate, noise)));

    /// <summary>
    /// The same with a parallel pass. Returns false, with no schedule, if the project is too small or of a kind that this does
    /// not suit, or if the meter is interrupted.
    /// </summary>
    public bool TrySampleWithoutDelay(Candidate candidate, double noise)
    {
        if (!_triesParallel)
            return false;

        _parallel ??= ParallelScheduler.For(_instance, meter);
        if (_parallel is not null)
            Prioritize(candidate, noise);
        _triesParallel = _parallel is not null && _parallel.Run(candidate);
        if (_triesParallel)
            Scheduler.Accept(candidate);
        return _triesParallel;
    }

    /// <summary>
    /// A weight for prices, drawn evenly from several orders of size, since the right one depends on the project. The more
    /// jobs share a resource, the more its work counts against the length of any one of them.
    /// </summary>
    public double PriceWeight() => 1 << random.Below(Math.Max(5, int.Log2(_instance.Jobs.Length) + 1));

    /// <summary>
    /// Fills in a candidate from modes and starts, and gives it one forward pass. If they are a feasible schedule, no job ends
    /// up later than it was, and no criterion worse.
    /// </summary>
    public void Adopt(Candidate candidate, Timing timing)
    {
        bool[] taken = timing.TakenBranches();
        for (int c = 0; c < candidate.Picks.Length; c++)
        {
            OpenChoice choice = _instance.Choices[c];
            candidate.Picks[c] = Math.Max(
                choice.FirstBranch, Array.IndexOf(taken, true, choice.FirstBranch, choice.EndBranch - choice.FirstBranch));
        }

        candidate.Aims?.KeepTo(Scorecard.Of(timing with { Instance = _instance }));
        for (int job = 0; job < timing.Modes.Length; job++)
            candidate.Starts[job] = timing.Modes[job] == Timing.Absent ? 0 : timing.Starts[job];
        Scheduler.OrderByPriority(candidate);
        Scheduler.Prepare(candidate, repair: false);
        Scheduler.Forward(candidate, new() { KeepsStarts = true });
    }

    /// <summary>Justifies a candidate that just had a forward pass while that shortens it, reporting each schedule.</summary>
    public void JustifyFully(Candidate candidate, SearchResult result)
    {
        for (Score before = Score.Unknown; candidate.Score < before;)
        {
            candidate.ReportTo(result);
            before = candidate.Score;
            if (before > variant.FirstBound)
                Scheduler.Justify(candidate);
        }
    }

    /// <summary>Fills in a candidate's order and picks, and returns what prices weighed in that.</summary>
    private double Prioritize(Candidate candidate, double noise)
    {
        TimeWindows windows = _instance.TimeWindows;

        // Counted back from a bound far below any makespan, all other work would seem more urgent than that with a deadline.
        int aim = _instance switch
        {
            { Scoring.Dues.Length: > 0 } => int.MaxValue,
            { TimeWindows.HasDeadlines: true } => variant.Best?.Makespan ?? int.MaxValue,
            _ => variant.FirstLeastMakespan,
        };
        if (_instance.Scoring is { Dues.Length: > 0 } or { OldPlaces.Length: > 0 })
            _urgency ??= new(_instance, random);
        int[] latestEnds = _urgency?.LatestEnds(noise) ?? windows.LatestEnds;
        int length = Math.Min(aim, windows.Horizon);
        for (int job = 0; job < candidate.Starts.Length; job++)
        {
            long latestEnd = Math.Min((long)length - Math.Max(0, windows.Tails[job]), latestEnds[job]);
            double latestStart = Math.Min(latestEnd - windows.Shortest[job], _instance.Jobs[job].LatestStart);
            double blur = noise == 0 ? 0 : noise * variant.PathLength * (random.Fraction() - 0.5);
            candidate.Starts[job] = (int)Math.Clamp(latestStart + blur + (variant.PathLength / 2), 0, int.MaxValue - 1);
        }

        double priceWeight = noise == 0 ? 4 : PriceWeight();
        for (int c = 0; c < candidate.Picks.Length; c++)
        {
            double least = double.MaxValue;
            for (int branch = _instance.Choices[c].FirstBranch; branch < _instance.Choices[c].EndBranch; branch++)
            {
                double blur = 1 + (noise * random.Fraction());
                double cost = (variant.Spans[branch] + (priceWeight * variant.Prices[branch])) * blur;
                if (cost < least)
                {
                    candidate.Picks[c] = branch;
                    least = cost;
                }
            }
        }

        candidate.Aims?.Relax();
        _urgency?.FollowOldPlan(candidate, offset: variant.PathLength / 2);
        Scheduler.OrderByPriority(candidate);
        meter.Spend(WorkCost.Prioritize(_instance.Size));
        Scheduler.Prepare(candidate, repair: true);
        return priceWeight;
    }
}
