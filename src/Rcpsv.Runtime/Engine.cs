using Rcpsv.Enumeration;
using Rcpsv.Model;
using Rcpsv.Reasons;
using Rcpsv.Search;

namespace Rcpsv;

/// <summary>Where run-time terms and generated tables meet: solves and enumerates a checked project.</summary>
internal static class Engine
{
    private static readonly SolveOptions Unlimited = new() { TimeLimit = Timeout.InfiniteTimeSpan };

    public static Solution Solve(ProjectData project, SolveOptions? options, CancellationToken cancellationToken) =>
        Solve(project, options ??= SolveOptions.Default, new Allowance(options, cancellationToken));

    /// <summary>
    /// Runs a solve off the caller's thread. The token stays out of it: a cancelled solve still has a result to return.
    /// </summary>
    public static Task<T> InBackground<T>(Func<T> solve) => Task.Factory.StartNew(
        solve,
        CancellationToken.None,
        OperatingSystem.IsBrowser() ? TaskCreationOptions.None : TaskCreationOptions.LongRunning,
        TaskScheduler.Default);

    public static Solution Solve(ProjectData project, SolveOptions options, Allowance allowance)
    {
        var problem = new Problem(project, options.Scenario);
        var incumbent = new Incumbent(allowance, options.Progress);
        Search(problem, options, incumbent, allowance);
        SolveStatus status = (incumbent.Best, incumbent.IsSettled) switch
        {
            (null, true) => SolveStatus.Infeasible,
            (null, false) => SolveStatus.Unknown,
            (_, true) => SolveStatus.Optimal,
            _ => SolveStatus.Feasible,
        };
        string? reason = status switch
        {
            SolveStatus.Infeasible => Diagnosis.Explain(problem, options, allowance),
            SolveStatus.Unknown => $"{allowance.Cause} before a schedule was found.",
            _ => null,
        };
        Schedule? schedule = incumbent.Best?.ToSchedule();
        int bound = status == SolveStatus.Infeasible ? 0 : incumbent.LowerBound;
        return new(status, schedule, bound, reason, new(allowance.Elapsed, allowance.Spent / Allowance.TicksPerWorkUnit));
    }

    public static void Search(Problem problem, SolveOptions options, Incumbent incumbent, Allowance allowance)
    {
        if (!problem.Allows(0))
        {
            incumbent.Raise(Incumbent.Unbounded);
            return;
        }

        if (options.Hint is { } hint)
        {
            // A hint that fits is never lost, however soon the solve must end.
            var unhurried = new Meter(allowance, interruptible: false);
            incumbent.Offer(new HintReader(problem, hint).Read(new(options.Seed, 0), unhurried));
            unhurried.Settle();
        }

        if (options.Method == SolveMethod.Auto)
        {
            new Portfolio(problem, options, incumbent, allowance).Run();
            return;
        }

        Meter meter = new Meter(allowance).Grant(allowance.TicksLeft);
        ScanLineSearch.Run(problem, incumbent, meter);
        meter.Settle();
    }

    public static IEnumerable<Schedule> ActiveSchedules(ProjectData project) => SchedulesUpTo(project, () => int.MaxValue);

    public static IEnumerable<Schedule> OptimalSchedules(ProjectData project) => SchedulesUpTo(
        project, () => Solve(project, Unlimited, CancellationToken.None) is { HasSchedule: true } best ? best.Makespan : null);

    private static IEnumerable<Schedule> SchedulesUpTo(ProjectData project, Func<int?> findLimit)
    {
        if (findLimit() is not { } limit)
            yield break;

        var allowance = new Allowance(Unlimited, CancellationToken.None);
        var enumerator = new ScheduleEnumerator(new(project), new Meter(allowance).Grant(allowance.TicksLeft)) { Limit = limit };
        foreach (Schedule schedule in enumerator.Schedules())
            yield return schedule;
    }
}
