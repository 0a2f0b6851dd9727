using Rcpsv.Metering;
using Rcpsv.Model;
using Rcpsv.Search.Proving;
using Rcpsv.Search.Variants;

namespace Rcpsv.Search.Driver;

/// <summary>
/// One thread's share of the search: divides each round's work between proving and improving, and among variants.
/// </summary>
internal sealed class Worker(int index, int seed, SolveLimits limits)
{
    // Each one that is worked on holds a prover and a population.
    private const int MostVariantsAtOnce = 96;

    // Its provers share this many learned clauses, so that many variants take little more memory than a few.
    private const int MostLearnedInAll = 4 * Prover.MostLearnedAlone;

    // A prover takes some 300 bytes for each unit of an instance's size, and many cores must not multiply that.
    private const long MostSizeUnderProof = 1_000_000;

    private readonly Meter _meter = new(limits);
    private readonly SeededRandom _random = new(seed, index + 1);
    private readonly Dictionary<Variant, VariantSearch> _searches = [];
    private readonly List<SearchResult> _results = [];
    private List<Variant> _open = [];
    private Score _best;
    private long _quota;
    private bool _prefersProving;

    // The proving that it owes, as a part of a round.
    private double _provingDue;

    /// <param name="open">The variants that could still hold a better schedule, most promising first.</param>
    /// <param name="best">The best score so far.</param>
    /// <param name="quota">The work for this round.</param>
    /// <param name="provingShare">The share of its rounds to spend on proofs.</param>
    public void Assign(List<Variant> open, Score best, long quota, double provingShare)
    {
        _open = open;
        _best = best;
        _quota = quota;
        _prefersProving = provingShare > 0 && _provingDue >= 0;
        _provingDue += provingShare - (_prefersProving ? 1 : 0);
        foreach (Variant variant in _searches.Keys)
        {
            if (variant.Bound >= _best)
                _searches.Remove(variant);
        }

        for (int rank = MostVariantsAtOnce; rank < open.Count; rank++)
            _searches.Remove(open[rank]);
    }

    public void Run()
    {
        _results.Clear();
        long end = _meter.Ticks + _quota;
        while (!_meter.Grant(end - _meter.Ticks).IsSpent)
        {
            if (_prefersProving && Choose(proves: true) is { } proving)
                proving.ProvingTicks += Work(proving, proves: true);
            else if (Choose(proves: false) is { } improving)
                improving.ImprovingTicks += Work(improving, proves: false);
            else
                break;
        }
    }

    public VariantSearch? SearchOf(Variant variant) => _searches.GetValueOrDefault(variant);

    public List<SearchResult> Report()
    {
        _meter.Flush();
        return _results;
    }

    /// <summary>Works on a variant until it is settled or the quota is spent, and returns the ticks that took.</summary>
    private long Work(VariantSearch search, bool proves)
    {
        var result = new SearchResult(search.Variant) { FromProof = proves };
        _results.Add(result);
        long began = _meter.Ticks;
        int mostLearned = Math.Min(MostLearnedInAll / Math.Min(_open.Count, MostVariantsAtOnce), Prover.MostLearnedAlone);
        if (proves)
        {
            search.Proof ??= new(search.Variant, _best.Value - 1, _random, _meter);
            search.Proof.Run(result, _best.Value - 1, mostLearned);
        }
        else
        {
            search.Improver ??= new(search.Variant, _random, _meter);
            search.Improver.Run(result);
        }

        _best = Score.Min(_best, result.Score);
        search.OwnBound = result.Bound;
        return _meter.Ticks - began;
    }

    /// <summary>The most promising variants get their turn most often, and the others as those are settled.</summary>
    private VariantSearch? Choose(bool proves)
    {
        VariantSearch? chosen = null;
        double least = double.MaxValue;
        for (int rank = 0; rank < Math.Min(_open.Count, MostVariantsAtOnce); rank++)
        {
            double weight = (rank + 1.0) * (proves ? 1 : Math.Sqrt(rank + 1.0));
            double setUp = WorkCost.BeginSearch(_open[rank].Instance.Size);
            if (weight * setUp > least || (proves && !HasRoomToProve(rank)))
                break;
            if (!_searches.TryGetValue(_open[rank], out VariantSearch? search))
            {
                search = new(_open[rank]);
                _searches[_open[rank]] = search;
            }

            double claim = weight * (setUp + (proves ? search.ProvingTicks : search.ImprovingTicks));
            if (search.Bound < _best && claim < least
                && !(proves && search.Proof is { IsGivenUp: true }))
            {
                chosen = search;
                least = claim;
            }
        }

        return chosen;
    }

    /// <summary>The first worker may always prove the first variant, so every project can still be settled.</summary>
    private bool HasRoomToProve(int rank) =>
        index + rank == 0 || (index + 1L) * (rank + 1) * _open[rank].Instance.Size <= MostSizeUnderProof;
}
