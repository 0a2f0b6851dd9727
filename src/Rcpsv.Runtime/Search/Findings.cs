using Rcpsv.Heuristics;
using Rcpsv.Model;

namespace Rcpsv.Search;

/// <summary>What one worker has found out about one variant in a round. The others learn of it when the round is over.</summary>
internal sealed class Findings(Variant variant)
{
    public Variant Variant => variant;

    /// <summary>A schedule that is better than the variant's best, if one was found.</summary>
    public Timing? Best { get; private set; }

    /// <summary>The best score of any candidate for the variant, broken ones included.</summary>
    public long Score { get; private set; } = variant.Score;

    /// <summary>Whether they come from a prover.</summary>
    public bool FromProof { get; init; }

    public int Bound { get; set; } = variant.Bound;

    /// <summary>Takes note of a candidate that has just had a forward pass, unless it is rough.</summary>
    public void Offer(Candidate candidate)
    {
        if (candidate.Score >= Score || candidate.IsRough)
            return;

        Score = candidate.Score;
        if (Score < Candidate.Broken)
            Best = candidate.ToTiming();
    }
}
