using System.CommandLine;
using Rcpsv.Benchmarks.Instances;
using Rcpsv.Benchmarks.Reporting;
using Rcpsv.Benchmarks.Solvers;
using Rcpsv.Benchmarks.Suites;

namespace Rcpsv.Benchmarks.Experiments;

/// <summary>The same projects in days and in seconds, with enough noise that no common divisor helps.</summary>
internal sealed class UnitsCommand : Command
{
    private const int SecondsInADay = 86_400;

    /// <summary>About what a change of seed alone does to a suite's mean makespan, in percent.</summary>
    private const double Tolerance = 0.5;

    private readonly Argument<string[]> _suites =
        new("suite") { DefaultValueFactory = _ => ["j60", "j120", "mmlib50", "rg300"] };
    private readonly Option<double?> _limit = Flags.Positive<double>("--limit", "Seconds a solve; 1 if not set.");
    private readonly Option<int?> _files = Flags.Positive<int>("--files", "Only so many files of each suite, at even steps.");

    public UnitsCommand()
        : base("units", "A project in seconds gets as good a schedule as in days, in the same time.")
    {
        Arguments.Add(_suites);
        Options.Add(_limit);
        Options.Add(_files);
        SetAction(Run);
    }

    /// <summary>All the noise together stays under a day, so a makespan rounded down to days is comparable.</summary>
    private static Instance InSeconds(Instance days)
    {
        var random = new Random(1);
        int noise = Math.Clamp(SecondsInADay / days.Jobs.Length, 1, 100);
        return days with { Jobs = Array.ConvertAll(days.Jobs, job => job with { Modes = Array.ConvertAll(job.Modes, Stretch) }) };

        Mode Stretch(Mode mode) =>
            mode.Duration == 0 ? mode : mode with { Duration = checked((mode.Duration * SecondsInADay) + random.Next(noise)) };
    }

    /// <summary>Rcpsv refuses durations that sum to more than a billion, which is about 31 years in seconds.</summary>
    private static bool FitsInSeconds(Instance days) =>
        days.Jobs.SelectMany(job => job.Modes).Sum(mode => (mode.Duration + 1L) * SecondsInADay) <= 1_000_000_000;

    private int Run(ParseResult given)
    {
        var options = new SolveOptions { TimeLimit = TimeSpan.FromSeconds(given.GetValue(_limit) ?? 1) };
        Suite[] suites = [.. given.GetValue(_suites)!.Select(name => Suite.Find(name))];
        var table = new Table(
            "Suite", "Files", "Proved in days", "ms", "Proved in seconds", "ms", "Longer in seconds, %", "Target");
        foreach (Suite suite in suites)
        {
            Instance[] days = [.. suite.Files(given.GetValue(_files)).Select(InstanceReader.Read).Where(FitsInSeconds)];
            Instance[] seconds = Array.ConvertAll(days, InSeconds);
            RcpsvRun.WarmUp([.. days.Concat(seconds).Select(RcpsvRun.TermOf)], options);
            Outcome[] coarse = Array.ConvertAll(days, Solve);
            Outcome[] fine = Array.ConvertAll(seconds, Solve);

            double longer = coarse.Zip(fine).Where(pair => pair.First.Makespan > 0)
                .Average(pair => (100.0 * (pair.Second.Makespan / SecondsInADay) / pair.First.Makespan) - 100) ?? 0;
            bool met = longer <= Tolerance
                && coarse.Zip(fine).All(pair => pair.First.Makespan is null || pair.Second.Makespan >= 0);
            string? fault = coarse.Concat(fine).Zip(days.Concat(seconds), (outcome, instance) => outcome.FaultIn(instance))
                .Concat(coarse.Zip(fine, (day, second) => day.Denial(second.Makespan / SecondsInADay)))
                .FirstOrDefault(found => found is not null);
            table.Add(
                [suite.Name, $"{days.Length}", .. Effort(coarse), .. Effort(fine), $"{longer:F2}", table.Verdict(met, fault)]);
        }

        return table.Close();

        Outcome Solve(Instance instance) => RcpsvRun.Solve(RcpsvRun.TermOf(instance), options);

        static string[] Effort(Outcome[] outcomes) =>
        [
            $"{outcomes.Count(outcome => outcome.Proved)}",
            Table.Figure(Math.Exp(outcomes.Average(outcome => Math.Log(outcome.Elapsed.TotalMilliseconds)))),
        ];
    }
}
