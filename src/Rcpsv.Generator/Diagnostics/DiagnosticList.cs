using System.Collections.Immutable;
using Rcpsv.Generator.Model;

namespace Rcpsv.Generator.Diagnostics;

/// <summary>What is wrong with one project class.</summary>
internal sealed class DiagnosticList(INamedTypeSymbol type)
{
    /// <summary>Where a fault with no place of its own is laid.</summary>
    public Location ClassLocation => type.Locations[0];

    public List<EquatableDiagnostic> Always { get; } = [];

    /// <summary>
    /// What a class around this one could mend with a capacity or a budget, and so holds only for an outermost one.
    /// </summary>
    public List<EquatableDiagnostic> IfOutermost { get; } = [];

    /// <summary>Whether no tables can be generated, for an error here, in a part, or one that the compiler reports.</summary>
    public bool IsBroken { get; set; }

    public void Report(DiagnosticDescriptor rule, Location? location, string message) =>
        Report(Diagnostic.Create(rule, location ?? ClassLocation, message));

    /// <summary>Reports a wrong name, with the nearest right one for the code fix.</summary>
    public void Report(DiagnosticDescriptor rule, Location? location, string message, string? nearest) =>
        Report(Diagnostic.Create(
            rule, location ?? ClassLocation, ImmutableDictionary<string, string?>.Empty.Add("Nearest", nearest), message));

    public void Report(Diagnostic diagnostic)
    {
        IsBroken |= diagnostic.Severity == DiagnosticSeverity.Error;
        Always.Add(new(diagnostic));
    }

    public void ReportIfOutermost(DiagnosticDescriptor rule, Location? location, string message) =>
        IfOutermost.Add(new(Diagnostic.Create(rule, location ?? ClassLocation, message)));
}
