using System.CommandLine;
using Rcpsv.Formats;
using static Rcpsv.UserText;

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
        SetAction(line => (int)Run(line));
    }

    protected abstract ExitCode Run(ParseResult line);

    /// <summary>The file that was named, or null for standard input.</summary>
    protected string? PathOf(ParseResult line) => line.GetRequiredValue(_file) is not StandardInput and var path ? path : null;

    protected Term Read(ParseResult line)
    {
        ProjectFormat format = line.GetValue(_from) ?? ProjectFormat.Auto;
        if (PathOf(line) is not { } path)
            return ProjectFile.Read(Console.OpenStandardInput(), format, "standard input");
        if (Directory.Exists(path))
            throw new UsageException($"{Quote(path)} is a folder. Name a project file.");
        if (!File.Exists(path))
            throw new UsageException($"There is no {(path.StartsWith('-') ? "option or file" : "file")} {Quote(path)}.");

        try
        {
            return ProjectFile.Read(path, format);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new UsageException($"Cannot read {Quote(path)}. {Printable(error.Message)}");
        }
    }
}
