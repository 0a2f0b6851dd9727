using System.CommandLine;
using Rcpsv.Benchmarks.Instances;
using Rcpsv.Benchmarks.Reporting;
using Rcpsv.Benchmarks.Solvers;
using Rcpsv.Formats;

namespace Rcpsv.Benchmarks.Suites;

/// <summary>
/// Rcpsv and CP-SAT side by side on folders of files. Reading is outside the time; building the model is inside.
/// </summary>
internal sealed class SuitesCommand : ComparisonCommand
{
    private const int WarmUpFiles = 8;

    private readonly Argument<string[]> _suites = new("suite") { Description = "Suites or folders; all public suites if none." };
    private readonly Option<bool> _untuned =
        new("--untuned") { Description = "Read a suite from 'untuned' in RCPSV_DATA where that has it, for figures to report." };

    public SuitesCommand()
        : base(
            "suites",
            "Rcpsv against CP-SAT on benchmark files, with every schedule checked.",
            new("--each") { Description = "Print a line for each file, to standard error." })
    {
        Arguments.Add(_suites);
        Options.Add(_untuned);
    }

    protected override int Run(ParseResult given, Comparison comparison)
    {
        bool untuned = given.GetValue(_untuned);
        IEnumerable<string> names = given.GetValue(_suites) is [_, ..] named ? named : Suite.Public.Select(suite => suite.Name);
        (Suite, string[])[] suites = Select(
            names.Select(name => Suite.Find(name, untuned)),
            comparison,
            suite => Array.FindAll(suite.Files(), file => comparison.Wants(Path.GetFileName(file))));

        string[] peerHeadings =
            comparison.Alone ? [] : ["Workers", .. Headings("CP-SAT"), "Speed-up", "Rcpsv over % on the same files"];
        var table = new Table(["Suite", "From", "Files", "Limit", .. Headings("Rcpsv"), "Work", .. peerHeadings]);
        foreach ((Suite suite, string[] files) in suites)
        {
            (Tally ours, Tally peer) = Compare(suite, files, comparison);
            string[] peerCells =
                comparison.Alone ? [] : [$"{suite.Workers}", .. Cells(peer), ours.SpeedUpOver(peer), ours.ExcessOnFilesOf(peer)];
            table.Add(
            [
                suite.Name, suite.Source, $"{files.Length}", comparison.LimitOf(suite), .. Cells(ours), $"{ours.Work:N0}",
                .. peerCells,
            ]);
            table.Failed |= ours.Wrong + peer.Wrong > 0;
        }

        return table.Close();
    }

    private static string[] Headings(string solver) => [$"{solver} proved", "ms", "over %", "no schedule", "wrong"];

    private static string[] Cells(Tally tally) =>
    [
        $"{tally.Proved}", Table.Figure(tally.Milliseconds), tally.ExcessOnFilesOf(tally), $"{tally.Unscheduled}",
        $"{tally.Wrong}",
    ];

    private static (Tally Ours, Tally Peer) Compare(Suite suite, string[] files, Comparison comparison)
    {
        SolveOptions options = comparison.OptionsFor(suite);
        if (comparison.NeedsWarmUp)
            WarmUp(suite, options, comparison.Alone);

        Dictionary<string, BestKnown> bestKnown = BestKnown.In(suite.Location);
        Tally ours = comparison.OurTally(suite);
        var peer = new Tally("CP-SAT", suite.Limit);
        foreach (string file in files)
        {
            Instance instance = InstanceReader.Read(file);
            Term term = ProjectFile.Read(file);
            string name = Path.GetFileName(file);
            BestKnown? known = bestKnown.GetValueOrDefault(name);
            (Outcome our, Outcome? their) = comparison.Run(
                () => RcpsvRun.Solve(term, options), () => CpSatRun.Solve(instance, suite.Limit, suite.Workers));
            ours.Add(new(name, our, their, known), our.FaultIn(instance));
            if (their is not null)
                peer.Add(new(name, their, our, known), their.FaultIn(instance));
            if (comparison.Each)
            {
                Console.Error.WriteLine(
                    $"{name,-20} best {known?.Upper,5}{Line("Rcpsv", our)} {our.Work,12:N0} work{Line("CP-SAT", their)}");
            }
        }

        return (ours, peer);
    }

    // A small file can take a path of its own through Rcpsv, which the JIT compiler must have seen. CP-SAT is native code.
    private static void WarmUp(Suite suite, SolveOptions options, bool alone)
    {
        RcpsvRun.WarmUp([.. suite.Files(8 * WarmUpFiles).Select(file => ProjectFile.Read(file))], options);
        foreach (string file in alone ? [] : suite.Files(WarmUpFiles))
            CpSatRun.Solve(InstanceReader.Read(file), Comparison.PeerWarmUp, suite.Workers);
    }

    private static string Line(string solver, Outcome? outcome) =>
        outcome is null ? "" : $"   {solver} {outcome,-18} {outcome.Elapsed.TotalMilliseconds,9:F3} ms";
}
