using Rcpsv.Metering;
using Rcpsv.Model;
using Rcpsv.Search.Variants;
using static Rcpsv.Search.Heuristics.MachineOrders;

namespace Rcpsv.Search.Heuristics;

/// <summary>
/// Tabu search on <see cref="MachineOrders"/>. Each step takes a job on a critical path to an end of its block, or to another
/// machine, by the best estimate of the longest path through the change. Undoing a step is tabu for a while.
/// </summary>
internal sealed class TabuSearch(Variant variant, SeededRandom random, Meter meter)
{
    /// <summary>The tabu table has a cell for each pair of jobs.</summary>
    public const int MostJobs = 2_000;

    // Among moves that promise about the same, the one that loads the machines least leaves most room for the next.
    private const double WeightOfWork = 0.2;

    private readonly Instance _instance = variant.Instance;
    private readonly MachineOrders _orders = new(variant.Instance);
    private readonly int[] _path = new int[variant.Instance.Jobs.Length];
    private readonly int[] _segment = new int[variant.Instance.Jobs.Length];
    private readonly long[] _segmentStarts = new long[variant.Instance.Jobs.Length];

    // The step until which one job may not be put before another, or a job may not return to a mode.
    private readonly int[] _orderTabu = new int[variant.Instance.Jobs.Length * variant.Instance.Jobs.Length];
    private readonly int[] _modeTabu = new int[variant.Instance.Modes.Length];
    private readonly BudgetAccount _budgets = new(variant, meter);

    // The picks as they stand now, for the account.
    private readonly Candidate _present = new(variant.Instance);
    private readonly bool _hasChangeovers = variant.Instance.Work is { HasChangeovers: true };
    private int _step;
    private int _patience;
    private int _lastStep;
    private int _best;
    private Move _move;
    private int _ties;

    /// <param name="candidate">Where to start. Its list is sorted by time.</param>
    /// <param name="aim">The makespan against which deadlines are weighed.</param>
    /// <param name="patience">The steps without gain after which to give up.</param>
    public void Begin(Candidate candidate, int aim, int patience)
    {
        // The jump outlasts every tenure of the last run.
        _step += 10_000;
        if (_step > int.MaxValue / 2)
        {
            Array.Clear(_orderTabu);
            Array.Clear(_modeTabu);
            _step = 0;
        }

        _orders.Load(candidate, aim);
        candidate.Picks.CopyTo(_present.Picks, 0);
        _budgets.Open(_present);
        _best = _orders.Makespan;
        _patience = patience;
        _lastStep = _step + patience;
    }

    /// <summary>Writes each better list into the candidate. Returns false if the meter ran out before it was done.</summary>
    public bool Continue(Candidate candidate)
    {
        while (_step < _lastStep && _best > variant.LeastMakespan)
        {
            if (meter.Spend(WorkCost.TabuStep(_path.Length)))
                return false;

            _step++;
            int length = FindCriticalPath();
            if (!ChooseMove(_path.AsSpan(0, length)))
                break;

            Apply(tenure: 3 + random.Below(7 + (length / 3)));
            if (_orders.Makespan < _best)
            {
                _best = _orders.Makespan;
                _lastStep = _step + _patience;
                _orders.Store(candidate);
            }
        }

        return true;
    }

    /// <summary>Fills in one critical path, drawn at random, in order of time.</summary>
    private int FindCriticalPath()
    {
        Operation[] operations = _orders.Operations;
        int job = None;
        int seen = 0;
        int length = 0;
        for (int last = 0; last < operations.Length; last++)
        {
            if (operations[last].End + _orders.TailOf(last) != _orders.Makespan)
                continue;

            seen++;
            if (random.Below(seen) == 0)
                job = last;
        }

        while (job != None)
        {
            _path[length++] = job;
            ref Operation operation = ref operations[job];
            int cause = _orders.FreeAfter(operation.Previous, operation.Mode) == operation.Start ? operation.Previous : None;
            seen = cause == None ? 0 : 1;
            foreach (Arc arc in _instance.Predecessors[job])
            {
                if (operations[arc.Job].End + arc.Lag != operation.Start)
                    continue;

                seen++;
                if (seen == 1 || random.Below(seen) == 0)
                    cause = arc.Job;
            }

            job = cause;
        }

        Array.Reverse(_path, 0, length);
        return length;
    }

