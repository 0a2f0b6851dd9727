using System.Globalization;
using System.Text.RegularExpressions;
using Rcpsv.Formats.Calendar;
using Rcpsv.Formats.Plans;

namespace Rcpsv.Formats.Xer;

/// <summary>
/// The calendars of an XER file. Their data is a tree of <c>(0||name(attributes)(children))</c>, but the names alone tell where
/// each record belongs, so it is read as a list.
/// </summary>
internal sealed partial class XerCalendars(XerTables tables, Plan plan)
{
    private const int LastSerial = 109_573;

    private static readonly DateOnly SerialZero = new(1899, 12, 30);

    private readonly Dictionary<string, XerRow> _rows = tables.By("CALENDAR", "clndr_id");
    private readonly Dictionary<string, PlanCalendar> _read = [];

    /// <summary>
    /// The calendar that a row names, with the exceptions of the one it is based on; null if it is not in the file.
    /// </summary>
    public PlanCalendar? Of(XerRow owner)
    {
        string id = owner["clndr_id"];
        if (_read.TryGetValue(id, out PlanCalendar? known) || !_rows.TryGetValue(id, out XerRow? row))
            return known;

        PlanCalendar? inherited = _rows.TryGetValue(row["base_clndr_id"], out XerRow? under) ? Read(under, null) : null;
        _read.Add(id, Read(row, inherited));
        return _read[id];
    }

    [GeneratedRegex(@"\|\|(\w*)\(([^()]*)\)")]
    private static partial Regex Record();

    private static int MinuteOf(XerRow row, string text) => text.Trim() is "24:00" ? 0
        : TimeOnly.TryParse(text, CultureInfo.InvariantCulture, out TimeOnly time) ? (60 * time.Hour) + time.Minute
        : throw row.Error($"The calendar has {UserText.Quote(text)} for a time of day.");

    private static DateOnly DateOf(XerRow row, string text) =>
        int.TryParse(text, CultureInfo.InvariantCulture, out int serial) && serial is >= 0 and <= LastSerial
            ? SerialZero.AddDays(serial)
            : throw row.Error($"The calendar has {UserText.Quote(text)} for a date.");

    private PlanCalendar Read(XerRow row, PlanCalendar? inherited)
    {
        string data = row["clndr_data"];
        if (data.AsSpan().Count('(') != data.AsSpan().Count(')'))
            throw row.Error("The brackets in the calendar's clndr_data do not match. The row may be cut off.");

        var week = new List<(int From, int To)>?[7];
        Dictionary<DateOnly, List<(int From, int To)>> dated = [];
        List<(int From, int To)> day = [];
        string section = "";
        foreach (GroupCollection record in Record().Matches(data).Select(match => match.Groups))
        {
            string name = record[1].Value;
            string[] attributes = record[2].Value.Split('|');
            if (name is [] or [not (>= '0' and <= '9'), ..])
            {
                section = name;
                day = [];
            }
            else if (attributes is ["s" or "f", var one, "s" or "f", var other])
            {
                (string from, string to) = attributes[0] == "s" ? (one, other) : (other, one);
                day.AddRange(from.Length == 0 || to.Length == 0 ? [] : DayHours.Between(MinuteOf(row, from), MinuteOf(row, to)));
            }
            else
            {
                day = [];
                if (section == "DaysOfWeek" && name is [>= '1' and <= '7'])
                    week[name[0] - '1'] = day;
                else if (section == "Exceptions" && attributes is ["d", var serial])
                    dated[DateOf(row, serial)] = day;
            }
        }

        Dictionary<DateOnly, DayHours> exceptions = inherited is null ? [] : new(inherited.Exceptions);
        foreach ((DateOnly date, List<(int From, int To)> hours) in dated)
            exceptions[date] = DayHours.Of(hours);
        if (week.Any(hours => hours is not null))
            return new([.. week.Select(hours => DayHours.Of(hours ?? []))], exceptions);

        if (inherited is null)
            plan.Note(null, "A calendar has no week, so Monday to Friday, 8 to 17, is used.", $"'{row.Name("clndr_name")}'");
        return new([.. (inherited ?? PlanCalendar.Office).Week], exceptions);
    }
}
