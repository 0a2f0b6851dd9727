using Rcpsv.Enumeration;
using Rcpsv.Metering;
using Rcpsv.Model;

namespace Rcpsv.Search.Driver;

/// <summary>The bounded scan-line: enumerates active schedules, each shorter than the one before.</summary>
internal static class ScanLineSearch
{
    public static void Run(Problem problem, Incumbent incumbent, Meter meter)
    {
        incumbent.Raise(new RowBound(problem).Of([]));
        if (incumbent.IsSettled)
            return;

        var enumerator = new ScheduleEnumerator(problem, meter) { Limit = incumbent.Makespan - 1 };
        foreach (Timing timing in enumerator.Timings())
        {
            incumbent.Offer(timing);
            if (incumbent.IsSettled)
                return;
            enumerator.Limit = timing.Makespan - 1;
        }

        if (!meter.IsSpent)
            incumbent.Raise(Incumbent.Unbounded);
    }
}
