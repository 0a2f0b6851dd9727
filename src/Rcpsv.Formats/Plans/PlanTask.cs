using Rcpsv.Formats.Calendar;

namespace Rcpsv.Formats.Plans;

/// <summary>A row of a plan. One that is another's parent is a summary: its own duration and progress play no part.</summary>
/// <param name="key">Its identity in the file, which no other task has.</param>
/// <param name="name">It may be empty, or the same as another's.</param>
internal sealed class PlanTask(string key, string name)
{
    public string Key => key;

    public string Name => name;

    public PlanTask? Parent { get; set; }

    /// <summary>Whether exactly one of its children is carried out.</summary>
    public bool IsChoice { get; set; }

    /// <summary>The whole duration, with what is done of it.</summary>
    public PlanDuration Duration { get; set; }

    /// <summary>What the file shows its duration in; null for days of its calendar.</summary>
    public (TimeSpan Length, string Symbol)? DurationUnit { get; set; }

    /// <summary>Whether it is a milestone that is reached only when its calendar next works.</summary>
    public bool IsStartMilestone { get; set; }

    /// <summary>Its own calendar, in place of the plan's.</summary>
    public PlanCalendar? Calendar { get; set; }

    /// <summary>Whether it is worked on only while all its resources work. Otherwise their calendars play no part.</summary>
    public bool FollowsResourceCalendars { get; set; } = true;

    public List<PlanAssignment> Assignments { get; } = [];

    /// <summary>All that it costs, in the plan's currency.</summary>
    public decimal Cost { get; set; }

    public List<PlanConstraint> Constraints { get; } = [];

    /// <summary>When its own project lets work go on, in a file of several.</summary>
    public DateTime? Release { get; set; }

    /// <summary>Whether the planner wants it as late as possible.</summary>
    public bool IsAsLateAsPossible { get; set; }

    /// <summary>A date by which it should finish, but may not.</summary>
    public DateTime? Deadline { get; set; }

    /// <summary>Null until it has begun.</summary>
    public PlanProgress? Progress { get; set; }

    /// <summary>Whether the planner placed it by hand, so that it stays at its saved start whatever its links say.</summary>
    public bool IsManual { get; set; }

    /// <summary>The dates that the file shows. They bind only a manual task.</summary>
    public DateTime? SavedStart { get; set; }

    public DateTime? SavedFinish { get; set; }
}

/// <summary>A length of working time, or of time by the clock if it is elapsed. A lag may be negative.</summary>
internal readonly record struct PlanDuration(TimeSpan Length, bool IsElapsed = false);

/// <param name="Resource">One of the plan's resources.</param>
/// <param name="Units">How much of it the task holds throughout: 1 is 100%.</param>
internal readonly record struct PlanAssignment(PlanResource Resource, double Units)
{
    /// <summary>The working time that this resource spends on the task, if the file says.</summary>
    public TimeSpan? Length { get; init; }
}

/// <summary>What has happened to a task.</summary>
/// <param name="Start">When it began.</param>
/// <param name="Finish">When it ended; null while it is under way.</param>
/// <param name="Remaining">The work that is left, in the kind of time that its duration has.</param>
/// <param name="Resume">When what is left goes on at the earliest; null for as soon as the part that is done is over.</param>
internal sealed record PlanProgress(DateTime Start, DateTime? Finish, TimeSpan Remaining = default, DateTime? Resume = null)
{
    /// <summary>Whether what is left still waits for predecessors that have not got far enough.</summary>
    public bool RetainsLogic { get; init; }

    /// <summary>When it ends at the earliest, where what is left may have gaps.</summary>
    public DateTime? EarliestFinish { get; init; }
}

internal readonly record struct PlanConstraint(ConstraintKind Kind, DateTime Date)
{
    public bool IsLatest => Kind is ConstraintKind.StartNoLaterThan or ConstraintKind.FinishNoLaterThan;

    /// <summary>The finish that a latest date allows to so much work.</summary>
    public DateTime FinishFor(WorkClock clock, TimeSpan work) =>
        Kind == ConstraintKind.FinishNoLaterThan ? Date : clock.EndAfter(Date, work);
}

/// <summary>"Must start on" and "must finish on" are each two of these.</summary>
internal enum ConstraintKind
{
    StartNoEarlierThan,
    StartNoLaterThan,
    FinishNoEarlierThan,
    FinishNoLaterThan,
}
