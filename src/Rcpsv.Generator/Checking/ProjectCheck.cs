using System.Globalization;
using System.Numerics;
using Rcpsv.Generator.Declarations;
using Rcpsv.Generator.Diagnostics;
using Rcpsv.Generator.Symbols;
using static Rcpsv.UserText;

namespace Rcpsv.Generator.Checking;

/// <summary>Runs the library's validation over a shape, and points each fault at the source.</summary>
internal static class ProjectCheck
{
    // However many rows are allowed, their table should not outgrow the rest of an assembly.
    private const int MostCells = 1_000_000;

    /// <summary>Finds every error in a class, and all else that no class around it could mend.</summary>
    public static void Run(Declaration declaration, Compilation compilation)
    {
        if (declaration is { Shape: { } shape, InheritsErrors: false })
            declaration.Composition = Compose(shape, declaration);
        TargetCheck.Run(declaration, compilation);
        if (!declaration.Diagnostics.IsBroken)
            RelationCheck.Run(declaration);
        if (declaration is { Composition: { } composition, Diagnostics.IsBroken: false, HasDeadlineWarning: false })
            declaration.HasDeadlineWarning = DeadlineCheck.Run(composition, declaration.Diagnostics);
    }

    /// <summary>Whether the normal form is small enough for a table.</summary>
    public static bool ListsRows(Outline outline, Declaration declaration)
    {
        int most = declaration.Mark!.Named(nameof(HnetAttribute.MaxRows)) as int? ?? HnetAttribute.DefaultMaxRows;
        BigInteger rows = NormalForm.CountRows(outline);
        if (rows <= most && rows * LongestRow(outline) <= MostCells)
            return true;

        string limit = rows > most ? $"more than MaxRows, which is {Grouped(most)}" : "too long for a table";
        declaration.Diagnostics.Report(
            Rules.TooLargeToList,
            Sites.Of(declaration.Mark!),
            $"'{declaration.Type.Name}' has {rows.ToString("N0", CultureInfo.InvariantCulture)} reduced terms, {limit}. Its "
            + "choices are written factored, and the search decides them.");
        return false;
    }

    private static Composition? Compose(Shape shape, Declaration declaration)
    {
        DiagnosticList diagnostics = declaration.Diagnostics;
        bool isWhole = !diagnostics.IsBroken;
        List<Fault> faults = [];
        if ((shape.IsWithinLimits ? Composition.Of(shape, faults) : null) is not { } composition)
        {
            diagnostics.Report(Rules.PastLimit, null, Rules.TooLarge(declaration.Type));
            return null;
        }

        foreach (Fault fault in faults)
        {
            if (fault.Kind is FaultKind.Cycle or FaultKind.SelfEdge)
                ReportEdge(fault, composition.EdgeOf(fault.Node, fault.Detail), declaration);
            else if (fault.Kind is FaultKind.LinkCycle or FaultKind.LinkId or FaultKind.DependencyId)
                ReportRelation(fault);
            else
                diagnostics.Report(Rules.For(fault.Kind), composition.SiteOfNode(fault.Node), Reworded(fault, declaration));
        }

        faults.Clear();
        NumberCheck.Run(composition.Outline, composition.LeastNumbers(), faults);
        foreach (Fault fault in faults.Where(fault => !SupplyCheck.Covers(fault)))
        {
            Location? site = fault.Detail >= 0 ? composition.SiteOfSlot(fault.Detail)
                : fault.Kind == FaultKind.EmptyName ? SiteOfEmptyName(composition, fault.Node)
                : null;
            diagnostics.Report(Rules.For(fault.Kind), site, fault.Message);
        }

        return composition;

        // A subproject with errors has no parts here, so a path into it would seem unknown.
        void ReportRelation(Fault fault)
        {
            if (fault.Kind == FaultKind.LinkCycle || isWhole)
                RelationCheck.Report(fault, composition, diagnostics);
        }
    }

    private static Location? SiteOfEmptyName(Composition composition, int node) => composition.Outline.Staffing.Statements
        .Where(statement => statement.Owner == node)
        .Select(composition.StaffingOf)
        .FirstOrDefault(it => it.Resources.Any(resource => resource.Name.Length == 0) || it.Families.Contains("")
            || it.Families is [.., null])
        ?.Site?.Invoke();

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

    private static void ReportEdge(Fault fault, DeclaredEdge edge, Declaration declaration) =>
        declaration.Diagnostics.Report(Diagnostic.Create(
            Rules.For(fault.Kind),
            edge.Site?.Invoke() ?? declaration.Type.Locations[0],
            edge.Argument?.Invoke() is { } argument ? new[] { argument } : null,
            fault.Message));
}
