using System.CommandLine;
using Rcpsv.Formats;

namespace Rcpsv.Cli;

/// <summary>A command that reads one project.</summary>
internal abstract class ProjectCommand : Command
{
    private const string StandardInput = "-";

    private readonly Argument<string> _file = new("FILE") { Description = "The project file, or - for standard input." };

    private readonly WordOption<ProjectFormat> _from = new("--from", "The file's format, where its content leaves that open.");

    protected ProjectCommand(string name, string description)
        : base(name, description)
    {
        Add(_file);
        Add(_from);
        SetAction(line => (int)RunNamingTheFile(line));
    }

    protected abstract ExitCode Run(ParseResult line);

    /// <summary>The file that was named, or null for standard input.</summary>
    protected string? PathOf(ParseResult line) => line.GetRequiredValue(_file) is not StandardInput and var path ? path : null;

    /// <summary>What a message calls the project's file.</summary>
    protected string NameOf(ParseResult line) => PathOf(line) is { } path ? UserText.Printable(path) : "standard input";

    /// <summary>The term alone, for a command that has no use for a plan's dates and progress.</summary>
    protected Term Read(ParseResult line)
    {
        ProjectDocument document = Open(line);
        NoteSummary.Report(NameOf(line), document.Notes);
        if (!document.Scenario.Equals(new()))
            StandardStreams.Report($"{NameOf(line)}: warning: The term leaves out the status date, fixed dates and downtime.");
        return document.Term;
    }

    protected ProjectDocument Open(ParseResult line)
    {
        ProjectFormat format = line.GetValue(_from) ?? ProjectFormat.Auto;
        if (PathOf(line) is { } path)
            return InputFile.Read(path, "project", file => ProjectFile.Open(file, format));

        try
        {
            using Stream input = StandardStreams.OpenInput();
            return ProjectFile.Open(input, format, NameOf(line));
        }
        catch (IOException error)
        {
            throw new UsageException($"Cannot read standard input. {error.Message}");
        }
    }

    private ExitCode RunNamingTheFile(ParseResult line)
    {
        try
        {
            return Run(line);
        }
        catch (Exception error) when (error is InvalidProjectException or NotSupportedException)
        {
            throw new UsageException($"{NameOf(line)}: {error.Message}");
        }
    }
}
