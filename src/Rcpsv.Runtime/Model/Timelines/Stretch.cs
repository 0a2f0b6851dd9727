using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Rcpsv.Model.Timelines;

/// <summary>
/// Consecutive steps of a <see cref="Timeline"/>. Step <c>k</c> has <c>Free[k]</c> over <c>[Times[k], Times[k + 1])</c>, so
/// <c>Times[Count]</c> is where the stretch ends.
/// </summary>
/// <param name="room">The steps that it has room for at first, a multiple of four.</param>
internal sealed class Stretch(int room)
{
    private const int MostStepsMovedSingly = 32;
    private const int StepsInMask = 64;

    public int[] Times { get; private set; } = new int[room + 1];

    public ulong[] Free { get; private set; } = new ulong[room];

    public int Count { get; private set; }

    public int Start => Times[0];

    public int End => Times[Count];

    public void Reset(ulong free)
    {
        Times[0] = 0;
        Times[1] = int.MaxValue;
        Free[0] = free;
        Count = 1;
    }

    /// <summary>The step that holds a time within this stretch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int StepAt(int time) => Branchless.LastUpTo(Times, Count, time);

    /// <summary>The first gap from a time within this stretch on, in which units are free for a duration or to the end.</summary>
    /// <returns>Its start, or -1; the longest of the gaps before it; and about how many steps that took.</returns>
    public (int Start, int Longest, int Steps) FirstGap(int from, int duration, ulong units, ulong guards)
    {
        int[] times = Times;
        int first = from == times[0] ? 0 : StepAt(from);
        int start = -1;
        int longest = 0;
        for (int block = first & ~3; block < Count; block += StepsInMask)
        {
            int steps = Math.Min(StepsInMask, Count - block);
            ulong inBlock = ulong.MaxValue >> (StepsInMask - steps);
            ulong room = RoomFrom(block, steps, units, guards) & (ulong.MaxValue << Math.Max(0, first - block));

            // Each change in the mask opens or closes a gap.
            for (ulong changes = (room ^ ((room << 1) | (start < 0 ? 0UL : 1))) & inBlock; changes != 0; changes &= changes - 1)
            {
                int time = times[block + BitOperations.TrailingZeroCount(changes)];
                if (start < 0)
                    start = Branchless.Max(from, time);
                else if (time - start >= duration)
                    return (start, longest, block + steps - first);
                else
                {
                    longest = Branchless.Max(longest, time - start);
                    start = -1;
                }
            }

            if (start >= 0 && times[block + steps] - start >= duration)
                return (start, longest, block + steps - first);
        }

        return (start, longest, Count - first);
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
    public void MergeAt(int time)
    {
        int step = StepAt(time);
        if (step == 0 || Times[step] != time || Free[step] != Free[step - 1])
            return;

        Array.Copy(Times, step + 1, Times, step, Count - step);
        Array.Copy(Free, step + 1, Free, step, --Count - step);
    }

    /// <summary>Undoes every cut between steps that are alike. Work that runs back to back on a machine leaves many.</summary>
    public void MergeAll()
    {
        int[] times = Times;
        ulong[] free = Free;
        int kept = 1;
        for (int step = 1; step < Count; step++)
        {
            times[kept] = times[step];
            free[kept] = free[step];
            kept += free[kept] == free[kept - 1] ? 0 : 1;
        }

        times[kept] = times[Count];
        Count = kept;
    }

    /// <summary>Moves the later half of the steps over those of another stretch, which has room for them.</summary>
    public Stretch Halve(Stretch later)
    {
        later.Count = Count - (Count / 2);
        Count /= 2;
        Array.Copy(Times, Count, later.Times, 0, later.Count + 1);
        Array.Copy(Free, Count, later.Free, 0, later.Count);
        return later;
    }

    /// <summary>A bit for each of some steps: whether it has units free. Up to three more bits mean nothing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong RoomFrom(int block, int steps, ulong units, ulong guards)
    {
        ReadOnlySpan<ulong> free = Free.AsSpan(block, (steps + 3) & ~3);
        ulong room = 0;
        if (Vector128.IsHardwareAccelerated)
        {
            Vector256<ulong> wanted = Vector256.Create(units);
            Vector256<ulong> allSet = Vector256.Create(guards);
            ReadOnlySpan<Vector256<ulong>> fours = MemoryMarshal.Cast<ulong, Vector256<ulong>>(free);
            for (int i = fours.Length - 1; i >= 0; i--)
                room = (room << 4) | Vector256.Equals((fours[i] - wanted) & allSet, allSet).ExtractMostSignificantBits();
            return room;
        }

        for (int i = free.Length - 1; i >= 0; i--)
            room = (room << 1) | (((free[i] - units) & guards) == guards ? 1UL : 0);
        return room;
    }

    private void Grow()
    {
        int[] times = Times;
        ulong[] free = Free;
        Times = new int[(2 * Count) + 1];
        Free = new ulong[2 * Count];
        times.CopyTo(Times, 0);
        free.CopyTo(Free, 0);
    }
}
