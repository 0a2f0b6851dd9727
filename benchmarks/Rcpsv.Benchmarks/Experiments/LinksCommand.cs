using System.CommandLine;
using Rcpsv.Benchmarks.Instances;
using Rcpsv.Benchmarks.Plans;
using Rcpsv.Benchmarks.Reporting;
using Rcpsv.Benchmarks.Solvers;

namespace Rcpsv.Benchmarks.Experiments;

/// <summary>What overlaps and maximum lags add to the time until a large project has a schedule.</summary>
internal sealed class LinksCommand : Command
{
    private const int Activities = 10_000;
    private const double MostRatio = 10;
    private const int Repeats = 9;

    private static readonly int[] Rooms = [100, 10];

    public LinksCommand()
        : base("links", "A first schedule for 10,000 activities with links, within ten times that with plain edges.") =>
        SetAction(_ => Run());

    private static int Run()
    {
        var options = new SolveOptions { TimeLimit = TimeSpan.FromSeconds(5) };
        var table = new Table("Shape", "Room in maximum lags", "Plain edges, ms", "Links, ms", "Ratio", "Makespans", "Target");
        foreach (Shape shape in new[] { Shape.Deep, Shape.Wide })
        {
            Instance instance = RandomInstances.Draw(shape, Activities);
            Plan[] plans = [LinkedPlans.Plain(instance), .. Rooms.Select(room => LinkedPlans.Linked(instance, room))];
            RcpsvRun.WarmUp([.. plans.Select(plan => plan.ToTerm())], options);

            // The plans take turns, so that a slow spell of the machine falls on all alike.
            Outcome[][] rounds =
                [.. Enumerable.Range(0, Repeats).Select(_ => Array.ConvertAll(plans, plan => SolveToFirst(plan, options)))];
            Outcome[] medians = [.. plans.Select((_, plan) => rounds.Select(round => round[plan])
                .OrderBy(outcome => outcome.FirstSchedule ?? TimeSpan.MaxValue).ElementAt(Repeats / 2))];
            foreach ((int room, Plan plan, Outcome linked) in Rooms.Zip(plans[1..], medians[1..]))
            {
                double? ratio = linked.FirstSchedule / medians[0].FirstSchedule;
                string? fault = linked.IsInfeasible ? "it claims infeasibility" : linked.FaultIn(plan);
                table.Add(
                    $"{shape}", $"0 to {room}", Milliseconds(medians[0]), Milliseconds(linked),
                    ratio is null ? "" : $"{ratio:F1}×", $"{medians[0].Makespan}, {linked.Makespan}",
                    table.Verdict(ratio <= MostRatio, fault));
            }
        }

        return table.Close();
    }

    private static Outcome SolveToFirst(Plan plan, SolveOptions options)
    {
        // Built anew, since a term keeps part of its set-up.
        Term term = plan.ToTerm();
        GC.Collect();
        using var watch = new FirstScheduleWatch(stopThere: true);
        return RcpsvRun.Solve(term, options with { Progress = watch }, watch.Token) with { FirstSchedule = watch.Time };
    }

    private static string Milliseconds(Outcome outcome) => outcome.FirstSchedule is { } time ? Table.Figure(time) : "none";
}
