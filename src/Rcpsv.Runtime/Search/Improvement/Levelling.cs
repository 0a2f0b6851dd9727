using Rcpsv.Metering;
using Rcpsv.Model;
using Rcpsv.Search.Bounds;
using Rcpsv.Search.Variants;

namespace Rcpsv.Search.Improvement;

/// <summary>
/// Search for other peaks. A peak falls only when every one of its many instants does, so no small change to a schedule pays.
/// This sets the levels first, as capacities, and lets an <see cref="Improver"/> of its own meet the deadlines and minimise the
/// rest of the sum under them. An attempt that gains nothing gives way to another, which gets longer.
/// </summary>
internal sealed class Levelling(Variant variant, CurrentSolution current, SeededRandom random, Meter meter) : ILocalSearch
{
    private const double GrowthOfPatience = 1.4;

    private readonly Instance _instance = variant.Instance;
    private readonly Scoring _scoring = variant.Instance.Scoring!;
    private double _patience = WorkCost.BeginSearch(variant.Instance.Size);
    private (Improver Improver, SearchResult Result)? _attempt;
    private long _ticksLeft;

    public static bool Suits(Instance instance) =>
        instance.Scoring is { } scoring && Array.Exists(scoring.Peaks, criterion => scoring.Goal.Weights[criterion] > 0);

    public void Step(SearchResult result)
    {
        long began = meter.Ticks;
        if (_ticksLeft <= 0)
            _attempt = Begin();
        if (_attempt is not ({ } improver, { } inner))
            return;

        Timing? before = inner.Best;
        improver.Step(inner);
        _ticksLeft -= meter.Ticks - began;
        if (_ticksLeft <= 0)
            _patience *= GrowthOfPatience;
        Timing? found = ReferenceEquals(inner.Best, before) ? null : inner.Best?.ScoredFor(_instance);
        if (found is null || found.Score >= current.Candidate.Score)
            return;

        current.MoveTo(found, result);
        _ticksLeft = 0;
    }

    /// <summary>Null where the levels that were drawn cannot be met.</summary>
    private (Improver, SearchResult)? Begin()
    {
        long[] weights = [.. _scoring.Goal.Weights];
        int[] peaks = Array.FindAll(_scoring.Peaks, criterion => weights[criterion] > 0);
        Array.ForEach(peaks, criterion => weights[criterion] = 0);
        bool mayRise = peaks.Length > 1 || weights.Any(weight => weight > 0);
        if (weights.All(weight => weight == 0))
            weights[Criteria.Makespan] = 1;

        int lowered = peaks[random.Below(peaks.Length)];
        Ceiling[] levels =
            [.. peaks.Select(each => DrawLevel(each, rises: mayRise && random.Chance(0.3), falls: each == lowered))];
        var capped = new Variant(_instance.For(new(weights, [.. _scoring.Goal.Ceilings, .. levels])), 0, meter);
        meter.Spend(WorkCost.BuildInstance(_instance.Size));
        if (!capped.Bound.IsFeasible)
            return null;

        _ticksLeft = (long)_patience;
        return (new(capped, random, meter), new(capped));
    }

    private Ceiling DrawLevel(int criterion, bool rises, bool falls)
    {
        long level = current.Candidate.Aims!.Levels[Array.IndexOf(_scoring.Peaks, criterion)];
        ScoreBounds bounds = variant.ScoreBounds!;
        long room = rises ? bounds.Most[criterion] - level : level - bounds.Least[criterion];
        if ((rises || falls) && room > 0)
            level += (rises ? 1 : -1) * random.AnyScaleUpTo((int)Math.Min((room + 1) / 2, level + 1));
        long[] weights = new long[_scoring.Criteria.Length];
        weights[criterion] = 1;
        return new(weights, level);
    }
}
