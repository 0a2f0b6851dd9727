using System.Runtime.InteropServices;
using Spectre.Console;

namespace Rcpsv.Cli;

/// <summary>A solve that Ctrl+C cuts short and that shows its progress on standard error, if that is a terminal.</summary>
internal sealed class LiveSolve(StatusContext status) : IProgress<SolveProgress>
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
        if (Console.IsErrorRedirected)
            return project.Solve(options, interrupted.Token);

        // Left to itself, Spectre would go by standard input and output, which may well be pipes.
        IAnsiConsole terminal = AnsiConsole.Create(new()
        {
            Out = new AnsiConsoleOutput(Console.Error),
            Interactive = InteractionSupport.Yes,
            Enrichment = new() { UseDefaultEnrichers = false },
        });
        return terminal.Status().Start(
            "Solving", status => project.Solve(options with { Progress = new LiveSolve(status) }, interrupted.Token));
    }

    public void Report(SolveProgress value) => status.Status = value.Makespan is > 0 and int best
        ? $"best [bold]{best}[/]  bound {value.LowerBound}  gap {100.0 * (best - value.LowerBound) / best:F1}%"
        : $"no schedule yet  bound {value.LowerBound}";
}
