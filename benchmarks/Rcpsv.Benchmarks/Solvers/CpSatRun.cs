using System.Diagnostics;
using Google.OrTools.Sat;
using Rcpsv.Benchmarks.Instances;
using Rcpsv.Benchmarks.Peer;
using Rcpsv.Benchmarks.Plans;

namespace Rcpsv.Benchmarks.Solvers;

/// <summary>CP-SAT as a user calls it. The time covers building the model.</summary>
internal static class CpSatRun
{
    public static Outcome Solve(Instance instance, TimeSpan limit, int workers)
    {
        Outcome outcome = Solve(() => new InstanceModel(instance), limit, workers);
        return outcome with { Score = outcome.Makespan };
    }

    public static Outcome Solve(Plan plan, TimeSpan limit, int workers)
    {
        // Short of a proof the objective's variables may have slack, and the peer is credited with what its schedule is worth.
        Outcome outcome = Solve(() => new PlanModel(plan), limit, workers);
        return outcome is { Proved: false, Makespan: { } makespan, Score: { } claimed }
            ? outcome with { Score = Math.Min(claimed, PlanChecker.Score(plan, outcome.Starts, makespan, outcome.Held)) }
            : outcome;
    }

    private static Outcome Solve(Func<IPeerModel> build, TimeSpan limit, int workers)
    {
        long began = Stopwatch.GetTimestamp();
        IPeerModel peer = build();
        using var solver = new CpSolver
        {
            // CP-SAT would otherwise take Ctrl+C from the whole process, which the tests share.
            StringParameters = FormattableString.Invariant(
                $"max_time_in_seconds:{limit.TotalSeconds} num_workers:{workers} catch_sigint_signal:false"),
        };
        CpSolverStatus status = solver.Solve(peer.Model);
        TimeSpan elapsed = Stopwatch.GetElapsedTime(began);
        if (status == CpSolverStatus.ModelInvalid)
            throw new InvalidOperationException(solver.Response!.SolutionInfo);

        (string Id, int Start, int End)[] running =
            status is CpSolverStatus.Optimal or CpSolverStatus.Feasible ? [.. peer.Running(solver)] : [];
        return new(
            status is CpSolverStatus.Optimal or CpSolverStatus.Infeasible,
            running.Max(activity => (int?)activity.End),
            status == CpSolverStatus.Infeasible ? 0 : (long)Math.Round(solver.BestObjectiveBound),
            running.ToDictionary(activity => activity.Id, activity => activity.Start),
            elapsed)
        {
            Score = running.Length == 0 ? null : (long)Math.Round(solver.ObjectiveValue),
            Held = running.Length == 0 ? null : peer.Picks(solver),
        };
    }
}
