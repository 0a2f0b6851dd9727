using Rcpsv.Metering;
using Rcpsv.Model;

namespace Rcpsv.Search.Driver;

/// <summary>The best schedule and the best bound of a search so far. It changes only between rounds.</summary>
/// <param name="limits">The solve's clock.</param>
/// <param name="progress">Told of each change.</param>
/// <param name="anyWillDo">Whether the search is only after feasibility, and ends at the first schedule.</param>
internal sealed class Incumbent(SolveLimits limits, IProgress<SolveProgress>? progress, bool anyWillDo = false)
{
    public Timing? Best { get; private set; }

    public Score Score => Best?.Score ?? Score.Infeasible;

    /// <summary>No schedule scores better than this.</summary>
    public Score Bound { get; private set; }

    public bool IsSettled => Bound >= Score || (anyWillDo && Best is not null);

    public void Offer(Timing? timing)
    {
        if (timing is null || timing.Score >= Score)
            return;

        Best = timing;
        Report();
    }

    /// <summary>Records that no schedule betters both this bound and the best one.</summary>
    public void Raise(Score bound)
    {
        bound = Score.Min(bound, Score);
        if (bound <= Bound)
            return;

        Bound = bound;
        if (bound.IsFeasible)
            Report();
    }

    private void Report() => progress?.Report(new(Best?.Makespan, Goal.LeastMakespanFor(Bound), limits.Elapsed));
}
