using Rcpsv.Search.Learning;

namespace Rcpsv.Search.Proving;

/// <summary>
/// Watches a prover's reasoning, so that a test can hold each step against schedules known to be valid. The calls are compiled
/// into debug builds only.
/// </summary>
internal interface IAuditor
{
    /// <summary>A constraint has run. What is new on the trail is its work, and so is the conflict if there is one.</summary>
    void Propagated(object constraint, bool consistent);

    /// <summary>The trail has been cut back or folded.</summary>
    void Rewound();

    void Learned(ReadOnlySpan<Literal> clause);
}
