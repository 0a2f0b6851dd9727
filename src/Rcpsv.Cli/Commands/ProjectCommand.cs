using System.CommandLine;
using Rcpsv.Formats;
using Rcpsv.Formats.Reading;

namespace Rcpsv.Cli;

/// <summary>A command that reads one project.</summary>
internal abstract class ProjectCommand : Command
{
    private const string StandardInput = "-";

    private readonly Argument<string> _file = new("FILE") { Description = "The project file, or - for standard input." };

    private readonly WordOption<ProjectFormat> _from = new("--from", "The file's format, where its content leaves that open.");

    private readonly SheetOptions _sheets = new();

    protected ProjectCommand(string name, string description)
        : base(name, description)
    {
        Add(_file);
        Add(_from);
        foreach (Option option in _sheets.All)
            Add(option);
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

    /// <param name="line">The command line.</param>
    /// <param name="calendar">The first day and the working time, should the file be a task list.</param>
    protected ProjectDocument Open(ParseResult line, WorkCalendar? calendar = null)
    {
        ProjectFormat format = line.GetValue(_from) ?? ProjectFormat.Auto;
        TaskListOptions options = _sheets.Read(line, calendar);
        ProjectDocument document = PathOf(line) is { } named ? InputFile.Read(named, "project", FromFile) : FromInput();
        return _sheets.AreGiven(line) && !document.IsTaskList
            ? throw new UsageException($"--column and --sheet are for a task list, and {NameOf(line)} is none.")
            : document;

        ProjectDocument FromFile(string path)
        {
            using FileStream file = File.OpenRead(path);
            return From(file, path, path);
        }

        ProjectDocument FromInput()
        {
            try
            {
                using Stream input = StandardStreams.OpenInput();
                return From(input, NameOf(line), path: null);
            }
            catch (IOException error)
            {
                throw new UsageException($"Cannot read standard input. {error.Message}");
            }
        }

        ProjectDocument From(Stream stream, string name, string? path) => DocumentReader.Read(
            stream, name, format, path, options, book => Workbook.Open(new MemoryStream(book), options, name));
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
