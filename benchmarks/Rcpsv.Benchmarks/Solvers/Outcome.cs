using Rcpsv.Benchmarks.Instances;

namespace Rcpsv.Benchmarks.Solvers;

/// <summary>What a solver answered and how long it took.</summary>
/// <param name="Proved">Whether it claims that the schedule is optimal, or that there is none.</param>
/// <param name="Makespan">Null without a schedule.</param>
/// <param name="Bound">Its lower bound on the makespan.</param>
/// <param name="Starts">By id, the start of each activity that runs.</param>
/// <param name="Elapsed">From before the model was built to the answer.</param>
internal sealed record Outcome(bool Proved, int? Makespan, int Bound, IReadOnlyDictionary<string, int> Starts, TimeSpan Elapsed)
{
    public bool IsInfeasible => Proved && Makespan is null;

    /// <summary>What is wrong with the answer on its own terms, or null.</summary>
    public string? FaultIn(Instance instance) => Makespan is not { } makespan ? null
        : Bound > makespan ? $"the bound {Bound} is above the makespan {makespan}"
        : Checker.Fault(instance, Starts, makespan);

    /// <summary>How the answer denies that a schedule of this length exists, or null.</summary>
    public string? Denial(int? makespan) => makespan is null ? null
        : IsInfeasible ? $"it claims infeasibility, but there is a schedule of {makespan}"
        : (Proved ? Makespan : Bound) > makespan ? $"its bound is above a schedule of {makespan}"
        : null;

    public override string ToString() =>
        IsInfeasible ? "infeasible" : Proved ? $"{Makespan} proved" : $"{Makespan?.ToString() ?? "none"} (bound {Bound})";
}
