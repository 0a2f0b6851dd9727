using System.Text.RegularExpressions;
using Rcpsv.Benchmarks.Solvers;

namespace Rcpsv.Benchmarks.Suites;

/// <summary>How the two solvers are run side by side, as the command line has it.</summary>
internal sealed record Comparison
{
    public static TimeSpan PeerWarmUp { get; } = TimeSpan.FromMilliseconds(100);

    public double? Seconds { get; init; }

    public long? Work { get; init; }

    public int? Workers { get; init; }

    public int? Threads { get; init; }

    public int Seed { get; init; }

    public int? Files { get; init; }

    public Regex? Only { get; init; }

    public bool Each { get; init; }

    public bool Alone { get; init; }

    /// <summary>Counted work is the same in a cold process as in a warm one.</summary>
    public bool NeedsWarmUp => Work is null;

    public bool Wants(string name) => Only?.IsMatch(name) ?? true;

    public Suite Adjust(Suite suite) => suite with { Seconds = Seconds ?? suite.Seconds, Workers = Workers ?? suite.Workers };

    public SolveOptions OptionsFor(Suite suite) => new()
    {
        TimeLimit = Work is null ? suite.Limit : Timeout.InfiniteTimeSpan,
        WorkLimit = Work,
        Threads = Threads ?? Environment.ProcessorCount,
        Seed = Seed,
    };

    public string LimitOf(Suite suite) => Work is null ? $"{suite.Seconds} s" : $"{Work:N0} work";

    public Tally OurTally(Suite suite) => new("Rcpsv", Work is null ? suite.Limit : null);

    /// <summary>Runs Rcpsv, and CP-SAT unless it is left out. Neither pays for the other's garbage.</summary>
    public (Outcome Ours, Outcome? Peer) Run(Func<Outcome> ours, Func<Outcome> peer) =>
        (Undisturbed(ours), Alone ? null : Undisturbed(peer));

    private static Outcome Undisturbed(Func<Outcome> solve)
    {
        GC.Collect();
        GC.WaitForPendingFinalizers();
        return solve();
    }
}
