using Rcpsv.Formats.Calendar;
using Rcpsv.Formats.Plans;

namespace Rcpsv.Formats.Mspdi;

/// <summary>
/// The calendars of a Microsoft Project file, each with what it inherits. Only those that are asked for are read.
/// </summary>
internal sealed class MspdiCalendars(XmlPart project, Plan plan)
{
    private static readonly Layers Root = new(PlanCalendar.Office, []);

    private readonly ILookup<int?, XmlPart> _parts = project.All("Calendars", "Calendar").ToLookup(part => part.Integer("UID"));
    private readonly Dictionary<XmlPart, Layers> _read = [];

    /// <summary>
    /// The project's own. Without one, it is the first in the file, or else the one that Microsoft Project starts with.
    /// </summary>
    public PlanCalendar OfProject() =>
        Of(project, null, "the project") ?? (_parts.FirstOrDefault() is { } first ? Read(first.First()) : Root).Calendar;

    /// <summary>The calendar that an element names, or null for none.</summary>
    public PlanCalendar? Of(XmlPart owner, PlanTask? task, string? detail = null)
    {
        if (owner.Integer("CalendarUID") is not > 0 and not 0)
            return null;
        if (_parts[owner.Integer("CalendarUID")].FirstOrDefault() is { } part)
            return Read(part).Calendar;

        if (owner.Integer("CalendarUID") > 0)
            plan.Note(task, "The calendar that it names is not in the file, so the usual one is used.", detail);
        return null;
    }

    private static DayHours HoursOf(XmlPart day, DayHours inherited)
    {
        DayHours hours = DayHours.Of(day.All("WorkingTimes", "WorkingTime").SelectMany(time =>
            time.Clock("FromTime") is { } from && time.Clock("ToTime") is { } to ? DayHours.Between(from, to) : []));
        return !(day.Flag("DayWorking") ?? hours.Minutes > 0) ? DayHours.None
            : hours.Minutes > 0 ? hours
            : inherited.Minutes > 0 ? inherited
            : PlanCalendar.Office.UsualDay;
    }

    private static DayHours?[] DaysIn(XmlPart part, IReadOnlyList<DayHours> inherited)
    {
        var days = new DayHours?[7];
        foreach (XmlPart day in part.All("WeekDays", "WeekDay"))
        {
            if (day.Integer("DayType", 0, 7) is > 0 and int number)
                days[number - 1] = HoursOf(day, inherited[number - 1]);
        }

        return days;
    }

    // Exceptions, the base's too, come before work weeks, and those before the usual week.
    private static Layers Derive(Layers under, XmlPart part)
    {
        if (part["WeekDays"] is null && part["Exceptions"] is null && part["WorkWeeks"] is null)
            return under;

        DayHours[] week = [.. DaysIn(part, under.Calendar.Week).Select((hours, day) => hours ?? under.Calendar.Week[day])];
        Dictionary<DateOnly, DayHours> dated = new(under.Calendar.Exceptions);
        foreach (XmlPart workWeek in part.All("WorkWeeks", "WorkWeek"))
        {
            DayHours?[] days = DaysIn(workWeek, week);
            foreach (DateOnly date in Recurrence.DatesOf(workWeek).Where(date => !under.Excepted.Contains(date)))
                dated[date] = days[(int)date.DayOfWeek] ?? week[(int)date.DayOfWeek];
        }

        // The older form of an exception is a week day of type 0. Files often have both forms.
        HashSet<DateOnly> excepted = [.. under.Excepted];
        IEnumerable<XmlPart> older = part.All("WeekDays", "WeekDay").Where(day => day.Integer("DayType") == 0);
        foreach (XmlPart exception in older.Concat(part.All("Exceptions", "Exception")))
        {
            DayHours hours = HoursOf(exception, DayHours.None);
            foreach (DateOnly date in Recurrence.DatesOf(exception))
            {
                dated[date] = hours;
                excepted.Add(date);
            }
        }

        return new(new(week, dated), excepted);
    }

    private Layers Read(XmlPart part)
    {
        List<XmlPart> unread = [];
        XmlPart? next = part;
        for (; next is not null && !_read.ContainsKey(next); next = BaseOf(next))
        {
            if (unread.Count > _parts.Count)
                throw part.Error("This calendar is based on itself.");
            unread.Add(next);
        }

        Layers layers = next is null ? Root : _read[next];
        foreach (XmlPart each in Enumerable.Reverse(unread))
        {
            layers = Derive(layers, each);
            _read.Add(each, layers);
        }

        return layers;
    }

    private XmlPart? BaseOf(XmlPart part)
    {
        if (part.Flag("IsBaseCalendar") == true || part.Integer("BaseCalendarUID") is not (> 0 and int uid))
            return null;

        if (!_parts.Contains(uid))
            plan.Note(null, "A calendar's base is not in the file, so Monday to Friday is used.", $"'{part.Text("Name")}'");
        return _parts[uid].FirstOrDefault(other => other != part);
    }

    private sealed record Layers(PlanCalendar Calendar, HashSet<DateOnly> Excepted);
}
