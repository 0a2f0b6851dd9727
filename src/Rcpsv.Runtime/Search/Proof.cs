using Rcpsv.Heuristics;
using Rcpsv.Learning;

namespace Rcpsv.Search;

/// <summary>Drives a prover on one variant, and turns what it finds into active, justified schedules.</summary>
internal sealed class Proof(Variant variant, int firstLimit, Dice dice, Meter meter)
{
    private const int ConflictsBeforeProbing = 300;

    private readonly Prover _prover = new(variant.Instance, variant.Knapsacks, variant.Bound, firstLimit, Knobs.Edge == 1, meter);
    private Construction? _construction;
    private Candidate? _candidate;
    private bool _probed;

    public void Run(Findings findings, int limit)
    {
        if (variant.Best is { } best)
            _prover.Follow(best);
        if (!_probed && _prover.Conflicts > ConflictsBeforeProbing)
        {
            _probed = true;
            _prover.Probe();
        }

        while (limit >= variant.Bound && _prover.Next(limit) is { } timing)
        {
            (_construction ??= new(variant, dice, meter)).Adopt(_candidate ??= new(variant.Instance), timing);
            if (meter.IsInterrupted)
                break;

            // Schedule generation shares no reasoning with the prover, so this also checks each of its answers.
            if (_candidate.Score > limit)
                throw new InvalidOperationException("The search found a schedule that does not hold. This is a bug in Rcpsv.");

            _construction.Polish(_candidate, findings);
            _prover.Follow(findings.Best!);
            limit = findings.Best!.Makespan - 1;
        }

        findings.Bound = Math.Max(findings.Bound, _prover.LowerBound);
    }
}
