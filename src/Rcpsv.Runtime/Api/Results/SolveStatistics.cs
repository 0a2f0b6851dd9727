namespace Rcpsv;

/// <summary>The effort that a solve took.</summary>
public sealed record SolveStatistics
{
    internal SolveStatistics(TimeSpan elapsed, long work)
    {
        Elapsed = elapsed;
        Work = work;
    }

    /// <summary>The time from the call to the result.</summary>
    public TimeSpan Elapsed { get; }

    /// <summary>
    /// Steps of search over all threads, counted and not timed. One is very roughly a microsecond of one core.
    /// </summary>
    public long Work { get; }
}
