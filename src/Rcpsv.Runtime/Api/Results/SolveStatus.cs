namespace Rcpsv;

/// <summary>What a solve found out.</summary>
public enum SolveStatus
{
    /// <summary>The search ended before it found a schedule or proved that there is none.</summary>
    Unknown,

    /// <summary>There is a schedule, and it is proved that none is better by the objectives, in their order.</summary>
    Optimal,

    /// <summary>There is a schedule, but the search ended before it could rule out a better one.</summary>
    Feasible,

    /// <summary>It is proved that there is no schedule.</summary>
    Infeasible,
}
