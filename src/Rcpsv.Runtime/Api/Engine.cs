using Rcpsv.Enumeration;
using Rcpsv.Metering;
using Rcpsv.Model;
using Rcpsv.Search.Driver;
using Rcpsv.Search.Reasons;
using Rcpsv.Verification;

namespace Rcpsv;

/// <summary>Where run-time terms and generated tables meet: solves and enumerates a checked project.</summary>
internal static class Engine
{
    private static readonly SolveOptions Unlimited = new() { TimeLimit = Timeout.InfiniteTimeSpan };

    public static Solution Solve(ProjectData project, SolveOptions? options, CancellationToken cancellationToken)
    {
        options ??= SolveOptions.Default;
        return Solve(project, options, new SolveLimits(options, cancellationToken));
    }

    /// <summary>
    /// Runs a solve off the caller's thread. The token stays out of it: a cancelled solve still has a result to return.
    /// </summary>
    public static Task<T> InBackground<T>(Func<T> solve) => Task.Factory.StartNew(
        solve,
        CancellationToken.None,
        OperatingSystem.IsBrowser() ? TaskCreationOptions.None : TaskCreationOptions.LongRunning,
        TaskScheduler.Default);

    public static Solution Solve(ProjectData project, SolveOptions options, SolveLimits limits)
    {
        var problem = new Problem(project, options.Scenario);
        var incumbent = new Incumbent(limits, options.Progress);
        SearchDriver.Run(problem, options, incumbent, limits);
        SolveStatus status = (incumbent.Best, incumbent.IsSettled) switch
        {
            (null, true) => SolveStatus.Infeasible,
            (null, false) => SolveStatus.Unknown,
            (_, true) => SolveStatus.Optimal,
            _ => SolveStatus.Feasible,
        };
        string? reason = status switch
        {
            SolveStatus.Infeasible => Diagnosis.Explain(problem, options, limits),
            SolveStatus.Unknown => $"{limits.Cause} before a schedule was found.",
            _ => null,
        };
        Schedule? schedule = incumbent.Best is { } best ? Verifier.Verified(best.ToSchedule(), problem.Facts) : null;
        int bound = status == SolveStatus.Infeasible ? 0 : Goal.LeastMakespanFor(incumbent.Bound);
        return new(status, schedule, bound, reason, new(limits.Elapsed, limits.Spent / SolveLimits.TicksPerWorkUnit));
    }

    public static IEnumerable<Schedule> ActiveSchedules(ProjectData project) => SchedulesUpTo(project, () => int.MaxValue);

    public static IEnumerable<Schedule> OptimalSchedules(ProjectData project) => SchedulesUpTo(
        project, () => Solve(project, Unlimited, CancellationToken.None) is { HasSchedule: true } best ? best.Makespan : null);

    private static IEnumerable<Schedule> SchedulesUpTo(ProjectData project, Func<int?> findLimit)
    {
        if (findLimit() is not { } limit)
            yield break;

        var limits = new SolveLimits(Unlimited, CancellationToken.None);
        Meter meter = new Meter(limits).Grant(limits.TicksLeft);
        var problem = new Problem(project);
        var enumerator = new ScheduleEnumerator(problem, meter) { EndLimit = limit };
        foreach (Schedule schedule in enumerator.Schedules())
            yield return Verifier.Verified(schedule, problem.Facts);
    }
}
