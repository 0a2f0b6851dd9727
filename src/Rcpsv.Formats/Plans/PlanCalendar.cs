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

    public static PlanCalendar Weekdays(DayHours hours) =>
        new([DayHours.None, hours, hours, hours, hours, hours, DayHours.None], new Dictionary<DateOnly, DayHours>());

    public DayHours HoursOn(DateOnly date) => exceptions.TryGetValue(date, out DayHours? hours) ? hours : week[(int)date.DayOfWeek];
}
