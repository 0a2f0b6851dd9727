using Rcpsv.Formats.Calendar;

namespace Rcpsv.Formats;

/// <summary>
/// Turns a schedule's times into dates and back. Time passes only in working hours, so one time can be both Friday evening,
/// as an end, and Monday morning, as a start. Immutable and safe to share.
/// </summary>
public sealed class WorkCalendar
{
    private readonly DayOfWeek[] _workingDays =
        [DayOfWeek.Monday, DayOfWeek.Tuesday, DayOfWeek.Wednesday, DayOfWeek.Thursday, DayOfWeek.Friday];

    private readonly (TimeOnly From, TimeOnly To)[] _workingHours = [(new(9, 0), new(17, 0))];
    private readonly DateOnly[] _holidays = [];
    private readonly TimeZoneInfo _timeZone = TimeZoneInfo.Utc;
    private WorkingMoments? _workingMoments;

    /// <summary>A calendar of Monday to Friday, 09:00 to 17:00 UTC, unless its properties say otherwise.</summary>
    /// <param name="start">Time 0 is the first working moment on or after this date.</param>
    /// <param name="unit">
    /// The length of one time unit. Whole days count working days, however long each is. Anything shorter is time really worked.
    /// </param>
    /// <exception cref="ArgumentOutOfRangeException">The unit is not positive, or is over a day but not whole days.</exception>
    public WorkCalendar(DateOnly start, TimeSpan unit)
    {
        if (unit <= TimeSpan.Zero || (unit.Days > 0 && unit.Ticks % TimeSpan.TicksPerDay != 0))
            throw new ArgumentOutOfRangeException(nameof(unit), unit, "Give a positive unit: under a day, or whole days.");
        if (!Covers(start))
            throw new ArgumentOutOfRangeException(nameof(start), start, "Give a start date in the years 2 to 9998.");

        Start = start;
        Unit = unit;
    }

    /// <summary>The date on or after which work begins.</summary>
    public DateOnly Start { get; }

    /// <summary>The length of one time unit. Whole days are working days.</summary>
    public TimeSpan Unit { get; }

    /// <summary>The days of the week on which work is done: Monday to Friday unless set.</summary>
    /// <exception cref="ArgumentException">There are none.</exception>
    public IReadOnlyCollection<DayOfWeek> WorkingDays
    {
        get => Array.AsReadOnly(_workingDays);
        init => _workingDays = Argument.NotNull(value).Count > 0 && value.All(Enum.IsDefined)
            ? [.. value.Distinct()]
            : throw new ArgumentException("Give one or more days of the week.", nameof(WorkingDays));
    }

    /// <summary>
    /// The shifts of a working day by the local clock: 09:00 to 17:00 unless set. One that does not end after it begins runs
    /// past midnight and belongs to the day on which it begins, so 00:00 to 00:00 is the whole day.
    /// </summary>
    /// <exception cref="ArgumentException">There are none, or two overlap.</exception>
    public IReadOnlyList<(TimeOnly From, TimeOnly To)> WorkingHours
    {
        get => Array.AsReadOnly(_workingHours);
        init => _workingHours = InOrder(Argument.NotNull(value));
    }

    /// <summary>Dates on which no shift begins.</summary>
    public IReadOnlyCollection<DateOnly> Holidays
    {
        get => Array.AsReadOnly(_holidays);
        init => _holidays = [.. Argument.NotNull(value)];
    }

    /// <summary>The zone whose clock the dates and hours follow: UTC unless set.</summary>
    public TimeZoneInfo TimeZone
    {
        get => _timeZone;
        init => _timeZone = Argument.NotNull(value);
    }

    /// <summary>
    /// A planner's calendar, which can have days that the settings cannot describe. They then hold its usual day.
    /// </summary>
    internal PlanCalendar? Source { get; init; }

    internal bool CountsDays => Unit.Days > 0;

    /// <summary>The ticks of work in a working day on which the clock does not change.</summary>
    internal long DayLength => CountsDays ? TimeSpan.TicksPerDay : _workingHours.Sum(LengthOf);

    internal WorkingMoments WorkingMoments => _workingMoments ??= new(this, CountsDays);

    /// <summary>The moment at which work starts that starts at a time: after any break that falls there.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The time is negative or falls after the year 9998.</exception>
    public DateTimeOffset StartOf(int time) => MomentOf(time, afterBreak: true);

    /// <summary>The moment at which work ends that ends at a time: before any break that falls there.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The time is negative or falls after the year 9998.</exception>
    public DateTimeOffset EndOf(int time) => MomentOf(time, afterBreak: time == 0);

    /// <summary>
    /// The last time at which work can end by a moment, and 0 for a moment before the start. It suits a deadline and the
    /// beginning of downtime.
    /// </summary>
    public int TimeAtOrBefore(DateTimeOffset moment) => TimeOf(moment, roundUp: false);

