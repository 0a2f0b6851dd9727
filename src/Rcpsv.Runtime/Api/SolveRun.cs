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

        var problem = new Problem(project, options.Scenario);
        var clock = new SearchClock(problem);
        var incumbent = new Incumbent(limits, options.Progress) { Clock = clock };
        foreach (Pause pause in SearchDriver.Run(clock.Searched, options, incumbent, limits))
            yield return pause;

        int bound = clock.EndAt(Goal.LeastMakespanFor(incumbent.Bound));
        if (incumbent.Best is { } best)
        {
            Timing tight = Construction.Tightened(best, new(limits, interruptible: false));
            Schedule schedule = Verifier.Verified(clock.ToSchedule(tight), problem.Facts);
            Finish(tight.Score <= incumbent.Bound ? SolveStatus.Optimal : SolveStatus.Feasible, schedule, bound, reason: null);
        }
        else if (!incumbent.IsProved)
        {
            Finish(SolveStatus.Unknown, schedule: null, bound, $"{limits.Cause} before a schedule was found.");
        }
        else
        {
            var diagnosis = new Diagnosis(problem, options, limits);
            foreach (Pause pause in diagnosis.Run())
                yield return pause;
            SolveStatus status = diagnosis.MayLackTime ? SolveStatus.Unknown : SolveStatus.Infeasible;
            Finish(status, schedule: null, bound: 0, diagnosis.Text);
        }
    }

    private void Finish(SolveStatus status, Schedule? schedule, int bound, string? reason)
    {
        ObjectiveScore[] scores = schedule is null ? [] : Array.ConvertAll(
            _objectives, each => new ObjectiveScore(each, Scorer.ValueOf(each, schedule), each.IsMakespan ? bound : 0));
        SolveStatistics statistics = new(limits.Elapsed, limits.Spent / SolveLimits.TicksPerWorkUnit);
        _solution = new(status, schedule, bound, reason, statistics, scores);
    }
}
