using System.Diagnostics;

namespace Rcpsv.Benchmarks.Solvers;

/// <summary>Times the first report of a schedule on its own clock, and can cancel its token there.</summary>
internal sealed class FirstScheduleWatch(bool stopThere) : CancellationTokenSource, IProgress<SolveProgress>
{
    private readonly long _began = Stopwatch.GetTimestamp();

    public TimeSpan? Time { get; private set; }

    public void Report(SolveProgress value)
    {
        if (value.Makespan is null)
            return;

        Time ??= Stopwatch.GetElapsedTime(_began);
        if (stopThere)
            Cancel();
    }
}
