using System.CommandLine;
using System.Text.RegularExpressions;

namespace Rcpsv.Benchmarks.Suites;

/// <summary>A command that runs Rcpsv beside CP-SAT, with the options that all such commands take.</summary>
internal abstract class ComparisonCommand : Command
{
    private readonly Option<double?> _limit = Flags.Positive<double>("--limit", "Seconds a project, in place of the suite's.");
    private readonly Option<long?> _work = Flags.Positive<long>(
        "--work", "Rcpsv's WorkLimit, in place of its time limit. Results then repeat exactly, and there is no warm-up.");
    private readonly Option<int?> _workers = Flags.Positive<int>("--workers", "CP-SAT's workers, in place of the suite's.");
    private readonly Option<int?> _threads = Flags.Positive<int>("--threads", "Rcpsv's threads; one for each core if not set.");
    private readonly Option<int?> _files = Flags.Positive<int>("--files", "Only so many of each suite, at even steps.");
    private readonly Option<Regex?> _only = Flags.Pattern("--only", "Only the projects whose names match a regular expression.");
    private readonly Option<int> _seed = new("--seed") { Description = "Rcpsv's seed." };
    private readonly Option<bool> _alone = new("--alone") { Description = "Run Rcpsv without CP-SAT." };

    protected ComparisonCommand(string name, string description, Option<bool> each)
        : base(name, description)
    {
        foreach (Option option in new Option[] { _limit, _work, _workers, _threads, _files, _only, _seed, each, _alone })
            Options.Add(option);
        SetAction(given => Run(given, new()
        {
            Seconds = given.GetValue(_limit),
            Work = given.GetValue(_work),
            Workers = given.GetValue(_workers),
            Threads = given.GetValue(_threads),
            Files = given.GetValue(_files),
            Only = given.GetValue(_only),
            Seed = given.GetValue(_seed),
            Each = given.GetValue(each),
            Alone = given.GetValue(_alone),
        }));
    }

    /// <summary>Prints the tables and returns the exit code.</summary>
    protected abstract int Run(ParseResult given, Comparison comparison);

    /// <summary>Of each suite the projects to run. A run of nothing is an error, since it would pass.</summary>
    protected static (Suite Suite, T[] Projects)[] Select<T>(
        IEnumerable<Suite> suites, Comparison comparison, Func<Suite, T[]> wanted)
    {
        (Suite, T[])[] selected =
        [
            .. from suite in suites
               let projects = Suite.Sample(wanted(suite), comparison.Files)
               where projects.Length > 0
               select (comparison.Adjust(suite), projects),
        ];
        return selected.Length > 0 ? selected : throw new InvalidDataException(
            comparison.Only is null ? "There is no project to run." : $"No project's name matches '{comparison.Only}'.");
    }
}
