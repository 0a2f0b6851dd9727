using System.CommandLine;
using Rcpsv.Benchmarks.Instances;
using Rcpsv.Benchmarks.Plans;
using Rcpsv.Benchmarks.Reporting;
using Rcpsv.Benchmarks.Solvers;
using Rcpsv.Benchmarks.Suites;

namespace Rcpsv.Benchmarks.Experiments;

/// <summary>A third of the way through a large plan a resource breaks down, and as little as possible is to move.</summary>
internal sealed class BreakdownCommand : Command
{
    private const int Activities = 1_000;
    private const long WorkForOldPlan = 200_000;

    private static readonly int[] PeerWorkers = [2, 8];

    private readonly Option<double?> _limit = Flags.Positive<double>("--limit", "Seconds a solve; 5 if not set.");

    public BreakdownCommand()
        : base("breakdown", "After a breakdown in a plan of 1,000 activities, Changes moves no more than CP-SAT does.")
    {
        Options.Add(_limit);
        SetAction(given => Run(TimeSpan.FromSeconds(given.GetValue(_limit) ?? 5)));
    }

    /// <summary>
    /// The resource of the next activity to start is away for twice the longest duration, from when the work that has begun on
    /// it is done.
    /// </summary>
    public static Plan Draw(Shape shape, int activities)
    {
        Instance drawn = RandomInstances.Draw(shape, activities);
        Job[] withOneMode = Array.ConvertAll(drawn.Jobs, job => job with { Modes = job.Modes[..1] });
        Plan plan = LinkedPlans.Plain(drawn with { Jobs = withOneMode });
        Schedule old = plan.ToTerm()
            .Solve(new() { TimeLimit = Timeout.InfiniteTimeSpan, WorkLimit = WorkForOldPlan, Threads = 1 }).Schedule;
        int now = old.Makespan / 3;
        ScheduledActivity[] begun = [.. old.Activities.Where(activity => activity.Start < now)];
        string resource = old.Activities.Except(begun).SelectMany(activity => activity.Uses.Keys).First();
        int from = begun.Where(activity => activity.Uses.ContainsKey(resource)).Select(it => it.End).Append(now).Max();
        return plan with
        {
            Name = $"{shape}",
            Objective = [new(PlanCriterion.Changes)],
            Baseline = old.Activities.ToDictionary(activity => activity.Id, activity => activity.Start),
            Now = now,
            Pinned = begun.ToDictionary(activity => activity.Id, activity => activity.Start),
            Downtimes = [new(resource, from, from + (2 * old.Activities.Max(activity => activity.Duration)), null)],
        };
    }

    private static int Run(TimeSpan limit)
    {
        var options = new SolveOptions { TimeLimit = limit };
        Plan[] plans = [.. Enum.GetValues<Shape>().Select(shape => Draw(shape, Activities))];
        RcpsvRun.WarmUp([.. plans.Select(plan => (plan.ToTerm(), options.For(plan)))]);
        CpSatRun.Solve(plans[0], Comparison.PeerWarmUp, PeerWorkers[0]);

        var table = new Table("Plan", "Not begun", "Rcpsv moves", "ms", "CP-SAT moves", "ms", "At its best", "Target");
        foreach (Plan plan in plans)
        {
            Outcome ours = RcpsvRun.Solve(plan.ToTerm(), options.For(plan));
            (string setting, Outcome peer) = PeerRuns(plan, limit).MinBy(run => run.Outcome.Score ?? long.MaxValue);
            string? fault = ours.FaultIn(plan) ?? ours.Denial(peer.Score);
            string? peerFault = peer.FaultIn(plan) ?? peer.Denial(ours.Score);
            table.Add(
                plan.Name, $"{Activities - plan.Pinned.Count}", $"{ours}", Table.Figure(ours.Elapsed), $"{peer}",
                Table.Figure(peer.Elapsed), setting,
                table.Verdict(ours.Score <= (peer.Score ?? long.MaxValue), fault ?? peerFault?.Insert(0, "of CP-SAT, ")));
        }

        return table.Close();
    }

    /// <summary>The old plan no longer holds, so CP-SAT also gets one that does: all that is left waits for the repair.</summary>
    private static IEnumerable<(string Setting, Outcome Outcome)> PeerRuns(Plan plan, TimeSpan limit)
    {
        int wait = plan.Downtimes[0].To - plan.Now;
        Plan postponed = plan with
        {
            Hint = plan.Baseline.ToDictionary(old => old.Key, old => old.Value < plan.Now ? old.Value : old.Value + wait),
        };
        foreach (int workers in PeerWorkers)
        {
            yield return ($"{workers} workers from the old plan", CpSatRun.Solve(plan, limit, workers));
            yield return ($"{workers} workers from a postponed one", CpSatRun.Solve(postponed, limit, workers));
        }
    }
}
