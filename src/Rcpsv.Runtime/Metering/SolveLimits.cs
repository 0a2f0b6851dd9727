using System.Diagnostics;

namespace Rcpsv.Metering;

/// <summary>The time and work that one solve may take. Work is counted in ticks of about a nanosecond.</summary>
internal sealed class SolveLimits
{
    public const long TicksPerWorkUnit = 1_000;

    private readonly long _began = Stopwatch.GetTimestamp();
    private readonly TimeSpan _timeLimit;
    private readonly long _tickLimit;
    private readonly CancellationToken _cancellation;

    /// <exception cref="ArgumentOutOfRangeException">An option is out of range.</exception>
    public SolveLimits(SolveOptions options, CancellationToken cancellation)
    {
        if (options.TimeLimit != Timeout.InfiniteTimeSpan)
            ArgumentOutOfRangeException.ThrowIfLessThan(options.TimeLimit, TimeSpan.Zero);
        ArgumentOutOfRangeException.ThrowIfNegative(options.WorkLimit ?? 0, "options.WorkLimit");
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(options.Threads);
        ArgumentOutOfRangeException.ThrowIfGreaterThan((uint)options.Method, (uint)SolveMethod.ScanLine, "options.Method");

        _timeLimit = options.TimeLimit == Timeout.InfiniteTimeSpan ? TimeSpan.MaxValue : options.TimeLimit;
        _tickLimit = Math.Min(options.WorkLimit ?? long.MaxValue, long.MaxValue / 4 / TicksPerWorkUnit) * TicksPerWorkUnit;
        _cancellation = cancellation;
    }

    public TimeSpan Elapsed => Stopwatch.GetElapsedTime(_began);

    /// <summary>The ticks charged so far. Only the thread that runs the solve charges, between rounds.</summary>
    public long Spent { get; private set; }

    public long TicksLeft => _tickLimit - Spent;

    public TimeSpan TimeLimit => _timeLimit;

    /// <summary>Whether time is up or the solve is cancelled. It reads the clock, and any thread may ask.</summary>
    public bool IsInterrupted => _cancellation.IsCancellationRequested || Elapsed >= _timeLimit;

    public bool IsUsedUp => TicksLeft <= 0 || IsInterrupted;

    /// <summary>Why the search ended early, as the beginning of a sentence.</summary>
    public string Cause => _cancellation.IsCancellationRequested ? "The solve was cancelled"
        : TicksLeft <= 0 ? "The work limit was reached"
        : "The time limit was reached";

    public SolveStatistics Statistics => new(Elapsed, Spent / TicksPerWorkUnit);

    public void Charge(long ticks) => Spent += ticks;
}
