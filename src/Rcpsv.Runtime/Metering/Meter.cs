using System.Runtime.CompilerServices;

namespace Rcpsv.Metering;

/// <summary>
/// Counts one worker's ticks against its quota. Counting, where timing would do, makes a search pause at the same point on
/// every run. The clock is read only now and then, to notice the time limit.
/// </summary>
internal sealed class Meter(SolveLimits limits, bool interruptible = true)
{
    private const long TicksBetweenClockReadings = 100_000;

    private long _ticks;
    private long _flushed;
    private long _end;
    private long _nextReading = TicksBetweenClockReadings;

    public long Ticks => _ticks;

    /// <summary>Whether time was up or the solve cancelled at the last reading. Work may then be dropped half done.</summary>
    public bool IsInterrupted { get; private set; }

    public bool IsSpent => _ticks >= _end || IsInterrupted;

    /// <summary>Grants ticks from now on, in place of what was left.</summary>
    public Meter Grant(long quota)
    {
        _end = _ticks + quota;
        return this;
    }

    /// <summary>Counts work, and returns whether the worker should pause.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Spend(long ticks)
    {
        _ticks += ticks;
        if (_ticks >= _nextReading)
        {
            _nextReading = _ticks + TicksBetweenClockReadings;
            IsInterrupted = interruptible && limits.IsInterrupted;
        }
        return IsSpent;
    }

    /// <summary>Counts work that cannot pause, and returns whether it should be dropped.</summary>
    public bool IsInterruptedAfter(long ticks)
    {
        Spend(ticks);
        return IsInterrupted;
    }

    /// <summary>Charges the solve with the ticks counted since the last call.</summary>
    public void Flush()
    {
        limits.Charge(_ticks - _flushed);
        _flushed = _ticks;
    }
}
