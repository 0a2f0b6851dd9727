using System.Globalization;
using Rcpsv.Formats;
using Rcpsv.Formats.Calendar;
using Rcpsv.Formats.Plans;
using static Rcpsv.UserText;

namespace Rcpsv.Cli;

/// <summary>
/// Reads a time on the command line: a number, or with a calendar a date, which may have a time of day. A number is whole units,
/// except in a plan, whose units the user never chose. There it is working days.
/// </summary>
internal sealed class TimeReader(string option, WorkCalendar? calendar, PlanTranslation? plan)
{
    private const int MostDays = 100_000;

    private static readonly string[] ClockFormats = ["H:mm", "H:mm:ss"];
    private static readonly string[] OffsetFormats = ["yyyy-M-d'T'H:mmK", "yyyy-M-d'T'H:mm:ssK"];

    /// <summary>The first time at which work can start from then on. A date alone counts from its beginning.</summary>
    public int AtOrAfter(string text) =>
        Whole(text, Math.Ceiling) ?? Calendar(text).TimeAtOrAfter(Moment(text, wholeDay: false));

    /// <summary>The last time at which work can end by then. A date alone counts from its beginning.</summary>
    public int AtOrBefore(string text) =>
        Whole(text, Math.Floor) ?? Calendar(text).TimeAtOrBefore(Moment(text, wholeDay: false));

    /// <summary>The first time at which work can start once that is over. A date alone lasts to its end.</summary>
    public int After(string text) => Whole(text, Math.Ceiling) ?? Calendar(text).TimeAtOrAfter(Moment(text, wholeDay: true));

    /// <summary>Whether a span's ends are the wrong way round, which rounding them to whole times could hide.</summary>
    public bool AreReversed(string from, string to) => (Units(from), Units(to)) switch
    {
        ({ } first, { } last) => plan is not null && last <= first,
        (null, null) => calendar is not null && to.Length > 0 && Moment(to, wholeDay: true) <= Moment(from, wholeDay: false),
        _ => false,
    };

    private int? Whole(string text, Func<decimal, decimal> round) => Units(text) is { } units ? (int)round(units) : null;

    private decimal? Units(string text)
    {
        NumberStyles style = plan is null ? NumberStyles.None : NumberStyles.AllowDecimalPoint;
        if (!decimal.TryParse(text, style, CultureInfo.InvariantCulture, out decimal number))
            return null;

        decimal? units = plan is null ? number : number <= MostDays ? plan.TimeAfter(number) : null;
        return units <= Limits.Time ? units : null;
    }

    private WorkCalendar Calendar(string text) => calendar ?? throw (CalendarOptions.ParseDate(text.Split('T', ' ')[0]) is null
        ? Unreadable(text)
        : new UsageException($"{option} has the date {Quote(text)}, but the project has no dates. Give --start or --calendar."));

    private DateTimeOffset Moment(string text, bool wholeDay)
    {
        string[] parts = text.Split(['T', ' '], 2);
        DateOnly date = CalendarOptions.ParseDate(parts[0]) ?? throw Unreadable(text);
        if (parts.Length == 1)
            return OnLocalClock(date.AddDays(wholeDay ? 1 : 0), TimeOnly.MinValue);
        if (TimeOnly.TryParseExact(parts[1], ClockFormats, CultureInfo.InvariantCulture, DateTimeStyles.None, out TimeOnly time))
            return OnLocalClock(date, time);

        bool hasOffset = DateTimeOffset.TryParseExact(
            string.Join('T', parts), OffsetFormats, CultureInfo.InvariantCulture, DateTimeStyles.None, out DateTimeOffset moment);
        return hasOffset ? moment : throw Unreadable(text);
    }

    private DateTimeOffset OnLocalClock(DateOnly date, TimeOnly time) =>
        new(new LocalClock(calendar!.TimeZone).WhenReaches(date.ToDateTime(time).Ticks), TimeSpan.Zero);

    private UsageException Unreadable(string text) => new(
        $"{Quote(text)} in {option} is not a time. Give "
        + (plan is null ? $"whole units from 0 to {Grouped(Limits.Time)}, " : "working days from the start, such as 2.5, ")
        + "or with a calendar a date such as 2027-03-22 or 2027-03-22T14:30.");
}
