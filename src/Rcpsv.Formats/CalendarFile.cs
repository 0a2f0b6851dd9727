using System.Globalization;
using Rcpsv.Formats.Sources;
using static Rcpsv.UserText;

namespace Rcpsv.Formats;

/// <summary>A <see cref="WorkCalendar"/> as JSON. Users keep these files: see docs/calendar.md for version 1.</summary>
internal static class CalendarFile
{
    private const int Version = 1;

    private static readonly string[] FieldNames =
        ["version", "start", "unit", "workingDays", "workingHours", "holidays", "timeZone"];

    private static readonly string[] ShiftFieldNames = ["from", "to"];
    private static readonly string[] ClockFormats = ["H:mm", "H:mm:ss"];

    /// <summary>Reads the calendar in a file.</summary>
    /// <param name="path">The file.</param>
    /// <param name="start">A start in place of the file's, which may then be left out.</param>
    /// <param name="unit">A unit in place of the file's, which may then be left out.</param>
    /// <exception cref="ProjectFileException">The file is malformed.</exception>
    /// <exception cref="IOException">The file cannot be opened.</exception>
    /// <exception cref="UnauthorizedAccessException">The path is a folder, or may not be read.</exception>
    /// <exception cref="ArgumentOutOfRangeException">No calendar can have the start or the unit that is passed.</exception>
    public static WorkCalendar Read(string path, DateOnly? start = null, TimeSpan? unit = null)
    {
        JsonPart file = JsonPart.Parse(SourceText.Load(path));
        if (file.Fields().GetValueOrDefault("version") is { } version && version.Integer(least: 1) > Version)
            throw version.Error($"This release reads calendars of version {Number(Version)} only. Update Rcpsv.");

        Dictionary<string, JsonPart> fields = KnownFields(file, FieldNames);
        DateOnly? ownStart = fields.TryGetValue("start", out JsonPart? date) ? ReadDate(date) : null;
        TimeSpan? ownUnit = fields.TryGetValue("unit", out JsonPart? length) ? ReadUnit(length) : null;
        var defaults = new WorkCalendar(
            start ?? ownStart ?? throw file.Lacks("start", "Give the date on which work begins, such as \"2027-03-22\"."),
            unit ?? ownUnit ?? throw file.Lacks("unit", "Give the length of a time unit, such as \"1d\" or \"30m\"."));
        return new(defaults.Start, defaults.Unit)
        {
            WorkingDays = fields.TryGetValue("workingDays", out JsonPart? days) ? ReadDays(days) : defaults.WorkingDays,
            WorkingHours = fields.TryGetValue("workingHours", out JsonPart? hours) ? ReadShifts(hours) : defaults.WorkingHours,
            Holidays = fields.TryGetValue("holidays", out JsonPart? holidays) ? [.. holidays.Items().Select(ReadDate)] : [],
            TimeZone = fields.TryGetValue("timeZone", out JsonPart? zone) ? ReadZone(zone) : defaults.TimeZone,
        };
    }

    /// <summary>A unit written as 1d, 8h, 30m or 15s; null for any other text, or a length that no calendar can have.</summary>
    public static TimeSpan? ParseUnit(string text)
    {
        long ticks = text.ToUpperInvariant() switch
        {
            [.., 'D'] => TimeSpan.TicksPerDay,
            [.., 'H'] => TimeSpan.TicksPerHour,
            [.., 'M'] => TimeSpan.TicksPerMinute,
            [.., 'S'] => TimeSpan.TicksPerSecond,
            _ => 0,
        };
        if (ticks == 0 || !ushort.TryParse(text[..^1].Trim(), NumberStyles.None, CultureInfo.InvariantCulture, out ushort count))
            return null;

        // "24h" could mean a working day or 24 hours of work, which a calendar has no unit for.
        var unit = new TimeSpan(count * ticks);
        return count > 0 && (ticks == TimeSpan.TicksPerDay || unit.Days == 0) ? unit : null;
    }

    // A misspelt field would otherwise leave its default in force.
    private static Dictionary<string, JsonPart> KnownFields(JsonPart part, string[] known)
    {
        Dictionary<string, JsonPart> fields = part.Fields();
        if (fields.Keys.FirstOrDefault(name => !known.Contains(name)) is not { } unknown)
            return fields;

        throw fields[unknown].Error(
            $"A calendar has no field {Quote(unknown)} here. Did you mean {Quote(Spelling.Nearest(unknown, known)!)}?");
    }

    private static DateOnly ReadDate(JsonPart part)
    {
        const string Form = "a date such as \"2027-03-22\", in the years 2 to 9998";
        string text = part.Text(Form).Trim();
        return DateOnly.TryParseExact(text, "yyyy-M-d", CultureInfo.InvariantCulture, DateTimeStyles.None, out DateOnly date)
            && WorkCalendar.Covers(date)
            ? date
            : throw part.Expected(Form);
    }

    private static TimeSpan ReadUnit(JsonPart part)
    {
        const string Form = "whole days such as \"1d\", or less than a day such as \"8h\", \"30m\" or \"15s\"";
        return ParseUnit(part.Text(Form).Trim()) ?? throw part.Expected(Form);
    }

    private static DayOfWeek[] ReadDays(JsonPart list)
    {
        DayOfWeek[] days = [.. list.Items().Select(ReadDay)];
        return days.Length > 0 ? days : throw list.Expected("a list of one or more days");
    }

    private static DayOfWeek ReadDay(JsonPart part)
    {
        const string Form = "a day such as \"Monday\" or \"Mon\"";
        string text = part.Text(Form).Trim();
        int day = Array.FindIndex(
            Enum.GetNames<DayOfWeek>(), name => text.Length >= 3 && name.StartsWith(text, StringComparison.OrdinalIgnoreCase));
        return day >= 0 ? (DayOfWeek)day : throw part.Expected(Form);
    }

    private static (TimeOnly From, TimeOnly To)[] ReadShifts(JsonPart list)
    {
        (TimeOnly From, TimeOnly To)[] shifts = [.. list.Items().Select(ReadShift).Order()];
        return WorkCalendar.FaultIn(shifts) is { } fault ? throw list.Error(fault) : shifts;
    }

    private static (TimeOnly From, TimeOnly To) ReadShift(JsonPart shift)
    {
        Dictionary<string, JsonPart> fields = KnownFields(shift, ShiftFieldNames);
        TimeOnly from = ReadClock(fields.GetValueOrDefault("from") ?? throw shift.Lacks("from"), mayEndTheDay: false);
        TimeOnly to = ReadClock(fields.GetValueOrDefault("to") ?? throw shift.Lacks("to"), mayEndTheDay: true);
        return (from, to);
    }

    private static TimeOnly ReadClock(JsonPart part, bool mayEndTheDay)
    {
        const string Form = "a time of day such as \"08:30\"";
        string text = part.Text(Form).Trim();
        if (mayEndTheDay && text is "24:00" or "24:00:00")
            return TimeOnly.MinValue;
        return TimeOnly.TryParseExact(text, ClockFormats, CultureInfo.InvariantCulture, DateTimeStyles.None, out TimeOnly time)
            ? time
            : throw part.Expected(Form);
    }

    private static TimeZoneInfo ReadZone(JsonPart part)
    {
        const string Form = "a time zone that this machine knows, such as \"Europe/Berlin\"";
        return TimeZoneInfo.TryFindSystemTimeZoneById(part.Text(Form).Trim(), out TimeZoneInfo? zone)
            ? zone
            : throw part.Expected(Form);
    }
}
