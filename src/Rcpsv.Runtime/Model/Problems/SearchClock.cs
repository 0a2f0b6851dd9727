namespace Rcpsv.Model;

/// <summary>
/// The time in which a problem is searched. Where all its work pauses over the same breaks, and nothing else counts time that
/// passes in one, the breaks are cut out. The search then sees no calendar at all. Otherwise it is the problem's own time.
/// </summary>
internal sealed class SearchClock
{
    private readonly Problem _problem;
    private readonly WorkingTime? _calendar;

    public SearchClock(Problem problem)
    {
        _problem = problem;
        _calendar = SharedCalendar(problem);
        Searched = _calendar is null ? problem : new(
            problem.Facts.InTimeOf(_calendar), condition => condition.Kind is not (ConditionKind.Shifts or ConditionKind.During));
    }

    public readonly Problem Searched;

    /// <summary>The real time of an end or of a bound on one.</summary>
    public int EndAt(int time) => _calendar is null || time == int.MaxValue ? time : (int)_calendar.TimeFor(time);

    public Schedule ToSchedule(Timing timing)
    {
        if (_calendar is null)
            return timing.ToSchedule();

        // Work starts after a break, and what takes no time before it.
        return timing.ToSchedule(
            _problem.Project,
            _problem.Facts.Source,
            (start, duration) => duration == 0 ? EndAt(start) : EndAt(start + 1) - 1);
    }

    private static WorkingTime? SharedCalendar(Problem problem)
    {
        Outline outline = problem.Outline;
        if (problem.Workforce is not { Calendars.Period: > 0, LongestChangeover: 0 } workforce || outline.Links.Length > 0
            || problem.Facts.Downtimes.Length > 0 || !problem.Allows(0))
        {
            return null;
        }

        WorkingTime? shared = null;
        bool hasInstants = false;
        long work = 0;
        for (int node = 0; node < outline.Count; node++)
        {
            if (workforce.AssignmentOf(node) is not { } assignment)
            {
                hasInstants |= outline.Ends[node] == node + 1;
                continue;
            }

            WorkingTime? own = OnlyCalendarOf(assignment, workforce);
            shared ??= own;
            if (own is null || own != shared || workforce.RulesOut(node))
                return null;
            work += assignment.Time.Duration;
        }

        return shared is not null && KeepsItsMeaning(problem, shared, work, hasInstants) ? shared : null;
    }

    /// <summary>The calendar that the work pauses in whoever is picked, or null.</summary>
    private static WorkingTime? OnlyCalendarOf(Assignment assignment, Workforce workforce)
    {
        WorkingTime? only = assignment.Time.Calendar;
        foreach (int[] seat in assignment.Seats)
        {
            only ??= workforce.CalendarOf[seat[0]];
            if (Array.Exists(seat, resource => workforce.CalendarOf[resource] != only))
                return null;
        }

        return assignment.Time.IsPausable ? only : null;
    }

    /// <summary>A lag runs on in a break, and an instant that waits for a time may fall into one.</summary>
    private static bool KeepsItsMeaning(Problem problem, WorkingTime calendar, long work, bool hasInstants)
    {
        int lastWait = problem.Facts.Pins.Select(pin => pin.Start).Append(problem.Now).Max();
        for (int s = 0; s < problem.Outline.Slots.Length; s++)
        {
            if (problem.Outline.Slots[s].Kind == QuantityKind.Lag && problem.Project.Numbers[s] > 0)
                return false;
            if (problem.Outline.Slots[s].Kind == QuantityKind.NotBefore)
                lastWait = Math.Max(lastWait, problem.Project.Numbers[s]);
        }

        return (lastWait == 0 || !hasInstants) && calendar.After(lastWait, work) <= ProcessingTime.EndOfTime
            && Array.TrueForAll(problem.Facts.Pins, pin => calendar.NextWorking(pin.Start) == pin.Start);
    }
}
