using System.CommandLine;
using Rcpsv.Benchmarks.Plans;
using Rcpsv.Benchmarks.Reporting;
using Rcpsv.Benchmarks.Solvers;

namespace Rcpsv.Benchmarks.Suites;

/// <summary>Rcpsv and CP-SAT side by side on files of plans. Reading is outside the time; building the model is inside.</summary>
internal sealed class PlansCommand : ComparisonCommand
{
    private const int PeerWarmUpPlans = 2;

    private readonly Argument<string[]> _suites =
        new("suite") { Description = "Suites of plans, or paths of such files.", DefaultValueFactory = _ => ["workloads"] };

    public PlansCommand()
        : base(
            "plans",
            "Rcpsv against CP-SAT on plans with windows, scenarios, links, shifts and objectives, with every schedule checked.",
            new("--each") { Description = "Print a row for each plan, unless 'false' follows.", DefaultValueFactory = _ => true })
        => Arguments.Add(_suites);

    protected override int Run(ParseResult given, Comparison comparison)
    {
        // All is read first, so that a plan is refused before any time is spent.
        (Suite Suite, Plan[] Plans)[] suites = Select(
            given.GetValue(_suites)!.Select(Suite.FindPlans),
            comparison,
            suite => PlanReader.Read(suite.Location, comparison.Wants));
        Table? rows = comparison.Each ? new(RowHeadings(comparison.Alone)) : null;
        (Tally Ours, Tally Peer)[] tallies = Array.ConvertAll(suites, each => Compare(each.Suite, each.Plans, comparison, rows));
        if (rows is not null)
            Console.WriteLine();

        var summary = new Table(SummaryHeadings(comparison.Alone));
        foreach (((Suite suite, Plan[] plans), (Tally ours, Tally peer)) in suites.Zip(tallies))
        {
            string[] peerCells = comparison.Alone ? [] :
                [$"{suite.Workers}", .. SummaryCells(peer), ours.SpeedUpOver(peer), .. QualityCells(ours, peer)];
            summary.Add(
            [
                suite.Name, $"{plans.Length}", comparison.LimitOf(suite), .. SummaryCells(ours),
                Milliseconds(ours.SlowestFirstSchedule), $"{ours.Work:N0}", .. peerCells,
            ]);
            summary.Failed |= ours.Wrong + peer.Wrong > 0;
        }

        return summary.Close();
    }

    private static (Tally Ours, Tally Peer) Compare(Suite suite, Plan[] plans, Comparison comparison, Table? rows)
    {
        SolveOptions options = comparison.OptionsFor(suite);
        if (comparison.NeedsWarmUp)
        {
            RcpsvRun.WarmUp([.. plans.Select(plan => (plan.ToTerm(), options.For(plan)))]);
            foreach (Plan plan in comparison.Alone ? [] : Suite.Sample(plans, PeerWarmUpPlans))
                CpSatRun.Solve(plan, Comparison.PeerWarmUp, suite.Workers);
        }

        Tally ours = comparison.OurTally(suite);
        var peer = new Tally("CP-SAT", suite.Limit);
        foreach (Plan plan in plans)
        {
            // Built anew, since a term keeps part of its set-up.
            Term term = plan.ToTerm();
            (Outcome our, Outcome? their) = comparison.Run(
                () => RcpsvRun.SolveWatched(term, options.For(plan)), () => CpSatRun.Solve(plan, suite.Limit, suite.Workers));
            ours.Add(new(plan.Name, our, their, plan.Known), our.FaultIn(plan));
            if (their is not null)
                peer.Add(new(plan.Name, their, our, plan.Known), their.FaultIn(plan));
            rows?.Add(
            [
                plan.Name, $"{plan.Known?.Upper}", .. RowCells(our), Milliseconds(our.FirstSchedule), $"{our.Work:N0}",
                .. their is null ? [] : RowCells(their),
            ]);
        }

        return (ours, peer);
    }

    private static string[] RowHeadings(bool alone) =>
        ["Plan", "Known", .. RowHeadings("Rcpsv"), "First schedule, ms", "Work", .. alone ? [] : RowHeadings("CP-SAT")];

    private static string[] RowHeadings(string solver) => [solver, "score", "bound", "ms"];

    private static string[] RowCells(Outcome outcome) =>
    [
        (outcome.Proved, outcome.Makespan) switch
        {
            (true, null) => "Infeasible",
            (true, _) => "Optimal",
            (false, null) => "Unknown",
            _ => "Feasible",
        },
        $"{outcome.Score}", outcome.IsInfeasible ? "" : $"{outcome.Bound}", Table.Figure(outcome.Elapsed),
    ];

    private static string[] SummaryHeadings(bool alone)
    {
        string[] peer = alone ? [] :
            ["Workers", .. SummaryHeadings("CP-SAT"), "Speed-up", "Total over CP-SAT's", "Worse than CP-SAT's"];
        return ["Suite", "Plans", "Limit", .. SummaryHeadings("Rcpsv"), "Slowest first schedule, ms", "Work", .. peer];
    }

    private static string[] SummaryHeadings(string solver) =>
        [$"{solver} scheduled", "proved", "ms", "gap %", "above known %", "bound below %", "total score", "wrong"];

    private static string[] SummaryCells(Tally tally) =>
    [
        $"{tally.Scheduled}", $"{tally.Proved}", Table.Figure(tally.Milliseconds), $"{tally.Gap:F2}", $"{tally.Excess:F2}",
        $"{tally.BoundDistance:F2}", $"{tally.Total:N0}", $"{tally.Wrong}",
    ];

    private static string[] QualityCells(Tally ours, Tally peer) =>
    [
        peer.Total == 0 ? "" : Table.Figure((double)ours.Total / peer.Total),
        ours.Worse.Length == 0 ? "0" : $"{ours.Worse.Length}: {string.Join(", ", ours.Worse)}",
    ];

    private static string Milliseconds(TimeSpan? time) => time is { } known ? Table.Figure(known) : "";
}
