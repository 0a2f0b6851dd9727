namespace Rcpsv;

/// <summary>The two points that a link joins: one of the term before, and one of the term after.</summary>
public enum LinkKind
{
    /// <summary>From the finish of the first term to the start of the second.</summary>
    FinishToStart = 0,

    /// <summary>From the start of the first term to the start of the second.</summary>
    StartToStart = 1,

    /// <summary>From the finish of the first term to the finish of the second.</summary>
    FinishToFinish = 2,

    /// <summary>From the start of the first term to the finish of the second.</summary>
    StartToFinish = 3,
}
