using Rcpsv.Formats.Calendar;

namespace Rcpsv.Formats.Plans;

/// <summary>Arithmetic on dates in one calendar's working time. Nothing is worked before the origin.</summary>
internal sealed class WorkClock(PlanCalendar calendar, DateOnly origin)
{
    private const long LastMoment = WorkingMoments.LastDay * TimeSpan.TicksPerDay;

    private readonly WorkingMoments _moments = calendar.ToWorkCalendar(origin, TimeSpan.FromSeconds(1)).WorkingMoments;

    public PlanCalendar Calendar => calendar;

    /// <summary>The ticks of work from the origin to a moment.</summary>
    public long WorkBy(DateTime moment) => _moments.WorkBy(moment.Ticks) ?? LastMoment;

    public TimeSpan Between(DateTime from, DateTime to) => new(WorkBy(to) - WorkBy(from));

    /// <summary>The moment after so much work, which may be negative, and after any break that falls there.</summary>
    public DateTime StartAfter(DateTime from, TimeSpan work) => MomentAt(WorkBy(from) + work.Ticks, afterBreak: true);

    /// <summary>The moment after so much work, which may be negative, and before any break that falls there.</summary>
    public DateTime EndAfter(DateTime from, TimeSpan work) =>
        work == TimeSpan.Zero ? from : MomentAt(WorkBy(from) + work.Ticks, afterBreak: false);

    public DateTime MomentAt(long work, bool afterBreak) =>
        new(_moments.MomentAfter(Math.Max(0, work), afterBreak || work <= 0) ?? LastMoment);
}
