namespace Rcpsv.Formats.Plans;

/// <summary>Working time as planners' programs keep it: hours for each day of the week, and dates with other hours.</summary>
/// <param name="week">The hours of each day, from Sunday.</param>
/// <param name="exceptions">The hours of the dates that differ.</param>
internal sealed class PlanCalendar(DayHours[] week, IReadOnlyDictionary<DateOnly, DayHours> exceptions)
{
    /// <summary>Monday to Friday, 09:00 to 17:00, like a <see cref="WorkCalendar"/> with no settings.</summary>
    public static PlanCalendar Standard { get; } = Weekdays(DayHours.Of([(9 * 60, 17 * 60)]));

    public static PlanCalendar RoundTheClock { get; } =
        new([.. Enumerable.Repeat(DayHours.All, 7)], new Dictionary<DateOnly, DayHours>());

    public IReadOnlyList<DayHours> Week => week;

    public IReadOnlyDictionary<DateOnly, DayHours> Exceptions => exceptions;

    public bool HasWorkingWeek => week.Any(day => day.Minutes > 0);

    /// <summary>The commonest hours of a working day.</summary>
    public DayHours UsualDay => week.Where(day => day.Minutes > 0).GroupBy(day => day).MaxBy(alike => alike.Count())!.Key;

    public static PlanCalendar Weekdays(DayHours hours) =>
        new([DayHours.None, hours, hours, hours, hours, hours, DayHours.None], new Dictionary<DateOnly, DayHours>());

    public DayHours HoursOn(DateOnly date) => exceptions.GetValueOrDefault(date) ?? week[(int)date.DayOfWeek];

    /// <summary>The time in which both work.</summary>
    public PlanCalendar Intersect(PlanCalendar other) => new(
        [.. week.Zip(other.Week, (mine, theirs) => mine.Intersect(theirs))],
        exceptions.Keys.Union(other.Exceptions.Keys)
            .ToDictionary(date => date, date => HoursOn(date).Intersect(other.HoursOn(date))));

    public bool AgreesWith(PlanCalendar other, DateOnly from) => week.SequenceEqual(other.Week)
        && exceptions.Keys.Concat(other.Exceptions.Keys).All(date => date < from || HoursOn(date).Equals(other.HoursOn(date)));

    /// <summary>The same working time, from a date on. It needs a working day in its week.</summary>
    public WorkCalendar ToWorkCalendar(DateOnly start, TimeSpan unit) => new(start, unit)
    {
        WorkingDays = [.. Enum.GetValues<DayOfWeek>().Where(day => week[(int)day].Minutes > 0)],
        WorkingHours = [.. UsualDay.Ticks.Select(it => (new TimeOnly(it.Begin), new TimeOnly(it.End % TimeSpan.TicksPerDay)))],
        Holidays = [.. exceptions.Keys.Where(date => date >= start && exceptions[date].Minutes == 0).Order()],
        ShiftsOn = date => HoursOn(date).Ticks,
    };
}
