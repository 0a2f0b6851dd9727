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
    private readonly SeededRandom _random;
    private readonly Meter _meter;
    private readonly CurrentSolution _current;

    // Both by method.
    private readonly AdaptiveMix _methods;
    private readonly AdaptiveMix _repairs = new(trial: 1, [0.3, 1, 0, 0.3]);
    private DeadlineRepair? _deadlines;
    private PrioritySearch? _priorities;
    private NeighborhoodSearch? _neighborhoods;
    private GroupSequencing? _groups;

    public Improver(Variant variant, SeededRandom random, Meter meter)
    {
        _variant = variant;
        _random = random;
        _meter = meter;
        Evolution = new(variant, random, meter);
        _current = new(variant.Instance, Evolution.Construction);
        double size = Math.Min(2, variant.Instance.Jobs.Length / JobsOfEvenShares);
        double[] priors =
        [
            1,
            variant.Instance.TimeWindows.HasDeadlines ? 0.5 * size : 0,
            0.3 * size * size,
            size,
            GroupSequencing.Suits(variant.Instance) ? 1 : 0,
        ];
        _methods = new(WorkCost.BeginSearch(variant.Instance.Size) / 4, priors);
    }

    private enum Method
    {
        Evolution,
        Deadlines,
        Priorities,
        Neighborhoods,
        Groups,
    }

    public Evolution Evolution { get; }

    private bool IsLate => !_current.Candidate.Score.IsFeasible && _variant.Instance.TimeWindows.HasDeadlines;

    /// <summary>Searches until the meter is spent or a schedule meets the variant's bound.</summary>
    public void Run(SearchResult result)
    {
        while (!_meter.IsSpent && result.Score > _variant.Bound)
        {
            long began = _meter.Ticks;
            Score before = Score.Min(result.Score, _current.Candidate.Score);
            if ((result.Best ?? _variant.Best) is { } best && best.Score < _current.Candidate.Score)
                _current.MoveTo(best, result);

            // What pays while deadlines are missed says little about what pays once they are met.
            AdaptiveMix mix = IsLate ? _repairs : _methods;
            Method method = _current.Version == 0 ? Method.Evolution : (Method)mix.Next();
            Step(method, result);

            // A first score, or the step from broken to sound, has no size to compare.
            Score after = Score.Min(result.Score, _current.Candidate.Score);
            bool isComparable = before != Score.Unknown && before.IsFeasible == after.IsFeasible;
            mix.Record((int)method, _meter.Ticks - began, isComparable ? before.Value - after.Value : 0);
        }
    }

    private void Step(Method method, SearchResult result)
    {
        switch (method)
        {
            case Method.Deadlines:
                _deadlines ??= new(_variant.Instance, _current, _random, _meter);
                _deadlines.Step(result);
                break;
            case Method.Priorities:
                _priorities ??= new(_variant.Instance, _current, _random, _meter);
                _priorities.Step(result);
                break;
            case Method.Neighborhoods:
                _neighborhoods ??= new(_variant.Instance, _current, _random, _meter);
                _neighborhoods.Step(result);
                break;
            case Method.Groups:
                _groups ??= new(_variant.Instance, _current, _random, _meter);
                _groups.Step(result);
                break;
            default:
                if (Evolution.Step(result) is { } member && member.Score <= _current.Candidate.Score)
                    _current.MoveTo(member);
                break;
        }
    }
}
