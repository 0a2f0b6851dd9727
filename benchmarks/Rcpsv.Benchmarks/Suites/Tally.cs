using Rcpsv.Benchmarks.Solvers;

namespace Rcpsv.Benchmarks.Suites;

/// <summary>One solver's results over a suite.</summary>
internal sealed class Tally(string solver, TimeSpan limit)
{
    private readonly List<double> _milliseconds = [];
    private readonly List<double> _excesses = [];
    private int _proved;
    private int _withoutSchedule;

    public int Wrong { get; private set; }

    /// <summary>The geometric mean, in which an unfinished run counts as the limit.</summary>
    public double Milliseconds => Math.Exp(_milliseconds.Average(Math.Log));

    public static string[] Headings(string solver) => [$"{solver} proved", "ms", "over %", "no schedule", "wrong"];

    public string[] Cells() =>
    [
        $"{_proved}", Reporting.Table.Figure(Milliseconds), _excesses.Count > 0 ? $"{_excesses.Average():F2}" : "",
        $"{_withoutSchedule}", $"{Wrong}",
    ];

    public void Add(string file, Outcome outcome, BestKnown? known, string? fault)
    {
        _milliseconds.Add((outcome.Proved ? outcome.Elapsed : limit).TotalMilliseconds);
        _proved += outcome.Proved ? 1 : 0;
        _withoutSchedule += outcome.Makespan is null && !outcome.Proved && known is not { Upper: null } ? 1 : 0;
        if (outcome.Makespan is { } makespan && known?.Upper is > 0 and { } upper)
            _excesses.Add(100.0 * (makespan - upper) / upper);
        if (fault is not null)
        {
            Wrong++;
            Console.Error.WriteLine($"WRONG: {solver} on {file}: {fault}");
        }
    }
}
