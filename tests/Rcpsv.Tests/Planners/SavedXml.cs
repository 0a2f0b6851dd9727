using System.Globalization;
using System.Xml;
using System.Xml.Linq;

namespace Rcpsv.Tests.Planners;

/// <summary>The checker's own reading of Microsoft Project XML.</summary>
internal static class SavedXml
{
    private static readonly string[] Kinds = ["FF", "FS", "SF", "SS"];

    public static XElement Load(string path)
    {
        XElement root = XElement.Load(path);
        foreach (XElement element in root.DescendantsAndSelf())
            element.Name = element.Name.LocalName;
        return root;
    }

    public static string? Of(this XElement element, string field) => element.Element(field)?.Value;

    public static SavedPlan Read(string path)
    {
        XElement root = Load(path);
        Dictionary<string, XElement> resources = root.Descendants("Resource")
            .Where(it => it.Of("UID") != "0" && it.Of("Type") is null or "1" && it.Of("IsNull") != "1")
            .ToDictionary(it => it.Of("UID")!);
        ILookup<string?, XElement> assignments = root.Descendants("Assignment")
            .Where(it => resources.ContainsKey(it.Of("ResourceUID")!)).ToLookup(it => it.Of("TaskUID"));
        HashSet<string?> contoured =
            [.. root.Descendants("WorkContour").Where(it => it.Value == "8").Select(it => it.Parent!.Of("TaskUID"))];
        Dictionary<string, SavedCalendar> calendars = [];
        foreach (XElement calendar in root.Descendants("Calendar").OrderBy(it => it.Of("IsBaseCalendar") != "1"))
            calendars[calendar.Of("UID")!] =
                CalendarOf(calendar, calendars.GetValueOrDefault(calendar.Of("BaseCalendarUID") ?? ""));
        SavedCalendar usual = Named(root) ?? SavedCalendar.Office;

        XElement[] rows =
            [.. root.Descendants("Task").Where(it => it.Of("IsNull") != "1" && Level(it) > 0 && it.Of("Active") != "0")];
        Dictionary<XElement, SavedTask> tasks =
            rows.Where((row, i) => i + 1 == rows.Length || Level(rows[i + 1]) <= Level(row)).ToDictionary(row => row, TaskOf);
        Dictionary<string, SavedTask[]> within = rows.Select((row, i) => (
            row.Of("UID")!,
            rows.Skip(i + 1).TakeWhile(part => Level(part) > Level(row)).Prepend(row).Where(tasks.ContainsKey)
                .Select(it => tasks[it]).ToArray()))
            .ToDictionary();
        IEnumerable<SavedLink> links =
            from row in rows
            from link in row.Elements("PredecessorLink")
            where within.ContainsKey(link.Of("PredecessorUID")!)
            select new SavedLink(
                within[link.Of("PredecessorUID")!],
                within[row.Of("UID")!],
                Kinds[(int)Number(link, "Type")],
                TimeSpan.FromSeconds(6 * Number(link, "LinkLag")),
                IsElapsed(link.Of("LagFormat")) ? SavedCalendar.Always : Named(row) ?? usual);
        return new(
            [.. tasks.Values],
            [.. links],
            [.. tasks.Values.SelectMany(
                task => assignments[task.Key], (task, it) => (task, it.Of("ResourceUID")!, Number(it, "Units")))],
            (resource, _) => Number(resources[resource], "MaxUnits"));

        SavedCalendar? Named(XElement owner) => calendars.GetValueOrDefault(owner.Of("CalendarUID") ?? "");

        SavedTask TaskOf(XElement row)
        {
            XElement[] own = [.. assignments[row.Of("UID")]];
            SavedCalendar[] theirs = [.. own.Select(it => Named(resources[it.Of("ResourceUID")!]) ?? usual)];
            SavedCalendar calendar = IsElapsed(row.Of("DurationFormat"))
                ? SavedCalendar.Always
                : Named(row) ?? theirs.FirstOrDefault() ?? usual;
            DateTime start = Date(row, "Start")!.Value;
            DateTime finish = Date(row, "Finish")!.Value;
            bool isPlain = theirs.All(it => it.Work(start, finish) == calendar.Work(start, finish)
                && it.HoursOn(start.Date).SequenceEqual(calendar.HoursOn(start.Date)))
                && !contoured.Contains(row.Of("UID"));
            bool isMovable = Date(row, "ActualStart") is not { Year: > 2000 } && Number(row, "PercentComplete") == 0
                && row.Of("Manual") != "1" && row.Of("Priority") != "1000";
            return new(
                row.Of("UID")!, start, finish, calendar, isPlain ? XmlConvert.ToTimeSpan(row.Of("Duration")!) : null, isMovable)
            {
                NotBefore = row.Of("ConstraintType") is "2" or "4" ? Date(row, "ConstraintDate")!.Value : default,
            };
        }
    }

    private static bool IsElapsed(string? format) => format is "4" or "6" or "8" or "10" or "12";

    private static double Level(XElement row) => Number(row, "OutlineLevel");

    private static double Number(XElement element, string field) =>
        double.Parse(element.Of(field) ?? "0", CultureInfo.InvariantCulture);

    private static DateTime? Date(XElement element, string field) => (DateTime?)element.Element(field);

    private static SavedCalendar CalendarOf(XElement calendar, SavedCalendar? under)
    {
        Dictionary<DateTime, (TimeSpan, TimeSpan)[]> dated = [];
        foreach (XElement period in calendar.Descendants("TimePeriod"))
        {
            DateTime first = Date(period, "FromDate")!.Value;
            for (int day = 0; day < Math.Round((Date(period, "ToDate")!.Value - first).TotalDays); day++)
                dated[first.Date.AddDays(day)] = HoursOf(period.Parent!);
        }

        Dictionary<int, (TimeSpan, TimeSpan)[]> week = calendar.Descendants("WeekDay").Where(day => day.Of("DayType") != "0")
            .ToDictionary(day => (int)Number(day, "DayType") - 1, HoursOf);
        return new(day => dated.GetValueOrDefault(day) ?? week.GetValueOrDefault((int)day.DayOfWeek)
            ?? (under ?? SavedCalendar.Office).HoursOn(day));
    }

    private static (TimeSpan, TimeSpan)[] HoursOf(XElement day) => day.Of("DayWorking") == "0" ? []
        : [.. day.Descendants("WorkingTime").Where(it => it.HasElements)
            .Select(it => SavedCalendar.Shift(it.Of("FromTime")!, it.Of("ToTime")!))];
}