    /// <summary>
    /// The first time at which work starts no sooner than a moment. It suits an earliest start, the present and the end of
    /// downtime.
    /// </summary>
    public int TimeAtOrAfter(DateTimeOffset moment) => TimeOf(moment, roundUp: true);

    /// <summary>
    /// Another calendar, such as a person's own, as shifts on this one's axis. A time unit is working if the other calendar works
    /// through all of it. Where the unit is whole days, a day is working if its date is a working day of the other.
    /// </summary>
    /// <remarks>
    /// The result is exact for ten years from <see cref="Start"/>, and at least until a year after the last holiday of either
    /// calendar. From then on the commonest week of the last year repeats, and clock changes are no longer followed.
    /// </remarks>
    /// <param name="other">It does not work before its own start. Its unit plays no part.</param>
    /// <exception cref="InvalidOperationException">
    /// This calendar's unit does not go evenly into 52 working weeks or fewer, or does so more than 1,000,000,000 times.
    /// </exception>
    public Shifts ShiftsOf(WorkCalendar other) => ShiftsOnAxis.Of(this, Argument.NotNull(other));

    /// <summary>Whether work that ends at a time has a date.</summary>
    internal bool Reaches(int time) => TicksOf(time, afterBreak: time == 0) is not null;

    /// <summary>The moments of an interval. An empty one is a milestone, reached as the work before it ends.</summary>
    internal (DateTimeOffset Start, DateTimeOffset End) MomentsOf(int start, int end) =>
        (start == end ? EndOf(end) : StartOf(start), EndOf(end));

    /// <summary>
    /// Whether a moment needs its offset to be told from another of this calendar. Whole days begin and end at the first pass.
    /// </summary>
    internal bool IsAmbiguous(DateTimeOffset moment) => !CountsDays && new LocalClock(TimeZone).IsAmbiguous(moment.UtcTicks);

    /// <summary>The local date and time for an axis that knows no zones, on which later moments must still lie later.</summary>
    internal DateTime MonotonicClockAt(DateTimeOffset moment) =>
        CountsDays ? moment.DateTime : new(new LocalClock(TimeZone).MonotonicReadingAt(moment.UtcTicks));

    internal static long LengthOf((TimeOnly From, TimeOnly To) shift) =>
        shift.From == shift.To ? TimeSpan.TicksPerDay : (shift.To - shift.From).Ticks;

    internal static bool Covers(DateOnly date) => date.DayNumber is >= WorkingMoments.FirstDay and <= WorkingMoments.LastDay;

    /// <summary>Why these shifts, in order, make no working day; null if they do.</summary>
    internal static string? FaultIn((TimeOnly From, TimeOnly To)[] shifts)
    {
        for (int i = 0; i < shifts.Length; i++)
        {
            (TimeOnly From, TimeOnly To) shift = shifts[i];
            (TimeOnly From, TimeOnly To) next = shifts[(i + 1) % shifts.Length];
            long nextBegins = next.From.Ticks + (i + 1 == shifts.Length ? TimeSpan.TicksPerDay : 0);
            if (shift.From.Ticks + LengthOf(shift) > nextBegins)
            {
                FormattableString both = $"{shift.From:t} to {shift.To:t} and {next.From:t} to {next.To:t}";
                return $"The shifts {FormattableString.Invariant(both)} overlap. Join them.";
            }
        }

        return shifts.Length == 0 ? "Give one or more shifts." : null;
    }

    private DateTimeOffset MomentOf(int time, bool afterBreak)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(time);
        return TicksOf(time, afterBreak) is { } utc
            ? TimeZoneInfo.ConvertTime(new DateTimeOffset(utc, TimeSpan.Zero), TimeZone)
            : throw new ArgumentOutOfRangeException(nameof(time), time, "It falls after the year 9998. Use a shorter unit.");
    }

    private long? TicksOf(int time, bool afterBreak) =>
        time <= DateTime.MaxValue.Ticks / Unit.Ticks ? WorkingMoments.MomentAfter(time * Unit.Ticks, afterBreak) : null;

    private int TimeOf(DateTimeOffset moment, bool roundUp) => WorkingMoments.WorkBy(moment.UtcTicks) is { } work
        ? (int)Math.Min((work / Unit.Ticks) + (roundUp && work % Unit.Ticks > 0 ? 1 : 0), int.MaxValue)
        : int.MaxValue;

    private static (TimeOnly From, TimeOnly To)[] InOrder(IEnumerable<(TimeOnly From, TimeOnly To)> hours)
    {
        (TimeOnly From, TimeOnly To)[] shifts = [.. hours.Order()];
        return FaultIn(shifts) is { } fault ? throw new ArgumentException(fault, nameof(hours)) : shifts;
    }
}
