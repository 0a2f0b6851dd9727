using Rcpsv.Formats.Calendar;
using Rcpsv.Model;

namespace Rcpsv.Formats.Plans;

/// <summary>Any schedule as a plan, with its dates as the saved ones. Only what runs is in it.</summary>
internal sealed class SchedulePlan
{
    private readonly Schedule _schedule;
    private readonly Outline _outline;
    private readonly WorkCalendar _calendar;
    private readonly WorkClock _clock;
    private readonly PlanTask?[] _tasks;
    private readonly Dictionary<string, PlanResource> _resources = [];
    private readonly Plan _plan;

    private SchedulePlan(Schedule schedule, WorkCalendar calendar)
    {
        _schedule = schedule;
        _outline = schedule.Project.Outline;
        _calendar = calendar;
        _tasks = new PlanTask?[_outline.Count];
        _plan = new() { Start = calendar.StartOf(0).DateTime, Calendar = PlanCalendar.Of(calendar) };
        _clock = new(_plan.Calendar, calendar.Start);
    }

    /// <param name="schedule">The schedule.</param>
    /// <param name="calendar">Its calendar.</param>
    /// <param name="capacities">Those of the resources that it uses.</param>
    public static Plan Of(Schedule schedule, WorkCalendar calendar, IEnumerable<(string Name, int Units)> capacities)
    {
        var maker = new SchedulePlan(schedule, calendar);
        foreach ((string name, int units) in capacities)
            maker._resources.Add(name, new(name) { Capacity = units });
        maker._plan.Resources.AddRange(maker._resources.Values);
        Arc[] arcs = [.. maker.Arcs()];
        maker.AddTasks([.. arcs.SelectMany(arc => new[] { arc.Before, arc.After })]);
        maker.AddLinks(arcs.ToLookup(arc => arc.After));
        foreach (DueDate due in schedule.Project.DueDates())
        {
            if (maker._tasks[due.Node] is { } task && due.Time <= 2L * schedule.Makespan)
                task.Deadline = DateSpan.Earlier(calendar.EndOf(due.Time).DateTime, task.Deadline);
        }

        return maker._plan;
    }

    private IEnumerable<Arc> Arcs()
    {
        ProjectData project = _schedule.Project;
        bool[] reached = _outline.ReachedBy(_schedule.Row);
        foreach ((int before, int after, int edge) in _outline.Precedences().Where(pair => reached[pair.After]))
            yield return new(before, after, LinkKind.FinishToStart, edge == Precedence.InSequence ? 0 : project.LagOf(edge));
        for (int index = 0; index < _outline.Links.Length; index++)
        {
            NodeLink link = _outline.Links[index];
            if (reached[link.Before] && reached[link.After] && project.LagsOf(index).Least is { } lag)
                yield return new(link.Before, link.After, link.Kind, lag);
        }
    }

    // A term with no name is a summary only where a link needs it.
    private void AddTasks(HashSet<int> linked)
    {
        bool[] works = Array.ConvertAll(_schedule.Starts, start => start != Schedule.Absent);
        for (int node = _outline.Count - 1; node > 0; node--)
            works[_outline.Parents[node]] |= works[node];

        var around = new PlanTask?[_outline.Count];
        for (int node = 0; node < _outline.Count; node++)
        {
            around[node] = node == 0 ? null : around[_outline.Parents[node]];
            if (!works[node] || (_outline.Names[node] is null && !linked.Contains(node)))
                continue;

            var task = new PlanTask(UserText.Number(node), _outline.Names[node] ?? "Group") { Parent = around[node] };
            if (_schedule.ActivityAt(node) is { } activity)
                Describe(task, activity);
            _plan.Tasks.Add(task);
            _tasks[node] = task;
            around[node] = task;
        }
    }

    private void Describe(PlanTask task, ScheduledActivity activity)
    {
        (DateTimeOffset start, DateTimeOffset end) = _calendar.MomentsOf(activity.Start, activity.End);
        task.SavedStart = start.DateTime;
        task.SavedFinish = DateSpan.Later(start.DateTime, end.DateTime);
        task.Duration = new(_clock.Between(task.SavedStart.Value, task.SavedFinish.Value));
        foreach ((string name, int units) in activity.Uses.Where(use => _resources.ContainsKey(use.Key)))
            task.Assignments.Add(new(_resources[name], units));
    }

    // What has no work has no row, so links pass through it.
    private void AddLinks(ILookup<int, Arc> entering)
    {
        TimeSpan unit = _calendar.CountsDays
            ? TimeSpan.FromMinutes(_calendar.Unit.Days * _plan.Calendar.UsualDay.Minutes)
            : _calendar.Unit;
        foreach (IGrouping<int, Arc> arcs in entering.Where(arcs => _tasks[arcs.Key] is not null))
        {
            HashSet<int> passed = [];
            Queue<Arc> open = new(arcs);
            while (open.TryDequeue(out Arc arc))
            {
                if (_tasks[arc.Before] is { } before)
                {
                    long lag = (long)Math.Clamp((double)arc.Lag * unit.Ticks, -DateTime.MaxValue.Ticks, DateTime.MaxValue.Ticks);
                    _plan.Links.Add(new(before, _tasks[arcs.Key]!, arc.Kind, new(new(lag))));
                }
                else if (passed.Add(arc.Before))
                {
                    foreach (Arc earlier in entering[arc.Before])
                        open.Enqueue(earlier.Then(arc));
                }
            }
        }
    }

    private readonly record struct Arc(int Before, int After, LinkKind Kind, long Lag)
    {
        public Arc Then(Arc next) => new(Before, next.After, KindOf(Kind.IsFromFinish(), next.Kind.IsToFinish()), Lag + next.Lag);

        private static LinkKind KindOf(bool fromFinish, bool toFinish) => fromFinish
            ? toFinish ? LinkKind.FinishToFinish : LinkKind.FinishToStart
            : toFinish ? LinkKind.StartToFinish : LinkKind.StartToStart;
    }
}
