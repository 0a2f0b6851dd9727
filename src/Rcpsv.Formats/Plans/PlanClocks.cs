using Rcpsv.Formats.Calendar;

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

        WorkClock[] theirs = ClocksOfResources(task);
        if (Common(task, theirs) is { } common)
        {
            if (theirs.Length > 1)
                notes.Add(task, "Its resources have different calendars. It is worked on only while all of them work.");
            return common;
        }

        if (task.Calendar is not null)
        {
            notes.Add(task, "Its calendar and its resources' have no working time in common, so theirs are passed over.");
            return own;
        }

        notes.Add(task, "Its resources have no working time in common. It is worked on while any of them works.");
        return Of(theirs.Select(clock => clock.Calendar).Aggregate((one, other) => one.Combine(other, (a, b) => a.Union(b))));
    }

    /// <summary>Whether its resources keep different hours, so that a planner's program lets each work at its own.</summary>
    public bool IsUneven(PlanTask task) =>
        task is { FollowsResourceCalendars: true, Duration.IsElapsed: false, Assignments.Count: > 1 }
        && ClocksOfResources(task).Length > 1;

    /// <summary>
    /// The work in a task's clock. Where resources keep different hours, a file's duration counts the time in which any of them
    /// works, which is more than they need together.
    /// </summary>
    public TimeSpan WorkOf(PlanTask task) =>
        IsUneven(task) && Common(task, ClocksOfResources(task)) is not null
            && task.Assignments.TrueForAll(it => it.Length is not null)
            && task.Assignments.Max(it => it.Length) is { Ticks: > 0 } longest && longest < task.Duration.Length
            ? longest
            : task.Duration.Length;

    /// <summary>The time in which a link's lag counts.</summary>
    public WorkClock Of(PlanLink link) =>
        Of(link.Lag.IsElapsed ? PlanCalendar.RoundTheClock : link.LagCalendar ?? link.After.Calendar ?? plan.Calendar);

    public WorkClock Of(PlanCalendar calendar)
    {
        if (_byCalendar.TryGetValue(calendar, out WorkClock? clock))
            return clock;

        clock = calendar.HasWorkingWeek
            ? _distinct.Find(known => known.Calendar.AgreesWith(calendar, origin))
            : InPlaceOf(calendar);
        if (clock is null)
        {
            clock = new(calendar, origin);
            _distinct.Add(clock);
        }

        _byCalendar.Add(calendar, clock);
        return clock;
    }

    private WorkClock[] ClocksOfResources(PlanTask task) =>
        [.. task.Assignments.Select(it => Of(it.Resource.Calendar ?? plan.Calendar)).Distinct()];

    private WorkClock? Common(PlanTask task, WorkClock[] theirs) => theirs.Aggregate<WorkClock, WorkClock?>(
        task.Calendar is null ? theirs[0] : Of(task.Calendar),
        (common, clock) => common is null ? null : Intersect(common, clock));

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

        PlanCalendar both = one.Calendar.Combine(other.Calendar, (a, b) => a.Intersect(b));
        WorkClock? common = both.HasWorkingWeek ? Of(both) : null;
        _intersections.Add((one, other), common);
        return common;
    }
}
