using Rcpsv.Formats.Calendar;

namespace Rcpsv.Formats.Plans;

/// <summary>A link between two tasks or summaries.</summary>
internal sealed record PlanLink(
    PlanTask Before, PlanTask After, LinkKind Kind = LinkKind.FinishToStart, PlanDuration Lag = default)
{
    /// <summary>The calendar in which a lag of working time counts; null for the successor's own, or else the plan's.</summary>
    public PlanCalendar? LagCalendar { get; init; }

    public bool IsFromStart => Kind is LinkKind.StartToStart or LinkKind.StartToFinish;

    public bool IsToStart => Kind is LinkKind.StartToStart or LinkKind.FinishToStart;
}
