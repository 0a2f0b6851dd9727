using System.CommandLine;
using Rcpsv.Benchmarks.Plans;
using Rcpsv.Benchmarks.Reporting;
using Rcpsv.Benchmarks.Solvers;

namespace Rcpsv.Benchmarks.Experiments;

/// <summary>What a calendar for each person adds to the time and memory until a large project has a schedule.</summary>
internal sealed class CalendarsCommand : Command
{
    private const int Judged = 10_000;
    private const double MostRatio = 10;

    private static readonly int[] Sizes = [1_000, 3_000, Judged];

    public CalendarsCommand()
        : base("calendars", "A first schedule for 10,000 pausable activities, within ten times that with no calendars.") =>
        SetAction(_ => Run());

    private static int Run()
    {
        var table = new Table(
            "People", "Activities", "No calendars, ms", "Calendars, ms", "Ratio", "Whole solve, ms", "Allocated, MB", "Target");
        foreach (bool isPooled in new[] { false, true })
        {
            foreach (int size in Sizes)
            {
                Plan plan = StaffedPlans.Draw(size, isPooled);
                Outcome[] medians = FirstSchedules.Medians([plan with { Works = [] }, plan]);
                Outcome kept = medians[1];
                double? ratio = kept.FirstSchedule / medians[0].FirstSchedule;
                string? fault = kept.IsInfeasible ? "it claims infeasibility" : kept.FaultIn(plan);
                table.Add(
                    isPooled ? "Any of ten" : "Named", $"{size:N0}", FirstSchedules.Figure(medians[0]),
                    FirstSchedules.Figure(kept), ratio is null ? "" : $"{ratio:F1}×", Table.Figure(kept.Elapsed),
                    $"{kept.Allocated / 1e6:F1}",
                    size == Judged || fault is not null ? table.Verdict(ratio <= MostRatio, fault) : "");
            }
        }

        return table.Close();
    }
}
