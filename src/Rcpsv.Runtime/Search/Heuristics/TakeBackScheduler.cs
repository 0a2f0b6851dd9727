using Rcpsv.Metering;
using Rcpsv.Model;
using Rcpsv.Model.Timelines;

namespace Rcpsv.Search.Heuristics;

/// <summary>
/// The serial pass for an instance that is not plain. Under time lags, placing a job can leave one that is placed too early. That
/// one is taken back, with all that it pushes in turn, and placed again later. Starts only rise, the list need follow no lag or
/// arc, and a rigid group finds its fit as one. Jobs can chase each other for ever, so at some point a pass leaves lags broken.
/// </summary>
internal sealed class TakeBackScheduler(Instance instance, JobPlacer placer, int[] ends, int[] latestEnds, Meter meter)
{
    private const int PushesPerJobInPass = 30;
    private const int PushesPerJobInTurn = 6;
    private const int MostTightenings = 20;

    private readonly Occupancy _occupancy = placer.Occupancy;
    private readonly Bookings _bookings = placer.Bookings;
    private readonly LagNetwork _lags = instance.Lags ?? new(instance.Jobs.Length, []);
    private readonly ProcessingTime[] _times = new ProcessingTime[instance.Jobs.Length];
    private readonly RigidGroups _groups = instance.RigidGroups;
    private readonly State[] _states = new State[instance.Jobs.Length];
    private readonly int[] _ranks = new int[instance.Jobs.Length];
    private readonly PriorityQueue<int, int> _lifted = new();
    private readonly Queue<int> _pushed = new();
    private Direction _direction;
    private int[] _modes = [];
    private int[] _starts = [];
    private int[]? _oldStarts;
    private long _pushesLeft;
    private long _unplaced;

    private enum State : byte
    {
        /// <summary>Its turn has not come, it does not run, or it is a seat. Nothing looks at its times.</summary>
        Waiting,

        /// <summary>It holds no units, and its start is the least that it may have.</summary>
        Lifted,
        Placed,

        /// <summary>Pinned, or with no fit anywhere.</summary>
        Fixed,
    }

    /// <summary>
    /// Sets the starts and the ends, in the time of the pass. Returns by how much they break arcs and lags, or null if the meter
    /// is interrupted.
    /// </summary>
    public long? Run(Candidate candidate, int mirror, PassOptions options)
    {
        Begin(candidate, mirror, options.KeepsStarts);
        long effort = _occupancy.Effort;
        long pushesInPass = PushesPerJobInPass * (long)_states.Length;
        for (int turn = 0; turn < _states.Length; turn++)
        {
            int job = candidate.Order[_direction.IsMirrored ? ^(turn + 1) : turn];
            if (_states[job] != State.Waiting || _modes[job] == Timing.Absent || !HasTurn(job))
                continue;

            long granted = Math.Min(pushesInPass, PushesPerJobInTurn * (turn + 10L) * Math.Max(1, _groups.GroupOf(job).Length));
            _pushesLeft = granted;
            ChooseModes(candidate, job, options);
            foreach (int member in _groups.GroupOf(job) is [_, ..] group ? group : [job])
                Admit(member);
            while (_lifted.TryDequeue(out int next, out _))
            {
                Place(next);
                if (meter.IsInterrupted)
                    return null;
            }

            pushesInPass -= granted - _pushesLeft;
        }

        meter.Spend(WorkCost.PlaceJobs(0, 0, _occupancy.Effort - effort));
        return Finish();
    }

    /// <summary>
    /// Straight after a forward pass that broke nothing: moves each job to its earliest fit while the others stay, into the gaps
    /// that work left when it was taken back.
    /// </summary>
    public void Tighten(Candidate candidate)
    {
        // Witnesses that tie change from round to round.
        int quietRounds = _lags.Points.Length == 0 ? 1 : 2;
        for (int round = 0, quiet = 0; quiet < quietRounds && round < MostTightenings; round++)
        {
            bool moved = false;
            _bookings.LooksAhead = true;
            Witnesses.Choose(instance, candidate, ranks: null);
            foreach (int job in candidate.Order)
                moved |= _states[job] == State.Placed && MoveAhead(job);
            quiet = moved ? 0 : quiet + 1;
        }

        Finish();
    }

