using Rcpsv.Formats.Calendar;
using Rcpsv.Formats.Plans;
using static Rcpsv.Formats.Plans.ConstraintKind;

namespace Rcpsv.Formats.Mspdi;

/// <summary>Reads the plan in a Microsoft Project XML document.</summary>
internal sealed class MspdiReader
{
    private const int DoNotLevel = 1000;
    private const int Contoured = 8;
    private const double LeastUnits = 0.01;
    private const double MostUnits = 1e9;
    private const double MostCost = 1e20;

    private readonly XmlPart _project;
    private readonly MspdiCalendars _calendars;
    private readonly bool _runsBackwards;
    private readonly Dictionary<int, PlanTask?> _tasks = [];
    private readonly Dictionary<int, PlanResource?> _resources = [];

    public MspdiReader(XmlPart project)
    {
        _project = project;
        _calendars = new(project, Plan);
        _runsBackwards = project.Flag("ScheduleFromStart") == false;
        Plan.Start = project.GivenDate("StartDate");
        Plan.StatusDate = project.GivenDate("StatusDate");
        Plan.Calendar = _calendars.OfProject();
        if (_runsBackwards)
            Plan.Note(null, "The project is planned back from its finish. It is scheduled forward from its start instead.");

        ReadOutline();
        foreach (XmlPart resource in project.All("Resources", "Resource").Where(part => part.Flag("IsNull") != true))
        {
            if (!_resources.TryAdd(UidOf(resource), ReadResource(resource)))
                throw resource.Error($"Two resources have the UID {resource.Text("UID")}.");
        }

        foreach (XmlPart assignment in project.All("Assignments", "Assignment"))
            ReadAssignment(assignment);
        foreach (PlanTask task in Plan.Tasks)
            ReadLinks(task);
    }

    public Plan Plan { get; } = new();

    public Dictionary<PlanTask, XmlPart> Parts { get; } = [];

    /// <summary>The row that stands for the whole project, if there is one.</summary>
    public XmlPart? ProjectRow { get; private set; }

    public List<(PlanTask Task, XmlPart Part)> Assignments { get; } = [];

    private static int UidOf(XmlPart part) => part.Integer("UID") ?? throw part.Error($"This <{part.Name}> has no <UID>.");

    private static PlanProgress? ProgressOf(XmlPart row, PlanTask task)
    {
        double done = (row.Number("PercentComplete", 0, 100) ?? 0) / 100;
        DateTime? finish = row.GivenDate("ActualFinish");
        bool isOver = finish is not null || done == 1;
        if ((row.GivenDate("ActualStart") ?? (isOver || done > 0 ? task.SavedStart ?? finish : null)) is not { } start)
            return null;

        double minutesLeft = Math.Round((1 - done) * task.Duration.Length.TotalMinutes);
        TimeSpan remaining = row.Duration("RemainingDuration") ?? TimeSpan.FromMinutes(minutesLeft);
        return isOver
            ? new(start, finish ?? task.SavedFinish ?? start)
            : new(start, null, remaining, row.GivenDate("Resume")) { EarliestFinish = task.SavedFinish };
    }

    private void ReadOutline()
    {
        Stack<(int Level, PlanTask Task)> around = [];
        HashSet<PlanTask> inactive = [];
        HashSet<PlanTask> summaries = [];
        foreach (XmlPart row in _project.All("Tasks", "Task").Where(row => row.Flag("IsNull") != true))
        {
            int uid = UidOf(row);
            int level = row.Integer("OutlineLevel", least: 0) ?? (uid == 0 && row.Flag("Summary") == true ? 0 : 1);
            bool isProject = level == 0 && _tasks.Count == 0 && (uid == 0 || row.Flag("Summary") == true);
            PlanTask? task = isProject ? null : ReadTask(row, uid);
            if (!_tasks.TryAdd(uid, task))
                throw row.Error($"Two tasks have the UID {row.Text("UID")}.");
            if (task is null)
            {
                ReadProjectRow(row);
                continue;
            }

            while (around.TryPeek(out (int Level, PlanTask Task) open) && open.Level >= level)
                around.Pop();
            task.Parent = around.Count > 0 ? around.Peek().Task : null;
            around.Push((level, task));
            if (around.Count > PlanOutline.Deepest)
                throw row.Error($"The outline is deeper than the limit of {PlanOutline.Deepest} levels.");
            if (task.Parent is not null)
                summaries.Add(task.Parent);
            if (row.Flag("Active") == false || (task.Parent is not null && inactive.Contains(task.Parent)))
                inactive.Add(task);
            Plan.Tasks.Add(task);
            Parts.Add(task, row);
        }

        LeaveOut(inactive, summaries);
    }

