using Rcpsv.Metering;
using Rcpsv.Model;
using Rcpsv.Search.Proving;
using Rcpsv.Search.Variants;

namespace Rcpsv.Search.Improvement;

/// <summary>
/// Large-neighbourhood search: frees a part of the current solution and asks a prover for a way to do it that gains something.
/// A kind of neighbourhood grows while the prover settles it and shrinks while it does not, and the kinds that gain get more of
/// the work. The prover gets more conflicts as gains become rare.
/// </summary>
internal sealed class NeighborhoodSearch : ILocalSearch
{
    private const int LeastConflicts = 60;
    private const int MostConflicts = 800;
    private const int FirstSize = 20;
    private const int LeastSize = 4;
    private const int MostSize = 150;

    private readonly Instance _instance;
    private readonly SeededRandom _random;
    private readonly CurrentSolution _current;
    private readonly Meter _meter;
    private readonly Frame _frame;
    private readonly Neighborhood _part;
    private readonly SubproblemBuilder _builder;

    // Both by kind.
    private readonly AdaptiveMix _kinds = new(trial: 1, [1, 0.3, 0.3, 0.3]);
    private readonly double[] _sizes = [FirstSize, FirstSize, FirstSize, FirstSize];
    private double _conflicts = LeastConflicts;
    private int _gain = 1;
    private Push _push;

    // A frame costs a pass, so on a large project it serves several parts.
    private int _partsLeftInFrame;

    public NeighborhoodSearch(Instance instance, CurrentSolution current, SeededRandom random, Meter meter)
    {
        _instance = instance;
        _random = random;
        _current = current;
        _meter = meter;
        _frame = new(instance, current, meter);
        _part = new(instance, _frame, random);
        _builder = new(instance, _frame, _part);
    }

    public void Step(SearchResult result)
    {
        long began = _meter.Ticks;
        Score before = _current.Candidate.Score;
        if (_partsLeftInFrame <= 0 || _instance.ScoresMakespan || !_frame.IsCurrent)
        {
            _push = Push.Draw(_instance, _current.Candidate, _gain, _random);
            _partsLeftInFrame = _instance.Jobs.Length / MostSize;
        }

        _partsLeftInFrame--;
        if (!_frame.Update(_push) || _frame.Movable.Count == 0)
            return;

        int kind = _kinds.Next();
        _part.Draw((NeighborhoodKind)kind, (int)_sizes[kind]);
        (Timing? solved, bool isSettled) = Solve();
        if (solved is not null)
        {
            _builder.Splice(solved, _current.BeginNeighbour());
            _current.Offer(result, new() { KeepsStarts = true });
        }
        else
        {
            _sizes[kind] = Math.Clamp(_sizes[kind] * (isSettled ? 1.05 : 0.9), LeastSize, MostSize);
        }

        long gained = before.Value - _current.Candidate.Score.Value;
        _gain = (int)(gained > 0 ? Math.Min(2L * _gain, Limits.Time) : Math.Max(1, _gain * 3L / 4));
        _conflicts = Math.Clamp(_conflicts * (gained > 0 ? 0.7 : 1.04), LeastConflicts, MostConflicts);
        _kinds.Record(kind, _meter.Ticks - began, Math.Min(gained, Limits.Time));
    }

    private (Timing? Solved, bool IsSettled) Solve()
    {
        (Timing present, long limit) = _builder.Build();
        _meter.Spend(WorkCost.BuildSubproblem(present.Instance.Size + present.Instance.Outages.Length));
        var variant = new Variant(present.Instance, 0, _meter);
        if (variant.Bound.Value > limit || !variant.Bound.IsFeasible)
            return (null, true);
        if (Prover.Create(variant, variant.Bound.Value, limit, _meter) is not { } prover)
            return (null, false);

        prover.Follow(present);
        Timing? solved = null;
        while (prover.NextWithin(limit, (int)_conflicts) is { } better)
        {
            solved = better;
            limit = better.Score.Value - 1;

            // The frame has fixed what the makespan gains, but a sum can gain more.
            if (present.Instance.Scoring is null)
                break;
            prover.Follow(better);
        }

        return (solved, prover.IsExhausted);
    }
}
