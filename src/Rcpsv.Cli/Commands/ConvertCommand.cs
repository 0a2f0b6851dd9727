using System.CommandLine;
using Rcpsv.Formats;

namespace Rcpsv.Cli;

internal sealed class ConvertCommand : ProjectCommand
{
    private readonly WordOption<Target> _to = new("--to", "The form to write the project in.") { Required = true };
    private readonly Option<string> _output = Destination.NewOption();

    public ConvertCommand()
        : base("convert", "Write the project in another form.")
    {
        Add(_to);
        Add(_output);
    }

    private enum Target
    {
        Rcpsv,
        CSharp,
        Rsv,
        Mermaid,
        Dot,
    }

    protected override ExitCode Run(ParseResult line)
    {
        Term project = Read(line);
        project.Validate();
        using var destination = new Destination(line.GetValue(_output), PathOf(line));
        destination.Write(line.GetValue(_to) switch
        {
            Target.Rcpsv => $"{project}\n",
            Target.CSharp => project.ToCSharp(Path.GetFileNameWithoutExtension(PathOf(line)) ?? "Project"),
            Target.Rsv => $"{project.ToRsv()}\n",
            Target.Mermaid => project.ToMermaid(),
            _ => project.ToDot(),
        });
        return ExitCode.Success;
    }
}