    private void ReadProjectRow(XmlPart row)
    {
        ProjectRow = row;
        if (row.GivenDate("Deadline") is { } deadline)
            Plan.Note(
                null, "The project's own deadline is passed over: it is made as short as it can be.", NoteList.Show(deadline));
    }

    // A summary goes with the last of its tasks, and counts only the cost that is its own.
    private void LeaveOut(HashSet<PlanTask> inactive, HashSet<PlanTask> summaries)
    {
        HashSet<PlanTask> kept = [];
        foreach (PlanTask task in Plan.Tasks.Where(task => !summaries.Contains(task) && !inactive.Contains(task)))
            kept.UnionWith(PlanOutline.SelfAndParents(task).TakeWhile(each => !kept.Contains(each)));
        foreach (PlanTask task in Plan.Tasks.Where(task => !kept.Contains(task)))
        {
            Plan.Note(task, "It is inactive, and is left out with its links and assignments.");
            _tasks[UidOf(Parts[task])] = null;
        }

        Plan.Tasks.RemoveAll(task => !kept.Contains(task));
        foreach (PlanTask task in Plan.Tasks)
        {
            XmlPart row = Parts[task];
            if (!summaries.Contains(task))
                ReadWork(task, row);
            else if (row.Number("FixedCost", -MostCost, MostCost) is not (null or 0))
                Plan.Note(task, "A summary's own fixed cost is passed over.");
        }
    }

    private PlanTask ReadTask(XmlPart row, int uid)
    {
        var task = new PlanTask(UserText.Number(uid), row.Text("Name") ?? "")
        {
            Duration = new(row.Duration("Duration") ?? default, MspdiCodes.IsElapsed(row.Integer("DurationFormat"))),
            DurationUnit = MspdiCodes.UnitOf(row.Integer("DurationFormat"), _project),
            SavedStart = row.GivenDate("Start"),
            SavedFinish = row.GivenDate("Finish"),
            Deadline = row.GivenDate("Deadline"),
            IsManual = row.Flag("Manual") == true,
        };
        task.Calendar = _calendars.Of(row, task);
        task.FollowsResourceCalendars = task.Calendar is null || row.Flag("IgnoreResourceCalendar") != true;
        var type = (ConstraintType)(row.Integer("ConstraintType", 0, (int)ConstraintType.FinishNoLaterThan) ?? 0);
        task.IsAsLateAsPossible = type == ConstraintType.AsLateAsPossible && !_runsBackwards;
        ConstraintKind[] kinds = type switch
        {
            ConstraintType.MustStartOn => [StartNoEarlierThan, StartNoLaterThan],
            ConstraintType.MustFinishOn => [FinishNoEarlierThan, FinishNoLaterThan],
            ConstraintType.StartNoEarlierThan => [StartNoEarlierThan],
            ConstraintType.StartNoLaterThan => [StartNoLaterThan],
            ConstraintType.FinishNoEarlierThan => [FinishNoEarlierThan],
            ConstraintType.FinishNoLaterThan => [FinishNoLaterThan],
            _ => [],
        };
        if (row.GivenDate("ConstraintDate") is { } date)
            task.Constraints.AddRange(kinds.Select(kind => new PlanConstraint(kind, date)));
        else if (kinds.Length > 0)
            Plan.Note(task, "A constraint with no date is passed over.");
        return task;
    }

    private void ReadWork(PlanTask task, XmlPart row)
    {
        // Money is kept in hundredths.
        task.Cost = (decimal)(row.Number("Cost", -MostCost, MostCost) ?? row.Number("FixedCost", -MostCost, MostCost) ?? 0) / 100;
        task.IsManual |= row.Integer("Priority") == DoNotLevel || row.Flag("ExternalTask") == true
            || row.Flag("IsSubproject") == true;
        if (row.Text("Duration") is null && row.Flag("Milestone") != true)
        {
            task.Duration = task.Duration with { Length = SavedSpanOf(task) };
            Plan.Note(task, "It has no duration, and takes the working time between its dates.");
        }

        task.Progress = ProgressOf(row, task);
        if (task.Progress is { Finish: null } progress && progress.Remaining >= task.Duration.Length)
            Plan.Note(task, "It has an actual start though nothing is done, so it does not move.");
        if (task is { Progress: null, IsManual: false } && row.Number("LevelingDelay", double.MinValue, double.MaxValue) > 0)
            Plan.Note(task, "Its delay from an earlier levelling is cleared.");
    }

