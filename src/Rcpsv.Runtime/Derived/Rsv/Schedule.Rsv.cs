using Rcpsv.Derived.Rsv;

namespace Rcpsv;

public sealed partial class Schedule
{
    internal int ActivityCount => _starts.Length - _starts.AsSpan().Count(Absent);

    internal ScheduleForest ToForest() => new(Network);
}
