using Rcpsv.Enumeration;
using Rcpsv.Metering;
using Rcpsv.Model;

namespace Rcpsv.Search.Driver;

/// <summary>The bounded scan-line: enumerates active schedules, each shorter than the one before.</summary>
internal static class ScanLineSearch
{
    public static void Run(Problem problem, Incumbent incumbent, Meter meter)
    {
        incumbent.Raise(Goal.BoundFor(new RowBound(problem).Of([])));
        if (incumbent.IsSettled)
            return;

        var enumerator = new ScheduleEnumerator(problem, meter) { EndLimit = Goal.EndLimitToBeat(incumbent.Score) };
        foreach (Timing timing in enumerator.Timings())
        {
            incumbent.Offer(timing);
            if (incumbent.IsSettled)
                return;
            enumerator.EndLimit = Goal.EndLimitToBeat(timing.Score);
        }

        if (!meter.IsSpent)
            incumbent.Raise(Score.Infeasible);
    }
}
