using Rcpsv.Model;
using Rcpsv.Search.Improvement;
using Rcpsv.Search.Variants;

namespace Rcpsv.Search.Driver;

/// <summary>One worker's searches on one variant, kept from round to round.</summary>
internal sealed class VariantSearch(Variant variant)
{
    public Variant Variant => variant;

    /// <summary>The bound that this worker has proved, which in a round may be ahead of the variant's.</summary>
    public Score OwnBound;

    public Score Bound => Score.Max(OwnBound, variant.Bound);

    public ProofSearch? Proof;

    public Improver? Improver;

    public long ProvingTicks;

    public long ImprovingTicks;
}
