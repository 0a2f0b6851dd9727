using Rcpsv.Metering;
using Rcpsv.Search.Learning;

namespace Rcpsv.Search.Propagation;

/// <summary>If <c>Condition</c> holds, at least <c>Gap</c> of working time lies from one time to the other.</summary>
internal readonly record struct CountedDifference(
    (int Variable, int Offset) From, (int Variable, int Offset) To, int Gap, WorkingTime Calendar, Literal Condition);

/// <summary>Pushes bounds along a <see cref="CountedDifference"/>. A cause reaches across the break that it lies in.</summary>
internal sealed class CountedLagPropagator(Trail trail, CountedDifference difference, Meter meter) : IPropagator
{
    public IEnumerable<int> Triggers => [difference.From.Variable, difference.To.Variable ^ 1, difference.Condition.Variable];

    public bool Propagate()
    {
        ((int Variable, int Offset) from, (int Variable, int Offset) to, int gap, WorkingTime calendar, _) = difference;
        if (!trail.IsTrue(difference.Condition))
            return true;

        meter.Spend(WorkCost.FollowCalendar(2));
        long earliest = (long)trail.Lower(from.Variable) + from.Offset;
        long latest = (long)trail.Upper(to.Variable) + to.Offset;
        return Set(AtLeast(to, calendar.After(earliest, gap)), AtLeast(from, calendar.After(earliest, 0)))
            && Set(!AtLeast(from, calendar.Before(latest, gap) + 1), !AtLeast(to, calendar.Before(latest, 0) + 1));
    }

    private static Literal AtLeast((int Variable, int Offset) time, long bound) =>
        new(time.Variable, (int)Math.Clamp(bound - time.Offset, -1, int.MaxValue));

    private bool Set(Literal literal, Literal bound) =>
        trail.IsTrue(literal) || trail.Set(literal, trail.Because([bound, difference.Condition]));
}
