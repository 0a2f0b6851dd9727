using System.CommandLine;
using System.Diagnostics;
using Rcpsv.Benchmarks.Instances;
using Rcpsv.Benchmarks.Reporting;
using Rcpsv.Benchmarks.Solvers;

namespace Rcpsv.Benchmarks.Experiments;

/// <summary>How soon a large project has a schedule, and in how much memory.</summary>
internal sealed class ScaleCommand : Command
{
    private const double MostGrowth = 15;
    private const long MostBytes = 1L << 30;
    private const int Repeats = 15;

    private static readonly (int Activities, double Seconds)[] Sizes = [(1_000, 0.5), (10_000, 0.5), (100_000, 5)];

    private readonly Option<int?> _threads = Flags.Positive<int>("--threads", "Threads a solve; one for each core if not set.");

    public ScaleCommand()
        : base("scale", "A schedule for 10,000 activities in 0.5 s, and for 100,000 in 5 s and 1 GB.")
    {
        Options.Add(_threads);
        SetAction(given => Run(given.GetValue(_threads) is { } threads ? new() { Threads = threads } : new()));
    }

    private static int Run(SolveOptions common)
    {
        Shape[] shapes = Enum.GetValues<Shape>();
        SolveOptions[] options = Array.ConvertAll(Sizes, size => common with { TimeLimit = TimeSpan.FromSeconds(size.Seconds) });

        // Long timelines have code of their own. Left cold, it would slow the middle size and so flatter the growth to the last.
        foreach ((int activities, _) in Sizes[..2])
            RcpsvRun.WarmUp([.. shapes.Select(shape => RcpsvRun.TermOf(RandomInstances.Draw(shape, activities)))], new());

        // A process's peak never falls, so the sizes rise, and the repeated runs come after.
        Dictionary<(Shape, int), (bool Scheduled, string Result, TimeSpan Elapsed, long Peak, string? Fault)> solves = [];
        for (int size = 0; size < Sizes.Length; size++)
        {
            foreach (Shape shape in shapes)
            {
                Instance instance = RandomInstances.Draw(shape, Sizes[size].Activities);
                Outcome outcome = RcpsvRun.Solve(RcpsvRun.TermOf(instance), options[size]);
                using var process = Process.GetCurrentProcess();
                solves[(shape, size)] = (
                    outcome.Makespan is not null, $"{outcome}", outcome.Elapsed, process.PeakWorkingSet64,
                    outcome.FaultIn(instance));
            }
        }

        var table = new Table(
            "Shape", "Activities", "Limit", "First schedule, ms", "Growth", "Returned, ms", "Makespan",
            "Process peak, MB", "Target");
        foreach (Shape shape in shapes)
        {
            TimeSpan?[] firsts = TimesToFirst(shape, options);
            for (int size = 0; size < Sizes.Length; size++)
            {
                (bool scheduled, string result, TimeSpan elapsed, long peak, string? fault) = solves[(shape, size)];
                double? growth = size == 0 ? null : firsts[size] / firsts[size - 1];
                bool met = scheduled && firsts[size] <= options[size].TimeLimit && growth is not > MostGrowth
                    && peak <= MostBytes;
                table.Add(
                    $"{shape}", $"{Sizes[size].Activities:N0}", $"{Sizes[size].Seconds} s",
                    firsts[size] is { } time ? Table.Figure(time) : "none", growth is null ? "" : $"{growth:F1}×",
                    Table.Figure(elapsed), result, $"{peak >> 20}", table.Verdict(met, fault));
            }
        }

        return table.Close();
    }

    /// <summary>The median for each size. The sizes take turns, so that a slow spell of the machine falls on all alike.</summary>
    private static TimeSpan?[] TimesToFirst(Shape shape, SolveOptions[] options)
    {
        // Built anew for each run: a term keeps part of its set-up, and the other sizes would burden the garbage collector.
        IEnumerable<Term> terms = Sizes.Select(size => RcpsvRun.TermOf(RandomInstances.Draw(shape, size.Activities)));
        TimeSpan?[][] rounds = [.. Enumerable.Range(0, Repeats).Select(_ => terms.Zip(options, TimeToFirst).ToArray())];
        return [.. Sizes.Select(
            (_, size) => rounds.Select(round => round[size]).OrderBy(time => time ?? TimeSpan.MaxValue).ElementAt(Repeats / 2))];
    }

    private static TimeSpan? TimeToFirst(Term term, SolveOptions options)
    {
        GC.Collect();
        using var watch = new FirstScheduleWatch(stopThere: true);
        term.Solve(options with { Progress = watch }, watch.Token);
        return watch.Time;
    }
}
