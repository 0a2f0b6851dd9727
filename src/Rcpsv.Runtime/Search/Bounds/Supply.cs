using Rcpsv.Model.Timelines;

namespace Rcpsv.Search.Bounds;

/// <summary>The work that a capacity can have done by each time, given its downtimes and shifts: piecewise linear.</summary>
internal sealed class Supply : ISupply
{
    // By piece: where it begins, the work done by then, and the units at work from then on.
    private readonly int[] _times;
    private readonly long[] _work;
    private readonly long[] _rates;

    /// <param name="capacity">At most <see cref="int.MaxValue"/>, so that no work overflows.</param>
    /// <param name="away">The downtimes. Together they never take more than the capacity.</param>
    public Supply(long capacity, List<(int From, int To, long Units)> away)
    {
        var changes = new (int Time, long Units)[2 * away.Count];
        for (int i = 0; i < away.Count; i++)
        {
            changes[2 * i] = (away[i].From, -away[i].Units);
            changes[(2 * i) + 1] = (away[i].To, away[i].Units);
        }

        if (away.Count > 0)
            Array.Sort(Array.ConvertAll(changes, change => change.Time), changes);
        _times = new int[changes.Length + 1];
        _work = new long[_times.Length];
        _rates = new long[_times.Length];
        _rates[0] = capacity;
        for (int piece = 1; piece < _times.Length; piece++)
        {
            _times[piece] = changes[piece - 1].Time;
            _work[piece] = _work[piece - 1] + (_rates[piece - 1] * (_times[piece] - _times[piece - 1]));
            _rates[piece] = _rates[piece - 1] + changes[piece - 1].Units;
        }
    }

    /// <summary>Further units, by the calendar that they work in.</summary>
    public KeyValuePair<WorkingTime, long>[] InShifts { get; init; } = [];

    public int CalendarCount => InShifts.Length;

    public long WorkBy(int time)
    {
        int piece = Branchless.LastUpTo(_times, _times.Length, time);
        long work = _work[piece] + (_rates[piece] * (time - _times[piece]));
        foreach ((WorkingTime calendar, long units) in InShifts)
            work += units * calendar.WorkBy(time);
        return work;
    }

    public long TimeFor(long work)
    {
        if (InShifts.Length > 0)
            return Bisect(work);

        int piece = 0;
        for (int past = _work.Length; past - piece > 1;)
        {
            int middle = (piece + past) / 2;
            if (_work[middle] < work)
                piece = middle;
            else
                past = middle;
        }

        return _rates[piece] == 0 ? int.MaxValue : _times[piece] + ((work - _work[piece] + _rates[piece] - 1) / _rates[piece]);
    }

    private int Bisect(long work)
    {
        int early = 0;
        int enough = 1;
        while (enough < int.MaxValue && WorkBy(enough) < work)
        {
            early = enough;
            enough = (int)Math.Min(8L * enough, int.MaxValue);
        }

        return ISupply.Bisect(this, work, early, enough);
    }
}
