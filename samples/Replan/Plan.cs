namespace Workshop;

/// <summary>All that is kept of a plan: enough to show it, and to plan again after a restart.</summary>
/// <param name="Orders">The orders as they were given.</param>
/// <param name="Breakdowns">Every breakdown so far, in order of time.</param>
/// <param name="Forecast">What the plan means for each order.</param>
/// <param name="ScheduleJson">The schedule in Rcpsv's JSON, which every later release reads.</param>
internal sealed record Plan(
    IReadOnlyList<OrderLine> Orders, IReadOnlyList<Breakdown> Breakdowns, Forecast Forecast, string ScheduleJson);

/// <summary>The answer to a caller.</summary>
internal sealed record Forecast(string Status, int Makespan, IReadOnlyList<OrderForecast> Orders)
{
    /// <summary>How many activities of the plan before this one were moved or replaced.</summary>
    public long Changes { get; init; }

    /// <summary>Why no plan meets every due hour, where that is proved.</summary>
    public string? Warning { get; init; }
}

internal sealed record OrderForecast(string Name, string Shape, int Ready, bool Late);
