using System.Runtime.InteropServices;
using Rcpsv.Metering;
using Rcpsv.Model;

namespace Rcpsv.Search.Bounds;

/// <summary>
/// Jackson's preemptive schedule: all capacity that is there works on the released job with the longest tail. No schedule gets
/// through the same work sooner, in any window between a head and a tail.
/// </summary>
internal sealed class PreemptiveSchedule(Instance instance, Meter meter)
{
    // With more jobs times calendars, the jobs count as one.
    private const int MostCalendarLookups = 2_000;

    private readonly TimeWindows _windows = instance.TimeWindows;
    private readonly List<(int Job, long Work)> _jobs = [];
    private readonly List<(long Release, long Tail, long Work)> _items = [];
    private readonly PriorityQueue<int, long> _released = new();

    public void Clear() => _jobs.Clear();

    public void Add(int job, long work)
    {
        if (work > 0)
            _jobs.Add((job, work));
    }

    /// <summary>Lists each job anew with the work of its lightest mode, and returns the total.</summary>
    /// <param name="users">All modes of some jobs, in order.</param>
    /// <param name="workOf">The work of a mode that takes so many units.</param>
    public long Weigh(ReadOnlySpan<(int Mode, int Units)> users, Func<int, int, long> workOf)
    {
        meter.Spend(WorkCost.WeighUsers(users.Length));
        Clear();
        long total = 0;
        for (int i = 0; i < users.Length;)
        {
            int job = instance.Modes[users[i].Mode].Job;
            long least = long.MaxValue;
            for (int end = i + instance.Jobs[job].ModeCount; i < end; i++)
                least = Math.Min(least, workOf(users[i].Mode, users[i].Units));
            Add(job, least);
            total += least;
        }

        return total;
    }

    /// <summary>The least makespan, or <see cref="int.MaxValue"/> if the work cannot be done, or not by its deadlines.</summary>
    public int LeastMakespan(ISupply supply)
    {
        // A deadline is a tail before time 0, so a schedule that ends after 0 is late.
        if (_windows.HasDeadlines && Run(supply, toDeadlines: true) > 0)
            return int.MaxValue;

        return (int)Math.Clamp(Run(supply, toDeadlines: false), 0, int.MaxValue);
    }

    /// <summary>The latest of the jobs' ends plus their tails. Its clock counts the work that the supply has offered.</summary>
    private long Run(ISupply supply, bool toDeadlines)
    {
        _items.Clear();
        foreach ((int job, long work) in _jobs)
            _items.Add((_windows.Heads[job], toDeadlines ? -_windows.LatestEnds[job] : _windows.Tails[job], work));
        if ((long)_items.Count * supply.CalendarCount > MostCalendarLookups)
            MergeItems();
        meter.Spend(WorkCost.PreemptiveSchedule(_jobs.Count));
        meter.Spend(WorkCost.BisectCalendars((long)_items.Count * supply.CalendarCount));

        Span<(long Release, long Tail, long Work)> items = CollectionsMarshal.AsSpan(_items);
        foreach (ref (long Release, long Tail, long Work) item in items)
            item.Release = supply.WorkBy((int)item.Release);
        items.Sort(static (a, b) => a.Release.CompareTo(b.Release));
        long clock = 0;
        long latest = long.MinValue;
        for (int next = 0; next < items.Length || _released.Count > 0;)
        {
            if (_released.Count == 0)
                clock = Math.Max(clock, items[next].Release);
            for (; next < items.Length && items[next].Release <= clock; next++)
                _released.Enqueue(next, -items[next].Tail);

            ref (long Release, long Tail, long Work) item = ref items[_released.Peek()];
            long done = next < items.Length ? Math.Min(item.Work, items[next].Release - clock) : item.Work;
            clock += done;
            item.Work -= done;
            if (item.Work == 0)
            {
                _released.Dequeue();
                latest = Math.Max(latest, supply.TimeFor(clock) + item.Tail);
            }
        }

        return latest;
    }

    private void MergeItems()
    {
        (long, long, long) all = (_items.Min(item => item.Release), _items.Min(item => item.Tail), _items.Sum(item => item.Work));
        _items.Clear();
        _items.Add(all);
    }
}
