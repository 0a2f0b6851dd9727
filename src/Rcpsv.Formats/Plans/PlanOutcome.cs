using static Rcpsv.Formats.Plans.NoteList;

namespace Rcpsv.Formats.Plans;

/// <summary>A schedule of a plan in the plan's own terms, for writing back.</summary>
internal sealed class PlanOutcome
{
    private readonly PlanTranslation _translation;
    private readonly ILookup<PlanTask, PlanLink> _linksInto;
    private readonly HashSet<PlanTask> _late = [];

    public PlanOutcome(PlanTranslation translation, Schedule schedule)
    {
        _translation = translation;
        _linksInto = Rules.Links.ToLookup(link => link.After);
        Dates = translation.DatesIn(schedule);
        foreach (PlanDueDate due in translation.DueDates.Where(due => translation.IsMissed(due, Dates)))
        {
            _late.Add(due.Task);
            Notes.Add(due.Task, "It finishes after its due date.", $"{Show(Dates[due.Task].Finish)} for {Show(due.Date)}");
        }
    }

    public PlanRules Rules => _translation.Rules;

    /// <summary>The dates of the tasks that run, and of the summaries around them.</summary>
    public Dictionary<PlanTask, DateSpan> Dates { get; }

    /// <summary>The dates that are missed, and what a writer had to change.</summary>
    public List<ProjectNote> Notes { get; } = [];

    /// <summary>The result in one line: the new finish beside the old, what moved, and how near the best it is.</summary>
    public string Describe(Solution solution)
    {
        if (Dates.Count == 0)
            return "The plan has no tasks.";

        PlanTask[] running = [.. Rules.Outline.Leaves.Where(Dates.ContainsKey)];
        string moved = UserText.Grouped(running.Count(task => Moves(task, ClockOf(task))));
        string change = Rules.Outline.Leaves.Max(task => task.SavedFinish) is { } saved
            ? $" (was {Show(saved)}), with {moved} of {UserText.Grouped(running.Length)} tasks moved"
            : "";
        string proof = solution.Status == SolveStatus.Optimal ? $"No plan is better{Respect(solution)}."
            : $"No plan finishes before {Show(_translation.Scale.EndOf(solution.LowerBound))}.";
        return $"Finishes {Show(Dates.Values.Max(dates => dates.Finish))}{change}. {proof}";
    }

    /// <summary>Whether a task is no summary, and had its dates left to the solver.</summary>
    public bool IsMovable(PlanTask task) => Rules.Timings.TryGetValue(task, out TaskTiming? timing) && timing.Fixed is null;

    /// <summary>Whether a task's dates differ from the saved ones in anyone's working time.</summary>
    public bool Moves(PlanTask task) => Moves(task, _translation.Scale.Axis);

    /// <summary>Whether a task is under way where it began, and will finish at another time than the file says.</summary>
    public bool HasNewFinish(PlanTask task) =>
        task is { Progress.Finish: null } && Rules.Timings.ContainsKey(task) && !IsMovable(task) && Moves(task);

    /// <summary>Where a part of a task's remaining work lies now, given where it lay among the saved dates.</summary>
    public DateSpan Move(PlanTask task, DateSpan part)
    {
        WorkClock clock = ClockOf(task);
        DateSpan dates = Dates[task];
        DateSpan shift = Rules.Interruptions.GetValueOrDefault(task, new(task.SavedStart ?? part.Start, dates.Start));
        DateTime start = clock.StartAfter(shift.Finish, clock.Between(shift.Start, part.Start));
        DateTime finish = part.Finish == task.SavedFinish
            ? dates.Finish
            : clock.EndAfter(start, clock.Between(part.Start, part.Finish));
        start = DateSpan.Earlier(DateSpan.Later(start, dates.Start), dates.Finish);
        return new(start, DateSpan.Earlier(DateSpan.Later(finish, start), dates.Finish));
    }

    /// <summary>
    /// Whether the planner's program would move a movable task if it recalculated. Most tasks follow from their links, and are
    /// better left free of constraints.
    /// </summary>
    public bool NeedsHolding(PlanTask task)
    {
        if (task.IsAsLateAsPossible || (_late.Contains(task) && task.Constraints.Exists(it => it.IsLatest)))
            return true;

        // The program may finish such a predecessor sooner than it finishes here.
        PlanLink[] links = [.. PlanOutline.SelfAndParents(task).SelectMany(around => _linksInto[around])];
        if (links.Any(link => Rules.Clocks.IsUneven(link.Before)))
            return true;

        TaskTiming timing = Rules.Timings[task];
        TimeScale scale = _translation.Scale;
        DateSpan dates = Dates[task];
        var sooner = new DateSpan(Sooner(dates.Start), Sooner(dates.Finish));
        return scale.TimeOf(sooner.Start) < scale.TimeOf(dates.Start)
            && scale.TimeOf(sooner.Start) >= scale.TimeOf(timing.Release)
            && links.Where(link => link.After == task || link.IsToStart)
                .All(link => !Dates.TryGetValue(link.Before, out DateSpan before) || Rules.Holds(link, before, sooner));

        DateTime Sooner(DateTime moment) => timing.Work == TimeSpan.Zero && !task.IsStartMilestone
            ? scale.StartOf(scale.TimeOf(moment) - 1)
            : timing.Clock.StartAfter(moment, -scale.Unit);
    }

    // Beside a finish date, a bare "better" means sooner, or less late.
    private static string Respect(Solution solution)
    {
        Objective[] objectives = [.. solution.Scores.Select(score => score.Objective)];
        bool isUsual = objectives is [{ IsMakespan: true }]
            || objectives is [{ Summands: [{ Kind: ObjectiveKind.Lateness }] }, { IsMakespan: true }];
        return isUsual ? "" : $" in {string.Join(", then ", objectives.AsEnumerable())}";
    }

    private bool Moves(PlanTask task, WorkClock clock) => Dates.TryGetValue(task, out DateSpan dates)
        && (task is not { SavedStart: { } start, SavedFinish: { } finish }
            || (task.Progress is null && clock.Between(start, dates.Start) != default)
            || clock.Between(finish, dates.Finish) != default);

    private WorkClock ClockOf(PlanTask task) => Rules.Timings.GetValueOrDefault(task)?.Clock ?? Rules.Clocks.Usual;
}
