namespace Rcpsv.Formats.Plans;

/// <summary>What binds a task that is no summary, apart from links and resources.</summary>
/// <param name="Clock">The time in which it is worked on.</param>
/// <param name="Work">How much of that time it needs. For a task under way that may still move, only what is left.</param>
/// <param name="Release">Its earliest start.</param>
/// <param name="Fixed">Its dates, if it has begun or was placed by hand.</param>
internal sealed record TaskTiming(WorkClock Clock, TimeSpan Work, DateTime Release, DateSpan? Fixed = null);

/// <summary>A date by which a task or summary should finish.</summary>
/// <param name="Task">The task or summary.</param>
/// <param name="Date">The latest finish.</param>
/// <param name="IsFirm">Whether it is a constraint, which comes before a mere deadline.</param>
internal sealed record PlanDueDate(PlanTask Task, DateTime Date, bool IsFirm);
