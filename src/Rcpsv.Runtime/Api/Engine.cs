using Rcpsv.Enumeration;
using Rcpsv.Metering;
using Rcpsv.Model;
using Rcpsv.Verification;

namespace Rcpsv;

/// <summary>Where run-time terms and generated tables meet: solves and enumerates a checked project.</summary>
internal static class Engine
{
    private static readonly SolveOptions Unlimited = new() { TimeLimit = Timeout.InfiniteTimeSpan };

    public static Solution Solve(ProjectData project, SolveOptions? options, CancellationToken cancellationToken)
    {
        options ??= SolveOptions.Default;
        return new SolveRun(project, options, new(options, cancellationToken)).Run();
    }

    /// <summary>Solves off the caller's thread or, in a browser, in turns with it.</summary>
    /// <param name="project">Checks the project. The time limit covers that too.</param>
    /// <param name="options">The limits and settings.</param>
    /// <param name="finish">Makes the result of the solution.</param>
    /// <param name="cancellationToken">It ends the search and not the task: a cancelled solve still has a result.</param>
    public static Task<T> SolveAsync<T>(
        Func<ProjectData> project, SolveOptions? options, Func<Solution, T> finish, CancellationToken cancellationToken)
    {
        options ??= SolveOptions.Default;
        return OperatingSystem.IsBrowser()
            ? InTurnsAsync()
            : Task.Factory.StartNew(
                () => finish(Begin().Run()), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

        SolveRun Begin()
        {
            var limits = new SolveLimits(options, cancellationToken);
            return new(project(), options, limits);
        }

        async Task<T> InTurnsAsync()
        {
            await Task.Yield();
            return finish(await Begin().RunInTurnsAsync().ConfigureAwait(true));
        }
    }

    /// <summary>Checks the objectives now, and finds the points of their curve as they are asked for.</summary>
    public static IEnumerable<Solution> TradeOffs(
        ProjectData project, Objective first, Objective second, SolveOptions? options, CancellationToken cancellationToken)
    {
        Objective[] both = [Argument.NotNull(first), Argument.NotNull(second)];
        options = (options ?? SolveOptions.Default) with { Objectives = both };
        Objective[] objectives = ObjectiveCheck.Resolve(project, options);
        var problem = new Problem(project, options.Scenario, new(project.Outline, objectives));
        return Points();

        // Each enumeration is a search of its own.
        IEnumerable<Solution> Points()
        {
            if (!problem.Allows(0))
                yield break;

            var limits = new SolveLimits(options, cancellationToken);
            var curve = new TradeOffCurve(new(problem, objectives, options, limits), options, cancellationToken);
            foreach (Solution point in curve.Points(limits))
                yield return point;
        }
    }

    public static IEnumerable<Schedule> ActiveSchedules(ProjectData project)
    {
        project.Outline.Refuse(nameof(ActiveSchedules));
        return SchedulesUpTo(project, () => int.MaxValue);
    }

    public static IEnumerable<Schedule> OptimalSchedules(ProjectData project)
    {
        project.Outline.Refuse(nameof(OptimalSchedules));
        project.Outline.RefuseDueDates(nameof(OptimalSchedules));
        return SchedulesUpTo(
            project,
            () => Solve(project, Unlimited, CancellationToken.None) is { HasSchedule: true } best ? best.Makespan : null);
    }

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
