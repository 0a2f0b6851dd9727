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
    private const int Repeats = 5;

    private static readonly (int Activities, double Seconds)[] Sizes = [(1_000, 0.5), (10_000, 0.5), (100_000, 5)];

    public ScaleCommand()
        : base("scale", "A schedule for 10,000 activities in 0.5 s, and for 100,000 in 5 s and 1 GB.") => SetAction(_ => Run());

    private static int Run()
    {
        Shape[] shapes = Enum.GetValues<Shape>();
        RcpsvRun.WarmUp([.. shapes.Select(shape => RcpsvRun.TermOf(RandomInstances.Draw(shape, Sizes[0].Activities)))], new());
        var table = new Table(
            "Shape", "Activities", "Limit", "First schedule, ms", "Growth", "Returned, ms", "Makespan",
            "Process peak, MB", "Target");
        Dictionary<Shape, TimeSpan?> smaller = [];

        // A process's peak never falls, so the sizes rise.
        foreach ((int activities, double seconds) in Sizes)
        {
            foreach (Shape shape in shapes)
            {
                Instance instance = RandomInstances.Draw(shape, activities);
                var options = new SolveOptions { TimeLimit = TimeSpan.FromSeconds(seconds) };
                TimeSpan? first = Enumerable.Range(0, Repeats).Select(_ => TimeToFirst(instance, options))
                    .OrderBy(time => time ?? TimeSpan.MaxValue).ElementAt(Repeats / 2);
                Outcome outcome = RcpsvRun.Solve(RcpsvRun.TermOf(instance), options);
                double? growth = first / smaller.GetValueOrDefault(shape);
                smaller[shape] = first;

                using var process = Process.GetCurrentProcess();
                bool met = outcome.Makespan is not null && first <= options.TimeLimit && growth is not > MostGrowth
                    && process.PeakWorkingSet64 <= MostBytes;
                table.Add(
                    $"{shape}", $"{activities:N0}", $"{seconds} s", first is { } time ? Table.Figure(time) : "none",
                    growth is null ? "" : $"{growth:F1}×", Table.Figure(outcome.Elapsed), $"{outcome}",
                    $"{process.PeakWorkingSet64 >> 20}", table.Verdict(met, outcome.FaultIn(instance)));
            }
        }

        return table.Close();
    }

    private static TimeSpan? TimeToFirst(Instance instance, SolveOptions options)
    {
        Term term = RcpsvRun.TermOf(instance);
        GC.Collect();
        using var watch = new FirstSchedule();
        term.Solve(options with { Progress = watch }, watch.Token);
        return watch.Time;
    }

    /// <summary>Times the first report of a schedule on its own clock, and ends the solve there.</summary>
    private sealed class FirstSchedule : CancellationTokenSource, IProgress<SolveProgress>
    {
        private readonly long _began = Stopwatch.GetTimestamp();

        public TimeSpan? Time { get; private set; }

        public void Report(SolveProgress value)
        {
            if (value.Makespan is null)
                return;

            Time ??= Stopwatch.GetElapsedTime(_began);
            Cancel();
        }
    }
}
