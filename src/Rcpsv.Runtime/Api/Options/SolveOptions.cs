namespace Rcpsv;

/// <summary>Limits and settings for one solve.</summary>
public sealed record SolveOptions
{
    internal static SolveOptions Default { get; } = new();

    /// <summary>
    /// What to minimise, most important first. Empty means the makespan or, where the project has a <see cref="Term.DueBy"/>,
    /// lateness and then the makespan.
    /// </summary>
    public IReadOnlyList<Objective> Objectives { get; init; } = [];

    /// <summary>
    /// How long to search before returning the best schedule so far: 10 seconds unless set.
    /// <see cref="Timeout.InfiniteTimeSpan"/> means no limit.
    /// </summary>
    public TimeSpan TimeLimit { get; init; } = TimeSpan.FromSeconds(10);

    /// <summary>
    /// How much to search, in the units of <see cref="SolveStatistics.Work"/>. Unlike a time limit, it ends the same search
    /// at the same point on every run.
    /// </summary>
    public long? WorkLimit { get; init; }

    /// <summary>The most threads to use: one for each core unless set. A short solve starts none.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>The seed of the search's random choices.</summary>
    public int Seed { get; init; }

    /// <summary>How to search.</summary>
    public SolveMethod Method { get; init; }

    /// <summary>Told of each better schedule or bound, on the thread that runs the solve.</summary>
    public IProgress<SolveProgress>? Progress { get; init; }

    /// <summary>A schedule to start from, matched by id. While it still fits, the result is no worse than it.</summary>
    public Schedule? Hint { get; init; }

    /// <summary>What has happened or been decided since the project was declared.</summary>
    public Scenario? Scenario { get; init; }
}
