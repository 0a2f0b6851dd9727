using System.Text;
using System.Xml;
using System.Xml.Linq;
using Rcpsv.Formats.Calendar;
using Rcpsv.Formats.Plans;
using static Rcpsv.Formats.Mspdi.MspdiCodes;

namespace Rcpsv.Formats.Mspdi;

/// <summary>
/// Writes a plan with its dates as a new Microsoft Project document. The dates may rest on rules that the format lacks, so every
/// task is held at its start, and no lag is written longer than the time that it really has.
/// </summary>
internal sealed class MspdiWriter
{
    private const int Days = 7;
    private const int ElapsedDays = 8;
    private const int FixedDuration = 1;

    private static readonly XNamespace Schema = "http://schemas.microsoft.com/project";
    private static readonly DateTime FirstDate = new(1984, 1, 1);
    private static readonly DateTime LastDate = new(2049, 12, 31, 23, 59, 0);

    private readonly Plan _plan;
    private readonly PlanOutline _outline;
    private readonly PlanClocks _clocks;
    private readonly Dictionary<PlanTask, DateSpan> _dates;
    private readonly ILookup<PlanTask, PlanLink> _links;
    private readonly Dictionary<PlanTask, int> _uids = [];
    private readonly Dictionary<PlanResource, int> _resourceUids;
    private readonly Dictionary<PlanCalendar, int> _calendarUids = [];
    private readonly DateTime _start;

    private MspdiWriter(Plan plan, Dictionary<PlanTask, DateSpan> dates, IEnumerable<PlanLink> links)
    {
        _plan = plan;
        _outline = new(plan.Tasks);
        _dates = dates;
        _links = links.Where(link => dates.ContainsKey(link.Before)).ToLookup(link => link.After);
        _start = dates.Select(it => it.Key.Progress?.Start ?? it.Value.Start).Append(plan.Start ?? LastDate).Min();
        _clocks = new(plan, DateOnly.FromDateTime(_start), []);
        _resourceUids = plan.Resources.Select((resource, index) => (resource, index + 1)).ToDictionary();
        Stack<PlanTask> open = new(_outline.ChildrenOf(null).Reverse());
        while (open.TryPop(out PlanTask? task))
        {
            if (dates.ContainsKey(task))
                _uids.Add(task, _uids.Count + 1);
            _outline.ChildrenOf(task).Reverse().ToList().ForEach(open.Push);
        }
    }

    /// <summary>A plan with the dates that are saved in it.</summary>
    public static string Write(Plan plan, string? title)
    {
        Dictionary<PlanTask, DateSpan> dates =
            new PlanOutline(plan.Tasks).Spans(task => new(task.SavedStart!.Value, task.SavedFinish!.Value));
        return new MspdiWriter(plan, dates, plan.Links).Write(title);
    }

    public static string Write(Plan plan, PlanOutcome outcome, string? title) =>
        new MspdiWriter(plan, outcome.Dates, outcome.Rules.Links).Write(title);

    private static XElement Part(string name, params object?[] content) => new(Schema + name, content);

    /// <summary>Null for no value. Characters that XML cannot hold are spelled out.</summary>
    private static XElement? Field(string name, object? value) => value switch
    {
        null => null,
        bool flag => Part(name, flag ? 1 : 0),
        DateTime date => Part(name, Spell(date)),
        TimeSpan length => Part(name, Spell(length)),
        string text => Part(name, string.Concat(UserText.Printable(text).EnumerateRunes().Select(Legal))),
        _ => Part(name, value),
    };

    private static Rune Legal(Rune rune) => rune.Value is 0xFFFE or 0xFFFF ? Rune.ReplacementChar : rune;

    private static string Clock(int minute) => FormattableString.Invariant($"{minute / 60 % 24:00}:{minute % 60:00}:00");

    private static XElement? Times(DayHours hours) => hours.Minutes == 0 ? null : Part(
        "WorkingTimes",
        hours.Stretches.Select(it => Part("WorkingTime", Field("FromTime", Clock(it.From)), Field("ToTime", Clock(it.To)))));

    private static XElement Exception(DateOnly date, DayHours hours) => Part(
        "Exception",
        Field("EnteredByOccurrences", false),
        Part("TimePeriod", Field("FromDate", date.ToDateTime(default)), Field("ToDate", date.ToDateTime(new(23, 59)))),
        Field("Occurrences", 1),
        Field("Type", 1),
        Field("DayWorking", hours.Minutes > 0),
        Times(hours));

