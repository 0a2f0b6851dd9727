namespace Rcpsv;

/// <summary>What the scan-line does on its way to one schedule, as in the paper's figure 3.</summary>
public sealed class ScanLineTrace
{
    internal ScanLineTrace(Schedule schedule, IReadOnlyList<ScanLineStop> stops)
    {
        Schedule = schedule;
        Stops = stops;
    }

    /// <summary>The schedule that the trace leads to.</summary>
    public Schedule Schedule { get; }

    /// <summary>
    /// The stopping times in order. The first is time 0, where the start activities are attached. Each later one is a freezing
    /// step, and the last freezes the last activity.
    /// </summary>
    public IReadOnlyList<ScanLineStop> Stops { get; }

    /// <summary>A line for each stop.</summary>
    public override string ToString() => string.Join(Environment.NewLine, Stops);
}
