using Rcpsv.Benchmarks.Instances;
using Rcpsv.Benchmarks.Plans;

namespace Rcpsv.Benchmarks.Solvers;

/// <summary>What a solver answered and how long it took.</summary>
/// <param name="Proved">Whether it claims that the schedule is optimal, or that there is none.</param>
/// <param name="Makespan">Null without a schedule.</param>
/// <param name="Bound">Its lower bound on the score.</param>
/// <param name="Starts">By id, the start of each activity that runs.</param>
/// <param name="Elapsed">From before the model was built to the answer.</param>
internal sealed record Outcome(bool Proved, int? Makespan, long Bound, IReadOnlyDictionary<string, int> Starts, TimeSpan Elapsed)
{
    /// <summary>The value of what was minimised, which is the makespan unless set. Null without a schedule.</summary>
    public long? Score { get; init; } = Makespan;

    /// <summary>By id, the resources that an activity holds, of which only its picks need be given.</summary>
    public IReadOnlyDictionary<string, string[]>? Held { get; init; }

    /// <summary>The work that Rcpsv counted.</summary>
    public long Work { get; init; }

    /// <summary>The bytes that the process allocated during the solve.</summary>
    public long Allocated { get; init; }

    /// <summary>When the first schedule was reported, if that was watched.</summary>
    public TimeSpan? FirstSchedule { get; init; }

    public bool IsInfeasible => Proved && Makespan is null;

    /// <summary>What is wrong with the answer on its own terms, or null.</summary>
    public string? FaultIn(Instance instance) =>
        Makespan is { } makespan ? Denial(makespan) ?? InstanceChecker.Fault(instance, Starts, makespan) : null;

    /// <inheritdoc cref="FaultIn(Instance)"/>
    public string? FaultIn(Plan plan) => Makespan is { } makespan
        ? Denial(Score) ?? PlanChecker.Fault(plan, Starts, makespan, Held)
            ?? Misstatement(PlanChecker.Score(plan, Starts, makespan, Held))
        : null;

    /// <summary>How the answer goes against the published bounds or the other solver's schedule, or null.</summary>
    public string? Contradiction(BestKnown? known, Outcome? other) =>
        known is not null && Score < (known.Lower ?? long.MaxValue)
            ? $"its score {Score} is below the published bound ({known.Lower?.ToString() ?? "infeasible"})"
            : Denial(known?.Upper) ?? Denial(other?.Score);

    /// <summary>How the answer denies that a schedule with this score exists, or null.</summary>
    public string? Denial(long? score) => score is null ? null
        : IsInfeasible ? $"it claims infeasibility, but there is a schedule of {score}"
        : Bound > score || (Proved && Score > score) ? $"its bound is above a schedule of {score}"
        : null;

    public override string ToString() =>
        IsInfeasible ? "infeasible" : Proved ? $"{Score} proved" : $"{Score?.ToString() ?? "none"} (bound {Bound})";

    private string? Misstatement(long score) => score == Score ? null : $"the score is {score}, not {Score}";
}
