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

        if (options.Method == SolveMethod.ScanLine)
            return RunScanLine(problem, incumbent, new Meter(limits).Grant(limits.TicksLeft));

        Problem searched = incumbent.AnyWillDo ? problem : Presolve.Run(problem, options, incumbent, limits);
        return new Portfolio(searched, options, incumbent, limits).Run();
    }

    private static IEnumerable<Pause> RunScanLine(Problem problem, Incumbent incumbent, Meter meter)
    {
        foreach (Pause pause in ScanLineSearch.Run(problem, incumbent, meter))
            yield return pause;
        meter.Flush();
    }
}
