using Rcpsv.Benchmarks.Solvers;

namespace Rcpsv.Benchmarks.Suites;

/// <summary>One solver's results over a suite.</summary>
internal sealed class Tally(string solver, TimeSpan limit)
{
    private readonly List<double> _milliseconds = [];
    private readonly Dictionary<string, double> _excesses = [];
    private int _proved;
    private int _withoutSchedule;

    public int Wrong { get; private set; }

    /// <summary>The geometric mean, in which an unfinished run counts as the limit.</summary>
    public double Milliseconds => Math.Exp(_milliseconds.Average(Math.Log));

    public static string[] Headings(string solver) => [$"{solver} proved", "ms", "over %", "no schedule", "wrong"];

    public string[] Cells() =>
    [
        $"{_proved}", Reporting.Table.Figure(Milliseconds), ExcessOnFilesOf(this), $"{_withoutSchedule}", $"{Wrong}",
    ];

    /// <summary>The mean excess on the files for which another solver has a schedule too.</summary>
    public string ExcessOnFilesOf(Tally other) =>
        $"{_excesses.Where(file => other._excesses.ContainsKey(file.Key)).Average(file => (double?)file.Value):F2}";

    public void Add(string file, Outcome outcome, BestKnown? known, string? fault)
    {
        _milliseconds.Add((outcome.Proved ? outcome.Elapsed : limit).TotalMilliseconds);
        _proved += outcome.Proved ? 1 : 0;
        _withoutSchedule += outcome.Makespan is null && !outcome.Proved && known is not { Upper: null } ? 1 : 0;
        if (outcome.Makespan is { } makespan && known?.Upper is > 0 and { } upper)
            _excesses.Add(file, 100.0 * (makespan - upper) / upper);
        if (fault is not null)
        {
            Wrong++;
            Console.Error.WriteLine($"WRONG: {solver} on {file}: {fault}");
        }
    }
}
