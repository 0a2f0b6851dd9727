using Rcpsv.Formats.Calendar;

namespace Rcpsv.Formats.Plans;

/// <summary>
/// What a planner's file says, in no format's terms. A reader fills it in as the file has it, contradictions included, and then
/// leaves it alone. Dates are by the planner's own clock, with no zone.
/// </summary>
internal sealed class Plan
{
    /// <summary>When work may begin. A plan with no start and no other date is scheduled in bare times.</summary>
    public DateTime? Start { get; set; }

    /// <summary>The date up to which progress is recorded. Levelling plans no work before it.</summary>
    public DateTime? StatusDate { get; set; }

    /// <summary>The working time of everything that has no calendar of its own.</summary>
    public PlanCalendar Calendar { get; set; } = PlanCalendar.Standard;

    /// <summary>Tasks and summaries in the file's order, each after its parent.</summary>
    public List<PlanTask> Tasks { get; } = [];

    public List<PlanLink> Links { get; } = [];

    public List<PlanResource> Resources { get; } = [];

    /// <summary>What the reader approximated or passed over.</summary>
    public List<ProjectNote> Notes { get; } = [];

    /// <param name="task">The task that it concerns, or null for the plan as a whole.</param>
    /// <param name="text">A sentence with no names or numbers, so that like notes can be counted.</param>
    /// <param name="detail">The names and numbers.</param>
    public void Note(PlanTask? task, string text, string? detail = null) => Notes.Add(task, text, detail);
}
