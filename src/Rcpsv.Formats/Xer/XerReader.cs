using Rcpsv.Formats.Calendar;
using Rcpsv.Formats.Plans;
using static Rcpsv.Formats.Plans.ConstraintKind;

namespace Rcpsv.Formats.Xer;

/// <summary>Reads the projects in a Primavera XER file as one plan, since they share its resources.</summary>
internal sealed class XerReader
{
    private const double MostUnits = 1e9;
    private const double MostCost = 1e18;

    private static readonly (string Type, string Date)[] ConstraintFields =
        [("cstr_type", "cstr_date"), ("cstr_type2", "cstr_date2")];

    private readonly XerCalendars _calendars;
    private readonly Dictionary<string, XerRow> _projects;
    private readonly ILookup<string, XerRow> _options;
    private readonly bool _marksExported;
    private readonly Dictionary<string, PlanTask?> _tasks = [];
    private readonly Dictionary<string, PlanResource?> _resources = [];

    public XerReader(XerTables tables)
    {
        _calendars = new(tables, Plan);
        _projects = tables.By("PROJECT", "proj_id");
        _options = tables["SCHEDOPTIONS"].ToLookup(row => row["proj_id"]);
        _marksExported = _projects.Values.Any(project => project["export_flag"] == "Y");
        ReadTasks(tables);
        ReadProjects();
        Plan.Tasks.AddRange(XerOutline.Around(Rows, tables));

        ILookup<string, XerRow> rates = tables["RSRCRATE"].ToLookup(row => row["rsrc_id"]);
        foreach ((string id, XerRow row) in tables.By("RSRC", "rsrc_id"))
            _resources.Add(id, row["rsrc_type"] == "RT_Mat" ? null : ReadResource(row, rates[id]));
        tables["TASKRSRC"].ForEach(ReadAssignment);
        tables["TASKPRED"].ForEach(ReadLink);
        foreach (XerRow expense in tables["PROJCOST"])
        {
            if (_tasks.GetValueOrDefault(expense["task_id"]) is { } task)
                task.Cost += CostOf(expense, "act_cost", "remain_cost");
        }
    }

    public Plan Plan { get; } = new();

    /// <summary>The row of each activity.</summary>
    public Dictionary<PlanTask, XerRow> Rows { get; } = [];

    public List<(PlanTask Task, XerRow Row)> Assignments { get; } = [];

    public static ConstraintKind[] KindsOf(XerRow row, string field) => row[field] switch
    {
        "" or "CS_ALAP" => [],
        "CS_MSO" or "CS_MANDSTART" => [StartNoEarlierThan, StartNoLaterThan],
        "CS_MEO" or "CS_MANDFIN" => [FinishNoEarlierThan, FinishNoLaterThan],
        "CS_MSOA" => [StartNoEarlierThan],
        "CS_MSOB" => [StartNoLaterThan],
        "CS_MEOA" => [FinishNoEarlierThan],
        "CS_MEOB" => [FinishNoLaterThan],
        _ => throw row.Expected(field, "a constraint such as CS_MSOA"),
    };

    private static decimal CostOf(XerRow row, params string[] fields) =>
        fields.Sum(field => (decimal)(row.Number(field, -MostCost, MostCost) ?? 0));

    private static DateTime? DataDateOf(XerRow project) => project.Date("last_recalc_date") ?? project.Date("plan_start_date");

    private bool IsExternal(XerRow project) => _marksExported && project["export_flag"] != "Y";

    private XerRow ProjectOf(XerRow task) =>
        _projects.GetValueOrDefault(task["proj_id"]) ?? throw task.Expected("proj_id", "that of a project in the file");

    private string? OptionOf(XerRow task, string field) => _options[task["proj_id"]].FirstOrDefault()?[field];

