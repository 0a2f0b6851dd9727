using System.Numerics;
using Rcpsv.Formats.Calendar;

namespace Rcpsv.Formats.Plans;

/// <summary>
/// The axis and the unit on which a plan's dates are whole times. With one calendar, that is the axis, and no task needs shifts.
/// With several, it is the plain week of every hour in which any of them ever works, on which each is exactly a pattern with
/// exceptions. The unit is the longest, up to a working day, that goes evenly into everything.
/// </summary>
internal sealed class TimeScale
{
    private readonly DateOnly _origin;
    private readonly Dictionary<WorkClock, Shifts> _shifts = [];

    /// <param name="rules">The plan's rules of time.</param>
    /// <param name="moments">Further dates that must be whole times.</param>
    public TimeScale(PlanRules rules, IEnumerable<DateTime> moments)
    {
        _origin = rules.Clocks.Origin;
        PlanLink[] lagged = [.. rules.Links.Where(link => link.Lag.Length != default)];
        WorkClock[] clocks = [.. rules.Timings.Values.Select(timing => timing.Clock).Union(lagged.Select(rules.Clocks.Of))];
        Axis = clocks.Length <= 1 ? clocks.FirstOrDefault() ?? rules.Clocks.Usual : new(WeekAround(clocks), _origin);

        long[] days = [.. DaysOf(Axis).Select(day => day.Hours.Minutes * TimeSpan.TicksPerMinute).Where(ticks => ticks > 0)];
        IEnumerable<long> bounds = clocks.SelectMany(DaysOf).SelectMany(OnAxis).SelectMany(it => new[] { it.From, it.To });
        IEnumerable<long> lengths = rules.Timings.Values.SelectMany(LengthsOf).Concat(lagged.Select(it => it.Lag.Length.Ticks));
        long unit = days.Concat(clocks.Length > 1 ? bounds : []).Concat(lengths).Concat(moments.Select(Axis.WorkBy))
            .Aggregate((one, other) => (long)BigInteger.GreatestCommonDivisor(one, other));

        // Finer than a second is only the noise of a fraction.
        Unit = new(Math.Max(unit, TimeSpan.TicksPerSecond));
        Calendar = Axis.Calendar.ToWorkCalendar(_origin, days.All(day => day == unit) ? TimeSpan.FromDays(1) : Unit);
        foreach (WorkClock clock in clocks.Where(clock => !clock.Calendar.AgreesWith(Axis.Calendar, _origin)))
            _shifts.Add(clock, Lay(clock));
    }

    public WorkClock Axis { get; }

    /// <summary>The working time in one unit.</summary>
    public TimeSpan Unit { get; }

    public WorkCalendar Calendar { get; }

    /// <summary>A clock's working time, or null if that is all the time there is.</summary>
    public Shifts? ShiftsOf(WorkClock clock) => _shifts.GetValueOrDefault(clock);

    public int Count(TimeSpan work) => (int)Math.Clamp(Math.Round(work / Unit), -int.MaxValue, int.MaxValue);

    /// <summary>The last time that is no later than a moment.</summary>
    public int TimeOf(DateTime moment) => Units(Axis.WorkBy(moment));

    public DateTime StartOf(int time) => Axis.MomentAt(time * Unit.Ticks, afterBreak: true);

    public DateTime EndOf(int time) => Axis.MomentAt(time * Unit.Ticks, afterBreak: false);

    private int Units(long ticks) => (int)Math.Min(ticks / Unit.Ticks, int.MaxValue);

    private IEnumerable<long> LengthsOf(TaskTiming timing) => timing.Fixed is { } dates
        ? [Axis.WorkBy(dates.Start), Axis.WorkBy(dates.Finish)]
        : [timing.Work.Ticks, Axis.WorkBy(timing.Release)];

    private PlanCalendar WeekAround(WorkClock[] clocks)
    {
        DayHours[] week = [.. Enumerable.Repeat(DayHours.None, 7)];
        foreach ((DateOnly date, DayHours hours) in clocks.SelectMany(DaysOf))
            week[(int)date.DayOfWeek] = week[(int)date.DayOfWeek].Union(hours);
        return new(week, new Dictionary<DateOnly, DayHours>());
    }

    /// <summary>The first seven days as the week has them, and then the exceptions.</summary>
    private IEnumerable<(DateOnly Date, DayHours Hours)> DaysOf(WorkClock clock) =>
        Enumerable.Range(0, 7).Select(_origin.AddDays).Select(date => (date, clock.Calendar.Week[(int)date.DayOfWeek]))
            .Concat(clock.Calendar.Exceptions.Where(day => day.Key >= _origin).Select(day => (day.Key, day.Value)));

    private IEnumerable<(long From, long To)> OnAxis((DateOnly Date, DayHours Hours) day)
    {
        DateTime midnight = day.Date.ToDateTime(default);
        return day.Hours.Stretches.Select(
            it => (Axis.WorkBy(midnight.AddMinutes(it.From)), Axis.WorkBy(midnight.AddMinutes(it.To))));
    }

    private Shifts Lay(WorkClock clock)
    {
        int week = TimeOf(_origin.AddDays(7).ToDateTime(default));
        Shifts shifts = Shifts.Repeating(week, [.. DaysOf(clock).Take(7).SelectMany(InUnits)]);
        foreach ((DateOnly date, DayHours hours) in DaysOf(clock).Skip(7))
        {
            (int from, int to) = InUnits((date, DayHours.All)).Single();
            if (to > Limits.Time || hours.Equals(clock.Calendar.Week[(int)date.DayOfWeek]))
                continue;

            shifts = InUnits((date, hours)).Aggregate(shifts.Except(from, to), (all, it) => all.Including(it.From, it.To));
        }

        return shifts;

        IEnumerable<(int From, int To)> InUnits((DateOnly, DayHours) day) =>
            OnAxis(day).Select(it => (Units(it.From), Units(it.To)));
    }
}
