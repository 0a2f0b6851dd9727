using Rcpsv.Derived.Tracing;

namespace Rcpsv;

public sealed partial class Schedule
{
    /// <summary>
    /// The way that the paper's scan-line takes to this schedule, stop by stop. It is replayed when asked for, so it makes no
    /// difference how the schedule was found.
    /// </summary>
    /// <exception cref="InvalidOperationException">The schedule is not active, so the scan-line never reaches it.</exception>
    /// <exception cref="NotSupportedException">The project has a link or a dependency.</exception>
    public ScanLineTrace Trace()
    {
        Project.Outline.Refuse(nameof(Trace));
        return new(this, TraceRecorder.Record(Network));
    }
}
