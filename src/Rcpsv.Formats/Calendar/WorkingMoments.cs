namespace Rcpsv.Formats.Calendar;

/// <summary>
/// A calendar's stretches of work in order, laid out only as far as has been asked. Moments are UTC ticks. Work is in ticks
/// too: those that really pass, or 24 hours for each working day where the calendar counts days.
/// </summary>
internal sealed class WorkingMoments(WorkCalendar calendar, bool countsDays, int firstDay = 0)
{
    // The years 2 to 9998 as day numbers, which leaves room for any zone's offset and for a shift that runs past midnight.
    public const int FirstDay = 365;
    public const int LastDay = 3_651_693;

    private readonly HashSet<DateOnly> _holidays = [.. calendar.Holidays];
    private readonly HashSet<DayOfWeek> _workingDays = [.. calendar.WorkingDays];
    private readonly (long Begin, long End)[] _usualShifts =
        [.. calendar.WorkingHours.Select(shift => (shift.From.Ticks, shift.From.Ticks + WorkCalendar.LengthOf(shift)))];

    private readonly LocalClock _clock = new(calendar.TimeZone);
    private readonly List<Stretch> _stretches = [];
    private int _nextDay = Math.Max(firstDay, calendar.Start.DayNumber);

    /// <summary>The moment by which an amount of work is done, or null if that is past the last day.</summary>
    public long? MomentAfter(long work, bool afterBreak)
    {
        if (First(stretch => afterBreak ? stretch.WorkAfter > work : stretch.WorkAfter >= work) is not { } found)
            return null;

        return work == found.WorkAfter ? found.End : found.Begin + (work - found.WorkBefore);
    }

    /// <summary>The work done by a moment, or null past the last day.</summary>
    public long? WorkBy(long moment)
    {
        if (moment > LastDay * TimeSpan.TicksPerDay || First(stretch => stretch.End > moment) is not { } found)
            return null;

        // A day of 25 hours is still not over after 24.
        return Math.Clamp(found.WorkBefore + (moment - found.Begin), found.WorkBefore, found.WorkAfter - 1);
    }

    /// <summary>The stretches that begin on or before a day.</summary>
    public List<Stretch> Until(int day)
    {
        lock (_stretches)
        {
            First(stretch => stretch.Day.DayNumber > day);
            return _stretches.FindAll(stretch => stretch.Day.DayNumber <= day);
        }
    }

    public bool WorksOn(DateOnly day) => day >= calendar.Start && ShiftsOn(day).Length > 0;

    private (long Begin, long End)[] ShiftsOn(DateOnly day) =>
        calendar.Source?.HoursOn(day).Ticks
        ?? (_workingDays.Contains(day.DayOfWeek) && !_holidays.Contains(day) ? _usualShifts : []);

    // The first stretch that passes a test which every later one passes too.
    private Stretch? First(Func<Stretch, bool> passes)
    {
        lock (_stretches)
        {
            while (_stretches.Count == 0 || !passes(_stretches[^1]))
            {
                if (_nextDay > LastDay)
                    return null;
                AddDay(DateOnly.FromDayNumber(_nextDay++));
            }

            return _stretches[(int)Bisection.First(0, _stretches.Count - 1, index => passes(_stretches[(int)index]))];
        }
    }

    private void AddDay(DateOnly day)
    {
        (long Begin, long End)[] shifts = ShiftsOn(day);
        if (countsDays && shifts.Length > 1)
            shifts = [(shifts[0].Begin, shifts[^1].End)];

        long midnight = day.DayNumber * TimeSpan.TicksPerDay;
        foreach ((long from, long to) in shifts)
        {
            long begin = _clock.WhenReaches(midnight + from);
            long end = _clock.WhenReaches(midnight + to);
            long before = _stretches.Count == 0 ? 0 : _stretches[^1].WorkAfter;
            if (begin < end)
                _stretches.Add(new(day, begin, end, before, before + (countsDays ? TimeSpan.TicksPerDay : end - begin)));
        }
    }

    public readonly record struct Stretch(DateOnly Day, long Begin, long End, long WorkBefore, long WorkAfter);
}