    private string Write(string? title)
    {
        int usual = UidOf(_plan.Calendar);
        XElement tasks = Part("Tasks", _uids.Keys.Select(Task));
        int[] bases = [.. _plan.Resources.Select(resource => UidOf(resource.Calendar ?? _plan.Calendar))];
        DayHours day = _clocks.Usual.Calendar.UsualDay;
        XElement project = Part(
            "Project",
            Field("SaveVersion", 14),
            Field("Title", title),
            Field("ScheduleFromStart", true),
            Field("StartDate", _start),
            Field("FinishDate", _dates.Values.Select(dates => dates.Finish).Append(_start).Max()),
            Field("CurrencyCode", "XXX"),
            Field("CalendarUID", usual),
            Field("DefaultStartTime", Clock(day.Stretches[0].From)),
            Field("DefaultFinishTime", Clock(day.Stretches[^1].To)),
            Field("MinutesPerDay", day.Minutes),
            Field("MinutesPerWeek", _clocks.Usual.Calendar.Week.Sum(hours => hours.Minutes)),
            Field("StatusDate", _plan.StatusDate),
            Part("Calendars", _calendarUids.Keys.Select(Calendar), _plan.Resources.Zip(bases, CalendarOf)),
            tasks,
            Part("Resources", _plan.Resources.Select(Resource)),
            Part("Assignments", _uids.Keys.Where(task => !_outline.IsSummary(task))
                .SelectMany(task => task.Assignments, (task, assignment) => (task, assignment))
                .Select((it, index) => Assignment(it.task, it.assignment, index + 1))));

        var text = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n");
        using (var writer = XmlWriter.Create(text, new() { Indent = true, NewLineChars = "\n", OmitXmlDeclaration = true }))
            project.WriteTo(writer);
        return text.Append('\n').ToString();
    }

    private int UidOf(PlanCalendar calendar)
    {
        PlanCalendar shared = _clocks.Of(calendar).Calendar;
        _calendarUids.TryAdd(shared, _calendarUids.Count + 1);
        return _calendarUids[shared];
    }

    private XElement Calendar(PlanCalendar calendar, int index) => Part(
        "Calendar",
        Field("UID", index + 1),
        Field("Name", index == 0 ? "Standard" : $"Calendar {UserText.Number(index + 1)}"),
        Field("IsBaseCalendar", true),
        Field("BaseCalendarUID", -1),
        Part("WeekDays", calendar.Week.Select((hours, day) =>
            Part("WeekDay", Field("DayType", day + 1), Field("DayWorking", hours.Minutes > 0), Times(hours)))),
        calendar.Exceptions.Keys.Where(date => date >= _clocks.Origin).Order().ToList() is [_, ..] dates
            ? Part("Exceptions", dates.Select(date => Exception(date, calendar.HoursOn(date))))
            : null);

    private XElement CalendarOf(PlanResource resource, int baseUid) => Part(
        "Calendar",
        Field("UID", _calendarUids.Count + _resourceUids[resource]),
        Field("Name", resource.Name),
        Field("IsBaseCalendar", false),
        Field("BaseCalendarUID", baseUid));

    private DateTime StartOf(PlanTask task) =>
        _outline.IsSummary(task) ? _dates[task].Start : task.Progress?.Start ?? _dates[task].Start;

    private TimeSpan DurationOf(PlanTask task) =>
        _outline.IsSummary(task) ? _clocks.Usual.Between(_dates[task].Start, _dates[task].Finish)
        : task.Progress?.Finish is { } finish
            ? _clocks.Of(task).Between(task.Progress.Start, DateSpan.Later(task.Progress.Start, finish))
        : task.Duration.Length;

