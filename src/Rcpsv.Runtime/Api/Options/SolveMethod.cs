namespace Rcpsv;

/// <summary>How a solve looks for the shortest schedule.</summary>
public enum SolveMethod
{
    /// <summary>Bounds, heuristics, the scan-line and search with clause learning, each where it pays.</summary>
    Auto,

    /// <summary>The paper's scan-line alone, bounded by the best schedule so far. It suits small projects.</summary>
    ScanLine,
}
