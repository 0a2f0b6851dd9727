using Rcpsv.Metering;
using Rcpsv.Model;
using Rcpsv.Search.Heuristics;
using Rcpsv.Search.Variants;

namespace Rcpsv.Search.Improvement;

/// <summary>
/// Simulated annealing on machine orders, for lateness and changeovers, which no one critical path accounts for. A move takes
/// a short run of a machine's jobs past some others, with all in between that it waits for. Each cooling starts from the current
/// solution and is longer than the last, so the search suits any time limit without knowing it.
/// </summary>
internal sealed class MachineAnnealing : ILocalSearch
{
    private const int MostJobs = 1_000;
    private const int MovesInStep = 400;
    private const int FirstMovesPerJob = 30;
    private const int MostMovesPerJob = 20_000;
    private const int LongestRun = 16;
    private const int MostGlances = 40;
    private const double LastHeatOfFirst = 0.06;

    // Quantiles of the exponential distribution. A logarithm can round differently from one machine to the next.
    private static readonly float[] Tolerances = [.. Enumerable.Range(0, 256).Select(i => (float)-Math.Log((i + 0.5) / 256))];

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
    private readonly int _jobsPerMachine;
    private readonly int _longestRun;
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
        _instance = instance;
        _current = current;
        _random = random;
        _meter = meter;
        _list = new(instance);
        _bestStarts = new int[count];
        _bestModes = new int[count];
        _carried = new int[count];
        _takenBy = new long[count];
        _jobsPerMachine = (count / Math.Max(1, instance.Capacities.Length)) + 1;
        _longestRun = Math.Min(LongestRun, (_jobsPerMachine / 3) + 1);
        _usualLoss = _list.UsualWeight * instance.TimeWindows.Shortest.Average();
    }

    public static bool Suits(Instance instance) =>
        (instance.Scoring is { Dues.Length: > 0 } || instance.Work is { HasChangeovers: true })
        && instance is { Scoring: null or { IsRegular: true }, Lags: null, Work: null or { HasCalendars: false } }
        && instance.Jobs.Length is > 2 and <= MostJobs && MachineOrders.Suit(instance);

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
        _movesPerJob = Math.Min(_movesPerJob * 1.5, MostMovesPerJob);

        // The more is late, the more a move can lose.
        double scale = _usualLoss + (_list.MeanLateness / 2) + 1;
        _heat = scale * (1 + (2 * _random.Fraction()));
        _cooling = Math.Pow(LastHeatOfFirst, (double)MovesInStep / _movesLeft);
    }

    private void TryMove()
    {
        Move move = DrawPromisingMove();
        int from = move.From;
        int to = Carry(from, move.Direction, move.Run, move.ToPass);
        _meter.Spend(WorkCost.CarryJobs(Math.Abs(to - from)));
        if (to == from)
            return;

        int first = Math.Min(from, to);
        double tolerated = _heat * Tolerances[_random.Below(Tolerances.Length)];
        double cost = _list.Try(first, Math.Max(from, to), tolerated);
        _meter.Spend(WorkCost.TryList(_list.PlacesTried));
        if (cost - _cost > tolerated)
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

    /// <summary>In one queue, a glance at three changeovers rules most moves out for a small part of a trial's cost.</summary>
    private Move DrawPromisingMove()
    {
        Move move = DrawMove();
        if (!_list.IsOneQueue)
            return move;

        long least = AddedChangeovers(move);
        for (int draws = _random.Below(MostGlances); draws > 0 && least > 0; draws--)
        {
            Move other = DrawMove();
            _meter.Spend(WorkCost.GlanceAtMove);
            if (AddedChangeovers(other) is long added && added < least)
            {
                move = other;
                least = added;
            }
        }

        return move;
    }

    private Move DrawMove()
    {
        int run = DrawLength(_longestRun);
        int toPass = DrawLength(_jobsPerMachine);
        return new(_random.Below(_list.Order.Length), (2 * _random.Below(2)) - 1, run, toPass);
    }

    // Where a move drags other work along, few long ones pay.
    private int DrawLength(int most) =>
        _list.IsOneQueue ? _random.Between(1, _random.Between(1, most)) : _random.AnyScaleUpTo(most);

    private long AddedChangeovers(Move move)
    {
        int second = move.Direction > 0 ? move.From + move.Run : move.From + 1 - move.Run;
        int first = second - (move.Direction > 0 ? move.Run : move.ToPass);
        int past = second + (move.Direction > 0 ? move.ToPass : move.Run);
        return first < 0 || past > _list.Order.Length ? long.MaxValue : _list.AddedChangeovers(first, second, past);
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

    private readonly struct Move(int from, int direction, int run, int toPass)
    {
        public readonly int From = from;
        public readonly int Direction = direction;
        public readonly int Run = run;
        public readonly int ToPass = toPass;
    }
}