    private TimeSpan SavedSpanOf(PlanTask task)
    {
        PlanCalendar calendar = task.Duration.IsElapsed ? PlanCalendar.RoundTheClock
            : task.Calendar ?? task.Assignments.Select(it => it.Resource.Calendar).FirstOrDefault() ?? Plan.Calendar;
        return task is { SavedStart: { } start, SavedFinish: { } finish } && start < finish && calendar.HasWorkingWeek
            ? new WorkClock(calendar, DateOnly.FromDateTime(start)).Between(start, finish)
            : default;
    }

    /// <summary>Null for one that is only a cost, and for the one that means nobody.</summary>
    private PlanResource? ReadResource(XmlPart row)
    {
        if (UidOf(row) <= 0 || row.Integer("Type") is not (null or 1) || row.Flag("IsCostResource") == true)
            return null;

        var resource = new PlanResource(row.Text("Name") ?? "") { Capacity = row.Number("MaxUnits", 0, MostUnits) ?? 1 };
        resource.Calendar = _calendars.Of(row, null, $"'{resource.Name}'");
        double usual = resource.Capacity.Value;
        foreach (XmlPart period in row.All("AvailabilityPeriods", "AvailabilityPeriod").OrderBy(it => it.Date("AvailableFrom")))
        {
            DateTime from = period.Date("AvailableFrom") ?? default;
            resource.Capacity = 0;
            resource.Changes.RemoveAll(change => change.From >= from);
            resource.Changes.Add((from, period.Number("AvailableUnits", 0, MostUnits) ?? usual));

            // The program's last date means for good, and a day ends at 23:59.
            if (period.GivenDate("AvailableTo") is { Year: < 2049 } to && to >= from)
                resource.Changes.Add((to is { Hour: 23, Minute: 59 } ? to.Date.AddDays(1) : to, 0));
        }

        Plan.Resources.Add(resource);
        return resource;
    }

    private void ReadAssignment(XmlPart row)
    {
        if (row.Integer("TaskUID") is not { } uid || !_tasks.TryGetValue(uid, out PlanTask? task))
        {
            if (row.Integer("ResourceUID") > 0)
                Plan.Note(null, "An assignment to a task that is not in the file is passed over.", $"UID {row.Text("TaskUID")}");
            return;
        }

        if (task is null)
            return;

        Assignments.Add((task, row));
        int resourceUid = row.Integer("ResourceUID") ?? 0;
        if (_resources.GetValueOrDefault(resourceUid) is { } resource)
        {
            double units = row.Number("Units", 0, MostUnits) ?? 1;
            double? minutes = units < LeastUnits ? null : row.Duration("Work")?.TotalMinutes / units;
            TimeSpan? length = minutes is null ? null : TimeSpan.FromMinutes(Math.Round(minutes.Value));
            task.Assignments.Add(new(resource, units) { Length = length });
            if (row.Integer("WorkContour") > 0 || row.Number("Delay", double.MinValue, double.MaxValue) > 0)
                Plan.Note(
                    task, "An assignment's work is uneven or delayed. It holds its units throughout.", $"'{resource.Name}'");
        }
        else if (resourceUid > 0 && !_resources.ContainsKey(resourceUid))
        {
            Plan.Note(
                task, "An assignment of a resource that is not in the file is passed over.", $"UID {row.Text("ResourceUID")}");
        }

        if (row.Integer("WorkContour") == Contoured && task.Progress is null && SavedSpanOf(task) > task.Duration.Length)
        {
            task.Duration = task.Duration with { Length = SavedSpanOf(task) };
            Plan.Note(task, "It is split. It moves as a whole with its gaps, and holds its resources through them.");
        }
    }

    private void ReadLinks(PlanTask task)
    {
        foreach (XmlPart link in Parts[task].All("PredecessorLink"))
        {
            if (link.Integer("PredecessorUID") is not { } uid || _tasks.GetValueOrDefault(uid) is not { } before)
            {
                string detail = $"UID {link.Text("PredecessorUID")}";
                Plan.Note(task, "A link from a task that is inactive or not in the file is passed over.", detail);
                continue;
            }

            int? format = link.Integer("LagFormat");
            bool isShare = MspdiCodes.IsPercentage(format);
            double most = isShare ? 10_000 : 500_000_000;
            double lag = link.Number("LinkLag", -most, most) ?? 0;
            double tenths = isShare ? lag / 100 * before.Duration.Length.Ticks / MspdiCodes.TicksPerLagUnit : lag;
            var length = new TimeSpan((long)Math.Round(tenths) * MspdiCodes.TicksPerLagUnit);
            LinkKind kind = MspdiCodes.LinkTypes[link.Integer("Type", 0, 3) ?? 1];
            Plan.Links.Add(new(before, task, kind, new(length, MspdiCodes.IsElapsed(format))));
        }
    }
}
