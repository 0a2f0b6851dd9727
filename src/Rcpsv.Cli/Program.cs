using System.CommandLine;
using System.CommandLine.Help;
using Rcpsv.Cli;
using Rcpsv.Formats;

var tool = new Command("rcpsv", "Picks the alternatives and start times that suit a project best.")
{
    new HelpOption(),
    new VersionOption(),
    new SolveCommand(),
    new TradeOffsCommand(),
    new CheckCommand(),
    new NormalizeCommand(),
    new SchedulesCommand(),
    new ConvertCommand(),
};

StandardStreams.UseUtf8();

// Help and the version are gathered here, so that they reach the standard streams as all else does.
using var text = new StringWriter();
var invocation = new InvocationConfiguration { Output = text, Error = text, EnableDefaultExceptionHandler = false };
if (args.Length == 0)
{
    tool.Parse("--help").Invoke(invocation);
    StandardStreams.WriteError(text.ToString());
    return (int)ExitCode.BadInput;
}

// A name that begins with '@' is a project file like any other.
ParseResult line = tool.Parse(args, new() { ResponseFileTokenReplacer = null });
if (line.Errors.Count > 0)
{
    foreach (string message in line.Errors.Select(error => error.Message).Distinct())
        StandardStreams.Report(message);
    Command command = line.CommandResult.Command;
    StandardStreams.WriteError($"See 'rcpsv {(command == tool ? "" : $"{command.Name} ")}--help'.{Environment.NewLine}");
    return (int)ExitCode.BadInput;
}

try
{
    int exitCode = line.Invoke(invocation);
    if (text.GetStringBuilder().Length > 0)
        StandardStreams.Write(text.ToString());
    return exitCode;
}
catch (IOException error) when (StandardStreams.IsBrokenPipe(error))
{
    return (int)ExitCode.Success;
}
catch (Exception error) when (error is ProjectFileException or UsageException or IOException)
{
    StandardStreams.Report(error.Message);
    return (int)ExitCode.BadInput;
}
