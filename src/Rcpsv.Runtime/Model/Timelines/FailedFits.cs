using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Rcpsv.Model.Timelines;

/// <summary>
/// Work that was found unable to start anywhere in a part of a timeline. While units are only taken, nothing that needs as
/// much for as long can start there either.
/// </summary>
internal sealed class FailedFits
{
    // A whole number of vectors of any width.
    private const int Most = 96;

    // In the places past the last failure, so that a vector may run over them.
    private const ulong Endless = long.MaxValue;

    private readonly ulong[] _units = new ulong[Most];
    private readonly ulong[] _durations = new ulong[Most];
    private int _count;

    public FailedFits() => Array.Fill(_durations, Endless);

    public FailedFits Clear()
    {
        _durations.AsSpan(0, _count).Fill(Endless);
        _count = 0;
        return this;
    }

    public FailedFits CopyFrom(FailedFits other)
    {
        other._units.CopyTo(_units, 0);
        other._durations.CopyTo(_durations, 0);
        _count = other._count;
        return this;
    }

    /// <summary>Whether one of them needs no more units, and for no longer.</summary>
    public bool Cover(ulong units, int duration, ulong guards)
    {
        Vector<ulong> wanted = new(units);
        Vector<ulong> length = new((ulong)duration);
        Vector<ulong> allSet = new(guards);
        Span<Vector<ulong>> failedUnits = InVectors(_units);
        Span<Vector<ulong>> failedDurations = InVectors(_durations);
        for (int i = 0; i < failedUnits.Length; i++)
        {
            if (Vector.EqualsAny(Excess(failedUnits[i], failedDurations[i], wanted, length, allSet), default))
                return true;
        }

        return false;
    }

    /// <summary>Adds one, in place of those that it covers.</summary>
    public void Add(ulong units, int duration, ulong guards)
    {
        Vector<ulong> wanted = new(units);
        Vector<ulong> length = new((ulong)duration);
        Vector<ulong> allSet = new(guards);
        Span<Vector<ulong>> failedUnits = InVectors(_units);
        Span<Vector<ulong>> failedDurations = InVectors(_durations);
        for (int i = failedUnits.Length - 1; i >= 0; i--)
        {
            Vector<ulong> excess = Excess(wanted, length, failedUnits[i], failedDurations[i], allSet);
            for (int lane = Vector<ulong>.Count - 1; lane >= 0 && Vector.EqualsAny(excess, default); lane--)
            {
                if (excess[lane] == 0 && (i * Vector<ulong>.Count) + lane < _count)
                    RemoveAt((i * Vector<ulong>.Count) + lane);
            }
        }

        _count = Math.Min(_count + 1, Most);
        _units[_count - 1] = units;
        _durations[_count - 1] = (ulong)duration;
    }

    /// <summary>Zero exactly where some work needs no more than its rival of any resource, and for no longer.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<ulong> Excess(
        Vector<ulong> units, Vector<ulong> duration, Vector<ulong> rivalUnits, Vector<ulong> rivalDuration,
        Vector<ulong> guards) =>
        Vector.AndNot(guards, (rivalUnits | guards) - units) | ((rivalDuration - duration) >>> 63);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<Vector<ulong>> InVectors(ulong[] column) =>
        MemoryMarshal.Cast<ulong, Vector<ulong>>(column.AsSpan(0, (_count + Vector<ulong>.Count - 1) & -Vector<ulong>.Count));

    private void RemoveAt(int at)
    {
        _count--;
        _units[at] = _units[_count];
        _durations[at] = _durations[_count];
        _durations[_count] = Endless;
    }
}
