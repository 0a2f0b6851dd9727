using System.Globalization;
using System.Text.RegularExpressions;

namespace Rcpsv.Formats.Tables;

/// <summary>How the dates in some cells are typed: with the day or the month first, as the cells themselves show.</summary>
internal sealed partial class DateStyle
{
    // Serial numbers from 1954 to 2173. A smaller number is a count of days, not a date.
    private const double LeastSerial = 20_000;
    private const double MostSerial = 100_000;
    private const int FirstYear = 1900;
    private const int LastYear = 2200;

    // The beginnings of each month's names.
    private static readonly string[][] Months = Array.ConvertAll(
        [
            "jan, ene, gen, янв", "feb, fev, фев", "mar, mrz, мар", "apr, abr, avr, апр", "may, mai, mag, мая, май",
            "jun, juin, giu, июн", "jul, juil, lug, июл", "aug, ago, aou, авг", "sep, set, сен", "oct, okt, ott, out, окт",
            "nov, ноя", "dec, dez, dic, дек",
        ],
        (string names) => Words.In(names).ToArray());

    private readonly bool _dayFirst;

    public DateStyle(IReadOnlyList<Cell> cells)
    {
        int onlyDayFirst = cells.Count(cell => Read(cell, dayFirst: true) is not null && Read(cell, dayFirst: false) is null);
        int onlyMonthFirst = cells.Count(cell => Read(cell, dayFirst: true) is null && Read(cell, dayFirst: false) is not null);
        _dayFirst = onlyDayFirst >= onlyMonthFirst;
        IsOpen = onlyDayFirst + onlyMonthFirst == 0;
    }

    private bool IsOpen { get; }

    /// <summary>Whether a cell reads as two dates, and no other cell tells which.</summary>
    public bool IsAmbiguous(Cell cell) => IsOpen && Read(cell, dayFirst: true) != Read(cell, dayFirst: false);

    public DateTime? Read(Cell cell) => Read(cell, _dayFirst);

    private static DateTime? Read(Cell cell, bool dayFirst)
    {
        string text = Words.Narrow(cell.Text);
        if (double.TryParse(text.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out double serial))
        {
            return serial is >= LeastSerial and < MostSerial
                ? DateTime.FromOADate(0).AddMinutes(Math.Round(serial * TimeSpan.FromDays(1).TotalMinutes))
                : null;
        }

        Match clock = Clock().Match(text);
        string date = clock.Success ? text.Remove(clock.Index, clock.Length) : text;
        return DayOf(date, dayFirst) + (clock.Success ? TimeOf(clock) : TimeSpan.Zero);
    }

    private static DateTime? DayOf(string text, bool dayFirst)
    {
        int[] numbers = [.. Digits().Matches(text).Select(digits => int.Parse(digits.Value, CultureInfo.InvariantCulture))];
        return numbers switch
        {
            [var year, var month, var day] when year > 31 || text.Any(IsEastAsian) => Date(year, month, day),
            [var day, var month, var year] when dayFirst || Dotted().IsMatch(text) => Date(year, month, day),
            [var month, var day, var year] => Date(year, month, day),
            [> 31 and var year, var day] => Date(year, MonthIn(text), day),
            [var day, var year] => Date(year, MonthIn(text), day),
            _ => null,
        };

        static bool IsEastAsian(char letter) => letter >= '\u3040';
    }

    // The last name counts, since "mar" is also Tuesday.
    private static int MonthIn(string text) => Letters().Matches(text).Select(word => Words.Fold(word.Value))
        .Select(word => Array.FindIndex(Months, names => names.Any(name => word.StartsWith(name, StringComparison.Ordinal))) + 1)
        .LastOrDefault(month => month > 0);

    private static DateTime? Date(int year, int month, int day)
    {
        if (year < 100)
            year += year < 70 ? 2000 : 1900;
        bool isMonth = year is >= FirstYear and <= LastYear && month is >= 1 and <= 12;
        return isMonth && day >= 1 && day <= DateTime.DaysInMonth(year, month) ? new(year, month, day) : null;
    }

    private static TimeSpan? TimeOf(Match clock)
    {
        int hour = int.Parse(clock.Groups["hour"].Value, CultureInfo.InvariantCulture);
        if (clock.Groups["half"].Success)
            hour = (hour % 12) + (clock.Groups["half"].Value is "p" or "P" or "오후" or "下午" or "午後" ? 12 : 0);
        return hour <= 24 ? new(hour, int.Parse(clock.Groups["minute"].Value, CultureInfo.InvariantCulture), 0) : null;
    }

    // Seconds and a zone are passed over: a plan goes by its planner's clock.
    [GeneratedRegex(
        """
        ((?<half>오[전후]|[上下]午|午[前後])[ ]?)? (?<hour>[0-9]{1,2}) : (?<minute>[0-5][0-9]) (:[0-9]{2}(\.[0-9]+)?)?
        ([ ]?(?<half>[apAP])\.?[ ]?[mM] | [-+][0-9]{2}:?[0-9]{2})?
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Clock();

    [GeneratedRegex("[0-9]{1,4}")]
    private static partial Regex Digits();

    [GeneratedRegex(@"[0-9]\. ?[0-9]")]
    private static partial Regex Dotted();

    [GeneratedRegex(@"[\p{L}\p{M}]+")]
    private static partial Regex Letters();
}
