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
    /// The resource of the next activity to start is away for twice the longest duration, once the work on it that has begun is done.
    /// </summary>
    public static Plan Draw(Shape shape, int activities)
    {
        Instance drawn = RandomInstances.Draw(shape, activities);
        Plan plan = LinkedPlans.Plain(drawn with { Jobs = Array.ConvertAll(drawn.Jobs, job => job with { Modes = job.Modes[..1] }) });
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

        var table = new Table("Plan", "Not begun", "Rcpsv moves", "ms", "CP-SAT moves", "ms", "Workers", "Target");
        foreach (Plan plan in plans)
        {
            Outcome ours = RcpsvRun.Solve(plan.ToTerm(), options.For(plan));
            (int workers, Outcome peer) = PeerWorkers.Select(count => (count, Outcome: CpSatRun.Solve(plan, limit, count)))
                .MinBy(run => (run.Outcome.Score ?? long.MaxValue, run.Outcome.Elapsed));
            string? fault = ours.FaultIn(plan) ?? ours.Denial(peer.Score);
            string? peerFault = peer.FaultIn(plan) ?? peer.Denial(ours.Score);
            table.Add(
                plan.Name, $"{Activities - plan.Pinned.Count}", $"{ours}", Table.Figure(ours.Elapsed), $"{peer}",
                Table.Figure(peer.Elapsed), $"{workers}",
                table.Verdict(ours.Score <= (peer.Score ?? long.MaxValue), fault ?? peerFault?.Insert(0, "of CP-SAT, ")));
        }

        return table.Close();
    }
}
