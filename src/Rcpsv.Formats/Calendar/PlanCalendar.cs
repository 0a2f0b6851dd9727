namespace Rcpsv.Formats.Calendar;

/// <summary>Working time as planners' programs keep it: hours for each day of the week, and dates with other hours.</summary>
/// <param name="week">The hours of each day, from Sunday.</param>
/// <param name="exceptions">The hours of the dates that differ.</param>
internal sealed class PlanCalendar(DayHours[] week, IReadOnlyDictionary<DateOnly, DayHours> exceptions)
{
    /// <summary>Monday to Friday, 09:00 to 17:00, like a <see cref="WorkCalendar"/> with no settings.</summary>
    public static PlanCalendar Standard { get; } = Weekdays(DayHours.Of([(9 * 60, 17 * 60)]));

    /// <summary>Monday to Friday, 08:00 to 17:00 with an hour for lunch, which planners' programs start with.</summary>
    public static PlanCalendar Office { get; } = Weekdays(DayHours.Of([(8 * 60, 12 * 60), (13 * 60, 17 * 60)]));

    public static PlanCalendar RoundTheClock { get; } =
        new([.. Enumerable.Repeat(DayHours.All, 7)], new Dictionary<DateOnly, DayHours>());

    public IReadOnlyList<DayHours> Week => week;

    public IReadOnlyDictionary<DateOnly, DayHours> Exceptions => exceptions;

    public bool HasWorkingWeek => week.Any(day => day.Minutes > 0);

    /// <summary>The commonest hours of a working day.</summary>
    public DayHours UsualDay => week.Where(day => day.Minutes > 0).GroupBy(day => day).MaxBy(alike => alike.Count())!.Key;

    public static PlanCalendar Weekdays(DayHours hours) =>
        new([DayHours.None, hours, hours, hours, hours, hours, DayHours.None], new Dictionary<DateOnly, DayHours>());

    /// <summary>The same hours by the local clock. A shift that runs past midnight is cut there.</summary>
    public static PlanCalendar Of(WorkCalendar calendar)
    {
        if (calendar.Source is { } source)
            return source;

        HashSet<DateOnly> holidays = [.. calendar.Holidays.Where(WorkCalendar.Covers)];
        return new(
            [.. Enumerable.Range(0, 7).Select(day => Hours(Works(day), Works(day + 6)))],
            holidays.Union(holidays.Select(date => date.AddDays(1)))
                .Select(date => (date, Hours: Hours(WorksOn(date), WorksOn(date.AddDays(-1)))))
                .Where(it => !it.Hours.Equals(Hours(Works((int)it.date.DayOfWeek), Works((int)it.date.DayOfWeek + 6))))
                .ToDictionary());

        bool Works(int day) => calendar.WorkingDays.Contains((DayOfWeek)(day % 7));

        bool WorksOn(DateOnly date) => Works((int)date.DayOfWeek) && !holidays.Contains(date);

        DayHours Hours(bool today, bool yesterday) => DayHours.Of(calendar.WorkingHours.SelectMany(shift =>
            DayHours.Between((60 * shift.From.Hour) + shift.From.Minute, (60 * shift.To.Hour) + shift.To.Minute)
                .Where((_, part) => part == 0 ? today : yesterday)));
    }

    public DayHours HoursOn(DateOnly date) => exceptions.GetValueOrDefault(date) ?? week[(int)date.DayOfWeek];

    /// <summary>The calendar whose hours on each day come of this one's and another's.</summary>
    public PlanCalendar Combine(PlanCalendar other, Func<DayHours, DayHours, DayHours> combine) => new(
        [.. week.Zip(other.Week, combine)],
        exceptions.Keys.Union(other.Exceptions.Keys)
            .ToDictionary(date => date, date => combine(HoursOn(date), other.HoursOn(date))));

    public bool AgreesWith(PlanCalendar other, DateOnly from) => week.SequenceEqual(other.Week)
        && exceptions.Keys.Concat(other.Exceptions.Keys).All(date => date < from || HoursOn(date).Equals(other.HoursOn(date)));

    /// <summary>The same working time, from a date on. It needs a working day in its week.</summary>
    public WorkCalendar ToWorkCalendar(DateOnly start, TimeSpan unit) => new(start, unit)
    {
        WorkingDays = [.. Enum.GetValues<DayOfWeek>().Where(day => week[(int)day].Minutes > 0)],
        WorkingHours = [.. UsualDay.Ticks.Select(it => (new TimeOnly(it.Begin), new TimeOnly(it.End % TimeSpan.TicksPerDay)))],
        Holidays = [.. exceptions.Keys.Where(date => date >= start && exceptions[date].Minutes == 0).Order()],
        Source = this,
    };
}
