using System.Numerics;
using System.Runtime.CompilerServices;

namespace Rcpsv.Resources;

/// <summary>
/// Consecutive steps of a <see cref="Timeline"/>. Step <c>k</c> has <c>Free[k]</c> over <c>[Times[k], Times[k + 1])</c>, so
/// <c>Times[Count]</c> is where the stretch ends.
/// </summary>
internal sealed class Stretch(int room)
{
    private const int MostRefusals = 96;
    private const int MostStepsMovedSingly = 32;

    // Work found unable to start anywhere in this stretch. While units are only taken, nothing as large can either.
    private (ulong Units, int Duration)[] _refusals = [];
    private int _refusalCount;

    public int[] Times { get; private set; } = new int[room + 1];

    public ulong[] Free { get; private set; } = new ulong[room];

    public int Count { get; private set; }

    public int End => Times[Count];

    public void Reset(ulong free)
    {
        (Times[0], Times[1], Free[0]) = (0, int.MaxValue, free);
        (Count, _refusalCount) = (1, 0);
    }

    /// <summary>The step that holds a time within this stretch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int StepAt(int time)
    {
        // Masks in place of branches, which would be mispredicted half the time.
        int[] times = Times;
        int step = 0;
        for (int length = Count; length > 1; length -= length >> 1)
            step += (length >> 1) & ~((time - times[step + (length >> 1)]) >> 31);
        return step;
    }

    /// <summary>
    /// The first step from one on that has units free, or <see cref="Count"/>. Full stretches are long, and go by in vectors.
    /// </summary>
    public int NextWithRoom(int step, ulong units, ulong guards)
    {
        ReadOnlySpan<ulong> free = Free.AsSpan(0, Count);
        if (Vector.IsHardwareAccelerated)
        {
            (Vector<ulong> wanted, Vector<ulong> allSet) = (new(units), new(guards));
            while (step + Vector<ulong>.Count <= free.Length
                && !Vector.EqualsAny((new Vector<ulong>(free[step..]) - wanted) & allSet, allSet))
                step += Vector<ulong>.Count;
        }

        while (step < free.Length && ((free[step] - units) & guards) != guards)
            step++;
        return step;
    }

    /// <summary>Cuts a step in two at a time inside it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Cut(int step, int time)
    {
        if (Count == Free.Length)
            Grow();

        int[] times = Times;
        ulong[] free = Free;
        int last = Count++;
        if (last - step > MostStepsMovedSingly)
        {
            Array.Copy(times, step + 1, times, step + 2, last - step);
            Array.Copy(free, step, free, step + 1, last - step);
            last = step;
        }

        for (int k = last; k > step; k--)
        {
            times[k + 1] = times[k];
            free[k] = free[k - 1];
        }

        times[step + 1] = time;
    }

    /// <summary>Undoes a cut at a time if the steps on both sides are alike.</summary>
    public void Mend(int time)
    {
        int step = StepAt(time);
        if (step == 0 || Times[step] != time || Free[step] != Free[step - 1])
            return;

        Array.Copy(Times, step + 1, Times, step, Count - step);
        Array.Copy(Free, step + 1, Free, step, --Count - step);
    }

    /// <summary>Moves the later half of the steps to a new stretch.</summary>
    public Stretch Halve()
    {
        var later = new Stretch(Free.Length)
        {
            Count = Count - (Count / 2),
            _refusals = [.. _refusals],
            _refusalCount = _refusalCount,
        };
        Count /= 2;
        Array.Copy(Times, Count, later.Times, 0, later.Count + 1);
        Array.Copy(Free, Count, later.Free, 0, later.Count);
        return later;
    }

    public bool Refuses(ulong units, int duration, ulong guards)
    {
        Span<(ulong Units, int Duration)> refusals = _refusals.AsSpan(0, _refusalCount);
        for (int i = 0; i < refusals.Length; i++)
        {
            if (duration >= refusals[i].Duration && Covers(units, refusals[i].Units, guards))
            {
                // Refusals that keep applying drift to the front.
                (refusals[i], refusals[i / 2]) = (refusals[i / 2], refusals[i]);
                return true;
            }
        }

        return false;
    }

    public void Refuse(ulong units, int duration, ulong guards)
    {
        if (_refusals.Length == 0)
            _refusals = new (ulong, int)[MostRefusals];

        int kept = 0;
        foreach ((ulong Units, int Duration) refusal in _refusals.AsSpan(0, _refusalCount))
        {
            if (refusal.Duration < duration || !Covers(refusal.Units, units, guards))
                _refusals[kept++] = refusal;
        }

        _refusalCount = Math.Min(kept + 1, MostRefusals);
        _refusals[_refusalCount - 1] = (units, duration);
    }

    public void ForgetRefusals() => _refusalCount = 0;

    private static bool Covers(ulong larger, ulong smaller, ulong guards) => (((larger | guards) - smaller) & guards) == guards;

    private void Grow()
    {
        (int[] times, ulong[] free) = (Times, Free);
        (Times, Free) = (new int[(2 * Count) + 1], new ulong[2 * Count]);
        times.CopyTo(Times, 0);
        free.CopyTo(Free, 0);
    }
}
