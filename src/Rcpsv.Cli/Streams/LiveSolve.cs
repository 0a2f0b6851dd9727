using System.Runtime.InteropServices;

namespace Rcpsv.Cli;

/// <summary>A solve that Ctrl+C cuts short and that shows its progress on standard error, if that is a terminal.</summary>
internal static class LiveSolve
{
    public static Solution Run(Term project, SolveOptions options)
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
        return project.Solve(options with { Progress = status }, interrupted.Token);
    }
}
