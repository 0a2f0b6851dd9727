using static Rcpsv.Formats.Plans.DateSpan;
using static Rcpsv.Formats.Plans.NoteList;

namespace Rcpsv.Formats.Plans;

/// <summary>
/// A plan's rules of time, still in dates, made so that they can all hold. What has happened is fact, a latest date is a due
/// date, and a link that contradicts a fact gives way.
/// </summary>
internal sealed class PlanRules
{
    // Any Monday will do for a plan with no dates.
    private static readonly DateTime NoStart = new(2001, 1, 1);

    private readonly List<ProjectNote> _notes;
    private readonly DateTime _start;
    private readonly HashSet<PlanTask> _waiting;
    private readonly Dictionary<PlanTask, DateSpan> _fixed;
    private readonly Dictionary<PlanTask, DateSpan> _movable;

    public PlanRules(Plan plan, List<ProjectNote> notes)
    {
        _notes = notes;
        Outline = new(plan.Tasks);
        DateTime? first = Outline.Leaves.Min(task => task.Progress?.Start ?? task.SavedStart);
        DateTime? start = plan.Start ?? first ?? plan.StatusDate;
        HasDates = start is not null;
        _start = start ?? NoStart;
        Clocks = new(plan, DateOnly.FromDateTime(Earlier(_start, first)), notes);

        HashSet<PlanLink> loops = LinkLoops.Closing(plan);
        foreach (PlanLink link in plan.Links.Where(loops.Contains))
            notes.Add(link.After, "A link that closes a loop is passed over.", $"after {Show(link.Before)}");
        PlanLink[] links = [.. plan.Links.Where(link => !loops.Contains(link))];
        _waiting = [.. links.Where(StillBinds).Select(link => link.After)];

        foreach (PlanTask task in Outline.Leaves)
            Timings.Add(task, TimingOf(task));
        foreach (PlanTask task in plan.Tasks)
            AddDueDates(task);

        _fixed = Outline.Spans(task => Timings[task].Fixed);
        _movable = Outline.Spans(task => Timings[task].Fixed is null ? default(DateSpan) : null);
        foreach (PlanLink link in links)
            Add(WithoutServedLag(link, plan.StatusDate));
    }

    public PlanOutline Outline { get; }

    public PlanClocks Clocks { get; }

    /// <summary>If not, the dates here only stand for times from 0.</summary>
    public bool HasDates { get; }

    public Dictionary<PlanTask, TaskTiming> Timings { get; } = [];

    public List<PlanLink> Links { get; } = [];

    public List<PlanDueDate> DueDates { get; } = [];

    public bool Holds(PlanLink link, DateSpan before, DateSpan after)
    {
        DateTime from = before.At(link.IsFromStart);
        DateTime to = after.At(link.IsToStart);
        return (to >= from || link.Lag.Length < TimeSpan.Zero) && Clocks.Of(link).Between(from, to) >= link.Lag.Length;
    }

    private static bool StillBinds(PlanLink link) => link.After.Progress is { Finish: null, RetainsLogic: true }
        && (link.IsFromStart ? link.Before.Progress is null : link.Before.Progress?.Finish is null);

    private TaskTiming TimingOf(PlanTask task)
    {
        WorkClock clock = Clocks.Of(task);
        TimeSpan work = Clocks.WorkOf(task);
        if (task.Progress is { Finish: { } finish } done)
            return new(clock, work, done.Start, new(done.Start, Later(done.Start, finish)));
        if (task.Progress is { } progress)
            return TimingUnderWay(task, progress, clock);
        if (task is not { IsManual: true, SavedStart: { } start })
            return new(clock, work, ReleaseOf(task, clock, work));

        _notes.Add(task, "It is placed by hand or by another project, so it keeps its dates.");
        return new(clock, work, start, new(start, Later(start, task.SavedFinish ?? clock.EndAfter(start, work))));
    }

    private TaskTiming TimingUnderWay(PlanTask task, PlanProgress progress, WorkClock clock)
    {
        DateTime resume = progress.Resume ?? clock.StartAfter(progress.Start, task.Duration.Length - progress.Remaining);
        resume = Later(resume, progress.Start);
        if (!_waiting.Contains(task))
            return new(clock, task.Duration.Length, progress.Start, new(progress.Start, Finish()));

        _notes.Add(task, "It is under way, but the rest of it waits for a predecessor. Only the rest is scheduled.");
        return new(clock, progress.Remaining, resume);

        DateTime Finish() => progress.Resume is null
            ? clock.EndAfter(progress.Start, task.Duration.Length)
            : clock.EndAfter(resume, progress.Remaining);
    }

