using System.CommandLine;
using Rcpsv.Benchmarks.Instances;
using Rcpsv.Benchmarks.Reporting;
using Rcpsv.Benchmarks.Solvers;
using Rcpsv.Formats;

namespace Rcpsv.Benchmarks.Suites;

/// <summary>
/// Rcpsv and CP-SAT side by side on folders of files. Reading is outside the time; building the model is inside.
/// </summary>
internal sealed class SuitesCommand : Command
{
    private const int WarmUpFiles = 8;

    private readonly Argument<string[]> _suites = new("suite") { Description = "Suites or folders; all public suites if none." };
    private readonly Option<double?> _limit = Flags.Positive<double>("--limit", "Seconds a file, in place of the suite's.");
    private readonly Option<int?> _workers = Flags.Positive<int>("--workers", "CP-SAT's workers, in place of the suite's.");
    private readonly Option<int?> _threads = Flags.Positive<int>("--threads", "Rcpsv's threads; one for each core if not set.");
    private readonly Option<int?> _files = Flags.Positive<int>("--files", "Only so many files of each suite, at even steps.");
    private readonly Option<int> _seed = new("--seed") { Description = "Rcpsv's seed." };
    private readonly Option<bool> _each = new("--each") { Description = "Print a line for each file, to standard error." };
    private readonly Option<bool> _alone = new("--alone") { Description = "Run Rcpsv without CP-SAT." };

    public SuitesCommand()
        : base("suites", "Rcpsv against CP-SAT on benchmark files, with every schedule checked.")
    {
        Arguments.Add(_suites);
        foreach (Option option in new Option[] { _limit, _workers, _threads, _files, _seed, _each, _alone })
            Options.Add(option);
        SetAction(Run);
    }

    private int Run(ParseResult given)
    {
        IEnumerable<string> names = given.GetValue(_suites) is [_, ..] named ? named : Suite.Public.Select(suite => suite.Name);
        Suite[] suites = [.. names.Select(Suite.Find).Select(suite => suite with
        {
            Seconds = given.GetValue(_limit) ?? suite.Seconds,
            Workers = given.GetValue(_workers) ?? suite.Workers,
        })];
        bool alone = given.GetValue(_alone);
        string[] peerHeadings =
            alone ? [] : ["Workers", .. Tally.Headings("CP-SAT"), "Speed-up", "Rcpsv over % on the same files"];
        var table = new Table(["Suite", "Files", "Limit", .. Tally.Headings("Rcpsv"), .. peerHeadings]);
        foreach (Suite suite in suites)
        {
            string[] files = suite.Files(given.GetValue(_files));
            (Tally ours, Tally peer) = Compare(suite, files, given);
            string[] peerCells = alone ? [] :
            [
                $"{suite.Workers}", .. peer.Cells(), Table.Figure(peer.Milliseconds / ours.Milliseconds) + "×",
                ours.ExcessOnFilesOf(peer),
            ];
            table.Add([suite.Name, $"{files.Length}", $"{suite.Seconds} s", .. ours.Cells(), .. peerCells]);
            table.Failed |= ours.Wrong + peer.Wrong > 0;
        }

        return table.Close();
    }

    private (Tally Ours, Tally Peer) Compare(Suite suite, string[] files, ParseResult given)
    {
        bool alone = given.GetValue(_alone);
        var options = new SolveOptions
        {
            TimeLimit = suite.Limit,
            Threads = given.GetValue(_threads) ?? Environment.ProcessorCount,
            Seed = given.GetValue(_seed),
        };

        // A small file can take a path of its own through Rcpsv, which the JIT compiler must have seen. CP-SAT is native code.
        RcpsvRun.WarmUp([.. suite.Files(8 * WarmUpFiles).Select(file => ProjectFile.Read(file))], options);
        foreach (string file in alone ? [] : suite.Files(WarmUpFiles))
            CpSatRun.Solve(InstanceReader.Read(file), TimeSpan.FromMilliseconds(100), suite.Workers);

        Dictionary<string, BestKnown> bestKnown = BestKnown.For(suite);
        (Tally ours, Tally peer) = (new("Rcpsv", suite.Limit), new("CP-SAT", suite.Limit));
        foreach (string file in files)
        {
            (Instance instance, Term term, string name) =
                (InstanceReader.Read(file), ProjectFile.Read(file), Path.GetFileName(file));
            BestKnown? known = bestKnown.GetValueOrDefault(name);
            Outcome our = Undisturbed(() => RcpsvRun.Solve(term, options));
            Outcome? their = alone ? null : Undisturbed(() => CpSatRun.Solve(instance, suite.Limit, suite.Workers));
            ours.Add(name, our, known, our.FaultIn(instance) ?? known?.Contradiction(our) ?? our.Denial(their?.Makespan));
            if (their is not null)
            {
                peer.Add(
                    name, their, known, their.FaultIn(instance) ?? known?.Contradiction(their) ?? their.Denial(our.Makespan));
            }
            if (given.GetValue(_each))
                Console.Error.WriteLine($"{name,-20} best {known?.Upper,5}{Line("Rcpsv", our)}{Line("CP-SAT", their)}");
        }

        return (ours, peer);
    }

    /// <summary>Neither solver pays for the other's garbage.</summary>
    private static Outcome Undisturbed(Func<Outcome> solve)
    {
        GC.Collect();
        GC.WaitForPendingFinalizers();
        return solve();
    }

    private static string Line(string solver, Outcome? outcome) =>
        outcome is null ? "" : $"   {solver} {outcome,-18} {outcome.Elapsed.TotalMilliseconds,9:F3} ms";
}