    private void Begin(Candidate candidate, int mirror, bool keepsStarts)
    {
        bool isMirrored = mirror != TimeAxis.NoMirror;
        placer.Clear(candidate, mirror);
        _bookings.Clear(new(mirror));
        _bookings.LooksAhead = !keepsStarts;
        _direction = isMirrored
            ? new(true, instance.Successors, instance.Predecessors, _lags.Mirrored)
            : new(false, instance.Predecessors, instance.Successors, _lags);
        _modes = candidate.Modes;
        _starts = candidate.Starts;
        _unplaced = 0;
        _lifted.Clear();
        _pushed.Clear();
        for (int place = 0; place < _ranks.Length; place++)
            _ranks[candidate.Order[place]] = isMirrored ? -place : place;
        Witnesses.Choose(instance, candidate, keepsStarts ? null : _ranks, isMirrored);
        meter.Spend(WorkCost.BeginTakingBack(instance.Size));

        _oldStarts = candidate.Aims?.Starts;
        for (int job = 0; job < _states.Length; job++)
        {
            _states[job] = State.Waiting;
            if (_modes[job] == Timing.Absent)
                continue;

            long least = isMirrored ? (long)mirror - Math.Max(0, latestEnds[job]) : HeadOf(job);
            _starts[job] = (int)Math.Max(least, keepsStarts ? _starts[job] : 0);
            _times[job] = new(instance.Modes[_modes[job]].Duration);
            if (instance.Jobs[job].IsPinned)
                Pin(candidate, job, mirror);
        }

        // A list has no sensible place for a junction that only lags lead to, so pushes pass through it from the first.
        for (int job = _states.Length - 1; job >= 0 && IsLoneJunction(job); job--)
        {
            _pushesLeft = _states.Length;
            if (_modes[job] != Timing.Absent)
                Admit(job);
        }
    }

    /// <summary>A pinned job has first claim wherever it stands in the list, with other modes if its own do not fit.</summary>
    private void Pin(Candidate candidate, int job, int mirror)
    {
        int pin = instance.Jobs[job].LatestStart;
        _states[job] = State.Fixed;
        _bookings.Seat(candidate, job);
        _times[job] = instance.TimeOf(job, _modes);
        long start = _direction.IsMirrored ? Math.Max(0, (long)mirror - _times[job].EndFrom(pin)) : pin;
        if (!_direction.IsMirrored && !Fits())
        {
            placer.ReconsiderCrew(candidate, job, start, new(Reconsidered: 1, PriceWeight: 0));
            _times[job] = instance.TimeOf(job, _modes);
        }

        _starts[job] = (int)start;
        ends[job] = (int)Math.Min(_bookings.Axis.FirstRun(_times[job], start).End, ProcessingTime.EndOfTime);
        if (Fits())
            _bookings.Take(job, _modes, _starts[job], ends[job]);
        else
            _unplaced += _times[job].Duration;

        // Its neighbours are not there yet.
        bool Fits() => _bookings.Fit(job, _modes, _times[job], start, withChangeovers: false).Start == start;
    }

    private int HeadOf(int job) => Math.Max(instance.TimeWindows.Heads[job], _oldStarts?[job] ?? 0);

    private bool HasTurn(int job) => instance.Jobs[job].Kind != JobKind.Seat && _groups.LeaderOf(job) == job;

    private void ChooseModes(Candidate candidate, int job, PassOptions options)
    {
        if (instance.HasSeats || (options.Reconsidered > 0 && instance.Jobs[job].ModeCount > 1))
            placer.ReconsiderCrew(candidate, job, Math.Max(_starts[job], ReadyTime(job)), options);
        _times[job] = instance.TimeOf(job, _modes);
    }

    private bool IsLoneJunction(int job) =>
        instance.Jobs[job].Kind == JobKind.Junction && instance.Predecessors[job].IsEmpty && instance.Successors[job].IsEmpty;

    private void Admit(int job)
    {
        SetStart(job, Math.Max(_starts[job], ReadyTime(job)));
        Lift(job);
    }

    private void Lift(int job)
    {
        if (_states[job] == State.Placed)
            _bookings.Return(job, _modes, _starts[job], ends[job]);
        if (_states[job] != State.Lifted)
            _lifted.Enqueue(job, _ranks[_groups.LeaderOf(job)]);
        _states[job] = State.Lifted;
    }

    private void Place(int job)
    {
        if (_states[job] != State.Lifted)
            return;

        ReadOnlySpan<int> group = _groups.GroupOf(job);
        long origin = group.IsEmpty ? _starts[job] : FitAsOne(group);
        foreach (int member in group.IsEmpty ? [job] : group)
        {
            if (_states[member] == State.Lifted)
                Take(member, Math.Max(_starts[member], origin + OffsetOf(member)));
        }

        meter.Spend(WorkCost.TakeBackFit);
        while (_pushed.TryDequeue(out int pusher))
            PushFrom(pusher);
    }

    private void Take(int job, long from)
    {
        (long start, long end) = _bookings.Fit(job, _modes, _times[job], from);
        _pushed.Enqueue(job);
        if (end > ProcessingTime.EndOfTime)
        {
            _states[job] = State.Fixed;
            _unplaced += Limits.Time;
            return;
        }

        Book(job, (start, end));
        _states[job] = State.Placed;
    }

    private void Book(int job, (long Start, long End) run)
    {
        _starts[job] = (int)run.Start;
        ends[job] = (int)run.End;
        _bookings.Take(job, _modes, _starts[job], ends[job]);
    }

    /// <summary>Goes round a group until all its lifted members in a row fit at their offsets from one time.</summary>
    private long FitAsOne(ReadOnlySpan<int> group)
    {
        long origin = long.MinValue;
        foreach (int member in group)
            origin = Math.Max(origin, _starts[member] - OffsetOf(member));
        for (int i = 0, agreed = 0; agreed < group.Length; i = i + 1 == group.Length ? 0 : i + 1)
        {
            int member = group[i];
            long from = origin + OffsetOf(member);
            if (from > ProcessingTime.EndOfTime)
                break;

            long fit = _states[member] == State.Lifted ? _bookings.Fit(member, _modes, _times[member], from).Start : from;
            agreed = fit == from ? agreed + 1 : 1;
            origin += fit - from;
        }

        return origin;
    }

