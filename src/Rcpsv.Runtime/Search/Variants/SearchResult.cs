using Rcpsv.Model;

namespace Rcpsv.Search.Variants;

/// <summary>What one worker has found out about one variant in a round. The others learn of it when the round is over.</summary>
internal sealed class SearchResult(Variant variant)
{
    public Variant Variant => variant;

    /// <summary>A schedule that is better than the variant's best, if one was found.</summary>
    public Timing? Best { get; private set; }

    /// <summary>The best score of any candidate for the variant, broken ones included.</summary>
    public Score Score { get; private set; } = variant.Score;

    /// <summary>Whether it comes from a prover.</summary>
    public bool FromProof { get; init; }

    public Score Bound = variant.Bound;

    /// <summary>Takes note of a better score, and of its schedule unless it breaks a condition.</summary>
    public void Improve(Score score, Timing? timing)
    {
        Score = score;
        Best = timing ?? Best;
    }
}
