using Rcpsv.Metering;
using Rcpsv.Model;
using Rcpsv.Search.Heuristics;
using Rcpsv.Search.Variants;

namespace Rcpsv.Search.Improvement;

/// <summary>
/// Simulated annealing on machine orders, for lateness. A sum has no one critical path for a tabu search to follow. A move takes
/// a short run of a machine's jobs past some others, with all in between that it waits for. Each cooling starts from the current
/// solution and is longer than the last, so the search suits any time limit without knowing it.
/// </summary>
internal sealed class MachineAnnealing : ILocalSearch
{
    private const int MostJobs = 1_000;
    private const int MovesInStep = 400;
    private const int FirstMovesPerJob = 30;
    private const int MostMovesPerJob = 10_000;
    private const int LongestRun = 8;

    private readonly Instance _instance;
    private readonly CurrentSolution _current;
    private readonly SeededRandom _random;
    private readonly Meter _meter;
    private readonly MachineList _list;
    private readonly int[] _bestStarts;
    private readonly int[] _bestModes;
    private readonly int[] _carried;

    // By job: the move that last took it along.
    private readonly long[] _takenBy;

    // What it typically costs to hold a due term up by one job.
    private readonly double _usualLoss;
    private long _move;
    private double _movesPerJob = FirstMovesPerJob;
    private int _movesLeft;
    private double _heat;
    private double _cooling;
    private double _cost;
    private double _bestCost;

    public MachineAnnealing(Instance instance, CurrentSolution current, SeededRandom random, Meter meter)
    {
        int count = instance.Jobs.Length;
        Scoring scoring = instance.Scoring!;
        _instance = instance;
        _current = current;
        _random = random;
        _meter = meter;
        _list = new(instance);
        _bestStarts = new int[count];
        _bestModes = new int[count];
        _carried = new int[count];
        _takenBy = new long[count];
        double weight = Math.Max(scoring.Goal.Weights[scoring.Lateness] * scoring.Dues.Average(due => due.Weight), 1);
        _usualLoss = weight * instance.TimeWindows.Shortest.Average();
    }

    public static bool Suits(Instance instance) =>
        instance.Scoring is { Dues.Length: > 0, IsRegular: true } && instance.Jobs.Length is > 2 and <= MostJobs
        && instance.Lags is null && instance.Work is null or { HasCalendars: false } && MachineOrders.Suit(instance);

    public void Step(SearchResult result)
    {
        if (_movesLeft <= 0)
            Reheat();

        for (int i = 0; i < MovesInStep; i++)
            TryMove();
        _heat *= _cooling;
        _movesLeft -= MovesInStep;
        if (_movesLeft > 0)
            return;

        Candidate neighbour = _current.BeginNeighbour();
        _bestStarts.CopyTo(neighbour.Starts, 0);
        for (int job = 0; job < _bestModes.Length; job++)
            neighbour.SetMode(job, _bestModes[job]);
        _current.OfferAsListed(result, new() { KeepsStarts = true });
    }

    private void Reheat()
    {
        Candidate start = _current.BeginNeighbour();
        _current.Scheduler.OrderByPriority(start);
        start.Modes.CopyTo(_bestModes, 0);
        _cost = _list.Load(start);
        _bestCost = _cost;
        _list.WriteStarts(_bestStarts);
        _movesLeft = (int)(_movesPerJob * _bestModes.Length);
        _movesPerJob = Math.Min(_movesPerJob * 1.5, Tune.Get("MOVES", MostMovesPerJob));
        _heat = _usualLoss * Tune.Get("HEAT", 1) * Math.Pow(2, 2 - (4 * _random.Fraction()));
        _cooling = Math.Pow(Tune.Get("COLD", 0.03) * _usualLoss / (_heat + 1e-9), (double)MovesInStep / _movesLeft);
    }

    private void TryMove()
    {
        int[] order = _list.Order;
        int direction = _random.Chance(0.5) ? 1 : -1;
        int from = _random.Below(order.Length);
        int perMachine = (order.Length / Math.Max(1, _instance.Capacities.Length)) + 1;
        int to = Carry(from, direction, _random.AnyScaleUpTo(Math.Min(LongestRun, (perMachine / 5) + 1)), _random.AnyScaleUpTo(perMachine));
        _meter.Spend(WorkCost.CarryJobs(Math.Abs(to - from)));
        if (to == from)
            return;

        int first = Math.Min(from, to);
        double cost = _list.Try(first);
        _meter.Spend(WorkCost.TryList(order.Length - first));
        if (cost > _cost && (cost - _cost > 10 * _heat || cost - _cost > -_heat * Math.Log(_random.Fraction())))
        {
            _list.Undo();
            return;
        }

        _list.Keep();
        _cost = cost;
        if (cost < _bestCost)
        {
            _bestCost = cost;
            _list.WriteStarts(_bestStarts);
        }
    }

    /// <summary>
    /// Moves a run of one machine's jobs past the next few on it, in either direction of the list. A job in between goes along if
    /// it is tied to one that does, by an arc or by the order on another machine. Returns the last place that changed.
    /// </summary>
    private int Carry(int from, int direction, int run, int toPass)
    {
        int[] order = _list.Order;
        Table<Arc> ties = direction > 0 ? _instance.Predecessors : _instance.Successors;
        int machine = _list.MachineOf(order[from]);
        int carried = 0;
        int passed = 0;
        int next = from;
        ulong machinesCarried = 0;
        _move++;
        for (int place = from; toPass > 0 && place >= 0 && place < order.Length; place += direction)
        {
            int job = order[place];
            int own = _list.MachineOf(job);
            bool goesAlong = own == machine ? run > 0 : ((machinesCarried >> own) & 1) != 0;
            run -= own == machine ? 1 : 0;
            foreach (Arc arc in ties[job])
                goesAlong |= _takenBy[arc.Job] == _move;
            if (goesAlong)
            {
                _takenBy[job] = _move;
                _carried[carried++] = job;
                machinesCarried |= 1UL << own;
                continue;
            }

            order[next] = job;
            next += direction;
            passed++;
            toPass -= own == machine ? 1 : 0;
        }

        foreach (int job in _carried.AsSpan(0, carried))
        {
            order[next] = job;
            next += direction;
        }

        return passed == 0 ? from : next - direction;
    }
}
