using System.Runtime.InteropServices;
using Rcpsv.Model;

namespace Rcpsv.Search.Heuristics;

/// <summary>The work that a pass has put on one machine with changeovers, in order of the pass's time.</summary>
internal sealed class MachineSequence(ChangeoverTable table, WorkingTime? calendar)
{
    private readonly List<Run> _runs = [];
    private TimeAxis _axis;

    public static MachineSequence? For(ChangeoverTable? table, WorkingTime? calendar) =>
        table is null ? null : new(table, calendar);

    public void Clear(TimeAxis axis)
    {
        _runs.Clear();
        _axis = axis;
    }

    /// <summary>For a run that overlaps none: its own start if the changeovers fit, or else the next worth trying.</summary>
    /// <param name="run">The work.</param>
    /// <param name="looksAhead">Whether the changeover to the work after it must fit too.</param>
    public long FirstStart(Run run, bool looksAhead)
    {
        int place = PlaceOf(run.Start);
        long ready = ReadyAfter(place - 1, run.Family);
        if (place == _runs.Count)
            return Math.Max(run.Start, ready);

        // The way round by the next work can be quicker than the changeover.
        Run next = _runs[place];
        if (run.Start < ready)
            return Math.Min(ready, next.End);

        return looksAhead && next.Start < ReadyAfter(run, next.Family) ? next.End : run.Start;
    }

    public void Add(Run run) => _runs.Insert(PlaceOf(run.Start), run);

    public void Remove(int start) => _runs.RemoveAt(PlaceOf(start));

    /// <summary>By how much the first work from a time on starts too soon. Taking work away can cause that.</summary>
    public long ShortfallFrom(int time) => ShortfallAt(PlaceOf(time));

    public long Shortfall()
    {
        long sum = 0;
        for (int place = 0; place < _runs.Count; place++)
            sum += ShortfallAt(place);
        return sum;
    }

    private long ShortfallAt(int place) =>
        place == _runs.Count ? 0 : Math.Clamp(ReadyAfter(place - 1, _runs[place].Family) - _runs[place].Start, 0, Limits.Time);

    private long ReadyAfter(int place, int family)
    {
        if (place >= 0)
            return ReadyAfter(_runs[place], family);

        // No changeover follows the last work, which a backward pass meets first.
        return _axis.IsMirrored ? 0 : _axis.After(calendar, 0, table.Before(family));
    }

    private long ReadyAfter(Run run, int family) =>
        _axis.After(calendar, run.End, _axis.IsMirrored ? table.Between(family, run.Family) : table.Between(run.Family, family));

    private int PlaceOf(int start)
    {
        ReadOnlySpan<Run> runs = CollectionsMarshal.AsSpan(_runs);
        int first = 0;
        for (int past = runs.Length; first < past;)
        {
            int middle = (first + past) / 2;
            if (runs[middle].Start < start)
                first = middle + 1;
            else
                past = middle;
        }

        return first;
    }

    internal readonly struct Run(int start, int end, int family)
    {
        public readonly int Start = start;
        public readonly int End = end;
        public readonly int Family = family;
    }
}
