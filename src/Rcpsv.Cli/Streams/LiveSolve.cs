using System.Runtime.InteropServices;

namespace Rcpsv.Cli;

/// <summary>A solve that Ctrl+C cuts short and that shows its progress on standard error, if that is a terminal.</summary>
internal static class LiveSolve
{
    public static Solution Run(Term project, SolveOptions options) =>
        Watched((status, interrupted) => project.Solve(options with { Progress = status }, interrupted));

    /// <summary>The points of a curve or else one solution that says why it has none; and whether it was cut short.</summary>
    public static (Solution[] Points, bool WasCut) TradeOffs(
        Term project, Objective first, Objective second, SolveOptions options) =>
        Watched((status, interrupted) =>
        {
            List<Solution> points = [];
            options = options with { Objectives = [first, second], Progress = status };
            foreach (Solution point in project.TradeOffs(first, second, options, interrupted))
            {
                // The second score only falls, so a point that is no later in the first betters one that had no proof.
                points.RemoveAll(earlier => earlier.Scores[0].Value >= point.Scores[0].Value);
                points.Add(point);
                status?.CountPoint();
            }

            return points.Count > 0
                ? (points.ToArray(), interrupted.IsCancellationRequested)
                : ([project.Solve(options, interrupted)], true);
        });

    private static T Watched<T>(Func<StatusLine?, CancellationToken, T> search)
    {
        // Never disposed: a signal that is already on its way may still reach the handler after the solve.
        var interrupted = new CancellationTokenSource();
        using var registration = PosixSignalRegistration.Create(PosixSignal.SIGINT, signal =>
        {
            // A second Ctrl+C ends the process as usual.
            signal.Cancel = !interrupted.IsCancellationRequested;
            interrupted.Cancel();
        });
        using StatusLine? status = Console.IsErrorRedirected ? null : new();
        return search(status, interrupted.Token);
    }
}
