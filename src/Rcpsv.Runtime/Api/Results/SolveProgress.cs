namespace Rcpsv;

/// <summary>Where a running solve stands.</summary>
public sealed record SolveProgress
{
    internal SolveProgress(int? makespan, int lowerBound, TimeSpan elapsed)
    {
        Makespan = makespan;
        LowerBound = lowerBound;
        Elapsed = elapsed;
        Value = makespan;
        Bound = lowerBound;
    }

    /// <summary>The makespan of the best schedule so far, or null before the first.</summary>
    public int? Makespan { get; }

    /// <summary>No schedule is shorter than this.</summary>
    public int LowerBound { get; }

    /// <summary>The objective that is being worked on.</summary>
    public Objective Objective { get; internal init; } = Objective.Makespan;

    /// <summary>The score of the best schedule so far on <see cref="Objective"/>, or null before the first.</summary>
    public long? Value { get; internal init; }

    /// <summary>What <see cref="Value"/> cannot get below, with the more important objectives as they stand.</summary>
    public long Bound { get; internal init; }

    /// <summary>The time since the solve began.</summary>
    public TimeSpan Elapsed { get; }
}
