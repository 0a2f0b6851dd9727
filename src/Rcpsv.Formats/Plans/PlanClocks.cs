namespace Rcpsv.Formats.Plans;

/// <summary>
/// The clocks of one plan. A file keeps a calendar for each resource, mostly all alike, so those that agree share a clock.
/// </summary>
internal sealed class PlanClocks(Plan plan, DateOnly origin, List<ProjectNote> notes)
{
    private readonly Dictionary<PlanCalendar, WorkClock> _byCalendar = [];
    private readonly Dictionary<(WorkClock, WorkClock), WorkClock?> _intersections = [];
    private readonly List<WorkClock> _distinct = [];

    public DateOnly Origin => origin;

    public WorkClock Usual => Of(plan.Calendar);

    /// <summary>The time in which a task is worked on.</summary>
    public WorkClock Of(PlanTask task)
    {
        if (task.Duration.IsElapsed)
            return Of(PlanCalendar.RoundTheClock);

        WorkClock own = Of(task.Calendar ?? plan.Calendar);
        if (!task.FollowsResourceCalendars || task.Assignments.Count == 0)
            return own;

        WorkClock[] theirs = [.. task.Assignments.Select(it => Of(it.Resource.Calendar ?? plan.Calendar)).Distinct()];
        WorkClock? common = task.Calendar is null ? theirs[0] : own;
        foreach (WorkClock clock in theirs)
            common = common is null ? null : Intersect(common, clock);

        if (common is null)
            notes.Add(task, "Its calendars and its resources' have no working time in common, so theirs are passed over.");
        else if (theirs.Length > 1)
            notes.Add(task, "Its resources have different calendars. It is worked on only while all of them work.");
        return common ?? own;
    }

    /// <summary>The time in which a link's lag counts.</summary>
    public WorkClock Of(PlanLink link) =>
        Of(link.Lag.IsElapsed ? PlanCalendar.RoundTheClock : link.LagCalendar ?? link.After.Calendar ?? plan.Calendar);

    public WorkClock Of(PlanCalendar calendar)
    {
        if (_byCalendar.TryGetValue(calendar, out WorkClock? clock))
            return clock;

        clock = calendar.HasWorkingWeek ? _distinct.Find(known => known.Calendar.AgreesWith(calendar, origin)) : InPlaceOf(calendar);
        if (clock is null)
        {
            clock = new(calendar, origin);
            _distinct.Add(clock);
        }

        _byCalendar.Add(calendar, clock);
        return clock;
    }

    private WorkClock InPlaceOf(PlanCalendar idle)
    {
        notes.Add(null, "A calendar has no working day in its week. The plan's is used instead, or else Monday to Friday.");
        return Of(idle == plan.Calendar ? PlanCalendar.Standard : plan.Calendar);
    }

    private WorkClock? Intersect(WorkClock one, WorkClock other)
    {
        if (one == other)
            return one;
        if (_intersections.TryGetValue((one, other), out WorkClock? known))
            return known;

        PlanCalendar both = one.Calendar.Intersect(other.Calendar);
        WorkClock? common = both.HasWorkingWeek ? Of(both) : null;
        _intersections.Add((one, other), common);
        return common;
    }
}
