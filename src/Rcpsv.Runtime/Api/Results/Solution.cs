namespace Rcpsv;

/// <summary>The result of a solve: the best schedule found, if any, and what is proved about it.</summary>
public class Solution
{
    private readonly Schedule? _schedule;

    internal Solution(
        SolveStatus status,
        Schedule? schedule,
        int lowerBound,
        string? reason,
        SolveStatistics statistics,
        IReadOnlyList<ObjectiveScore> scores)
    {
        Scores = scores;
        Status = status;
        _schedule = schedule;
        LowerBound = lowerBound;
        Reason = reason;
        Statistics = statistics;
        if (schedule is not null)
            schedule.Objectives = scores.Select(score => score.Objective);
    }

    private protected Solution(Solution other)
        : this(other.Status, other._schedule, other.LowerBound, other.Reason, other.Statistics, other.Scores)
    {
    }

    /// <summary>What the solve found out.</summary>
    public SolveStatus Status { get; }

    /// <summary>Whether the status is <see cref="SolveStatus.Optimal"/> or <see cref="SolveStatus.Feasible"/>.</summary>
    public bool HasSchedule => _schedule is not null;

    /// <summary>The best schedule found. No activity can start earlier, while the others stay, and keep the scores.</summary>
    /// <exception cref="InvalidOperationException">There is none.</exception>
    public Schedule Schedule => _schedule ?? throw NoSchedule();

    /// <summary>The time at which the schedule's last activity ends.</summary>
    /// <exception cref="InvalidOperationException">There is no schedule.</exception>
    public int Makespan => Schedule.Makespan;

    /// <summary>No schedule is shorter than this. It is 0 for an infeasible project.</summary>
    public int LowerBound { get; }

    /// <summary>The schedule's score on each objective, most important first; empty without a schedule.</summary>
    public IReadOnlyList<ObjectiveScore> Scores { get; }

    /// <summary>Why there is no schedule, in the project's own names; null when there is one.</summary>
    public string? Reason { get; }

    /// <summary>The effort that the solve took.</summary>
    public SolveStatistics Statistics { get; }

    /// <summary>Whether the schedule was sought for more than its length.</summary>
    internal bool HasOtherObjectives => Scores.Any(score => !score.Objective.IsMakespan);

    /// <summary>The status with the scores and the makespan, or with the reason.</summary>
    public override string ToString() => Describe((_, value) => UserText.Number(value));

    /// <summary>The same, with each objective's numbers as a function words them.</summary>
    internal string Describe(Func<Objective, long, string> show) => Status switch
    {
        _ when HasOtherObjectives => $"{Status}: {string.Join(", ", Scores.Select(score => score.Describe(show)))}"
            + (Scores.Any(score => score.Objective.IsMakespan) ? "" : $"; makespan {show(Objective.Makespan, Makespan)}"),
        SolveStatus.Optimal => $"Optimal: makespan {show(Objective.Makespan, Makespan)}",
        SolveStatus.Feasible =>
            $"Feasible: makespan {show(Objective.Makespan, Makespan)}, lower bound {show(Objective.Makespan, LowerBound)}",
        _ => $"{Status}: {Reason}",
    };

    private protected InvalidOperationException NoSchedule() => new($"There is no schedule ({Status}). {Reason}");
}

/// <summary>The result of solving a project class, with the schedule under the class's own member names.</summary>
/// <typeparam name="TPlan">The plan type generated for the class.</typeparam>
public sealed class Solution<TPlan> : Solution
{
    private readonly TPlan? _plan;

    internal Solution(Solution solution, Func<Schedule, TPlan> readPlan)
        : base(solution) => _plan = solution.HasSchedule ? readPlan(solution.Schedule) : default;

    /// <summary>The schedule, with a property for each member of the project class.</summary>
    /// <exception cref="InvalidOperationException">There is no schedule.</exception>
    public TPlan Plan => HasSchedule ? _plan! : throw NoSchedule();
}
