using Rcpsv.Benchmarks.Instances;
using Rcpsv.Benchmarks.Reporting;
using Rcpsv.Benchmarks.Solvers;

namespace Rcpsv.Benchmarks.Suites;

/// <summary>A solver's outcome on one project, with the other solver's and the published bounds.</summary>
internal sealed record Trial(string Name, Outcome Outcome, Outcome? Other, BestKnown? Known)
{
    /// <summary>Whether someone has proved that there is no schedule.</summary>
    public bool IsInfeasible => Outcome.IsInfeasible || Other?.IsInfeasible == true || Known is { Upper: null };

    /// <summary>How far the score is above the least that anyone has, in percent of it; 100 without a schedule.</summary>
    public double Gap => Outcome.Score is { } score
        ? PercentBelow(score, new[] { score, Other?.Score, Known?.Upper }.Min()!.Value)
        : IsInfeasible ? 0 : 100;

    /// <summary>How far the bound is below the score, in percent of it.</summary>
    public double? BoundDistance => Outcome.Score is { } score ? PercentBelow(score, Outcome.Bound) : null;

    /// <summary>How far the score is above the published one, in percent of that.</summary>
    public double? Excess => Known?.Upper is > 0 and { } upper ? 100.0 * (Outcome.Score - upper) / upper : null;

    /// <summary>Whether the other solver has a better schedule, or the only one.</summary>
    public bool IsWorse => Other?.Score < (Outcome.Score ?? long.MaxValue);

    private static double PercentBelow(long score, long less) => score == 0 ? 0 : 100.0 * (score - less) / score;
}

/// <summary>One solver's results over a suite.</summary>
/// <param name="solver">Its name, for the report of a wrong answer.</param>
/// <param name="limit">What an unfinished run counts as; its own time if null.</param>
internal sealed class Tally(string solver, TimeSpan? limit)
{
    private readonly List<Trial> _trials = [];

    public int Wrong { get; private set; }

    public int Proved => _trials.Count(trial => trial.Outcome.Proved);

    public int Scheduled => _trials.Count(trial => trial.Outcome.Score is not null);

    /// <summary>The projects left without a schedule that may have one.</summary>
    public int Unscheduled => _trials.Count(trial => trial.Outcome.Score is null && !trial.IsInfeasible);

    /// <summary>The names of the projects on which the other solver did better.</summary>
    public string[] Worse => [.. _trials.Where(trial => trial.IsWorse).Select(trial => trial.Name)];

    /// <summary>The sum of the scores, without the projects for which either solver has no schedule.</summary>
    public long Total => _trials.Where(trial => trial.Other is not { Score: null }).Sum(trial => trial.Outcome.Score ?? 0);

    /// <summary>The mean excess over the published scores, or null where there are none.</summary>
    public double? Excess => _trials.Average(trial => trial.Excess);

    public TimeSpan? SlowestFirstSchedule => _trials.Max(trial => trial.Outcome.FirstSchedule);

    /// <summary>The geometric mean.</summary>
    public double Milliseconds =>
        GeometricMean(outcome => (outcome.Proved ? outcome.Elapsed : limit ?? outcome.Elapsed).TotalMilliseconds);

    /// <summary>The geometric mean of the counted work, which a busy machine does not change.</summary>
    public double Work => GeometricMean(outcome => Math.Max(1, outcome.Work));

    public double Gap => _trials.Average(trial => trial.Gap);

    public double? BoundDistance => _trials.Average(trial => trial.BoundDistance);

    public string SpeedUpOver(Tally other) => Table.Figure(other.Milliseconds / Milliseconds) + "×";

    /// <summary>The mean excess on the files for which another solver has a schedule too.</summary>
    public string ExcessOnFilesOf(Tally other) =>
        $"{_trials.Zip(other._trials).Where(pair => pair.Second.Excess is not null).Average(pair => pair.First.Excess):F2}";

    /// <summary>Counts a trial, as wrong if the checker found a fault or it contradicts what others know.</summary>
    public void Add(Trial trial, string? fault)
    {
        _trials.Add(trial);
        if ((fault ?? trial.Outcome.Contradiction(trial.Known, trial.Other)) is { } wrong)
        {
            Wrong++;
            Console.Error.WriteLine($"WRONG: {solver} on {trial.Name}: {wrong}");
        }
    }

    private double GeometricMean(Func<Outcome, double> measure) =>
        Math.Exp(_trials.Average(trial => Math.Log(measure(trial.Outcome))));
}
