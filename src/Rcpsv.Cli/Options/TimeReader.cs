using System.Globalization;
using Rcpsv.Formats;
using Rcpsv.Formats.Calendar;
using static Rcpsv.UserText;

namespace Rcpsv.Cli;

/// <summary>Reads a time on the command line: whole units, or with a calendar a date, which may have a time of day.</summary>
internal sealed class TimeReader(string option, WorkCalendar? calendar)
{
    private static readonly string[] ClockFormats = ["H:mm", "H:mm:ss"];
    private static readonly string[] OffsetFormats = ["yyyy-M-d'T'H:mmK", "yyyy-M-d'T'H:mm:ssK"];

    /// <summary>The first time at which work can start from then on. A date alone counts from its beginning.</summary>
    public int AtOrAfter(string text) => Units(text) ?? Calendar(text).TimeAtOrAfter(Moment(text, wholeDay: false));

    /// <summary>The last time at which work can end by then. A date alone counts from its beginning.</summary>
    public int AtOrBefore(string text) => Units(text) ?? Calendar(text).TimeAtOrBefore(Moment(text, wholeDay: false));

    /// <summary>The first time at which work can start once that is over. A date alone lasts to its end.</summary>
    public int After(string text) => Units(text) ?? Calendar(text).TimeAtOrAfter(Moment(text, wholeDay: true));

    /// <summary>Whether a span's dates are the wrong way round, which rounding them to working time could hide.</summary>
    public bool AreReversed(string from, string to) =>
        calendar is not null && to.Length > 0 && Units(from) is null && Units(to) is null
        && Moment(to, wholeDay: true) <= Moment(from, wholeDay: false);

    private static int? Units(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int time) && time <= Limits.Time ? time : null;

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
        $"{Quote(text)} in {option} is not a time. Give whole units from 0 to {Grouped(Limits.Time)}, "
        + "or with a calendar a date such as 2027-03-22 or 2027-03-22T14:30.");
}