    private XElement Task(PlanTask task)
    {
        bool isSummary = _outline.IsSummary(task);
        PlanProgress? progress = isSummary ? null : task.Progress;
        bool isHeld = !isSummary && progress is null;
        TimeSpan duration = DurationOf(task);
        TimeSpan remaining = progress is null ? duration : progress.Finish is null ? progress.Remaining : default;
        DateTime? resume = progress is { Finish: null } ? _clocks.Of(task).StartAfter(_dates[task].Finish, -remaining) : null;
        return Part(
            "Task",
            Field("UID", _uids[task]),
            Field("ID", _uids[task]),
            Field("Name", task.Name),
            Field("Manual", isHeld && task.IsManual),
            Field("Type", FixedDuration),
            Field("OutlineLevel", PlanOutline.SelfAndParents(task).Count()),
            Field("Start", StartOf(task)),
            Field("Finish", _dates[task].Finish),
            Field("Duration", duration),
            Field("DurationFormat", task.Duration.IsElapsed && !isSummary ? ElapsedDays : Days),
            Field("Resume", resume),
            Field("Milestone", duration == default && !isSummary),
            Field("Summary", isSummary),
            Field("FixedCost", task.Cost == 0 || isSummary ? null : 100 * task.Cost),
            Field("PercentComplete", progress is null ? 0 : progress.Finish is not null ? 100 : PercentDone(duration, remaining)),
            Field("ActualStart", progress?.Start),
            Field("ActualFinish", progress?.Finish),
            Field("ActualDuration", duration > remaining ? duration - remaining : default),
            Field("RemainingDuration", remaining),
            Field("ConstraintType", (int)(isHeld ? ConstraintType.StartNoEarlierThan : ConstraintType.AsSoonAsPossible)),
            Field("CalendarUID", task.Calendar is null ? -1 : UidOf(task.Calendar)),
            Field("ConstraintDate", isHeld ? _dates[task].Start : null),
            Field("Deadline", DeadlineOf(task)),
            Field("IgnoreResourceCalendar", !task.FollowsResourceCalendars),
            _links[task].DistinctBy(link => link.Before).Select(Link));
    }

    private static int PercentDone(TimeSpan duration, TimeSpan remaining) =>
        duration <= remaining ? 0 : Math.Min(99, (int)(100 * (1 - (remaining / duration))));

    private DateTime? DeadlineOf(PlanTask task) => task.Constraints.Where(constraint => constraint.IsLatest)
        .Select(DateTime? (latest) => latest.FinishFor(_clocks.Of(task), DurationOf(task))).Append(task.Deadline).Min();

    // The format has one link between two tasks, and counts its lag in the successor's calendar.
    private XElement Link(PlanLink link)
    {
        bool isElapsed = link.Lag.IsElapsed || link.LagCalendar == PlanCalendar.RoundTheClock;
        WorkClock clock = _clocks.Of(link with { Lag = link.Lag with { IsElapsed = isElapsed }, LagCalendar = null });
        TimeSpan gap = clock.Between(_dates[link.Before].At(link.IsFromStart), _dates[link.After].At(link.IsToStart));
        return Part(
            "PredecessorLink",
            Field("PredecessorUID", _uids[link.Before]),
            Field("Type", Array.IndexOf(LinkTypes, link.Kind)),
            Field("LinkLag", (long)Math.Floor((double)Math.Min(gap.Ticks, link.Lag.Length.Ticks) / TicksPerLagUnit)),
            Field("LagFormat", isElapsed ? ElapsedDays : Days));
    }

    private XElement Resource(PlanResource resource)
    {
        (DateTime From, double Units)[] steps = [(FirstDate, resource.Capacity ?? 0), .. resource.Changes];
        return Part(
            "Resource",
            Field("UID", _resourceUids[resource]),
            Field("ID", _resourceUids[resource]),
            Field("Name", resource.Name),
            Field("Type", 1),
            Field("MaxUnits", steps.Max(step => step.Units)),
            Field("CalendarUID", _calendarUids.Count + _resourceUids[resource]),
            steps.All(step => step.Units == steps[0].Units) ? null : Part(
                "AvailabilityPeriods",
                steps.Zip(steps.Skip(1).Select(next => next.From.AddMinutes(next.From > FirstDate ? -1 : 0)).Append(LastDate))
                    .Where(it => it.First.Units > 0 && it.Second > FirstDate).Select(it => Part(
                        "AvailabilityPeriod",
                        Field("AvailableFrom", DateSpan.Later(it.First.From, FirstDate)),
                        Field("AvailableTo", it.Second),
                        Field("AvailableUnits", it.First.Units)))));
    }

    private XElement Assignment(PlanTask task, PlanAssignment assignment, int uid) => Part(
        "Assignment",
        Field("UID", uid),
        Field("TaskUID", _uids[task]),
        Field("ResourceUID", _resourceUids[assignment.Resource]),
        Field("Finish", _dates[task].Finish),
        Field("Start", StartOf(task)),
        Field("Units", assignment.Units),
        Field("Work", TimeSpan.FromSeconds(Math.Min(Math.Round(DurationOf(task).TotalSeconds * assignment.Units), 1e11))));
}
