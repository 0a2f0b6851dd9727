using System.CommandLine;

namespace Rcpsv.Cli;

internal sealed class NormalizeCommand() : ProjectCommand("normalize", "Print the project as one choice among its reduced terms.")
{
    protected override ExitCode Run(ParseResult line)
    {
        StandardStreams.Write($"{Read(line).Normalize()}\n");
        return ExitCode.Success;
    }
}