    private bool ChooseMove(ReadOnlySpan<int> path)
    {
        _move = new(None, 0, None, None, double.MaxValue);
        for (int first = 0, last; first < path.Length; first = last + 1)
        {
            for (last = first; last + 1 < path.Length && _orders.Operations[path[last]].Next == path[last + 1];)
                last++;

            // Only a change at an end of a block can shorten the path, and not at an end of the path itself
            // unless that saves a changeover.
            ReadOnlySpan<int> block = path[first..(last + 1)];
            for (int i = 1; i < block.Length && (first > 0 || _hasChangeovers || _orders.Operations[block[0]].Start > 0); i++)
                TryBothWays(block[..(i + 1)]);
            bool isFollowed = last < path.Length - 1 || _orders.TailOf(block[^1]) > 0;
            for (int i = 0; i < block.Length - 1 && (isFollowed || _hasChangeovers); i++)
                TryBothWays(block[i..]);
        }

        foreach (int job in path)
        {
            for (int mode = _instance.Jobs[job].FirstMode; mode < _instance.Jobs[job].EndMode; mode++)
            {
                if (mode != _orders.Operations[job].Mode && IsAffordable(_orders.Operations[job].Mode, mode))
                    TryMode(job, mode);
            }
        }

        return _move.Job != None;
    }

    private bool IsAffordable(int from, int to) => _instance.Amounts.Length == 0
        || _budgets.OverdraftAfter(_instance.Modes[from].Branch, _instance.Modes[to].Branch) <= _budgets.Overdraft;

    /// <summary>Tries the first job of a run on one machine behind the last, and the last ahead of the first.</summary>
    private void TryBothWays(ReadOnlySpan<int> run)
    {
        int first = run[0];
        int last = run[^1];
        ref Operation head = ref _orders.Operations[first];
        ref Operation tail = ref _orders.Operations[last];
        meter.Spend(WorkCost.EstimateReorder(run.Length));
        if (!MayFollow(head, tail))
        {
            run[1..].CopyTo(_segment);
            _segment[run.Length - 1] = first;
            bool tabu = false;
            foreach (int passed in run[1..])
                tabu |= _orderTabu[(passed * _path.Length) + first] > _step;
            Consider(new(first, head.Mode, last, tail.Next, Estimate(run.Length, head.Previous, tail.Next)), tabu, 0);
        }

        if (run.Length > 2 && !MayPrecede(tail, head))
        {
            run[..^1].CopyTo(_segment.AsSpan(1));
            _segment[0] = last;
            bool tabu = false;
            foreach (int passed in run[..^1])
                tabu |= _orderTabu[(last * _path.Length) + passed] > _step;
            Consider(new(last, tail.Mode, head.Previous, first, Estimate(run.Length, head.Previous, tail.Next)), tabu, 0);
        }
    }

    // Whether another job may depend on a job's successors, or its predecessors on the other. Times rule out most cases.
    private static bool MayFollow(in Operation job, in Operation other) => other.Remaining <= job.After && other.Start >= job.End;

    private static bool MayPrecede(in Operation job, in Operation other) =>
        other.End <= job.Ready && other.Remaining - other.Duration >= job.Remaining;

