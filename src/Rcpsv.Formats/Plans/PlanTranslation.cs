using static Rcpsv.Formats.Plans.NoteList;
using static Rcpsv.Terms;

namespace Rcpsv.Formats.Plans;

/// <summary>A plan as a term and a scenario that always have a schedule, with notes on all that had to give way.</summary>
internal sealed class PlanTranslation
{
    // Constraints are met before deadlines, unless a deadline would suffer a thousand times as much.
    private const int FirmWeight = 1000;

    private readonly TermLinks _links;

    public PlanTranslation(Plan plan, PlanSettings settings)
    {
        Plan = plan;
        Notes = [.. plan.Notes];
        DateTime? now = settings.IgnoresResources ? null : plan.StatusDate;
        Rules = new(plan, now, Notes);
        Resources = new(plan, settings, Rules, Notes);
        Scale = new(Rules, now is null ? Resources.Changes : Resources.Changes.Append(now.Value));
        if (!Rules.HasDates && !Scale.Calendar.CountsDays)
        {
            string unit = $"{UserText.Number((long)Scale.Unit.TotalMinutes)} minutes";
            Notes.Add(null, "With no start date, JSON, CSV and Mermaid count time in this unit, and not in days.", unit);
        }

        Loads = Resources.Load(Rules, Scale);
        _links = new(Rules, Scale, Loads);
        Scenario = new()
        {
            Now = now is null ? 0 : Scale.TimeOf(now.Value),
            Pinned = Rules.Timings.Where(it => it.Value.Fixed is not null)
                .ToDictionary(it => Outline.IdOf(it.Key), it => Scale.TimeOf(it.Value.Release), StringComparer.Ordinal),
            Downtimes = [.. Loads.SelectMany(load => load.Downtimes)],
        };
        NoteOverdueWork();
        DueDates = Soften([.. Rules.DueDates, .. Loads.SelectMany(load => load.DueDates)]);
        Term = Build(Loads, DueDates);
    }

    public Plan Plan { get; }

    public PlanRules Rules { get; }

    public PlanOutline Outline => Rules.Outline;

    public PlanResources Resources { get; }

    public ResourceLoad[] Loads { get; }

    public TimeScale Scale { get; }

    public PlanDueDate[] DueDates { get; }

    public Term Term { get; }

    public Scenario Scenario { get; }

    public List<ProjectNote> Notes { get; }

    /// <summary>The dates of the tasks that run in a schedule, and of the summaries around them.</summary>
    public Dictionary<PlanTask, DateSpan> DatesIn(Schedule schedule)
    {
        Dictionary<PlanTask, DateSpan> dates = Outline.Leaves.Where(task => schedule.Contains(Outline.IdOf(task)))
            .ToDictionary(task => task, task => Rules.Timings[task].Fixed ?? DatesOf(task, schedule[Outline.IdOf(task)]));
        _links.Stretch(dates);
        return Outline.Spans(task => dates.TryGetValue(task, out DateSpan span) ? span : null);
    }

    /// <summary>The time after so many days of the plan's own calendar, which may lie between two whole times.</summary>
    public decimal TimeAfter(decimal days)
    {
        WorkClock usual = Rules.Clocks.Usual;
        long work = (long)(days * usual.Calendar.UsualDay.Minutes * TimeSpan.TicksPerMinute);
        return (decimal)Scale.Axis.WorkBy(usual.MomentAt(work, afterBreak: false)) / Scale.Unit.Ticks;
    }

    public bool IsMissed(PlanDueDate due, Dictionary<PlanTask, DateSpan> dates) =>
        dates.TryGetValue(due.Task, out DateSpan span) && Scale.TimeOf(span.Finish) > Scale.TimeOf(due.Date);

    /// <summary>Whether a schedule is one of this term, as far as its ids and durations show.</summary>
    public bool Fits(Schedule schedule)
    {
        ILookup<bool, PlanTask> runs = Outline.Leaves.ToLookup(task => schedule.Contains(Outline.IdOf(task)));
        return runs[true].Count() == schedule.Activities.Count
            && runs[true].All(task => schedule[Outline.IdOf(task)].Duration == DurationOf(Rules.Timings[task]))
            && runs[false].All(task => PlanOutline.SelfAndParents(task).Any(around => around.IsChoice));
    }

    private int DurationOf(TaskTiming timing) =>
        timing.Fixed is { } dates ? Scale.TimeOf(dates.Finish) - Scale.TimeOf(dates.Start) : Scale.Count(timing.Work);

