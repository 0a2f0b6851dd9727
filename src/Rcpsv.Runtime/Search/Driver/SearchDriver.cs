using Rcpsv.Metering;
using Rcpsv.Model;

namespace Rcpsv.Search.Driver;

/// <summary>The way into the search: takes up the hint, then runs the method that the options ask for.</summary>
internal static class SearchDriver
{
    public static IEnumerable<Pause> Run(Problem problem, SolveOptions options, Incumbent incumbent, SolveLimits limits)
    {
        if (!problem.Allows(0))
        {
            incumbent.Raise(Score.Infeasible);
            return [];
        }

        if (options.Hint is { } hint)
        {
            // A hint that fits is never lost, however soon the solve must end.
            var unhurried = new Meter(limits, interruptible: false);
            incumbent.Offer(new HintReader(problem, hint).Read(new(options.Seed, 0), unhurried));
            unhurried.Flush();
        }

        return options.Method == SolveMethod.Auto
            ? new Portfolio(problem, options, incumbent, limits).Run()
            : RunScanLine(problem, incumbent, new Meter(limits).Grant(limits.TicksLeft));
    }

    private static IEnumerable<Pause> RunScanLine(Problem problem, Incumbent incumbent, Meter meter)
    {
        foreach (Pause pause in ScanLineSearch.Run(problem, incumbent, meter))
            yield return pause;
        meter.Flush();
    }
}
