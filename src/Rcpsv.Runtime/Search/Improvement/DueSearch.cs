using Rcpsv.Metering;
using Rcpsv.Model;
using Rcpsv.Search.Bounds;
using Rcpsv.Search.Heuristics;
using Rcpsv.Search.Variants;

namespace Rcpsv.Search.Improvement;

/// <summary>
/// Local search on the order of due terms. A late one moves ahead in the list with all the work that it waits for, or another
/// makes way, or both. A step costs a few passes, and does what no change to a few jobs can.
/// </summary>
internal sealed class DueSearch : ILocalSearch
{
    private const int DrawsForLateTerm = 8;

    private readonly Instance _instance;
    private readonly CurrentSolution _current;
    private readonly SeededRandom _random;
    private readonly Meter _meter;
    private readonly Due[] _dues;
    private readonly ILookup<int, int> _work;

    public DueSearch(Instance instance, CurrentSolution current, SeededRandom random, Meter meter)
    {
        _instance = instance;
        _current = current;
        _random = random;
        _meter = meter;
        _dues = instance.Scoring!.Dues;
        int[] owners = LatenessBound.Owners(instance, onlyCertain: false);
        _work = Enumerable.Range(0, owners.Length).ToLookup(job => owners[job]);
    }

    public static bool Suits(Instance instance) => instance.Scoring is { Dues.Length: > 0 };

    public void Step(SearchResult result)
    {
        Candidate neighbour = _current.BeginNeighbour();
        int[] finishes = neighbour.Aims!.Finishes;
        int late = _random.Below(_dues.Length);
        for (int draw = 0; draw < DrawsForLateTerm && finishes[late] <= _dues[late].Time; draw++)
            late = _random.Below(_dues.Length);

        int move = _random.Below(3);
        int distance = _random.AnyScaleUpTo(Math.Max(1, finishes[late] - _dues[late].Time));
        if (move != 0)
            Shift(neighbour, late, -distance);
        if (move != 1)
            Shift(neighbour, TermBefore(late, finishes), distance);
        _meter.Spend(WorkCost.Prioritize(_instance.Size));

        bool reconsiders = _instance.Modes.Length > _instance.Jobs.Length && _random.Chance(0.5);
        _current.Offer(result, reconsiders ? new(1.0 / _random.AnyScaleUpTo(64), _current.Construction.PriceWeight()) : default);
    }

    /// <summary>Of a few drawn at random, the one that finishes nearest.</summary>
    private int TermBefore(int late, int[] finishes)
    {
        int nearest = _random.Below(_dues.Length);
        for (int draw = _random.AnyScaleUpTo(_dues.Length); draw > 0; draw--)
        {
            int other = _random.Below(_dues.Length);
            if (other != late && (nearest == late || DistanceTo(other) < DistanceTo(nearest)))
                nearest = other;
        }

        return nearest;

        int DistanceTo(int other) => Math.Abs(finishes[other] - finishes[late]);
    }

    /// <summary>All of a term's work moves alike, or its first work stays and the rest is pressed together or spread.</summary>
    private void Shift(Candidate neighbour, int due, int distance)
    {
        int[] starts = neighbour.Starts;
        int first = _work[due].Select(job => starts[job]).Append(int.MaxValue).Min();
        double length = Math.Max(1.0, (double)neighbour.Aims!.Finishes[due] - first);
        bool isRigid = _random.Chance(0.5);
        foreach (int job in _work[due])
        {
            double moved = starts[job] + (distance * (isRigid ? 1 : (starts[job] - first) / length));
            starts[job] = (int)Math.Clamp(moved, 0, ProcessingTime.EndOfTime);
        }
    }
}
