using Rcpsv.Metering;
using Rcpsv.Model;

namespace Rcpsv.Search.Driver;

/// <summary>The way into the search: takes up the hint, then runs the method that the options ask for.</summary>
internal static class SearchDriver
{
    public static void Run(Problem problem, SolveOptions options, Incumbent incumbent, SolveLimits limits)
    {
        if (!problem.Allows(0))
        {
            incumbent.Raise(Score.Infeasible);
            return;
        }

        if (options.Hint is { } hint)
        {
            // A hint that fits is never lost, however soon the solve must end.
            var unhurried = new Meter(limits, interruptible: false);
            incumbent.Offer(new HintReader(problem, hint).Read(new(options.Seed, 0), unhurried));
            unhurried.Flush();
        }

        if (options.Method == SolveMethod.Auto)
        {
            new Portfolio(problem, options, incumbent, limits).Run();
            return;
        }

        Meter meter = new Meter(limits).Grant(limits.TicksLeft);
        ScanLineSearch.Run(problem, incumbent, meter);
        meter.Flush();
    }
}
