using Rcpsv.Model;
using Rcpsv.Search.Heuristics;

namespace Rcpsv.Search.Improvement;

/// <summary>
/// A list of jobs that each need at most one machine, as the order on every machine, with its cost. Each job follows the last on
/// its machine, so a trial looks for no gap and starts at the first place that changed. Downtimes, shifts and lags are not seen.
/// </summary>
internal sealed class MachineList
{
    private const int None = MachineOrders.None;

    private readonly Instance _instance;
    private readonly Goal _goal;
    private readonly Due[] _dues;
    private readonly Step[] _steps;
    private readonly int[] _ends;
    private readonly int[] _keptEnds;
    private readonly int[] _kept;
    private readonly int[] _lastOn;
    private readonly long[] _values;
    private readonly int _lateness;
    private readonly double _weightOfLateness;
    private readonly double _weightOfViolation;

    // By place: what the jobs before it add up to, as kept and as tried.
    private readonly Sums[] _keptSums;
    private readonly Sums[] _sums;

    // By place: the weight of the jobs from there on that are not early.
    private readonly long[] _lateWeights;
    private int _firstTried;
    private int _endTried;

    public MachineList(Instance instance)
    {
        int count = instance.Jobs.Length;
        _instance = instance;
        _goal = instance.Scoring?.Goal ?? new([1], []);
        Due[] dues = instance.Scoring?.Dues ?? [];
        _lateness = dues.Length == 0 ? None : instance.Scoring!.Lateness;
        _weightOfLateness = dues.Length == 0 ? 0 : _goal.Weights[_lateness];
        _steps = new Step[count];
        _ends = new int[count];
        _keptEnds = new int[count];
        _kept = new int[count];
        _lastOn = new int[instance.Capacities.Length + 1];
        _values = new long[_goal.Weights.Length];
        _keptSums = new Sums[count + 1];
        _sums = new Sums[count + 1];
        _lateWeights = new long[count + 1];
        Order = new int[count];
        List<Due> others = [];
        foreach (Due due in dues)
        {
            if (due.Jobs is [int only] && _steps[only].Weight == 0)
                _steps[only] = new() { Due = due.Time, Weight = due.Weight };
            else
                others.Add(due);
        }

        _dues = [.. others];
        _weightOfViolation = 2.0 * _goal.Weights.Max() * dues.Select(due => due.Weight).Append(1).Max();
        UsualWeight = _weightOfLateness == 0 ? 0.3 * _goal.Weights.Max() : _weightOfLateness * dues.Average(due => due.Weight);
    }

    /// <summary>Change it from some place on, then <see cref="Try"/>, then <see cref="Keep"/> or <see cref="Undo"/>.</summary>
    public readonly int[] Order;

    /// <summary>Whether all the jobs share one machine that never has to wait.</summary>
    public bool IsOneQueue { get; private set; }

    /// <summary>What it typically costs to hold a job up for a unit of time.</summary>
    public readonly double UsualWeight;

    /// <summary>The cost of the lateness in the last whole trial, for each due date.</summary>
    public double MeanLateness => _lateness == None ? 0 : _weightOfLateness * _values[_lateness] / _instance.Scoring!.Dues.Length;

    /// <summary>How many places the last trial looked at.</summary>
    public int PlacesTried => _endTried - _firstTried;

    /// <summary>One past the resources for a job that needs none.</summary>
    public int MachineOf(int job) => _steps[job].Machine;

    /// <summary>Takes the modes and the order of a candidate whose list follows the arcs, and returns its cost.</summary>
    public double Load(Candidate candidate)
    {
        for (int job = 0; job < _steps.Length; job++)
        {
            int mode = candidate.Modes[job];
            Job facts = _instance.Jobs[job];
            ref Step step = ref _steps[job];
            step.Machine = _instance.Demands[mode] is [var demand] ? demand.Resource : _instance.Capacities.Length;
            step.Duration = _instance.Modes[mode].Duration;
            step.Release = facts.Release;
            step.Deadline = facts.IsPinned ? Math.Min(facts.Deadline, facts.LatestStart + step.Duration) : facts.Deadline;
            step.Family = _instance.Work?.Families[mode] ?? ChangeoverTable.NoFamily;
            step.Changeovers = _instance.Work?.Changeovers.ElementAtOrDefault(step.Machine);
        }

        IsOneQueue = _instance.Predecessors.Items.Length == 0 && _goal.Ceilings.Length == 0 && _dues.Length == 0
            && Array.TrueForAll(_steps, step => step is { Machine: 0, Release: 0, Deadline: int.MaxValue });
        candidate.Order.CopyTo(Order, 0);
        double cost = Try(0, Order.Length, double.MaxValue);
        Keep();
        return cost;
    }