    private DateSpan DatesOf(PlanTask task, ScheduledActivity activity)
    {
        if (activity.End > activity.Start)
            return new(Scale.StartOf(activity.Start), Scale.EndOf(activity.End));

        // Friday evening and Monday morning are one time. A milestone stays on the side of the break that it was on.
        DateTime evening = Scale.EndOf(activity.End);
        DateTime morning = Scale.StartOf(activity.Start);
        TaskTiming timing = Rules.Timings[task];
        bool wasMorning = task.SavedStart is { } saved && timing.Clock.StartAfter(saved, TimeSpan.Zero) == saved
            && timing.Clock.MomentAt(timing.Clock.WorkBy(saved), afterBreak: false) != saved;
        bool waits = task.IsStartMilestone || evening < timing.Release || activity.Start == Scenario.Now;
        DateTime moment = wasMorning || waits ? morning : evening;
        if (task.SavedStart >= evening && task.SavedStart <= morning)
            moment = task.SavedStart.Value;
        return new(moment, moment);
    }

    private void NoteOverdueWork()
    {
        foreach ((PlanTask task, TaskTiming timing) in Rules.Timings)
        {
            if (timing.Fixed is null && task is { Progress: null, SavedStart: { } start } && Scale.TimeOf(start) < Scenario.Now)
                Notes.Add(task, "It should have begun by the status date, so it moves past that.", Show(Plan.StatusDate!.Value));
        }
    }

    // A constraint that links alone rule out must not outweigh those that can be met. Which alternatives would meet one is for
    // the search to find.
    private PlanDueDate[] Soften(PlanDueDate[] dues)
    {
        if (!dues.Any(due => due.IsFirm) || Plan.Tasks.Exists(task => task.IsChoice))
            return dues;

        var once = new SolveOptions { Scenario = Scenario with { Downtimes = [] }, WorkLimit = 0, Threads = 1 };
        if (Build([], []).Solve(once) is not { HasSchedule: true } earliest)
            return dues;

        Dictionary<PlanTask, DateSpan> dates = DatesIn(earliest.Schedule);
        HashSet<PlanDueDate> missed = [.. dues.Where(due => due.IsFirm && IsMissed(due, dates))];
        foreach (PlanDueDate due in missed)
            Notes.Add(due.Task, "A constraint that cannot be met becomes a due date.", $"to finish by {Show(due.Date)}");
        return Array.ConvertAll(dues, due => missed.Contains(due) ? due with { IsFirm = false } : due);
    }

    private Term Build(ResourceLoad[] loads, PlanDueDate[] dues)
    {
        ILookup<PlanTask, (string Name, int Units)> uses = loads.SelectMany(load => load.Uses, (load, use) => (load.Name, use))
            .ToLookup(it => it.use.Key, it => (it.Name, it.use.Value));
        ILookup<PlanTask, PlanDueDate> duesOf = dues.ToLookup(due => due.Task);
        string budget = Resources.Budget;
        Dictionary<PlanTask, Term> terms = [];
        foreach (PlanTask task in Outline.BottomUp)
        {
            Term term = !Outline.IsSummary(task) ? ActivityOf(task, uses[task], budget)
                : task.IsChoice ? Xor(Outline.NameOf(task), PartsOf(task))
                : Pll(Outline.NameOf(task), PartsOf(task));
            foreach (PlanDueDate due in duesOf[task])
                term = term.DueBy(Math.Min(Scale.TimeOf(due.Date), Limits.Time), due.IsFirm ? FirmWeight : 1);
            terms.Add(task, term);
        }

        Term project = _links.Join(PartsOf(null));
        foreach (ResourceLoad load in loads)
            project = project.WithCapacity(load.Name, load.Capacity);
        int cost = Outline.Leaves.Sum(Resources.CostOf);
        return cost == 0 ? project : project.WithBudget(budget, cost);

        IEnumerable<Term> PartsOf(PlanTask? parent) => Outline.ChildrenOf(parent).Select(child => terms[child]);
    }

    private Term ActivityOf(PlanTask task, IEnumerable<(string Name, int Units)> uses, string budget)
    {
        TaskTiming timing = Rules.Timings[task];
        int release = Scale.TimeOf(timing.Release);
        int duration = DurationOf(timing);
        GroundActivity activity = Activity(Outline.NameOf(task), duration);
        foreach ((string resource, int units) in uses)
            activity = activity.Uses(resource, units);
        if (Resources.CostOf(task) is > 0 and int cost)
            activity = activity.Consumes(budget, cost);
        if (timing.Fixed is null && duration > 0 && Scale.ShiftsOf(timing.Clock) is { } shifts)
            activity = activity.During(shifts).Pausable();
        return release == 0 ? activity : activity.NotBefore(release);
    }
}
