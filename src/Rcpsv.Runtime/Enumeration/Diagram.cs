using Rcpsv.Model;
using Rcpsv.Model.Timelines;

namespace Rcpsv.Enumeration;

/// <summary>
/// The paper's diagram for one reduced term, where job and mode are the same. Its four steps are
/// <see cref="AttachStartActivities"/>, <see cref="MoveScanLine"/>, <see cref="Freeze"/> for each member of a conflict
/// combination, and <see cref="AttachFurtherActivities"/>.
/// </summary>
/// <remarks>
/// Invariant: an attached activity that is not frozen stands at the earliest start that its predecessors and the frozen
/// activities leave it, and no unattached one can start before the scan-line. Freezing only ever at such a start is what
/// makes every finished diagram an active schedule. With several units, freezing a rival need not move an activity, so one
/// that is passed over is <see cref="Bar"/>red from its start until something does.
/// </remarks>
internal sealed class Diagram
{
    private const int NotBarred = -1;

    private readonly int[] _starts;
    private readonly int[] _barredAt;
    private readonly int[] _unfinishedPredecessors;
    private readonly List<int> _movable = [];
    private readonly List<int> _running = [];
    private readonly List<(Change Change, int Job, int Before)> _history = [];

    public Diagram(Instance instance)
    {
        int count = instance.Jobs.Length;
        Instance = instance;
        Occupancy = new(instance);
        Occupancy.TakeOutages();
        _starts = new int[count];
        _barredAt = new int[count];
        _unfinishedPredecessors = new int[count];
        Array.Fill(_barredAt, NotBarred);
        for (int job = 0; job < count; job++)
            _unfinishedPredecessors[job] = instance.Predecessors[job].Length;
        UnfrozenWork = new long[instance.Capacities.Length];
        for (int job = 0; job < count; job++)
            CountWork(job, 1);
    }

    private enum Change
    {
        Attach,
        Freeze,
        Finish,
        Bar,
        Move,
    }

    public readonly Instance Instance;

    /// <summary>What the frozen activities and the downtimes leave free.</summary>
    public readonly Occupancy Occupancy;

    /// <summary>The stopping time at which the scan-line stands.</summary>
    public int Time { get; private set; }

    /// <summary>The attached activities that are not frozen. One whose resource is blocked stands past the scan-line.</summary>
    public List<int> Movable => _movable;

    /// <summary>The frozen activities that the scan-line has not yet left behind.</summary>
    public List<int> Running => _running;

    /// <summary>By resource: the units times duration of all that is not frozen.</summary>
    public readonly long[] UnfrozenWork;

    public bool IsComplete => _movable.Count == 0 && _running.Count == 0;

    /// <summary>
    /// A point to come back to with <see cref="Rewind"/>, which stands in for the paper's copies of the diagram.
    /// </summary>
    public int Mark => _history.Count;

    public int StartOf(int job) => _starts[job];

    public long EndOf(int job) => _starts[job] == Timeline.Never ? long.MaxValue : Instance.Modes[job].EndFrom(_starts[job]);

    public bool IsBarred(int job) => _barredAt[job] == _starts[job];

    /// <summary>Step 1: attaches the activities that have no predecessor.</summary>
    public void AttachStartActivities()
    {
        for (int job = 0; job < _starts.Length; job++)
        {
            if (Instance.Predecessors[job].IsEmpty)
                Attach(job);
        }

        AttachFurtherActivities();
    }

    /// <summary>Step 2: jumps to the next time at which an activity ends. Every movable one must fit somewhere.</summary>
    public void MoveScanLine()
    {
        long next = long.MaxValue;
        foreach (int job in _movable)
            next = Math.Min(next, EndOf(job));
        foreach (int job in _running)
            next = Math.Min(next, EndOf(job));
        _history.Add((Change.Move, 0, Time));
        Time = (int)next;
    }

