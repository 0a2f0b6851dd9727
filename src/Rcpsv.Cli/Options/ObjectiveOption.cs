using System.CommandLine;

namespace Rcpsv.Cli;

/// <summary>The option that says what to minimise.</summary>
internal sealed class ObjectiveOption : Option<string[]>
{
    /// <param name="usage">What the command does with several, and with none.</param>
    public ObjectiveOption(string usage)
        : base("--minimize")
    {
        HelpName = "OBJECTIVE";
        Description = $"One of {ObjectiveReader.Form}. {usage}";
    }

    /// <summary>The objectives in the order given. The solve checks their names.</summary>
    public Objective[] Read(ParseResult line, Schedule? hint) =>
        [.. (line.GetValue(this) ?? []).SelectMany(text => new ObjectiveReader(Name, text, hint).ReadList())];
}
