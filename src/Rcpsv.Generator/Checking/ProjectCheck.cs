using System.Globalization;
using System.Numerics;
using Rcpsv.Generator.Diagnostics;
using Rcpsv.Generator.Reading;
using static Rcpsv.UserText;

namespace Rcpsv.Generator.Checking;

/// <summary>Runs the library's validation over a shape, and points each fault at the source.</summary>
internal static class ProjectCheck
{
    // However many rows are allowed, their table should not outgrow the rest of an assembly.
    private const int MostCells = 1_000_000;

    public static string TooLarge(INamedTypeSymbol type) =>
        $"'{type.Name}' is past the limit of {Grouped(Limits.Activities)} terms or {Grouped(Limits.Nesting)} levels of nesting. "
        + "Make it smaller or flatter.";

    /// <summary>Null where there is nothing to lower.</summary>
    public static Composition? Run(Declaration declaration)
    {
        if (declaration.Shape is not { } shape || declaration.InheritsErrors)
            return null;

        Findings findings = declaration.Findings;
        List<Fault> faults = [];
        if ((shape.IsWithinLimits ? Composition.Of(shape, faults) : null) is not { } composition)
        {
            findings.Report(Rules.PastLimit, null, TooLarge(declaration.Type));
            return null;
        }

        foreach (Fault fault in faults)
        {
            if (fault.Kind is FaultKind.Cycle or FaultKind.SelfEdge)
                ReportEdge(fault, composition.LinkOf(fault.Node, fault.Detail), declaration);
            else
                findings.Report(Rules.For(fault.Kind), composition.SiteOfNode(fault.Node), Reworded(fault, declaration));
        }

        new ConstantCheck(composition, findings).Run();
        return composition;
    }

    /// <summary>Whether the normal form is small enough for a table.</summary>
    public static bool ListsRows(Outline outline, Declaration declaration)
    {
        int most = declaration.Mark!.Named(nameof(HnetAttribute.MaxRows)) as int? ?? HnetAttribute.DefaultMaxRows;
        BigInteger rows = NormalForm.CountRows(outline);
        if (rows <= most && rows * LongestRow(outline) <= MostCells)
            return true;

        string limit = rows > most ? $"more than MaxRows, which is {Grouped(most)}" : "too long for a table";
        declaration.Findings.Report(
            Rules.TooLargeToList,
            Sites.Of(declaration.Mark!),
            $"'{declaration.Type.Name}' has {rows.ToString("N0", CultureInfo.InvariantCulture)} reduced terms, {limit}. Its "
            + "choices are written factored, and the search decides them.");
        return false;
    }

    private static int LongestRow(Outline outline)
    {
        int[] longest = new int[outline.Count];
        for (int node = outline.Count - 1; node > 0; node--)
        {
            int parent = outline.Parents[node];
            longest[parent] = outline.Kinds[parent] == TermKind.Xor
                ? Math.Max(longest[parent], longest[node] + 1)
                : longest[parent] + longest[node];
        }

        return longest[0];
    }

    private static string Reworded(Fault fault, Declaration declaration) =>
        fault is { Kind: FaultKind.EmptyChoice, Node: 0 } && declaration.Shape!.HasMembers
            ? $"There is no alternative in '{declaration.Type.Name}'. Mark at least one member [Activity] or [Subproject]."
            : fault.Message;

    private static void ReportEdge(Fault fault, Link link, Declaration declaration) =>
        declaration.Findings.Report(Diagnostic.Create(
            Rules.For(fault.Kind),
            link.Site?.Invoke() ?? declaration.Type.Locations[0],
            link.Argument?.Invoke() is { } argument ? new[] { argument } : null,
            fault.Message));
}
