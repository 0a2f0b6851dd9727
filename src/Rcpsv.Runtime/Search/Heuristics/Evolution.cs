using Rcpsv.Metering;
using Rcpsv.Model;
using Rcpsv.Search.Variants;

namespace Rcpsv.Search.Heuristics;

/// <summary>
/// Evolves activity lists and picks. Each child is scheduled forward or backward and justified. Where every resource is a
/// machine, a tabu search then refines it.
/// </summary>
internal sealed class Evolution
{
    private const int LargestPopulation = 200;
    private const int MostJobsInPopulation = 100_000;

    // Among parallel passes for a first population, one in so many is serial: the best schedule may have to hold work back.
    private const int SerialInEvery = 4;

    private readonly Variant _variant;
    private readonly SeededRandom _random;
    private readonly Meter _meter;
    private readonly Construction _construction;
    private readonly SerialScheduler _scheduler;
    private readonly Population _population;
    private readonly GeneticOperators _operators;
    private readonly Candidate _child;
    private Refinement? _refinement;
    private Epoch _epoch;
    private long _unpooledOffspring;
    private Score _bestScore = Score.Unknown;
    private bool _refining;

    public Evolution(Variant variant, SeededRandom random, Meter meter)
    {
        Instance instance = variant.Instance;
        _variant = variant;
        _random = random;
        _meter = meter;
        _construction = new(variant, random, meter);
        _scheduler = _construction.Scheduler;
        _population = new(instance, meter);
        _operators = new(instance, random, meter);
        _child = new(instance);
        if (Refinement.Suits(instance))
            _refinement = new(variant, _scheduler, random, meter);
        BeginFirstEpoch();
    }

    public Construction Construction => _construction;

    private bool HasPlaceForChild => _population.Count < _epoch.Size || _child.Score <= _population.WorstScore;

    /// <summary>Between rounds: merges the evolutions of one variant, so that several workers breed one population.</summary>
    public static void Pool(List<Evolution> evolutions)
    {
        Evolution lead = evolutions.MaxBy(evolution => (evolution._epoch.Number, evolution._epoch.Offspring))!;
        foreach (Evolution other in evolutions)
        {
            if (other == lead || other._epoch.Number != lead._epoch.Number || other._unpooledOffspring == 0)
                continue;

            for (int rank = 0; rank < other._population.Count; rank++)
                lead._population.Offer(other._population[rank], lead._epoch);
            lead._epoch.Offspring += other._unpooledOffspring;
        }

        Score best = evolutions.Min(evolution => evolution._bestScore);
        foreach (Evolution evolution in evolutions)
        {
            evolution._epoch = lead._epoch;
            evolution._unpooledOffspring = 0;
            evolution._bestScore = best;
            if (evolution != lead)
                evolution._population.CopyFrom(lead._population);
        }
    }

    /// <summary>Makes a child, or goes on refining one. Returns it once it is done, if it is as good as the population.</summary>
    public Candidate? Step(SearchResult result)
    {
        if (!_refining)
            CreateChild(result);
        if (_refining)
            _refining = !_refinement!.Continue(_child, result);
        if (_refining || _meter.IsInterrupted)
            return null;

        bool isOrdered = HasPlaceForChild;
        Admit();
        if (_refinement is { Pays: false })
        {
            _refinement = null;
            BeginFirstEpoch();
        }

        return isOrdered ? _child : null;
    }

    private void CreateChild(SearchResult result)
    {
        bool squeezes = false;
        if ((result.Best ?? _variant.Best) is { } foundElsewhere && foundElsewhere.Score < _bestScore)
        {
            _construction.Adopt(_child, foundElsewhere);
        }
        else if (_epoch.IsSampling || _population.Count < 2)
        {
            SampleChild();
        }
        else
        {
            // The tabu search needs a true schedule, and itself moves work into gaps that are too short.
            squeezes = _refinement is null;
            Breed(squeezes);
        }

        _child.ReportTo(result);
        if (_child.Score <= _population.WorstScore)
        {
            _scheduler.Justify(_child, new() { Squeezes = squeezes });
            _child.ReportTo(result);
        }

        if (HasPlaceForChild)
        {
            _scheduler.MakeExact(_child);
            _child.ReportTo(result);
        }

        _refining = _refinement is not null && _child.Score != Score.Unknown;
        if (_refining)
            _refinement!.Begin(_child, result, patience: _child.Order.Length * _epoch.Size / 2);
    }

    private void SampleChild()
    {
        // The noise is a part of the critical path, which on a large project spans so many jobs that a little is enough.
        double noise = 0.1 + (0.7 * _random.Fraction());
        if (_epoch.Offspring % SerialInEvery == SerialInEvery - 1 || !_construction.TrySampleWithoutDelay(_child, noise / 20))
            _construction.Sample(_child, noise);
        _scheduler.Justify(_child, DrawPassOptions());
    }

    private void Breed(bool squeezes)
    {
        int father = Math.Min(_random.Below(_population.Count), _random.Below(_population.Count));
        int mother = (father + 1 + _random.Below(_population.Count - 1)) % _population.Count;
        bool backward = _random.Chance(0.5);
        _operators.Cross(_population[father], _population[mother], _child, byEnd: backward);
        _operators.Mutate(_child);
        _scheduler.Prepare(_child, repair: true);
        PassOptions options = DrawPassOptions() with { Squeezes = squeezes };
        if (backward)
        {
            _scheduler.BackwardThenForward(_child, _population[father].Makespan, options);
        }
        else
        {
            _scheduler.Forward(_child, options);
            _scheduler.Justify(_child, options);
        }
    }

    private PassOptions DrawPassOptions() =>
        _child.Picks.Length == 0 ? default : new(_random.Fraction() / 2, _construction.PriceWeight());

    private void Admit()
    {
        _bestScore = Score.Min(_bestScore, _child.Score);
        if (HasPlaceForChild)
        {
            _scheduler.OrderByTimes(_child);
            _population.Offer(_child, _epoch);
        }

        _unpooledOffspring++;
        _epoch.Offspring++;
        if (_epoch.Offspring >= _epoch.Length)
            BeginEpoch(_epoch.Size * 3 / 2);
        else if (!_epoch.IsSampling && _epoch.FirstRadius == 0)
            _epoch.FirstRadius = 0.3 * _population.TypicalDistance();
    }

    private void BeginFirstEpoch() => BeginEpoch(_refinement is null ? 16 : 4);

    private void BeginEpoch(int size)
    {
        size = Math.Min(size, Math.Clamp(MostJobsInPopulation / _child.Order.Length, 2, LargestPopulation));
        _epoch = Epoch.Of(_epoch.Number + 1, size, refined: _refinement is not null);
        _unpooledOffspring = 0;
        _population.Keep(size / 10);
    }
}
