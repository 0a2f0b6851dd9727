using System.CommandLine;
using System.Numerics;
using Rcpsv.Formats;

namespace Rcpsv.Cli;

internal sealed class CheckCommand() : ProjectCommand("check", "Check that a project is well formed, without solving it.")
{
    protected override ExitCode Run(ParseResult line)
    {
        ProjectDocument document = Open(line);
        Term project = document.Term;
        BigInteger ways = project.CountReducedTerms();
        foreach (string warning in NearMisses.Of(project))
            StandardStreams.Report($"{NameOf(line)}: warning: {warning}");

        string choices = ways.IsOne ? "no choices to make" : ways <= long.MaxValue ? $"{ways:N0} ways to choose"
            : $"about 10^{BigInteger.Log10(ways):F0} ways to choose";
        StandardStreams.Write($"The project is well formed, with {choices}.\n");
        StandardStreams.Write(string.Concat(document.Notes.Select(note => $"{note}\n")));
        return ExitCode.Success;
    }
}