    /// <summary>The longest path through the jobs in the segment, in that order between two neighbours.</summary>
    private long Estimate(int length, int previous, int next)
    {
        long time = _orders.FreeAfter(previous, _orders.Operations[_segment[0]].Mode);
        long remaining = _orders.RemainingBefore(next, _orders.Operations[_segment[length - 1]].Mode);
        long longest = 0;
        for (int i = 0; i < length; i++)
        {
            ref Operation operation = ref _orders.Operations[_segment[i]];
            time += i == 0 ? 0 : _orders.Changeover(_segment[i - 1], operation.Mode);
            _segmentStarts[i] = Math.Max(time, operation.Ready);
            time = _segmentStarts[i] + operation.Duration;
        }

        for (int i = length - 1; i >= 0; i--)
        {
            ref Operation operation = ref _orders.Operations[_segment[i]];
            remaining = Math.Max(remaining, operation.After) + operation.Duration;
            longest = Math.Max(longest, _segmentStarts[i] + remaining);
            remaining += i == 0 ? 0 : _orders.Changeover(_segment[i - 1], operation.Mode);
        }

        return longest;
    }

    private void TryMode(int job, int mode)
    {
        Operation[] operations = _orders.Operations;
        ref Operation operation = ref operations[job];
        int machine = _orders.MachineOf(mode);
        int duration = _instance.Modes[mode].Duration;
        var best = new Move(job, mode, None, None, double.MaxValue);
        int visited = 0;
        int previous = None;
        int next = machine == None ? None : _orders.FirstOn[machine];
        while (true)
        {
            visited++;
            if (next == job)
                next = operation.Next;
            if (previous != None && MayFollow(operation, operations[previous]))
                break;

            if (next == None || !MayPrecede(operation, operations[next]))
            {
                long through = (long)Math.Max(operation.Ready, _orders.FreeAfter(previous, mode)) + duration
                    + Math.Max(operation.After, _orders.RemainingBefore(next, mode));
                if (through < best.Estimate)
                    best = new(job, mode, previous, next, through);
            }

            if (next == None || operations[next].Remaining <= operation.After)
                break;

            previous = next;
            next = operations[next].Next;
        }

        meter.Spend(WorkCost.EstimateModeChange(visited));
        if (best.Estimate != double.MaxValue)
            Consider(best, _modeTabu[mode] > _step, duration - operation.Duration);
    }

    /// <summary>Keeps the best move that is not tabu or would beat the best makespan; failing that, any.</summary>
    private void Consider(Move move, bool tabu, int addedWork)
    {
        const double Forbidden = 1e12;
        double merit = tabu && move.Estimate >= _best ? Forbidden : move.Estimate + (WeightOfWork * addedWork);
        if (merit > _move.Estimate)
            return;

        _ties = merit < _move.Estimate ? 1 : _ties + 1;
        if (_ties == 1 || random.Below(_ties) == 0)
            _move = new(move.Job, move.Mode, move.Previous, move.Next, merit);
    }

    private void Apply(int tenure)
    {
        Operation[] operations = _orders.Operations;
        int job = _move.Job;
        int mode = _move.Mode;
        int previous = _move.Previous;
        int next = _move.Next;
        if (mode != operations[job].Mode)
        {
            _modeTabu[operations[job].Mode] = _step + tenure;
            int branch = _instance.Modes[mode].Branch;
            _budgets.Switch(_present, _instance.Branches[branch].Choice, branch);
        }
        else if (previous != None && operations[previous].Start > operations[job].Start)
        {
            for (int passed = operations[job].Next; passed != next; passed = operations[passed].Next)
                _orderTabu[(job * _path.Length) + passed] = _step + tenure;
        }
        else
        {
            for (int passed = next; passed != job; passed = operations[passed].Next)
                _orderTabu[(passed * _path.Length) + job] = _step + tenure;
        }

        _orders.Move(job, mode, previous, next);
    }

    private readonly struct Move(int job, int mode, int previous, int next, double estimate)
    {
        public readonly int Job = job;
        public readonly int Mode = mode;
        public readonly int Previous = previous;
        public readonly int Next = next;
        public readonly double Estimate = estimate;
    }
}