    private DateTime ReleaseOf(PlanTask task, WorkClock clock, TimeSpan work)
    {
        DateTime release = task.Release ?? Earlier(_start, task.SavedStart);
        if (task.Release is null && clock.Between(release, _start) > TimeSpan.Zero)
            _notes.Add(task, "It is planned before the project's start, and may stay there.", Show(release));

        foreach (PlanTask around in PlanOutline.SelfAndParents(task))
        {
            if (around.IsManual)
                release = Later(release, around.SavedStart);
            foreach ((ConstraintKind kind, DateTime date) in HasDates ? around.Constraints : [])
            {
                if (kind == ConstraintKind.StartNoEarlierThan)
                    release = Later(release, date);
                else if (kind == ConstraintKind.FinishNoEarlierThan && around == task)
                    release = Later(release, work == default ? date : clock.StartAfter(date, -work));
            }
        }

        if (task.IsStartMilestone)
            release = clock.StartAfter(release, TimeSpan.Zero);
        if (!task.IsAsLateAsPossible)
            return release;

        _notes.Add(task, "It is to be as late as possible. It starts no sooner than it did, and is otherwise early.");
        return Later(release, task.SavedStart);
    }

    private void AddDueDates(PlanTask task)
    {
        if (!HasDates)
        {
            if (task.Deadline is not null || task.Constraints.Count > 0)
                _notes.Add(task, "Its dates are passed over, because the plan has no start date.");
            return;
        }

        if (task.Progress?.Finish is not null)
            return;

        if (task.Deadline is { } deadline)
            DueDates.Add(new(task, deadline, IsFirm: false));
        foreach ((ConstraintKind kind, DateTime date) in task.Constraints)
        {
            if (kind == ConstraintKind.FinishNoLaterThan)
                DueDates.Add(new(task, date, IsFirm: true));
            else if (kind != ConstraintKind.StartNoEarlierThan && Outline.IsSummary(task))
                _notes.Add(task, "A summary's latest start or earliest finish is passed over.", Show(date));
            else if (kind == ConstraintKind.StartNoLaterThan && task.Progress is null)
                AddLatestStart(task, date);
        }
    }

    private void AddLatestStart(PlanTask task, DateTime date) =>
        DueDates.Add(new(task, Timings[task].Clock.EndAfter(date, Timings[task].Work), IsFirm: true));

    // Where only the rest of a task is scheduled, a lag from its start has been running since it really began.
    private PlanLink WithoutServedLag(PlanLink link, DateTime? statusDate)
    {
        if (!link.IsFromStart || !_waiting.Contains(link.Before) || link.Lag.Length <= TimeSpan.Zero)
            return link;

        PlanProgress progress = link.Before.Progress!;
        TimeSpan served = Clocks.Of(link).Between(progress.Start, Later(progress.Start, link.Before.Release ?? statusDate));
        return link with { Lag = link.Lag with { Length = served < link.Lag.Length ? link.Lag.Length - served : default } };
    }

    // A link to a summary with fixed tasks in it binds each of its parts, so that it can give way for those alone.
    private void Add(PlanLink whole)
    {
        PlanLink counted = whole with { LagCalendar = Clocks.Of(whole).Calendar };
        Stack<PlanTask> successors = new([whole.After]);
        while (successors.TryPop(out PlanTask? after))
        {
            PlanLink link = counted with { After = after };
            if (!_fixed.ContainsKey(after))
                Links.Add(link);
            else if (!Outline.IsSummary(after))
                AddIntoFixed(link);
            else if (link.IsToStart)
                Outline.ChildrenOf(after).ToList().ForEach(successors.Push);
            else
                _notes.Add(after, "A link to the finish of a summary with fixed tasks is passed over.", $"after {Show(link.Before)}");
        }
    }

    private void AddIntoFixed(PlanLink link)
    {
        bool beforeMoves = _movable.ContainsKey(link.Before);
        string after = $"after {Show(link.Before)}";
        if (!beforeMoves && Holds(link, _fixed[link.Before], _fixed[link.After]))
            Links.Add(link);
        else if (link.After.Progress is not null)
            _notes.Add(link.After, "It has begun ahead of a predecessor. What has happened stands, and the link gives way.", after);
        else if (!beforeMoves || (link.IsFromStart && Outline.IsSummary(link.Before)))
            _notes.Add(link.After, "It keeps its dates, and a link to it gives way.", after);
        else
            AddDueDateFor(link);
    }

    private void AddDueDateFor(PlanLink link)
    {
        DateTime point = _fixed[link.After].At(link.IsToStart);
        DateTime latest = link.Lag.Length == default ? point : Clocks.Of(link).StartAfter(point, -link.Lag.Length);
        _notes.Add(link.Before, "Its link to a task with fixed dates becomes a due date.", $"before {Show(link.After)}");
        if (link.IsFromStart)
            AddLatestStart(link.Before, latest);
        else
            DueDates.Add(new(link.Before, latest, IsFirm: true));
    }
}
