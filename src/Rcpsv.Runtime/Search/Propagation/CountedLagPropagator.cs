using Rcpsv.Metering;
using Rcpsv.Search.Learning;

namespace Rcpsv.Search.Propagation;

/// <summary>If <c>Condition</c> holds, at least <c>Gap</c> of working time lies from one time to the other.</summary>
internal readonly struct CountedDifference(
    (int Variable, int Offset) from, (int Variable, int Offset) to, int gap, WorkingTime calendar, Literal condition)
{
    public readonly (int Variable, int Offset) From = from;
    public readonly (int Variable, int Offset) To = to;
    public readonly int Gap = gap;
    public readonly WorkingTime Calendar = calendar;
    public readonly Literal Condition = condition;
}

/// <summary>Pushes bounds along a <see cref="CountedDifference"/>. A cause reaches across the break that it lies in.</summary>
internal sealed class CountedLagPropagator(Trail trail, CountedDifference difference, Meter meter) : IPropagator
{
    public IEnumerable<int> Triggers =>
        new[] { difference.From.Variable, difference.To.Variable ^ 1, difference.Condition.Variable };

    public bool Propagate()
    {
        if (!trail.IsTrue(difference.Condition))
            return true;

        (int Variable, int Offset) from = difference.From;
        (int Variable, int Offset) to = difference.To;
        WorkingTime calendar = difference.Calendar;
        meter.Spend(WorkCost.FollowCalendar(2));
        long earliest = (long)trail.Lower(from.Variable) + from.Offset;
        long latest = (long)trail.Upper(to.Variable) + to.Offset;
        return Set(AtLeast(to, calendar.After(earliest, difference.Gap)), AtLeast(from, calendar.After(earliest, 0)))
            && Set(!AtLeast(from, calendar.Before(latest, difference.Gap) + 1), !AtLeast(to, calendar.Before(latest, 0) + 1));
    }

    private static Literal AtLeast((int Variable, int Offset) time, long bound) =>
        new(time.Variable, (int)Math.Clamp(bound - time.Offset, -1, int.MaxValue));

    private bool Set(Literal literal, Literal bound) =>
        trail.IsTrue(literal) || trail.Set(literal, trail.Because([bound, difference.Condition]));
}
