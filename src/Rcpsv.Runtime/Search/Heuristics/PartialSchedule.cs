using Rcpsv.Model;

namespace Rcpsv.Search.Heuristics;

internal enum JobState : byte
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
/// Where the jobs stand during a pass of the <see cref="TakeBackScheduler"/>, and what their arcs and lags ask of each other.
/// The arrays are by job. Times, arcs and lags all run in the direction of the pass.
/// </summary>
internal sealed class PartialSchedule(Instance instance, Bookings bookings, int[] ends)
{
    private static readonly LagNetwork NoLags = new(0, []);

    private readonly LagNetwork _forwardLags = instance.Lags ?? new(instance.Jobs.Length, []);
    private Table<Arc> _arcsIn;

    public bool IsMirrored { get; private set; }

    public Table<Arc> ArcsOut { get; private set; }

    public LagNetwork Lags { get; private set; } = NoLags;

    public readonly JobState[] States = new JobState[instance.Jobs.Length];

    public readonly ProcessingTime[] Times = new ProcessingTime[instance.Jobs.Length];

    public int[] Modes { get; private set; } = [];

    public int[] Starts { get; private set; } = [];

    public readonly int[] Ends = ends;

    /// <summary>How much is broken by the work that has found no fit.</summary>
    public long Unplaced;

    /// <summary>From here on it works in the candidate's own modes and starts.</summary>
    public void Begin(Candidate candidate, int mirror)
    {
        bookings.Clear(new(mirror));
        IsMirrored = mirror != TimeAxis.NoMirror;
        _arcsIn = IsMirrored ? instance.Successors : instance.Predecessors;
        ArcsOut = IsMirrored ? instance.Predecessors : instance.Successors;
        Lags = IsMirrored ? _forwardLags.Mirrored : _forwardLags;
        Modes = candidate.Modes;
        Starts = candidate.Starts;
        Unplaced = 0;
    }

    public void Book(int job, (long Start, long End) run)
    {
        Starts[job] = (int)run.Start;
        Ends[job] = (int)run.End;
        bookings.Take(job, Modes, Starts[job], Ends[job]);
    }

    public void Unbook(int job) => bookings.Return(job, Modes, Starts[job], Ends[job]);

    /// <summary>Gives the jobs that do not run their places between the others, and adds up what is broken.</summary>
    public long Finish()
    {
        long violation = Unplaced + bookings.Shortfall();
        for (int i = 0; i < States.Length; i++)
        {
            int job = IsMirrored ? States.Length - 1 - i : i;
            if (instance.Jobs[job].Kind == JobKind.Seat)
                continue;

            if (Modes[job] != Timing.Absent)
            {
                long ready = Math.Max(ReadyTime(job), IsMirrored ? 0 : instance.Jobs[job].Release);
                violation += Math.Max(0, ready - Starts[job]);
                continue;
            }

            Starts[job] = 0;
            foreach (Arc arc in _arcsIn[job])
                Starts[job] = Math.Max(Starts[job], Ends[arc.Job]);
            Ends[job] = Starts[job];
        }

        for (int job = 1; job < States.Length && instance.HasSeats; job++)
        {
            if (instance.Jobs[job].Kind != JobKind.Seat)
                continue;

            Starts[job] = Starts[job - 1];
            Ends[job] = Ends[job - 1];
        }

        return violation;
    }

    /// <summary>The least start that the jobs which have had their turn leave a job.</summary>
    public long ReadyTime(int job)
    {
        long ready = 0;
        foreach (Arc arc in _arcsIn[job])
        {
            if (States[arc.Job] != JobState.Waiting)
                ready = Math.Max(ready, (long)Ends[arc.Job] + arc.Lag);
        }

        foreach (TimeLag lag in Lags.Into[job])
        {
            if (States[lag.From.Job] != JobState.Waiting && lag.BindsIn(Modes))
                ready = Math.Max(ready, LeastStart(lag));
        }

        return ready;
    }

    public long LeastStart(TimeLag lag)
    {
        long time = bookings.Axis.After(lag.CountedIn, (lag.From.IsEnd ? Ends : Starts)[lag.From.Job], lag.Gap);
        time = Math.Min(time, int.MaxValue);
        return lag.To.IsEnd ? bookings.Axis.LeastStartToEndFrom(Times[lag.To.Job], time) : time;
    }

    // A chase can run past the end of time, and then breaks a lag in place of an int.
    public void SetStart(int job, long from)
    {
        (long start, long end) = bookings.Axis.FirstRun(Times[job], Math.Min(from, ProcessingTime.EndOfTime));
        Starts[job] = (int)Math.Min(start, ProcessingTime.EndOfTime + 1 - Times[job].Duration);
        Ends[job] = (int)Math.Min(end, ProcessingTime.EndOfTime + 1);
    }
}
