using Rcpsv.Metering;
using Rcpsv.Model;
using Rcpsv.Search.Heuristics;
using Rcpsv.Search.Variants;

namespace Rcpsv.Search.Improvement;

/// <summary>
/// One worker's search for better schedules of one variant. It takes turns at an evolution and at local searches that work from
/// the best so far, and gives most work to whichever pays.
/// </summary>
internal sealed class Improver
{
    // An evolution needs many generations before it pays, and from about this size on it gets too few.
    private const double JobsOfEvenShares = 600;

    private readonly Variant _variant;
    private readonly Meter _meter;
    private readonly CurrentSolution _current;
    private readonly Method[] _methods;

    // What pays while deadlines are missed says little about what pays once they are met. The evolution comes first in both.
    private readonly AdaptiveMix _improving;
    private readonly AdaptiveMix _repairing;

    public Improver(Variant variant, SeededRandom random, Meter meter)
    {
        Instance instance = variant.Instance;
        _variant = variant;
        _meter = meter;
        Evolution = new(variant, random, meter);
        _current = new(instance, Evolution.Construction);
        _methods = MethodsFor(variant, _current, random, meter);
        _improving = new(WorkCost.BeginSearch(instance.Size) / 4, [1, .. _methods.Select(method => method.Prior)]);
        _repairing = new(trial: 1, [0.3, .. _methods.Select(method => method.PriorInRepair)]);
    }

    public readonly Evolution Evolution;

    private bool IsLate => !_current.Candidate.Score.IsFeasible && _variant.Instance.TimeWindows.HasDeadlines;

    /// <summary>Searches until the meter is spent or a schedule meets the variant's bound.</summary>
    public void Run(SearchResult result)
    {
        while (!_meter.IsSpent && result.Score > _variant.Bound)
            Step(result);
    }

    public void Step(SearchResult result)
    {
        long began = _meter.Ticks;
        Score before = Score.Min(result.Score, _current.Candidate.Score);
        if ((result.Best ?? _variant.Best) is { } best && best.Score < _current.Candidate.Score)
            _current.MoveTo(best, result);

        AdaptiveMix mix = IsLate ? _repairing : _improving;
        int method = _current.Version == 0 ? 0 : mix.Next();
        if (method > 0)
            _methods[method - 1].Search.Step(result);
        else if (Evolution.Step(result) is { } member && member.Score <= _current.Candidate.Score)
            _current.MoveTo(member);

        // A first score, or the step from broken to sound, has no size to compare.
        Score after = Score.Min(result.Score, _current.Candidate.Score);
        bool isComparable = before != Score.Unknown && before.IsFeasible == after.IsFeasible;
        mix.Record(method, _meter.Ticks - began, isComparable ? before.Value - after.Value : 0);
    }

    private static Method[] MethodsFor(Variant variant, CurrentSolution current, SeededRandom random, Meter meter)
    {
        Instance instance = variant.Instance;
        double size = Math.Min(2, instance.Jobs.Length / JobsOfEvenShares);

        // With no date, choice or lag to mind, the evolution does best alone: early gains of the others narrow its population.
        if (size < 1 && instance is { IsPlain: true, IsAnchored: false, Choices: [] })
            size = 0;

        double deadlines = instance.TimeWindows.HasDeadlines && instance.ScoresMakespan ? 0.5 * size : 0;
        double priorities = instance.Scoring?.Goal.Weights[Criteria.Makespan] == 0 ? 0 : 0.3 * size * size;
        double neighborhoods = instance switch
        {
            { ScoresMakespan: true } => size,
            { Scoring.Dues.Length: > 0 } => 1,
            _ => 4,
        };
        double annealing = instance.ScoresMakespan ? 1.5 : 8;
        return
        [
            new(deadlines, 1, () => new DeadlineRepair(instance, current, random, meter)),
            new(priorities, 0, () => new PrioritySearch(instance, current, random, meter)),
            new(neighborhoods, 0.3, () => new NeighborhoodSearch(instance, current, random, meter)),
            new(GroupSequencing.Suits(instance) ? 1 : 0, 0, () => new GroupSequencing(instance, current, random, meter)),
            new(DueSearch.Suits(instance) ? 1 : 0, 0, () => new DueSearch(instance, current, random, meter)),
            new(
                MachineAnnealing.Suits(instance) ? annealing : 0,
                0,
                () => new MachineAnnealing(instance, current, random, meter)),
            new(OldPlaceSearch.Suits(instance) ? 2 : 0, 0, () => new OldPlaceSearch(instance, current, random, meter)),
            new(Levelling.Suits(instance) ? 3 : 0, 0, () => new Levelling(variant, current, random, meter)),
        ];
    }

    /// <summary>A local search, made when it is first needed, and its share beside the evolution's while nothing pays.</summary>
    private sealed class Method(double prior, double priorInRepair, Func<ILocalSearch> create)
    {
        private ILocalSearch? _search;

        public double Prior => prior;

        public double PriorInRepair => priorInRepair;

        public ILocalSearch Search => _search ??= create();
    }
}
