using System.CommandLine;
using System.CommandLine.Help;
using Rcpsv;
using Rcpsv.Cli;
using Rcpsv.Formats;

var tool = new Command("rcpsv", "Picks the alternatives and start times that finish a project soonest.")
{
    new HelpOption(),
    new VersionOption(),
    new SolveCommand(),
    new CheckCommand(),
    new NormalizeCommand(),
    new SchedulesCommand(),
    new ConvertCommand(),
};

StandardStreams.UseUtf8();
if (args.Length == 0)
{
    tool.Parse("--help").Invoke(new() { Output = Console.Error });
    return (int)ExitCode.BadInput;
}

// A name that begins with '@' is a project file like any other.
ParseResult line = tool.Parse(args, new() { ResponseFileTokenReplacer = null });
if (line.Errors.Count > 0)
{
    foreach (string message in line.Errors.Select(error => error.Message).Distinct())
        StandardStreams.Report(message);
    Command command = line.CommandResult.Command;
    Console.Error.WriteLine($"See 'rcpsv {(command == tool ? "" : $"{command.Name} ")}--help'.");
    return (int)ExitCode.BadInput;
}

try
{
    return line.Invoke(new() { EnableDefaultExceptionHandler = false });
}
catch (IOException error) when (StandardStreams.IsBrokenPipe(error))
{
    return (int)ExitCode.Success;
}
catch (Exception error) when (error is ProjectFileException or InvalidProjectException or UsageException or IOException)
{
    StandardStreams.Report(error.Message);
    return (int)ExitCode.BadInput;
}
