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

    private static readonly int[] Rooms = [100, 10];

    public LinksCommand()
        : base("links", "A first schedule for 10,000 activities with links, within ten times that with plain edges.") =>
        SetAction(_ => Run());

    private static int Run()
    {
        var table = new Table("Shape", "Room in maximum lags", "Plain edges, ms", "Links, ms", "Ratio", "Makespans", "Target");
        foreach (Shape shape in new[] { Shape.Deep, Shape.Wide })
        {
            Instance instance = RandomInstances.Draw(shape, Activities);
            Plan[] plans = [LinkedPlans.Plain(instance), .. Rooms.Select(room => LinkedPlans.Linked(instance, room))];
            Outcome[] medians = FirstSchedules.Medians(plans);
            foreach ((int room, Plan plan, Outcome linked) in Rooms.Zip(plans[1..], medians[1..]))
            {
                double? ratio = linked.FirstSchedule / medians[0].FirstSchedule;
                string? fault = linked.IsInfeasible ? "it claims infeasibility" : linked.FaultIn(plan);
                table.Add(
                    $"{shape}", $"0 to {room}", FirstSchedules.Figure(medians[0]), FirstSchedules.Figure(linked),
                    ratio is null ? "" : $"{ratio:F1}×", $"{medians[0].Makespan}, {linked.Makespan}",
                    table.Verdict(ratio <= MostRatio, fault));
            }
        }

        return table.Close();
    }
}
