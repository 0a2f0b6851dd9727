using System.Collections.Concurrent;

namespace Rcpsv.Model;

/// <summary>
/// A problem's calendars, where null is one that always works. Equal shifts are one object, and so are equal intersections for as
/// long as they are remembered.
/// </summary>
internal sealed class CalendarSet
{
    // Crews from large pools have far more combinations than are worth keeping.
    private const int MostRemembered = 20_000;

    private readonly Dictionary<Shifts, WorkingTime> _ofShifts = [];
    private readonly ConcurrentDictionary<(WorkingTime, WorkingTime), WorkingTime> _intersections = new();

    /// <summary>From this time on they all repeat together with the <see cref="Period"/>.</summary>
    public int RegularFrom { get; private set; }

    /// <summary>0 while there is no calendar.</summary>
    public int Period { get; private set; }

    /// <summary>The most time that a unit of work takes, in the long run, in any one calendar that goes on working.</summary>
    public double MostTimePerWork { get; private set; } = 1;

    /// <summary>Not for use while a search runs.</summary>
    public WorkingTime Of(Shifts shifts)
    {
        if (!_ofShifts.TryGetValue(shifts, out WorkingTime? calendar))
        {
            calendar = Add(WorkingTime.Of(shifts.Period, shifts.Working, shifts.Overrides));
            _ofShifts[shifts] = calendar;
        }

        return calendar;
    }

    /// <inheritdoc cref="Of"/>
    public WorkingTime Add(WorkingTime calendar)
    {
        RegularFrom = Math.Max(RegularFrom, calendar.RegularFrom);
        Period = Rota.CommonPeriod(Math.Max(1, Period), calendar.Period);
        long work = calendar.WorkBy((long)calendar.RegularFrom + calendar.Period) - calendar.WorkBy(calendar.RegularFrom);
        MostTimePerWork = Math.Max(MostTimePerWork, work == 0 ? 0 : (double)calendar.Period / work);
        return calendar;
    }

    public WorkingTime? Both(WorkingTime? one, WorkingTime? other)
    {
        if (one is null || other is null || one == other)
            return one ?? other;

        if (!_intersections.TryGetValue((one, other), out WorkingTime? both))
        {
            if (_intersections.Count >= MostRemembered)
                _intersections.Clear();
            both = _intersections.GetOrAdd((one, other), one.Intersect(other));
        }

        return both;
    }
}