    private void PushFrom(int job)
    {
        meter.Spend(WorkCost.FollowLags(_direction.Out[job].Length + _direction.Lags.From[job].Length));
        foreach (Arc arc in _direction.Out[job])
            Push(arc.Job, (long)ends[job] + arc.Lag);
        foreach (TimeLag lag in _direction.Lags.From[job])
        {
            if (_states[lag.To.Job] != State.Waiting && lag.BindsIn(_modes))
                Push(lag.To.Job, LeastStart(lag));
        }
    }

    private void Push(int job, long start)
    {
        if (_states[job] is State.Waiting or State.Fixed || start <= _starts[job] || _pushesLeft <= 0)
            return;

        _pushesLeft--;
        Lift(job);
        SetStart(job, start);
        _pushed.Enqueue(job);
    }

    private bool MoveAhead(int job)
    {
        int mode = _modes[job];
        int start = _starts[job];
        long ready = Math.Max(HeadOf(job), ReadyTime(job));

        // Giving units back makes a long timeline forget where work did not fit, so look first.
        if (ready >= start || (_occupancy.FreeUntil(mode, start - 1, start) < start
            && _occupancy.EarliestFit(mode, _times[job].Duration, (int)ready) >= start))
        {
            return false;
        }

        int end = ends[job];
        _bookings.Return(job, _modes, start, end);
        (long Start, long End) run = _bookings.Fit(job, _modes, _times[job], ready);
        Book(job, run.Start < start ? run : (start, end));
        if (_bookings.LeavesShortfall(job, _modes, start))
        {
            _bookings.Return(job, _modes, _starts[job], ends[job]);
            Book(job, (start, end));
        }

        return _starts[job] < start;
    }

    /// <summary>Gives the jobs that do not run their places between the others, and adds up what is broken.</summary>
    private long Finish()
    {
        long violation = _unplaced + _bookings.Shortfall();
        for (int i = 0; i < _states.Length; i++)
        {
            int job = _direction.IsMirrored ? _states.Length - 1 - i : i;
            if (instance.Jobs[job].Kind == JobKind.Seat)
                continue;

            if (_modes[job] != Timing.Absent)
            {
                long ready = Math.Max(ReadyTime(job), _direction.IsMirrored ? 0 : instance.Jobs[job].Release);
                violation += Math.Max(0, ready - _starts[job]);
                continue;
            }

            _starts[job] = 0;
            foreach (Arc arc in _direction.In[job])
                _starts[job] = Math.Max(_starts[job], ends[arc.Job]);
            ends[job] = _starts[job];
        }

        for (int job = 1; job < _states.Length && instance.HasSeats; job++)
        {
            if (instance.Jobs[job].Kind != JobKind.Seat)
                continue;

            _starts[job] = _starts[job - 1];
            ends[job] = ends[job - 1];
        }

        return violation;
    }

    /// <summary>The least start that the jobs which have had their turn leave a job.</summary>
    private long ReadyTime(int job)
    {
        long ready = 0;
        foreach (Arc arc in _direction.In[job])
        {
            if (_states[arc.Job] != State.Waiting)
                ready = Math.Max(ready, (long)ends[arc.Job] + arc.Lag);
        }

        foreach (TimeLag lag in _direction.Lags.Into[job])
        {
            if (_states[lag.From.Job] != State.Waiting && lag.BindsIn(_modes))
                ready = Math.Max(ready, LeastStart(lag));
        }

        return ready;
    }

    private long LeastStart(TimeLag lag)
    {
        long time = _bookings.Axis.After(lag.CountedIn, (lag.From.IsEnd ? ends : _starts)[lag.From.Job], lag.Gap);
        time = Math.Min(time, int.MaxValue);
        return lag.To.IsEnd ? _bookings.Axis.LeastStartToEndFrom(_times[lag.To.Job], time) : time;
    }

    private long OffsetOf(int job) => _groups.GroupOf(job).IsEmpty ? 0
        : _direction.IsMirrored ? -((long)_groups.OffsetOf(job) + _times[job].Duration)
        : _groups.OffsetOf(job);

    // A chase can run past the end of time, and then breaks a lag in place of an int.
    private void SetStart(int job, long from)
    {
        (long start, long end) = _bookings.Axis.FirstRun(_times[job], Math.Min(from, ProcessingTime.EndOfTime));
        _starts[job] = (int)Math.Min(start, ProcessingTime.EndOfTime + 1 - _times[job].Duration);
        ends[job] = (int)Math.Min(end, ProcessingTime.EndOfTime + 1);
    }

    /// <summary>The arcs and lags as they run in a pass.</summary>
    private readonly record struct Direction(bool IsMirrored, Table<Arc> In, Table<Arc> Out, LagNetwork Lags);
}