    /// <summary>The cost, or infinity once it is clear that this rises by more than is tolerated.</summary>
    /// <param name="first">The first place that changed.</param>
    /// <param name="last">The last.</param>
    /// <param name="tolerated">A rise in cost.</param>
    public double Try(int first, int last, double tolerated)
    {
        _firstTried = first;
        FindLastBefore(first);
        Step[] steps = _steps;
        int[] ends = _ends;
        int[] order = Order;
        int idle = _lastOn.Length - 1;
        long lateness = _keptSums[first].Lateness;
        long violation = _keptSums[first].Violation;
        int makespan = _keptSums[first].Makespan;
        for (int place = first; place < order.Length; place++)
        {
            int job = order[place];
            ref Step step = ref steps[job];
            int before = step.Machine == idle ? None : _lastOn[step.Machine];
            int start = before == None ? step.Changeovers?.Before(step.Family) ?? 0
                : ends[before] + (step.Changeovers?.Between(steps[before].Family, step.Family) ?? 0);
            start = Math.Max(start, step.Release);
            foreach (Arc arc in _instance.Predecessors[job])
                start = Math.Max(start, ends[arc.Job] + arc.Lag);
            int end = start + step.Duration;
            ends[job] = end;
            _lastOn[step.Machine] = job;
            lateness += (long)step.Weight * Math.Max(0, end - step.Due);
            violation += Math.Max(0, end - step.Deadline);
            makespan = Math.Max(makespan, end);
            _sums[place + 1] = new(lateness, violation, makespan);
            if (place > last && IsOneQueue && end >= _keptEnds[job] && LeastRise(place, end - _keptEnds[job]) > tolerated)
            {
                _endTried = place + 1;
                return double.PositiveInfinity;
            }
        }

        _endTried = order.Length;
        _values[Criteria.Makespan] = makespan;
        if (_lateness != None)
            _values[_lateness] = lateness + LatenessOfGroups();
        violation += _goal.Ceilings.Length == 0 ? 0 : _goal.ScoreOf(_values).Violation;
        return Goal.Sum(_goal.Weights, _values) + (_weightOfViolation * violation);
    }

    /// <summary>In one queue: by how much the changeovers grow if two runs of places next to each other are exchanged.</summary>
    public long AddedChangeovers(int first, int second, int past) =>
        Changeover(first - 1, second) + Changeover(past - 1, first) + Changeover(second - 1, past)
        - Changeover(first - 1, first) - Changeover(second - 1, second) - Changeover(past - 1, past);

    public void Keep()
    {
        for (int place = Order.Length - 1; place >= 0 && IsOneQueue; place--)
        {
            ref Step step = ref _steps[Order[place]];
            _lateWeights[place] = _lateWeights[place + 1] + (_ends[Order[place]] >= step.Due ? step.Weight : 0);
        }

        _sums.AsSpan(_firstTried + 1).CopyTo(_keptSums.AsSpan(_firstTried + 1));
        Order.CopyTo(_kept, 0);
        _ends.CopyTo(_keptEnds, 0);
    }

    public void Undo()
    {
        _kept.AsSpan(_firstTried).CopyTo(Order.AsSpan(_firstTried));
        _keptEnds.CopyTo(_ends, 0);
    }

    public void WriteStarts(int[] starts)
    {
        for (int job = 0; job < starts.Length; job++)
            starts[job] = _ends[job] - _steps[job].Duration;
    }

    /// <summary>In one queue that never waits, a delay reaches all that follows and costs at least what is late there.</summary>
    private double LeastRise(int place, int delay) =>
        _weightOfLateness * (_sums[place + 1].Lateness - _keptSums[place + 1].Lateness + (delay * _lateWeights[place + 1]));

    private long Changeover(int fromPlace, int toPlace) =>
        toPlace == Order.Length || _steps[0].Changeovers is not { } table ? 0
        : fromPlace < 0 ? table.Before(_steps[Order[toPlace]].Family)
        : table.Between(_steps[Order[fromPlace]].Family, _steps[Order[toPlace]].Family);

    private void FindLastBefore(int place)
    {
        Array.Fill(_lastOn, None);
        _lastOn[^1] = 0;
        for (int unseen = _lastOn.Length - 1; unseen > 0 && place > 0; place--)
        {
            ref int last = ref _lastOn[_steps[Order[place - 1]].Machine];
            unseen -= last == None ? 1 : 0;
            last = last == None ? Order[place - 1] : last;
        }
    }

    private long LatenessOfGroups()
    {
        long lateness = 0;
        foreach (Due due in _dues)
        {
            int finish = due.Time;
            foreach (int job in due.Jobs)
                finish = Math.Max(finish, _ends[job]);
            lateness += (long)due.Weight * (finish - due.Time);
        }

        return lateness;
    }

    private readonly struct Sums(long lateness, long violation, int makespan)
    {
        public readonly long Lateness = lateness;
        public readonly long Violation = violation;
        public readonly int Makespan = makespan;
    }

    /// <summary>All that a trial needs of a job. One with no due date of its own has no weight.</summary>
    private struct Step
    {
        public ChangeoverTable? Changeovers;
        public int Machine;
        public int Duration;
        public int Release;
        public int Deadline;
        public int Family;
        public int Due;
        public int Weight;
    }
}
