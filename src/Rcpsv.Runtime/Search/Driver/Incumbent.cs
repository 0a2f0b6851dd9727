using Rcpsv.Metering;
using Rcpsv.Model;

namespace Rcpsv.Search.Driver;

/// <summary>The best schedule and the best bound of a search so far. It changes only between rounds.</summary>
/// <param name="limits">The solve's clock.</param>
/// <param name="progress">Told of each change.</param>
/// <param name="anyWillDo">Whether the search is only after feasibility, and ends at the first schedule.</param>
internal sealed class Incumbent(SolveLimits limits, IProgress<SolveProgress>? progress, bool anyWillDo = false)
{
    /// <summary>The makespan while there is no schedule, and the bound once it is proved that there is none.</summary>
    public const int Unbounded = int.MaxValue;

    public Timing? Best { get; private set; }

    public int Makespan => Best?.Makespan ?? Unbounded;

    public int LowerBound { get; private set; }

    public bool IsSettled => LowerBound >= Makespan || (anyWillDo && Best is not null);

    public void Offer(Timing? timing)
    {
        if (timing is null || timing.Makespan >= Makespan)
            return;

        Best = timing;
        Report();
    }

    /// <summary>Records that no schedule shorter than both this bound and the best one exists.</summary>
    public void Raise(int bound)
    {
        bound = Math.Min(bound, Makespan);
        if (bound <= LowerBound)
            return;

        LowerBound = bound;
        if (bound != Unbounded)
            Report();
    }

    private void Report() => progress?.Report(new(Best?.Makespan, LowerBound, limits.Elapsed));
}
