using System.CommandLine;
using System.Diagnostics;
using Google.OrTools.Sat;
using Rcpsv.Benchmarks.Reporting;
using Rcpsv.OrTools;
using Renovation;

namespace Rcpsv.Benchmarks.Experiments;

/// <summary>The time for every proved point of the kitchen's time-cost curve, warm and with the model's building.</summary>
internal sealed class CurveCommand : Command
{
    private const double LeastSpeedUp = 20;
    private const int LeastRepeats = 5;

    private static readonly Objective Cost = Objective.Spent("Money");
    private static readonly int[] PeerWorkers = [1, 2, 8];
    private static readonly TimeSpan Spell = TimeSpan.FromSeconds(2);

    public CurveCommand()
        : base("curve", "The whole time-cost curve of the Kitchen sample takes under a twentieth of CP-SAT's time.") =>
        SetAction(_ => Run());

    /// <summary>
    /// One solve a point, since a day that outweighs the whole budget puts the two in order; each must be cheaper than the last.
    /// </summary>
    public static List<(long Days, long Cost)> PeerCurve(int workers)
    {
        var kitchen = new Kitchen();
        var project = CpSatProject.Minimizing(kitchen.ToTerm(), [((kitchen.Money + 1L) * Objective.Makespan) + Cost, Cost]);
        using var solver = new CpSolver { StringParameters = $"num_workers:{workers}" };
        List<(long Days, long Cost)> points = [];
        while (solver.Solve(project.Model) == CpSolverStatus.Optimal)
        {
            points.Add((solver.Value(project.Makespan), solver.Value(project.Scores[1])));
            project.Model.Add(project.Scores[1] < points[^1].Cost);
        }

        return points;
    }

    public static List<(long Days, long Cost)> OurCurve() =>
    [
        .. new Kitchen().ToTerm().TradeOffs(Objective.Makespan, Cost).Where(point => point.Status == SolveStatus.Optimal)
            .Select(point => (point.Scores[0].Value, point.Scores[1].Value)),
    ];

    private static int Run()
    {
        List<(long Days, long Cost)> curve = PeerCurve(PeerWorkers[0]);
        string? fault = OurCurve().SequenceEqual(curve) ? null : $"CP-SAT's curve is {string.Join(", ", curve)}";
        double ours = Milliseconds(() => OurCurve());
        (double peer, int workers) = PeerWorkers.Min(count => (Milliseconds(() => PeerCurve(count)), count));
        var table = new Table("Project", "Points", "Rcpsv, ms", "CP-SAT, ms", "Workers", "Speed-up", "Target");
        table.Add(
            "Kitchen", $"{curve.Count}", Table.Figure(ours), Table.Figure(peer), $"{workers}", Table.Figure(peer / ours) + "×",
            table.Verdict(peer / ours > LeastSpeedUp, fault));
        return table.Close();
    }

    /// <summary>The median over one spell, after another to warm up.</summary>
    private static double Milliseconds(Action solve)
    {
        Times(solve);
        List<double> times = Times(solve);
        return times.Order().ElementAt(times.Count / 2);
    }

    private static List<double> Times(Action solve)
    {
        List<double> times = [];
        long spellBegan = Stopwatch.GetTimestamp();
        while (times.Count < LeastRepeats || Stopwatch.GetElapsedTime(spellBegan) < Spell)
        {
            long began = Stopwatch.GetTimestamp();
            solve();
            times.Add(Stopwatch.GetElapsedTime(began).TotalMilliseconds);
        }

        return times;
    }
}
