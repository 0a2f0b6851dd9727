using Rcpsv.Benchmarks.Plans;
using Rcpsv.Benchmarks.Reporting;
using Rcpsv.Benchmarks.Solvers;

namespace Rcpsv.Benchmarks.Experiments;

/// <summary>The time until each of some large plans has a schedule.</summary>
internal static class FirstSchedules
{
    private const int Repeats = 9;

    private static readonly SolveOptions Options = new() { TimeLimit = TimeSpan.FromSeconds(5) };

    /// <summary>For each plan, the solve whose first schedule came in the median time.</summary>
    public static Outcome[] Medians(Plan[] plans)
    {
        RcpsvRun.WarmUp([.. plans.Select(plan => plan.ToTerm())], Options);

        // The plans take turns, so that a slow spell of the machine falls on all alike.
        Outcome[][] rounds = [.. Enumerable.Range(0, Repeats).Select(_ => Array.ConvertAll(plans, SolveToFirst))];
        return [.. plans.Select((_, plan) => rounds.Select(round => round[plan])
            .OrderBy(outcome => outcome.FirstSchedule ?? TimeSpan.MaxValue).ElementAt(Repeats / 2))];
    }

    public static string Figure(Outcome outcome) => outcome.FirstSchedule is { } time ? Table.Figure(time) : "none";

    private static Outcome SolveToFirst(Plan plan)
    {
        // Built anew, since a term keeps part of its set-up.
        Term term = plan.ToTerm();
        GC.Collect();
        using var watch = new FirstScheduleWatch(stopThere: true);
        return RcpsvRun.Solve(term, Options with { Progress = watch }, watch.Token) with { FirstSchedule = watch.Time };
    }
}