    private void ReadTasks(XerTables tables)
    {
        HashSet<string> codes = [];
        HashSet<string> repeated = [.. tables["TASK"].Select(row => row.Name("task_code")).Where(code => !codes.Add(code))];
        HashSet<string> keys = [];
        foreach ((string id, XerRow row) in tables.By("TASK", "task_id"))
        {
            // A code is unique only within its project.
            XerRow project = ProjectOf(row);
            string code = row.Name("task_code");
            string key = code.Length == 0 ? id : repeated.Contains(code) ? $"{project.Name("proj_short_name")}/{code}" : code;
            var task = new PlanTask(keys.Add(key) ? key : $"{key}/{id}", row.Name("task_name"));
            string? omission = project["orig_proj_id"].Length > 0 ? "It belongs to a baseline, and is left out."
                : row["task_type"] is "TT_LOE" or "TT_WBS"
                    ? "A level of effort or WBS summary is left out with its links and assignments."
                : null;
            _tasks.Add(id, omission is null ? task : null);
            if (omission is null)
                ReadTask(task, row, project);
            else
                Plan.Note(task, omission);
        }
    }

    private void ReadTask(PlanTask task, XerRow row, XerRow project)
    {
        Rows.Add(task, row);
        task.Calendar = _calendars.Of(row);
        if (task.Calendar is null)
            Plan.Note(task, "The calendar that it names is not in the file, so the usual one is used.");
        task.FollowsResourceCalendars = row["task_type"] == "TT_Rsrc";
        task.IsStartMilestone = row["task_type"] == "TT_Mile";
        task.IsManual = IsExternal(project);
        task.SavedStart = row.Date("act_start_date") ?? row.Date("early_start_date") ?? row.Date("target_start_date");
        task.SavedFinish =
            row.Date("act_end_date") ?? row.Date("early_end_date") ?? row.Date("reend_date") ?? row.Date("target_end_date");
        if (DataDateOf(project) is { } dataDate)
            task.Release = DateSpan.Later(dataDate, project.Date("plan_start_date"));
        ReadProgress(task, row, DataDateOf(project));

        foreach ((string type, string field) in ConstraintFields)
        {
            task.IsAsLateAsPossible |= row[type] == "CS_ALAP";
            ConstraintKind[] kinds = KindsOf(row, type);
            if (row.Date(field) is { } date)
                task.Constraints.AddRange(kinds.Select(kind => new PlanConstraint(kind, date)));
            else if (kinds.Length > 0)
                Plan.Note(task, "A constraint with no date is passed over.");
        }

        if (row.Date("external_early_start_date") is { } external)
            task.Constraints.Add(new(StartNoEarlierThan, external));
        if (row.Date("expect_end_date") is { } expected && task.Progress?.Finish is null)
            Plan.Note(task, "Its expected finish is passed over for its remaining duration.", NoteList.Show(expected));
    }

    private void ReadProgress(PlanTask task, XerRow row, DateTime? dataDate)
    {
        TimeSpan? planned = row.Hours("target_drtn_hr_cnt");
        TimeSpan remaining = row["task_type"] is "TT_Mile" or "TT_FinMile" ? default
            : row.Hours("remain_drtn_hr_cnt") ?? planned ?? throw row.Error("This activity has no duration.");
        DateTime? finish = row.Date("act_end_date");
        task.Duration = new(remaining);
        if ((row.Date("act_start_date") ?? finish) is not { } start)
            return;

        task.SavedStart = start;
        task.Duration = new(planned > remaining ? planned.Value : remaining);
        DateTime resume = DateSpan.Later(dataDate ?? start, row.Date("resume_date"));
        bool retainsLogic = !task.IsManual && OptionOf(row, "sched_progress_override") != "Y";
        task.Progress = finish is not null || row["status_code"] == "TK_Complete"
            ? new(start, finish ?? start)
            : new(start, null, remaining, resume) { RetainsLogic = retainsLogic };
    }

    private void ReadProjects()
    {
        XerRow[] planned = [.. Rows.Values.GroupBy(ProjectOf).Where(it => !IsExternal(it.Key)).OrderByDescending(it => it.Count())
            .Select(it => it.Key)];
        XerRow main = planned.FirstOrDefault() ?? _projects.Values.First();
        Plan.Calendar = _calendars.Of(main) ?? PlanCalendar.Office;
        Plan.Start = Rows.Keys.Min(task => task.Release) ?? DataDateOf(main);
        Plan.StatusDate = planned.Min(DataDateOf);
        if (planned.Length > 1)
            Plan.Note(
                null, "The file's projects share their resources, and are levelled together.", $"{planned.Length} projects");
        foreach (XerRow project in planned.Where(project => project.Date("plan_end_date") is not null))
        {
            string detail = $"'{project.Name("proj_short_name")}' by {project["plan_end_date"]}";
            Plan.Note(null, "A project's own deadline is passed over: the plan is made as short as it can be.", detail);
        }
    }

