namespace Rcpsv.Formats.Mspdi;

/// <summary>The dates that a calendar's exception or work week covers.</summary>
internal static class Recurrence
{
    private const int FirstYear = 1900;
    private const int LastPosition = 4;

    private enum Pattern
    {
        YearlyByDay = 2,
        YearlyByPosition = 3,
        MonthlyByDay = 4,
        MonthlyByPosition = 5,
        Weekly = 6,
        EveryWeekday = 8,
    }

    public static IEnumerable<DateOnly> DatesOf(XmlPart exception)
    {
        if (exception["TimePeriod"] is not { } period || period.Date("FromDate") is not { } from)
            return [];

        (DateOnly first, DateOnly last) = DaysOf(from, period.Date("ToDate") ?? from);
        int begin = Math.Max(first.DayNumber, new DateOnly(FirstYear, 1, 1).DayNumber);
        IEnumerable<DateOnly> dates = Enumerable.Range(begin, Math.Max(0, last.DayNumber - begin + 1)).Select(DateOnly.FromDayNumber);
        int every = Math.Max(1, exception.Integer("Period") ?? 1);
        int days = exception.Integer("DaysOfWeek") ?? 0;
        int month = 1 + (exception.Integer("Month", 0, 11) ?? first.Month - 1);
        int day = exception.Integer("MonthDay") ?? first.Day;
        int item = exception.Integer("MonthItem", 0, 9) ?? 0;
        int position = exception.Integer("MonthPosition", 0, LastPosition) ?? 0;
        return (Pattern?)exception.Integer("Type") switch
        {
            Pattern.YearlyByDay => dates.Where(date => date.Month == month && IsDay(date, day)),
            Pattern.YearlyByPosition => dates.Where(date => date.Month == month && IsAt(date, item, position)),
            Pattern.MonthlyByDay => dates.Where(date => InMonth(date) && IsDay(date, day)),
            Pattern.MonthlyByPosition => dates.Where(date => InMonth(date) && IsAt(date, item, position)),
            Pattern.Weekly => dates.Where(date => InWeek(date) && (days & (1 << (int)date.DayOfWeek)) != 0),
            Pattern.EveryWeekday => dates.Where(date => !IsWeekend(date)).Where((_, index) => index % every == 0),
            _ => dates.Where(date => (date.DayNumber - first.DayNumber) % every == 0),
        };

        bool InMonth(DateOnly date) => ((12 * (date.Year - first.Year)) + date.Month - first.Month) % every == 0;

        bool InWeek(DateOnly date) => (date.DayNumber - first.DayNumber + (int)first.DayOfWeek) / 7 % every == 0;
    }

    // Whole days that a writer shifted by its time zone run from 23:00 to 22:59, say. They mean the days that they mostly cover.
    private static (DateOnly First, DateOnly Last) DaysOf(DateTime from, DateTime to)
    {
        TimeSpan length = to - from + TimeSpan.FromMinutes(1);
        if (from.TimeOfDay == default || length.Days < 1 || length.Hours > 0 || length.Minutes > 1)
            return (DateOnly.FromDateTime(from), DateOnly.FromDateTime(to));

        DateOnly first = DateOnly.FromDateTime(from.AddHours(12).AddMinutes(-1));
        return (first, first.AddDays(length.Days - 1));
    }

    private static bool IsWeekend(DateOnly date) => date.DayOfWeek is DayOfWeek.Saturday or DayOfWeek.Sunday;

    private static bool IsDay(DateOnly date, int day) => date.Day == Math.Min(day, DateTime.DaysInMonth(date.Year, date.Month));

    // An item is any day, a weekday, a day of the weekend, or from 3 on Sunday to Saturday.
    private static bool IsAt(DateOnly date, int item, int position)
    {
        IEnumerable<DateOnly> items = Enumerable.Range(1 - date.Day, DateTime.DaysInMonth(date.Year, date.Month)).Select(date.AddDays)
            .Where(day => item == 0 || (item < 3 ? IsWeekend(day) == (item == 2) : (int)day.DayOfWeek == item - 3));
        return date == (position == LastPosition ? items.Last() : items.ElementAt(position));
    }
}