    /// <summary>Step 3: fixes an activity where it stands, and moves behind it those that no longer fit.</summary>
    public void Freeze(int job)
    {
        _history.Add((Change.Freeze, job, 0));
        Remove(_movable, job);
        _running.Add(job);
        if (Instance.Demands[job].IsEmpty)
            return;

        CountWork(job, -1);
        Occupancy.Take(job, _starts[job], (int)EndOf(job));
        foreach (int other in _movable)
        {
            if (_starts[other] < EndOf(job) && _starts[job] < EndOf(other))
                Place(other, _starts[other]);
        }
    }

    /// <summary>Step 3: rules that an activity does not stay where it stands.</summary>
    public void Bar(int job)
    {
        _history.Add((Change.Bar, job, _barredAt[job]));
        _barredAt[job] = _starts[job];
    }

    /// <summary>Step 4: attaches the activities whose predecessors have all ended by the scan-line.</summary>
    public void AttachFurtherActivities()
    {
        // Attaching what takes no time lengthens the list as it is walked.
        int stillRunning = 0;
        for (int i = 0; i < _running.Count; i++)
        {
            int job = _running[i];
            if (EndOf(job) > Time)
            {
                _running[stillRunning++] = job;
                continue;
            }

            _history.Add((Change.Finish, job, 0));
            foreach (Arc arc in Instance.Successors[job])
            {
                _unfinishedPredecessors[arc.Job]--;
                if (_unfinishedPredecessors[arc.Job] == 0)
                    Attach(arc.Job);
            }
        }

        _running.RemoveRange(stillRunning, _running.Count - stillRunning);
    }

    public void Rewind(int mark)
    {
        for (int i = _history.Count - 1; i >= mark; i--)
            Undo(_history[i].Change, _history[i].Job, _history[i].Before);
        _history.RemoveRange(mark, _history.Count - mark);

        // Where the movable ones stand follows from the frozen ones, so their moves need no record.
        foreach (int job in _movable)
            Place(job, ReadyTime(job));
    }

    /// <summary>The schedule of a complete diagram.</summary>
    public Timing ToTiming()
    {
        int makespan = 0;
        int[] modes = new int[_starts.Length];
        for (int job = 0; job < modes.Length; job++)
        {
            modes[job] = job;
            if (Instance.Jobs[job].Kind == JobKind.Work)
                makespan = Math.Max(makespan, (int)EndOf(job));
        }

        return new(Instance, modes, [.. _starts], makespan);
    }

    // What is removed was most often added last.
    private static void Remove(List<int> jobs, int job) => jobs.RemoveAt(jobs.LastIndexOf(job));

    private void Attach(int job)
    {
        _history.Add((Change.Attach, job, 0));
        _movable.Add(job);
        Place(job, ReadyTime(job));

        // What takes no time holds nothing, and must not cost the scan-line a second stop at the same time.
        if (Instance.Modes[job].Duration == 0)
            Freeze(job);
    }

    private void Place(int job, int from) => _starts[job] = Occupancy.EarliestFit(job, Instance.Modes[job].Duration, from);

    private int ReadyTime(int job)
    {
        int ready = Instance.Jobs[job].Release;
        foreach (Arc arc in Instance.Predecessors[job])
            ready = Math.Max(ready, (int)EndOf(arc.Job) + arc.Lag);
        return ready;
    }

    private void CountWork(int job, long sign)
    {
        foreach (Demand demand in Instance.Demands[job])
            UnfrozenWork[demand.Resource] += sign * demand.Units * Instance.Modes[job].Duration;
    }

    private void Undo(Change change, int job, int before)
    {
        switch (change)
        {
            case Change.Attach:
                Remove(_movable, job);
                break;
            case Change.Freeze:
                Remove(_running, job);
                _movable.Add(job);
                CountWork(job, 1);
                Occupancy.Return(job, _starts[job], (int)EndOf(job));
                break;
            case Change.Finish:
                _running.Add(job);
                foreach (Arc arc in Instance.Successors[job])
                    _unfinishedPredecessors[arc.Job]++;
                break;
            case Change.Bar:
                _barredAt[job] = before;
                break;
            default:
                Time = before;
                break;
        }
    }
}
