using Rcpsv.Metering;
using Rcpsv.Model;
using Rcpsv.Model.Timelines;

namespace Rcpsv.Enumeration;

/// <summary>
/// The paper's algorithm: walks depth first through the conflict combinations of one reduced term and yields each of its
/// active schedules once. It keeps its own stack, so it can pause and no project is too long for it.
/// </summary>
internal sealed class ScanLine
{
    private readonly Instance _instance;
    private readonly Diagram _diagram;
    private readonly ConflictFinder _conflicts;
    private readonly List<int> _rivals = [];

    // The conflicts with rivals still to try: the diagram before the freeze, and the rival that was frozen.
    private readonly Stack<(int Mark, int Frozen)> _open = new();
    private bool _atDeadEnd;

    public ScanLine(Instance instance)
    {
        _instance = instance;
        _diagram = new(instance);
        _conflicts = new(_diagram);
        _diagram.AttachStartActivities();
        for (int job = 0; job < instance.Jobs.Length; job++)
            _atDeadEnd |= IsLate(job, instance.TimeWindows.Heads[job], int.MaxValue);
    }

    public bool IsExhausted { get; private set; }

    /// <summary>The next schedule that ends by a limit; null when there is none, the meter runs out or it pauses.</summary>
    /// <param name="endLimit">It may fall from call to call, but not rise.</param>
    /// <param name="meter">Counts the work.</param>
    /// <param name="pauseAt">The meter's ticks at which to pause.</param>
    public Timing? Next(int endLimit, Meter meter, long pauseAt)
    {
        while (meter.Ticks < pauseAt
            && !meter.Spend(WorkCost.ScanLineStep(_diagram.Movable.Count, _diagram.Running.Count, _instance.Capacities.Length)))
        {
            IsExhausted = _atDeadEnd && !Backtrack();
            if (IsExhausted)
                return null;

            _atDeadEnd = CannotFinish(endLimit);
            if (_atDeadEnd)
                continue;

            if (_conflicts.Next(_rivals))
            {
                Resolve();
                continue;
            }

            int mark = _diagram.Mark;
            _diagram.AttachFurtherActivities();
            if (_diagram.IsComplete)
            {
                _atDeadEnd = true;
                Timing timing = _diagram.ToTiming();
                if (timing.Makespan <= endLimit && MeetsDeadlines(timing))
                    return timing;
            }
            else
            {
                _atDeadEnd = _diagram.Mark != mark && CannotFinish(endLimit);
                if (!_atDeadEnd)
                    _diagram.MoveScanLine();
            }
        }

        return null;
    }

    private void Resolve()
    {
        _atDeadEnd = _rivals.Count == 0;
        if (_atDeadEnd)
            return;
        if (_rivals.Count > 1)
            _open.Push((_diagram.Mark, _rivals[0]));
        _diagram.Freeze(_rivals[0]);
    }

    // With the frozen rival barred instead, the same conflict comes up again and offers the next.
    private bool Backtrack()
    {
        if (!_open.TryPop(out (int Mark, int Frozen) conflict))
            return false;

        _diagram.Rewind(conflict.Mark);
        _diagram.Bar(conflict.Frozen);
        return true;
    }

    private bool MeetsDeadlines(Timing timing)
    {
        for (int job = 0; job < timing.Starts.Length && _instance.TimeWindows.HasDeadlines; job++)
        {
            if (IsLate(job, timing.Starts[job], int.MaxValue))
                return false;
        }

        return true;
    }

    private bool IsLate(int job, int start, int endLimit)
    {
        TimeWindows windows = _instance.TimeWindows;
        long end = (long)start + windows.Shortest[job];
        return start == Timeline.Never || start > _instance.Jobs[job].LatestStart || end > windows.LatestEnds[job]
            || (windows.Tails[job] != TimeWindows.NoTail && end + windows.Tails[job] > endLimit);
    }

    private bool CannotFinish(int endLimit)
    {
        int earliest = int.MaxValue;
        foreach (int job in _diagram.Movable)
        {
            if (IsLate(job, _diagram.StartOf(job), endLimit))
                return true;
            earliest = Math.Min(earliest, _diagram.StartOf(job));
        }

        foreach (int job in _diagram.Running)
        {
            if (IsLate(job, _diagram.StartOf(job), endLimit))
                return true;
            earliest = Math.Min(earliest, (int)_diagram.EndOf(job));
        }

        // Nothing that is still unfrozen can start before the earliest of these times.
        long[] work = _diagram.UnfrozenWork;
        for (int resource = 0; resource < work.Length && endLimit != int.MaxValue; resource++)
        {
            if (work[resource] > 0 && work[resource] > ((long)endLimit - earliest) * _instance.Capacities[resource])
                return true;
        }

        return false;
    }
}
