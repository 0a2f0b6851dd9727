namespace Rcpsv;

/// <summary>Where a running solve stands.</summary>
public sealed record SolveProgress
{
    internal SolveProgress(int? makespan, int lowerBound, TimeSpan elapsed)
    {
        Makespan = makespan;
        LowerBound = lowerBound;
        Elapsed = elapsed;
    }

    /// <summary>The makespan of the best schedule so far, or null before the first.</summary>
    public int? Makespan { get; }

    /// <summary>No schedule is shorter than this.</summary>
    public int LowerBound { get; }

    /// <summary>The time since the solve began.</summary>
    public TimeSpan Elapsed { get; }
}
