using System.CommandLine;
using System.Globalization;
using Rcpsv.Formats;

namespace Rcpsv.Cli;

/// <summary>The options that give dates to a project that has none.</summary>
internal sealed class CalendarOptions
{
    private const string UnitForm = "whole days such as 1d, or less than a day such as 8h or 30m";

    private static readonly TimeSpan DefaultUnit = TimeSpan.FromDays(1);

    private readonly Option<string> _start = new("--start")
    {
        HelpName = "DATE",
        Description = "The date on which work begins, such as 2027-03-22. The result then has dates.",
    };

    private readonly Option<string> _unit = new("--unit")
    {
        HelpName = "LENGTH",
        Description = "The length of a time unit, such as 1d, 8h or 30m. [default: the calendar's, else 1d]",
    };

    private readonly Option<string> _file = new("--calendar")
    {
        HelpName = "FILE",
        Description = "Working days, hours, holidays and zone, as JSON. [default: Monday to Friday, 9 to 17 UTC]",
    };

    public IEnumerable<Option> All => [_start, _unit, _file];

    public static DateOnly? ParseDate(string text) =>
        DateOnly.TryParseExact(text, "yyyy-M-d", CultureInfo.InvariantCulture, DateTimeStyles.None, out DateOnly date)
            && WorkCalendar.Covers(date) ? date : null;

    public bool HasUnit(ParseResult line) => line.GetValue(_unit) is not null;

    public string? PathOf(ParseResult line) => line.GetValue(_file);

    /// <summary>The calendar, or null if no option asks for dates.</summary>
    public WorkCalendar? Read(ParseResult line)
    {
        DateOnly? start = line.GetValue(_start) is { } date
            ? ParseDate(date) ?? throw UsageException.BadValue(_start.Name, date, "year, month and day, such as 2027-03-22")
            : null;
        TimeSpan? unit = line.GetValue(_unit) is { } length
            ? CalendarFile.ParseUnit(length) ?? throw UsageException.BadValue(_unit.Name, length, UnitForm)
            : null;
        if (PathOf(line) is { } path)
            return InputFile.Read(path, "calendar", file => CalendarFile.Read(file, start, unit));
        if (start is { } day)
            return new(day, unit ?? DefaultUnit);
        return unit is null ? null : throw new UsageException("--unit needs a date to count from. Give --start or --calendar.");
    }
}
