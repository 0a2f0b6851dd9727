using Rcpsv.Formats.Plans;
using Rcpsv.Formats.Sources;
using static Rcpsv.Formats.Mspdi.MspdiCodes;

namespace Rcpsv.Formats.Mspdi;

/// <summary>
/// The edits that give a Microsoft Project document new dates. A program that opens it works the dates out again from links and
/// constraints, so a task that waits for a resource gets "start no earlier than", which all of them honour alike.
/// </summary>
internal sealed class MspdiEdits
{
    private const int RemainingWork = 1;

    // The fields of a task that may have to be added, among all those that the schema has after them.
    private static readonly string[] FieldOrder =
    [
        "Start", "Finish", "Duration", "ManualStart", "DurationFormat", "Work", "Stop", "Resume", "ResumeValid", "EffortDriven",
        "Recurring", "Estimated", "Milestone", "Summary", "Critical", "FixedCost", "PercentComplete", "Cost", "RemainingDuration",
        "ConstraintType", "CalendarUID", "ConstraintDate", "Deadline", "LevelAssignments", "LevelingCanSplit", "LevelingDelay",
        "LevelingDelayFormat", "PreLeveledStart", "PreLeveledFinish", "Hyperlink", "HyperlinkAddress", "HyperlinkSubAddress",
        "IgnoreResourceCalendar", "Notes", "HideBar", "Rollup", "BCWS", "BCWP", "PhysicalPercentComplete", "EarnedValueMethod",
        "PredecessorLink", "ActualWorkProtected", "ActualOvertimeWorkProtected", "ExtendedAttribute", "Baseline", "OutlineCode",
        "IsPublished", "StatusManager", "CommitmentStart", "CommitmentFinish", "CommitmentType", "TimephasedData",
    ];

    private readonly PlanOutcome _outcome;

    public MspdiEdits(XmlPart project, MspdiReader reader, PlanOutcome outcome)
    {
        _outcome = outcome;
        foreach ((PlanTask task, DateSpan dates) in outcome.Dates)
        {
            if (outcome.IsMovable(task))
                EditTask(task, reader.Parts[task], dates);
            else if (outcome.Rules.Outline.IsSummary(task) && !task.IsManual && outcome.Moves(task))
                EditSummary(reader.Parts[task], dates);
        }

        foreach ((PlanTask task, XmlPart assignment) in reader.Assignments.Where(it => outcome.IsMovable(it.Task) && outcome.Moves(it.Task)))
            EditAssignment(task, assignment);
        if (project.Flag("ScheduleFromStart") == false)
            Update(project, "1", "ScheduleFromStart");
        if (!outcome.Dates.Keys.Any(outcome.Moves))
            return;

        DateSpan whole = outcome.Dates.Values.Aggregate((one, other) => one.Around(other));
        Update(project, Spell(whole.Finish), "FinishDate");
        if (reader.ProjectRow is { } row)
            EditSummary(row, whole);
    }

    public List<TextEdit> Edits { get; } = [];

    private void EditTask(PlanTask task, XmlPart row, DateSpan dates)
    {
        if (_outcome.Moves(task))
            SetDates(row, dates);
        if (row.Text("LevelingDelay") is not (null or "0"))
            Update(row, "0", "LevelingDelay");

        if (_outcome.NeedsHolding(task))
            Hold(task, row, dates.Start);
        else if (row.Integer("ConstraintType") == (int)ConstraintType.AsLateAsPossible)
            Set(row, "ConstraintType", ConstraintType.AsSoonAsPossible.ToString("D"));
    }

    // A task has room for one constraint, so a latest date moves to its deadline.
    private void Hold(PlanTask task, XmlPart row, DateTime start)
    {
        Set(row, "ConstraintType", ConstraintType.StartNoEarlierThan.ToString("D"));
        Set(row, "ConstraintDate", Spell(start));
        if (task.IsAsLateAsPossible)
            _outcome.Notes.Add(task, "A start date takes the place of 'as late as possible'.");
        foreach (PlanConstraint constraint in task.Constraints.Where(constraint => constraint.IsLatest))
        {
            TaskTiming timing = _outcome.Rules.Timings[task];
            DateTime latest = DateSpan.Earlier(constraint.FinishFor(timing.Clock, timing.Work), task.Deadline);
            Set(row, "Deadline", Spell(latest));
            _outcome.Notes.Add(task, "A start date takes the place of its constraint, which is kept as its deadline.", NoteList.Show(latest));
        }
    }

    private void EditSummary(XmlPart row, DateSpan dates)
    {
        SetDates(row, dates);
        TimeSpan length = _outcome.Rules.Clocks.Usual.Between(dates.Start, dates.Finish);
        Update(row, Spell(length), "Duration", "ManualDuration");
        if (length - (row.Duration("ActualDuration") ?? default) is { Ticks: >= 0 } remaining)
            Update(row, Spell(remaining), "RemainingDuration");
    }

    // Work that is spread over the old dates would pull the task back there. It moves along, and keeps its shape.
    private void EditAssignment(PlanTask task, XmlPart assignment)
    {
        foreach (XmlPart part in assignment.All("TimephasedData").Where(it => it.Integer("Type") == RemainingWork).Prepend(assignment))
        {
            if (part.GivenDate("Start") is not { } start || part.GivenDate("Finish") is not { } finish)
                continue;

            DateSpan moved = _outcome.Move(task, new(start, finish));
            Update(part, Spell(moved.Start), "Start");
            Update(part, Spell(moved.Finish), "Finish");
        }
    }

    private void SetDates(XmlPart row, DateSpan dates)
    {
        Set(row, "Start", Spell(dates.Start));
        Set(row, "Finish", Spell(dates.Finish));
        Update(row, Spell(dates.Start), "EarlyStart", "ManualStart");
        Update(row, Spell(dates.Finish), "EarlyFinish", "ManualFinish");
    }

    private void Set(XmlPart row, string field, string text) => Edits.Add(row.Set(field, text, FieldOrder.SkipWhile(it => it != field)));

    /// <summary>Sets those of some fields that are there.</summary>
    private void Update(XmlPart part, string text, params string[] fields) =>
        Edits.AddRange(fields.Select(field => part[field]?.Set(text)).OfType<TextEdit>());
}
