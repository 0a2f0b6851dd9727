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
    private readonly PartialSchedule _pass = new(instance, placer.Bookings, ends);
    private readonly RigidGroups _groups = instance.RigidGroups;
    private readonly int[] _ranks = new int[instance.Jobs.Length];
    private readonly PriorityQueue<int, int> _lifted = new();
    private readonly Queue<int> _pushed = new();
    private int[]? _oldStarts;
    private long _pushesLeft;

    /// <summary>
    /// Sets the starts and the ends, in the time of the pass. Returns by how much they break arcs and lags, or null if the meter
    /// is interrupted.
    /// </summary>
    public long? Run(Candidate candidate, int mirror, PassOptions options)
    {
        Begin(candidate, mirror, options.KeepsStarts);
        long effort = _occupancy.Effort;
        long pushesInPass = PushesPerJobInPass * (long)_ranks.Length;
        for (int turn = 0; turn < _ranks.Length; turn++)
        {
            int job = candidate.Order[_pass.IsMirrored ? ^(turn + 1) : turn];
            if (_pass.States[job] != JobState.Waiting || _pass.Modes[job] == Timing.Absent || !HasTurn(job))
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
        return _pass.Finish();
    }

    /// <summary>
    /// Straight after a forward pass that broke nothing: moves each job to its earliest fit while the others stay, into the gaps
    /// that work left when it was taken back.
    /// </summary>
    public void Tighten(Candidate candidate)
    {
        // A witness is held in its place, but is another from one round to the next.
        int quietRounds = instance.Lags is { Points.Length: > 0 } ? 2 : 1;
        for (int round = 0, quiet = 0; quiet < quietRounds && round < MostTightenings; round++)
        {
            bool moved = false;
            _bookings.LooksAhead = true;
            Witnesses.Choose(instance, candidate, ranks: null, takesTurns: true);
            foreach (int job in candidate.Order)
                moved |= _pass.States[job] == JobState.Placed && MoveAhead(job);
            quiet = moved ? 0 : quiet + 1;
        }

        _pass.Finish();
    }

    private void Begin(Candidate candidate, int mirror, bool keepsStarts)
    {
        placer.Clear(candidate, mirror);
        _pass.Begin(candidate, mirror);
        bool isMirrored = _pass.IsMirrored;
        _bookings.LooksAhead = !keepsStarts;
        _lifted.Clear();
        _pushed.Clear();
        for (int place = 0; place < _ranks.Length; place++)
            _ranks[candidate.Order[place]] = isMirrored ? -place : place;
        Witnesses.Choose(instance, candidate, keepsStarts ? null : _ranks, isMirrored);
        meter.Spend(WorkCost.BeginTakingBack(instance.Size));

        _oldStarts = candidate.Aims?.Starts;
        for (int job = 0; job < _ranks.Length; job++)
        {
            _pass.States[job] = JobState.Waiting;
            if (_pass.Modes[job] == Timing.Absent)
                continue;

            long least = isMirrored ? (long)mirror - Math.Max(0, latestEnds[job]) : HeadOf(job);
            _pass.Starts[job] = (int)Math.Max(least, keepsStarts ? _pass.Starts[job] : 0);
            _pass.Times[job] = new(instance.Modes[_pass.Modes[job]].Duration);
            if (instance.Jobs[job].IsPinned)
                Pin(candidate, job, mirror);
        }

        // A list has no sensible place for a junction that only lags lead to, so pushes pass through it from the first.
        for (int job = _ranks.Length - 1; job >= 0 && IsLoneJunction(job); job--)
        {
            _pushesLeft = _ranks.Length;
            if (_pass.Modes[job] != Timing.Absent)
                Admit(job);
        }
    }

    /// <summary>A pinned job has first claim wherever it stands in the list, with other modes if its own do not fit.</summary>
    private void Pin(Candidate candidate, int job, int mirror)
    {
        int pin = instance.Jobs[job].LatestStart;
        _pass.States[job] = JobState.Fixed;
        _bookings.Seat(candidate, job);
        _pass.Times[job] = instance.TimeOf(job, _pass.Modes);
        long start = _pass.IsMirrored ? Math.Max(0, (long)mirror - _pass.Times[job].EndFrom(pin)) : pin;
        if (!_pass.IsMirrored && !Fits())
        {
            placer.ReconsiderCrew(candidate, job, start, new(Reconsidered: 1, PriceWeight: 0));
            _pass.Times[job] = instance.TimeOf(job, _pass.Modes);
        }

        _pass.Starts[job] = (int)start;
        _pass.Ends[job] = (int)Math.Min(_bookings.Axis.FirstRun(_pass.Times[job], start).End, ProcessingTime.EndOfTime);
        if (Fits())
            _bookings.Take(job, _pass.Modes, _pass.Starts[job], _pass.Ends[job]);
        else
            _pass.Unplaced += _pass.Times[job].Duration;

        // Its neighbours are not there yet.
        bool Fits() => _bookings.Fit(job, _pass.Modes, _pass.Times[job], start, withChangeovers: false).Start == start;
    }

    private int HeadOf(int job) => Math.Max(instance.TimeWindows.Heads[job], _oldStarts?[job] ?? 0);

    private bool HasTurn(int job) => instance.Jobs[job].Kind != JobKind.Seat && _groups.LeaderOf(job) == job;

    private void ChooseModes(Candidate candidate, int job, PassOptions options)
    {
        if (instance.HasSeats || (options.Reconsidered > 0 && instance.Jobs[job].ModeCount > 1))
            placer.ReconsiderCrew(candidate, job, Math.Max(_pass.Starts[job], _pass.ReadyTime(job)), options);
        _pass.Times[job] = instance.TimeOf(job, _pass.Modes);
    }

    private bool IsLoneJunction(int job) =>
        instance.Jobs[job].Kind == JobKind.Junction && instance.Predecessors[job].IsEmpty && instance.Successors[job].IsEmpty;

    private void Admit(int job)
    {
        _pass.SetStart(job, Math.Max(_pass.Starts[job], _pass.ReadyTime(job)));
        Lift(job);
    }

    private void Lift(int job)
    {
        if (_pass.States[job] == JobState.Placed)
            _pass.Unbook(job);
        if (_pass.States[job] != JobState.Lifted)
            _lifted.Enqueue(job, _ranks[_groups.LeaderOf(job)]);
        _pass.States[job] = JobState.Lifted;
    }

    private void Place(int job)
    {
        if (_pass.States[job] != JobState.Lifted)
            return;

        ReadOnlySpan<int> group = _groups.GroupOf(job);
        long origin = group.IsEmpty ? _pass.Starts[job] : FitAsOne(group);
        foreach (int member in group.IsEmpty ? [job] : group)
        {
            if (_pass.States[member] == JobState.Lifted)
                Take(member, Math.Max(_pass.Starts[member], origin + OffsetOf(member)));
        }

        meter.Spend(WorkCost.TakeBackFit);
        while (_pushed.TryDequeue(out int pusher))
            PushFrom(pusher);
    }

    private void Take(int job, long from)
    {
        (long start, long end) = _bookings.Fit(job, _pass.Modes, _pass.Times[job], from);
        _pushed.Enqueue(job);
        if (end > ProcessingTime.EndOfTime)
        {
            _pass.States[job] = JobState.Fixed;
            _pass.Unplaced += Limits.Time;
            return;
        }

        _pass.Book(job, (start, end));
        _pass.States[job] = JobState.Placed;
    }

    /// <summary>Goes round a group until all its lifted members in a row fit at their offsets from one time.</summary>
    private long FitAsOne(ReadOnlySpan<int> group)
    {
        long origin = long.MinValue;
        foreach (int member in group)
            origin = Math.Max(origin, _pass.Starts[member] - OffsetOf(member));
        for (int i = 0, agreed = 0; agreed < group.Length; i = i + 1 == group.Length ? 0 : i + 1)
        {
            int member = group[i];
            long from = origin + OffsetOf(member);
            if (from > ProcessingTime.EndOfTime)
                break;

            bool isLifted = _pass.States[member] == JobState.Lifted;
            long fit = isLifted ? _bookings.Fit(member, _pass.Modes, _pass.Times[member], from).Start : from;
            agreed = fit == from ? agreed + 1 : 1;
            origin += fit - from;
        }

        return origin;
    }

    private void PushFrom(int job)
    {
        meter.Spend(WorkCost.FollowLags(_pass.ArcsOut[job].Length + _pass.Lags.From[job].Length));
        foreach (Arc arc in _pass.ArcsOut[job])
            Push(arc.Job, (long)_pass.Ends[job] + arc.Lag);
        foreach (TimeLag lag in _pass.Lags.From[job])
        {
            if (_pass.States[lag.To.Job] != JobState.Waiting && lag.BindsIn(_pass.Modes))
                Push(lag.To.Job, _pass.LeastStart(lag));
        }
    }

    private void Push(int job, long start)
    {
        if (_pass.States[job] is JobState.Waiting or JobState.Fixed || start <= _pass.Starts[job] || _pushesLeft <= 0)
            return;

        _pushesLeft--;
        Lift(job);
        _pass.SetStart(job, start);
        _pushed.Enqueue(job);
    }

    private bool MoveAhead(int job)
    {
        int mode = _pass.Modes[job];
        int start = _pass.Starts[job];
        long ready = Math.Max(HeadOf(job), _pass.ReadyTime(job));

        // Giving units back makes a long timeline forget where work did not fit, so look first.
        if (ready >= start || (_occupancy.FreeUntil(mode, start - 1, start) < start
            && _occupancy.EarliestFit(mode, _pass.Times[job].Duration, (int)ready) >= start))
        {
            return false;
        }

        int end = _pass.Ends[job];
        _pass.Unbook(job);
        (long Start, long End) run = _bookings.Fit(job, _pass.Modes, _pass.Times[job], ready);
        _pass.Book(job, run.Start < start ? run : (start, end));
        if (_bookings.LeavesShortfall(job, _pass.Modes, start))
        {
            _pass.Unbook(job);
            _pass.Book(job, (start, end));
        }

        return _pass.Starts[job] < start;
    }

    private long OffsetOf(int job)
    {
        if (_groups.GroupOf(job).IsEmpty)
            return 0;

        long offset = _groups.OffsetOf(job);
        return _pass.IsMirrored ? -(offset + _pass.Times[job].Duration) : offset;
    }
}
