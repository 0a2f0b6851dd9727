using Rcpsv.Metering;
using Rcpsv.Model;
using Rcpsv.Search.Driver;

namespace Rcpsv;

/// <summary>
/// Walks the curve between two objectives: each point is the best under a ceiling just below the last one's second score. The
/// points share one instance, start from the best schedule that any search has come across, and inherit the last one's bound.
/// Where the limits leave a point without a proof, the far end is sought as well, and the steps grow to reach it in a few.
/// </summary>
internal sealed class TradeOffCurve(ObjectiveSolve solve, SolveOptions options, CancellationToken cancellation)
{
    private const int StepsWithoutProofs = 8;

    // Each of what is then left of a point's limits.
    private const double ShareBeforeLookingAhead = 0.5;
    private const double ShareOfFarEnd = 0.5;
    private const double ShareOfNextPoint = 0.4;

    // No schedule here betters another in both scores.
    private readonly List<Outcome> _known = [];
    private long _leastFirst;
    private long _leastSecond;

    // 0 until the far end has been sought.
    private long _step;

    /// <param name="limits">Those of the first point, which also cover the set-up. Each later one gets its own.</param>
    public IEnumerable<Solution> Points(SolveLimits limits)
    {
        long lastFirst = -1;
        for (long? ceiling = null; ceiling is null || ceiling >= _leastSecond; limits = new(options, cancellation))
        {
            if (PointUnder(ceiling, limits) is not ({ } solution, { } outcome))
                yield break;

            // A point without a proof can be bettered by a later search, too late for it to keep the order.
            bool isProved = solution.Status == SolveStatus.Optimal;
            if (FirstOf(outcome) > lastFirst)
                yield return solution;
            if (!isProved && SecondOf(outcome) <= FarEnd)
                yield break;

            lastFirst = Math.Max(lastFirst, FirstOf(outcome));
            ceiling = isProved ? SecondOf(outcome) - 1 : NextCeiling(outcome);
        }
    }

    private long FarEnd => _known.Min(SecondOf);

    private long FirstOf(Outcome outcome) => outcome.ValueOf(solve.Sums[0]);

    private long SecondOf(Outcome outcome) => outcome.ValueOf(solve.Sums[1]);

    private long NextCeiling(Outcome point) => Math.Max(FarEnd, SecondOf(point) - Math.Max(1, _step));

    private (Solution, Outcome)? PointUnder(long? ceiling, SolveLimits limits)
    {
        using RankedSearch search = Begin(ceiling, limits);
        Pause.RunThrough(search.Run(ShareBeforeLookingAhead, insists: ceiling is null));
        if (!search.IsProved)
        {
            if (_step == 0)
                SeekFarEnd(limits);
            _known.ForEach(search.Offer);
            LookAhead(search.Best, limits);
            _known.ForEach(search.Offer);
            Pause.RunThrough(search.Run(1, insists: true));
        }

        if (search.Best is null)
            return null;

        Solution solution = solve.Finish(search, limits);
        Keep(search.Best);
        _leastFirst = search.Bounds[0] + (solution.Status == SolveStatus.Optimal ? 1 : 0);
        return (solution, search.Best);
    }

    private RankedSearch Begin(long? ceiling, SolveLimits limits)
    {
        RankedSearch search = solve.Begin(limits, ceiling is { } most ? new(solve.Sums[1], most) : null, Keep);
        search.Bounds[0] = _leastFirst;
        search.Bounds[1] = _leastSecond;
        _known.ForEach(search.Offer);
        return search;
    }

    private void SeekFarEnd(SolveLimits limits)
    {
        if (_known.Count == 0)
            return;

        using RankedSearch search = Unreported([solve.Sums[1]], given: null, limits);
        Pause.RunThrough(search.Run(ShareOfFarEnd, insists: false));
        _leastSecond = search.Bounds[0];
        _step = ((_known.Max(SecondOf) - FarEnd) / StepsWithoutProofs) + 1;
    }

    /// <summary>The next point often turns out to better this one, which should then never be given out.</summary>
    private void LookAhead(Outcome? point, SolveLimits limits)
    {
        if (point is null || _known.Count == 0 || SecondOf(point) <= FarEnd)
            return;

        using RankedSearch search = Unreported([solve.Sums[0]], new(solve.Sums[1], NextCeiling(point)), limits);
        Pause.RunThrough(search.Run(ShareOfNextPoint, insists: false));
    }

    private RankedSearch Unreported(long[][] sums, Ceiling? given, SolveLimits limits)
    {
        var search = new RankedSearch(solve.Whole, sums, options, limits)
        {
            Given = given,
            Changed = (now, _) => Keep(now.Best),
        };
        _known.ForEach(search.Offer);
        return search;
    }

    private void Keep(Outcome? outcome)
    {
        if (outcome is null || _known.Exists(known => IsAsGood(known, outcome)))
            return;

        _known.RemoveAll(known => IsAsGood(outcome, known));
        _known.Add(outcome);
    }

    private bool IsAsGood(Outcome one, Outcome other) => FirstOf(one) <= FirstOf(other) && SecondOf(one) <= SecondOf(other);
}
