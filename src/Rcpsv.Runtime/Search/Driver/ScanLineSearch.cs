using Rcpsv.Enumeration;
using Rcpsv.Metering;
using Rcpsv.Model;

namespace Rcpsv.Search.Driver;

/// <summary>The bounded scan-line: enumerates active schedules, each shorter than the one before.</summary>
internal static class ScanLineSearch
{
    public static IEnumerable<Pause> Run(Problem problem, Incumbent incumbent, Meter meter)
    {
        incumbent.Raise(Score.OfMakespan(new RowBound(problem).Of([])));
        if (incumbent.IsSettled)
            yield break;

        var enumerator = new ScheduleEnumerator(problem, meter) { EndLimit = incumbent.Score.AsMakespan - 1 };
        foreach (Timing? timing in enumerator.Timings())
        {
            if (timing is null)
            {
                yield return default;
                continue;
            }

            incumbent.Offer(timing);
            if (incumbent.IsSettled)
                yield break;
            enumerator.EndLimit = timing.Makespan - 1;
        }

        if (!meter.IsSpent)
            incumbent.Raise(Score.Infeasible);
    }
}
