using Rcpsv.Metering;
using Rcpsv.Model;
using Rcpsv.Search.Driver;
using Rcpsv.Search.Heuristics;
using Rcpsv.Search.Variants;
using Rcpsv.Verification;

namespace Rcpsv;

/// <summary>The way from objectives to the sums of a <see cref="RankedSearch"/>, and back to a verified solution.</summary>
internal sealed class ObjectiveSolve
{
    private readonly Objective[] _objectives;
    private readonly SolveOptions _options;
    private readonly long[] _factors;
    private int _leastMakespan;

    /// <param name="problem">It has criteria for the objectives, and allows its root.</param>
    /// <param name="objectives">Most important first.</param>
    /// <param name="options">The hint and the listener.</param>
    /// <param name="limits">Charged with the work.</param>
    public ObjectiveSolve(Problem problem, Objective[] objectives, SolveOptions options, SolveLimits limits)
    {
        _objectives = objectives;
        _options = options;
        (long[] Weights, long Factor)[] sums = Array.ConvertAll(objectives, problem.Criteria!.WeightsOf);
        Sums = Array.ConvertAll(sums, sum => sum.Weights);
        _factors = Array.ConvertAll(sums, sum => sum.Factor);
        Whole = new InstanceBuilder(problem).Build([]);

        // A hint that fits is never lost, however soon the solve must end.
        var unhurried = new Meter(limits, interruptible: false);
        if (options.Hint is { } hint && new HintReader(problem, hint, Whole).Read(new(options.Seed, 0), unhurried) is { } timing)
            Hinted = Outcome.Of(timing, Whole);
        unhurried.Flush();

        // The searches bound the makespan only of schedules that are good in other ways.
        var meter = new Meter(limits);
        var shortest = new Variant(new(Whole) { Scoring = null }, 0, meter);
        shortest.BoundByEnergy(Score.Infeasible, meter);
        _leastMakespan = shortest.LeastMakespan;
        meter.Flush();
    }

    public readonly Instance Whole;

    /// <summary>By objective.</summary>
    public readonly long[][] Sums;

    public readonly Outcome? Hinted;

    /// <summary>A search for the objectives in their order that reports its progress, and tells of each schedule.</summary>
    public RankedSearch Begin(SolveLimits limits, Ceiling? given = null, Action<Outcome>? found = null)
    {
        var search = new RankedSearch(Whole, Sums, _options, limits) { Given = given, Changed = Report };
        if (Hinted is not null)
            search.Offer(Hinted);
        return search;

        void Report(RankedSearch now, int rank)
        {
            if (now.Best is not null)
                found?.Invoke(now.Best);
            _options.Progress?.Report(new(now.Best?.Timing.Makespan, LeastMakespanAfter(now), limits.Elapsed)
            {
                Objective = _objectives[rank],
                Value = now.Best?.ValueOf(Sums[rank]) * _factors[rank],
                Bound = now.Bounds[rank] * _factors[rank],
            });
        }
    }

    /// <summary>No schedule at all is shorter than this.</summary>
    public int LeastMakespanAfter(RankedSearch search)
    {
        if (search.Given is null && !search.IsInfeasible && Goal.WeighsOnly(Sums[0], Criteria.Makespan))
            _leastMakespan = (int)Math.Max(_leastMakespan, search.Bounds[0]);
        return _leastMakespan == int.MaxValue ? 0 : _leastMakespan;
    }

    /// <summary>The best schedule of a search, tightened and verified.</summary>
    public Solution Finish(RankedSearch search, SolveLimits limits)
    {
        Outcome best = search.Best!;
        Ceiling[] reached = Array.ConvertAll(Sums, sum => new Ceiling(sum, best.ValueOf(sum)));
        Instance keepsScores = Whole.For(Whole.Scoring!.Goal with { Ceilings = reached });
        Timing tight = Tightening.Of(best.Timing.ScoredFor(keepsScores), new(limits, interruptible: false));
        search.Offer(Outcome.Of(tight, Whole));
        Schedule schedule = Verifier.Verified(tight.ToSchedule(), Whole.Problem.Facts);
        ObjectiveScore[] scores = [.. _objectives.Select((objective, rank) => ScoreOf(objective, rank))];
        bool isProved = Array.TrueForAll(scores, score => score.Value == score.LowerBound);
        SolveStatus status = isProved ? SolveStatus.Optimal : SolveStatus.Feasible;
        return new(status, schedule, LeastMakespanAfter(search), reason: null, limits.Statistics, scores);

        ObjectiveScore ScoreOf(Objective objective, int rank)
        {
            long value = Scorer.ValueOf(objective, schedule);
            long bound = search.Bounds[rank] * _factors[rank];
            if (value < bound || value > best.ValueOf(Sums[rank]) * _factors[rank])
                throw new InvalidOperationException($"The search misjudged {objective}. This is a bug in Rcpsv.");

            return new(objective, value, bound);
        }
    }
}
