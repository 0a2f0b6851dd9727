using Rcpsv.Model;
using Rcpsv.Search;

namespace Rcpsv.Heuristics;

/// <summary>
/// Evolves activity lists and picks. A child keeps a busy stretch of one parent and takes the rest in the order of the other,
/// and is then justified. It runs in epochs, each larger than the last, so it suits any time limit without knowing it.
/// </summary>
internal sealed class Evolution
{
    private const int MostJobsInPopulation = 2_000_000;

    private readonly Variant _variant;
    private readonly Instance _instance;
    private readonly Dice _dice;
    private readonly Meter _meter;
    private readonly Construction _construction;
    private readonly Population _population;
    private readonly Breeding _breeding;
    private readonly Candidate _child;
    private readonly TabuSearch? _tabuSearch;
    private bool _refining;
    private long _bestScore = long.MaxValue;
    private long _births;
    private long _epochLength;
    private double _firstRadius;

    public Evolution(Variant variant, Dice dice, Meter meter)
    {
        (_variant, _instance, _dice, _meter) = (variant, variant.Instance, dice, meter);
        (_construction, _population, _breeding) = (new(variant, dice, meter), new(_instance, meter), new(variant, dice, meter));
        _child = new(_instance);
        if (_instance.Jobs.Length <= TabuSearch.MostJobs && MachineOrders.Suit(_instance))
            _tabuSearch = new(variant, dice, meter);
        BeginEpoch(_tabuSearch is null ? Knobs.Pop : 4);
    }

    /// <summary>Breeds until the meter is spent or a schedule meets the variant's bound.</summary>
    public void Run(Findings findings)
    {
        while (!_meter.IsSpent && findings.Score > _variant.Bound)
        {
            if (!_refining)
                Conceive(findings);
            if (_refining)
            {
                _refining = !_tabuSearch!.Continue(_child);
                _construction.Scheduler.Prepare(_child, repair: false);
                _construction.Scheduler.Forward(_child);
                findings.Offer(_child);
            }

            if (!_refining)
                Admit();
        }
    }

    private void Conceive(Findings findings)
    {
        if (_variant.Best is { } best && best.Makespan < _bestScore && Knobs.F == 0)
            _construction.Adopt(_child, best);
        else if (_births < _population.Size || _population.Count < 2)
            Sow();
        else
            Breed();

        findings.Offer(_child);
        if (_refining = _tabuSearch is not null && _child.Score < Candidate.Broken)
        {
            _construction.Scheduler.OrderByMiddles(_child);
            _tabuSearch!.Begin(_child, patience: (int)(Knobs.Pat * _instance.Jobs.Length * _population.Size));
        }
    }

    private void Admit()
    {
        _bestScore = Math.Min(_bestScore, _child.Score);
        if (_child.Score <= _population.Threshold)
        {
            _construction.Scheduler.OrderByMiddles(_child);
            _population.Offer(_child);
        }

        if (++_births == _population.Size)
            _firstRadius = Knobs.Spread * TypicalDistance();
        _population.Radius = _firstRadius * Math.Max(0, 1 - (1.1 * _births / _epochLength));
        if (_births == _epochLength)
            BeginEpoch(_population.Size * 3 / 2);
    }

    private void BeginEpoch(int size)
    {
        _population.Size = Math.Clamp(size, 2, Math.Clamp(MostJobsInPopulation / _instance.Size, 2, 1_000));
        _population.Keep((int)(Knobs.E * size));
        (_births, _firstRadius, _population.Radius) = (0, 0, 0);
        double generations = _tabuSearch is null ? Knobs.Gens * Math.Sqrt(_population.Size / 16.0) : Knobs.TGens * _population.Size / 4;
        _epochLength = (long)((generations + 1) * _population.Size);
    }

    private void Sow()
    {
        _construction.Sample(_child, noise: 0.1 + (0.7 * _dice.Fraction()));
        _construction.Scheduler.Justify(_child, Changes());
    }

    private void Breed()
    {
        int father = Math.Min(_dice.Below(_population.Count), _dice.Below(_population.Count));
        int mother = (father + 1 + _dice.Below(_population.Count - 1)) % _population.Count;
        _breeding.Cross(_population[father], _population[mother], _child);
        _breeding.Mutate(_child);

        SerialScheduler scheduler = _construction.Scheduler;
        scheduler.Prepare(_child, repair: true);
        ModeChanges changes = Changes();
        if (Knobs.A == 1 || (Knobs.A == 0 && _dice.Chance(0.5)))
        {
            scheduler.Backward(_child, changes);
            scheduler.ForwardAfterBackward(_child, changes);
        }
        else
        {
            scheduler.Forward(_child, changes);
            scheduler.Justify(_child, changes);
        }
    }

    private ModeChanges Changes() => _instance.Choices.Length == 0 ? default : new(Knobs.Rate * _dice.Fraction(), _construction.PriceWeight());

    private double TypicalDistance()
    {
        double sum = 0;
        for (int rank = 1; rank < _population.Count; rank++)
            sum += Population.Distance(_population[rank - 1].Starts, _population[rank].Starts);
        return sum / Math.Max(1, _population.Count - 1);
    }
}