    private PlanResource ReadResource(XerRow row, IEnumerable<XerRow> rates)
    {
        var resource = new PlanResource(row.Name("rsrc_name")) { Calendar = _calendars.Of(row), Capacity = null };
        foreach (XerRow rate in rates.OrderBy(rate => rate.Date("start_date")))
        {
            if (rate.Number("max_qty_per_hr", 0, MostUnits) is not { } units)
                continue;

            resource.Capacity ??= units;
            resource.Changes.Add((rate.Date("start_date") ?? default, units));
        }

        if (row["shift_id"].Length > 0)
            Plan.Note(null, "A resource's shifts are passed over: it has one capacity at all hours.", $"'{resource.Name}'");
        Plan.Resources.Add(resource);
        return resource;
    }

    private void ReadAssignment(XerRow row)
    {
        if (!_tasks.TryGetValue(row["task_id"], out PlanTask? task))
            Plan.Note(null, "An assignment to a task that is not in the file is passed over.", $"task_id {row["task_id"]}");
        if (task is null)
            return;

        Assignments.Add((task, row));
        task.Cost += CostOf(row, "act_reg_cost", "act_ot_cost", "remain_cost");
        if (!_resources.TryGetValue(row["rsrc_id"], out PlanResource? resource))
            Plan.Note(task, "An assignment of a role, or of a resource that is not in the file, is only a cost.");

        // One resource may be done with a task that goes on.
        bool isOver = task.Progress?.Finish is not null;
        if (resource is null || (!isOver && row.Date("act_end_date") is not null))
            return;

        double? planned = row.Number("target_qty_per_hr", 0, MostUnits);
        task.Assignments.Add(new(resource, (isOver ? planned : row.Number("remain_qty_per_hr", 0, MostUnits) ?? planned) ?? 1));
        if (!isOver && (row.Hours("relag_drtn_hr_cnt", signed: true) > TimeSpan.Zero || row["curv_id"].Length > 0))
            Plan.Note(task, "An assignment's work is uneven or delayed. It holds its units throughout.", $"'{resource.Name}'");
    }

    private void ReadLink(XerRow row)
    {
        bool hasBefore = _tasks.TryGetValue(row["pred_task_id"], out PlanTask? before);
        bool hasAfter = _tasks.TryGetValue(row["task_id"], out PlanTask? after);
        if (!hasBefore || !hasAfter)
        {
            string missing = row[hasBefore ? "task_id" : "pred_task_id"];
            Plan.Note(after ?? before, "A link with a task that is not in the file is passed over.", $"task_id {missing}");
        }

        if (before is null || after is null)
            return;

        // Primavera adds a digit to tell two links of one kind apart.
        LinkKind kind = row["pred_type"].TrimEnd('1') switch
        {
            "PR_FS" => LinkKind.FinishToStart,
            "PR_SS" => LinkKind.StartToStart,
            "PR_FF" => LinkKind.FinishToFinish,
            "PR_SF" => LinkKind.StartToFinish,
            _ => throw row.Expected("pred_type", "PR_FS, PR_SS, PR_FF or PR_SF"),
        };
        PlanCalendar? calendar = OptionOf(Rows[after], "sched_calendar_on_relationship_lag") switch
        {
            "rcal_Successor" => after.Calendar,
            "rcal_24Hour" => PlanCalendar.RoundTheClock,
            "rcal_ProjDefault" => _calendars.Of(ProjectOf(Rows[after])),
            _ => before.Calendar,
        };
        TimeSpan lag = row.Hours("lag_hr_cnt", signed: true) ?? default;
        Plan.Links.Add(new(before, after, kind, new(lag)) { LagCalendar = calendar ?? Plan.Calendar });
    }
}
