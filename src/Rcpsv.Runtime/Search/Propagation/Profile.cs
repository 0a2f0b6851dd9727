using System.Numerics;
using System.Runtime.InteropServices;
using Rcpsv.Metering;
using Rcpsv.Model.Timelines;
using Rcpsv.Search.Learning;

namespace Rcpsv.Search.Propagation;

/// <summary>
/// The sum of the parts in which usages are sure to run, between their latest start and their earliest end. It keeps only the
/// steps that are high enough to keep the largest usage out, so the size of the time unit costs nothing.
/// </summary>
/// <param name="usages">Largest first.</param>
/// <param name="meter">Counts the work.</param>
internal sealed class Profile(Usage[] usages, Meter meter)
{
    private const int MostChangesToRank = 96;
    private const int LargestVector = 8;

    // Each change in height has its time in the high half, and in the low half twice its usage, plus 1 for an end.
    private readonly long[] _sorted = new long[2 * usages.Length];
    private readonly (int From, int To, int Free)[] _steps = new (int, int, int)[2 * usages.Length];

    // 0, and then the end of each step.
    private readonly int[] _ends = new int[(2 * usages.Length) + 1];
    private long[] _changes = new long[(2 * usages.Length) + LargestVector];
    private long[] _formerChanges = new long[(2 * usages.Length) + LargestVector];
    private int _changeCount;
    private int _stepCount;
    private int _capacity = -1;

    public ReadOnlySpan<(int From, int To, int Free)> Steps => _steps.AsSpan(0, _stepCount);

    public int LeastFree { get; private set; } = int.MaxValue;

    /// <summary>A time at which the least is free, unless nothing is taken.</summary>
    public int Overload { get; private set; }

    /// <summary>It rises whenever the steps may have changed.</summary>
    public long Version { get; private set; } = 1;

    /// <summary>Brings the steps up to date with the lower bounds of all variables, and with the capacity.</summary>
    public void Update(int[] lower, int capacity)
    {
        (_changes, _formerChanges) = (_formerChanges, _changes);
        long[] changes = _changes;
        int count = 0;
        for (int i = 0; i < usages.Length; i++)
        {
            ref Usage usage = ref usages[i];
            Literal presence = usage.Presence;
            long from = -lower[usage.Start ^ 1];
            long to = (long)lower[usage.End] + usage.EndOffset;
            changes[count] = (from << 32) + (2 * i);
            changes[count + 1] = (to << 32) + (2 * i) + 1;
            count += (from < to) & (lower[presence.Variable] >= presence.Bound) ? 2 : 0;
        }

        meter.Spend(WorkCost.ReadProfile(usages.Length));
        if (changes.AsSpan(0, count).SequenceEqual(_formerChanges.AsSpan(0, _changeCount)) && capacity == _capacity)
            return;

        _changeCount = count;
        _capacity = capacity;
        Version = Version + 1;
        meter.Spend(WorkCost.SortProfile(count));
        Sort();
        Accumulate();
    }

    /// <summary>The first step that ends after a time that is not negative.</summary>
    public int FirstEndingAfter(int time) => Branchless.LastUpTo(_ends, _stepCount + 1, time);

    // No two changes are equal, so each one's place is the number of smaller ones. Counting them mispredicts no branch.
    private void Sort()
    {
        Span<long> changes = _changes.AsSpan(0, _changeCount);
        if (!Vector.IsHardwareAccelerated || changes.Length > MostChangesToRank)
        {
            changes.CopyTo(_sorted);
            _sorted.AsSpan(0, changes.Length).Sort();
            return;
        }

        _changes.AsSpan(changes.Length, LargestVector).Fill(long.MaxValue);
        ReadOnlySpan<Vector<long>> blocks =
            MemoryMarshal.Cast<long, Vector<long>>(_changes.AsSpan(0, changes.Length + Vector<long>.Count - 1));
        foreach (long change in changes)
        {
            Vector<long> key = new(change);
            Vector<long> smaller = default;
            foreach (Vector<long> block in blocks)
                smaller -= Vector.LessThan(block, key);
            _sorted[Vector.Sum(smaller)] = change;
        }
    }

    private void Accumulate()
    {
        long[] sorted = _sorted;
        int count = 0;
        long free = _capacity;
        long leastFree = _capacity;
        int largest = usages[0].Units;
        for (int i = 0; i < _changeCount - 1 && leastFree >= 0; i++)
        {
            free += usages[(int)sorted[i] >> 1].Units * ((2 * (sorted[i] & 1)) - 1);
            int from = (int)(sorted[i] >> 32);
            int to = (int)(sorted[i + 1] >> 32);
            _steps[count] = (from, to, (int)free);
            _ends[count + 1] = to;
            count += (from < to) & (free < largest) ? 1 : 0;
            if (from < to && free < leastFree)
            {
                leastFree = free;
                Overload = from + ((to - from) / 2);
            }
        }

        _stepCount = count;
        LeastFree = (int)Math.Max(-1, leastFree);
    }
}
