using Rcpsv.Metering;
using Rcpsv.Model;
using Rcpsv.Search.Heuristics;

namespace Rcpsv.Search.Improvement;

/// <summary>
/// The current solution in two forms, between which a part of it is solved anew: packed toward the start, for the jobs before
/// the part, and packed toward an end a little too soon, for those after it. Whatever fits between the two is a better schedule.
/// It is made once for many parts, so that a part costs only its own size.
/// </summary>
internal sealed class Frame(Instance instance, CurrentSolution current, Meter meter)
{
    private readonly Candidate _late = new(instance);
    private readonly int[] _places = new int[instance.Jobs.Length];
    private readonly List<int> _movable = [];
    private readonly List<int> _overdue = [];
    private (long Version, Push Push) _madeFor = (-1, default);
    private int _shift;

    public Candidate Early => current.Candidate;

    /// <summary>All the jobs, by their early ends. A part is a range of them.</summary>
    public int[] ByEnd => Early.OrderByEnd;

    /// <summary>The places in <see cref="ByEnd"/> of the activities that are not pinned.</summary>
    public List<int> Movable => _movable;

    /// <summary>The jobs that miss a deadline or a pin.</summary>
    public List<int> Overdue => _overdue;

    public bool IsCurrent => _madeFor.Version == current.Version;

    public Push Push => _madeFor.Push;

    /// <summary>Of the current solution. Null for an instance without a scoring.</summary>
    public readonly Scorecard? Scorecard = Scorecard.For(instance);

    /// <summary>The time by which all work must be over.</summary>
    public int EndLimit { get; private set; }

    /// <summary>From the start of a job to its end, in the late form.</summary>
    public int LongestRun { get; private set; }

    /// <summary>By budget: what is left of it, which is negative for an overdraft.</summary>
    public readonly long[] Unspent = new long[instance.Amounts.Length];

    /// <summary>A seat has that of its lead.</summary>
    public int PlaceOf(int job) => _places[instance.LeadOf(job)];

    public int LateStart(int job) => _late.Starts[job] + _shift;

    public int LateEnd(int job) => instance.EndOf(job, _late.Modes, LateStart(job));

    public ReadOnlySpan<int> StartingLateWithin(int from, int to) =>
        _late.Order.AsSpan(FirstStartingLate(from)..FirstStartingLate(to));

    /// <summary>Makes the frame, unless it stands already. Returns false if the meter is interrupted.</summary>
    public bool Update(Push push)
    {
        if (_madeFor == (current.Version, push))
            return true;

        bool isBroken = !Early.Score.IsFeasible;
        int length = Early.EndOf(ByEnd[^1]);
        EndLimit = isBroken ? length : Math.Max(0, Early.Makespan - push.EndGain);
        _late.CopyFrom(Early);
        ByEnd.CopyTo(_late.Order, 0);
        if (push.Due >= 0)
            _late.Aims!.Finishes[push.Due] -= push.Gain;
        if (current.Scheduler.Backward(_late, isBroken ? length : Math.Max(0, length - push.EndGain)) is not { } shift)
            return false;

        _shift = shift;
        if (isBroken)
            KeepOverdueInPlace();
        current.Scheduler.OrderByPriority(_late);
        Survey();
        _madeFor = (current.Version, push);
        return true;
    }

    private int FirstStartingLate(int time)
    {
        int first = 0;
        for (int past = _places.Length; first < past;)
        {
            int middle = (first + past) / 2;
            if (LateStart(_late.Order[middle]) < time)
                first = middle + 1;
            else
                past = middle;
        }

        return first;
    }

    // One part cannot make up for all that is late after it.
    private void KeepOverdueInPlace()
    {
        for (int job = 0; job < _places.Length; job++)
            _late.Starts[job] = Math.Max(LateStart(job), Early.Starts[job]);
        _shift = 0;
    }

    private void Survey()
    {
        meter.Spend(WorkCost.Prioritize(instance.Size));
        Scorecard?.Measure(Early.Modes, Early.Starts, Early.Makespan);
        LongestRun = 0;
        _movable.Clear();
        _overdue.Clear();
        for (int budget = 0; budget < Unspent.Length; budget++)
            Unspent[budget] = instance.Amounts[budget];
        for (int place = 0; place < _places.Length; place++)
        {
            int job = ByEnd[place];
            _places[job] = place;
            if (Early.Modes[job] == Timing.Absent)
                continue;

            LongestRun = Math.Max(LongestRun, LateEnd(job) - LateStart(job));
            if (instance.Jobs[job] is { Kind: JobKind.Work, IsPinned: false })
                _movable.Add(place);
            if (Early.LatenessOf(job) > 0)
                _overdue.Add(job);
            foreach (Demand cost in instance.Costs[Early.Modes[job]])
                Unspent[cost.Resource] -= cost.Units;
        }
    }
}
