using System.Diagnostics;
using Rcpsv.Metering;
using Rcpsv.Model;
using Rcpsv.Search.Driver;
using Rcpsv.Search.Heuristics;
using Rcpsv.Search.Reasons;
using Rcpsv.Verification;

namespace Rcpsv;

/// <summary>One solve, from a checked project to its verified solution.</summary>
internal sealed class SolveRun(ProjectData project, SolveOptions options, SolveLimits limits)
{
    private static readonly TimeSpan LongestTurn = TimeSpan.FromMilliseconds(20);

    private readonly Objective[] _objectives = ObjectiveCheck.Resolve(project, options);
    private Solution? _solution;

    public Solution Run()
    {
        Pause.RunThrough(Steps());
        return _solution!;
    }

    /// <summary>For a host with one thread: lets its timers and events run now and then, which may cancel the solve.</summary>
    public async Task<Solution> RunInTurnsAsync()
    {
        long turnBegan = Stopwatch.GetTimestamp();
        foreach (Pause _ in Steps())
        {
            if (Stopwatch.GetElapsedTime(turnBegan) < LongestTurn)
                continue;

            // A plain yield would be taken up again before the browser gets its turn.
            await Task.Delay(1).ConfigureAwait(true);
            turnBegan = Stopwatch.GetTimestamp();
        }

        return _solution!;
    }

    private IEnumerable<Pause> Steps()
    {
        if (options.Method == SolveMethod.ScanLine)
            project.Outline.Refuse("The scan-line method");

        if (Array.TrueForAll(_objectives, objective => objective.IsMakespan))
            return ForMakespan(new(project, options.Scenario));

        var problem = new Problem(project, options.Scenario, new(project.Outline, _objectives));
        return problem.Allows(0) ? ForObjectives(problem) : Explain(problem);
    }

    private IEnumerable<Pause> ForMakespan(Problem problem)
    {
        var clock = new SearchClock(problem);
        var incumbent = new Incumbent(options.Progress is null ? null : Report);
        foreach (Pause pause in SearchDriver.Run(clock.Searched, options, incumbent, limits))
            yield return pause;

        int bound = clock.EndAt(incumbent.Bound.AsMakespan);
        if (incumbent.Best is { } best)
        {
            Timing tight = Tightening.Of(best, new(limits, interruptible: false));
            Schedule schedule = Verifier.Verified(clock.ToSchedule(tight), problem.Facts);
            SolveStatus status = tight.Score <= incumbent.Bound ? SolveStatus.Optimal : SolveStatus.Feasible;
            ObjectiveScore[] scores = Array.ConvertAll(_objectives, each => new ObjectiveScore(each, schedule.Makespan, bound));
            _solution = new(status, schedule, bound, reason: null, limits.Statistics, scores);
            yield break;
        }

        foreach (Pause pause in incumbent.IsProved ? Explain(problem, incumbent.Suspects) : GiveUp(bound))
            yield return pause;

        void Report(Incumbent now) => options.Progress.Report(
            new(now.Best is null ? null : clock.EndAt(now.Best.Makespan), clock.EndAt(now.Bound.AsMakespan), limits.Elapsed));
    }

    private IEnumerable<Pause> ForObjectives(Problem problem)
    {
        var solve = new ObjectiveSolve(problem, _objectives, options, limits);
        using RankedSearch search = solve.Begin(limits);
        foreach (Pause pause in search.Run(share: 1, insists: true))
            yield return pause;

        if (search.Best is not null)
        {
            _solution = solve.Finish(search, limits);
            yield break;
        }

        foreach (Pause pause in search.IsInfeasible ? Explain(problem) : GiveUp(solve.LeastMakespanAfter(search)))
            yield return pause;
    }

    private IEnumerable<Pause> GiveUp(int bound)
    {
        _solution = new(SolveStatus.Unknown, null, bound, $"{limits.Cause} before a schedule was found.", limits.Statistics, []);
        yield break;
    }

    private IEnumerable<Pause> Explain(Problem infeasible, HashSet<int>? suspects = null)
    {
        var diagnosis = new Diagnosis(infeasible, options, limits) { Suspects = suspects };
        foreach (Pause pause in diagnosis.Run())
            yield return pause;
        SolveStatus status = diagnosis.MayLackTime ? SolveStatus.Unknown : SolveStatus.Infeasible;
        _solution = new(status, null, lowerBound: 0, diagnosis.Text, limits.Statistics, []);
    }
}
