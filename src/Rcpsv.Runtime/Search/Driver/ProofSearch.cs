using Rcpsv.Metering;
using Rcpsv.Model;
using Rcpsv.Search.Heuristics;
using Rcpsv.Search.Proving;
using Rcpsv.Search.Variants;

namespace Rcpsv.Search.Driver;

/// <summary>Drives a prover on one variant, and turns what it finds into active, justified schedules.</summary>
internal sealed class ProofSearch
{
    private const int ConflictsBeforeProbing = 300;

    private readonly Variant _variant;
    private readonly SeededRandom _random;
    private readonly Meter _meter;
    private readonly (long Least, long Limit) _range;
    private Prover? _prover;
    private Construction? _construction;
    private Candidate? _candidate;
    private bool _probed;

    public ProofSearch(Variant variant, long limit, SeededRandom random, Meter meter)
    {
        _variant = variant;
        _random = random;
        _meter = meter;
        _range = variant.ProofRange ?? (variant.Bound.Value, limit);
        _prover = Prover.Create(variant, _range.Least, _range.Limit, meter, breaksSymmetries: true);
    }

    public bool IsGivenUp => _prover is null;

    /// <summary>Between rounds: lets the proofs of one variant learn from each other.</summary>
    public static void Pool(List<ProofSearch> proofs)
    {
        foreach (ProofSearch proof in proofs)
        {
            proof._variant.ProofRange ??= proof._range;
            proof._prover?.Share(proofs.Where(other => other != proof && other._range == proof._range)
                .Select(other => other._prover).OfType<Prover>());
        }
    }

    public void Run(SearchResult result, long limit, int mostLearned)
    {
        if (_prover is null)
            return;

        _prover.MostLearned = mostLearned;
        if (_variant.Best is { } best)
            _prover.Follow(best);
        if (!_probed && _prover.Conflicts > ConflictsBeforeProbing)
        {
            _probed = true;
            _prover.Probe();
        }

        while (limit >= _variant.Bound.Value && _prover.Next(limit) is { } timing)
        {
            _construction ??= new(_variant, _random, _meter);
            _candidate ??= new(_variant.Instance);
            _construction.Adopt(_candidate, timing);
            if (_meter.IsInterrupted)
                break;

            // Schedule generation shares no reasoning with the prover, so this also checks each of its answers.
            if (_candidate.Score > timing.Score)
                throw new InvalidOperationException("The search found a schedule that does not hold. This is a bug in Rcpsv.");

            _construction.JustifyFully(_candidate, result);
            _prover.Follow(result.Best!);
            limit = result.Best!.Score.Value - 1;
        }

        result.Bound = Score.Max(result.Bound, _prover.Bound);
        if (_prover.IsOutOfRoom)
            _prover = null;
    }
}
