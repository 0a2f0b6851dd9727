using Microsoft.CodeAnalysis.CSharp.Syntax;
using Rcpsv.Generator.Declarations;
using Rcpsv.Generator.Diagnostics;
using Rcpsv.Generator.Symbols;

namespace Rcpsv.Generator.Reading;

/// <summary>Reports the marks in and above a project class that would have no effect on it.</summary>
internal static class UnreadMarks
{
    /// <summary>
    /// A mark such as <c>[property: Activity]</c> on a field belongs to no symbol. Another generator may copy it to a member of
    /// its own making, and silence the compiler's warning, but no generator sees another's output.
    /// </summary>
    public static void ReportForwarded(Declaration declaration, Compilation compilation)
    {
        foreach (INamedTypeSymbol type in Marks.UnmarkedBases(declaration.Type).Prepend(declaration.Type))
        {
            AttributeSyntax[] targeted = [.. TargetedAttributes(type, compilation)];
            if (targeted.Length == 0)
                continue;

            HashSet<Location?> applied = [.. type.GetMembers().SelectMany(Marks.On).Select(Sites.Of)];
            IEnumerable<AttributeSyntax> lost = targeted
                .Where(attribute => !applied.Contains(attribute.GetLocation()) && IsMark(attribute, compilation))
                .GroupBy(attribute => attribute.Parent!.Parent, (_, onOneMember) => onOneMember.First());
            foreach (AttributeSyntax attribute in lost)
            {
                string target = ((AttributeListSyntax)attribute.Parent!).Target!.Identifier.ValueText;
                declaration.Diagnostics.Report(
                    Rules.Misplaced,
                    attribute.GetLocation(),
                    $"No project reads [{target}: {attribute.Name}], because the source declares no {target} here and generated "
                    + "members cannot be seen. Mark a property or field that you declare yourself.");
            }
        }
    }

    /// <summary>A class with a [Project] method is that method's term, whatever its bases declare.</summary>
    public static void ReportInherited(Declaration declaration, IEnumerable<INamedTypeSymbol> bases)
    {
        if (bases.FirstOrDefault(type => Marks.DeclaresMembers(type) || Marks.MarkedSymbols(type).Any()) is { } marked)
        {
            declaration.Diagnostics.Report(
                Rules.Misplaced,
                Sites.Of(declaration.Mark!),
                $"'{declaration.Type.Name}' is declared by its [Project] method, so what '{marked.Name}' marks would be left "
                + "out. Declare the project in one of the two ways, or make one class a subproject of the other.");
        }
    }

    private static IEnumerable<AttributeSyntax> TargetedAttributes(INamedTypeSymbol type, Compilation compilation) =>
        type.DeclaringSyntaxReferences.Where(reference => compilation.ContainsSyntaxTree(reference.SyntaxTree))
            .Select(reference => reference.GetSyntax())
            .OfType<TypeDeclarationSyntax>()
            .SelectMany(AttributeListsIn)
            .Where(list => list.Target is not null)
            .SelectMany(list => list.Attributes);

    private static IEnumerable<AttributeListSyntax> AttributeListsIn(TypeDeclarationSyntax type) => type.Members
        .Where(member => member is not BaseTypeDeclarationSyntax)
        .SelectMany(member => member.AttributeLists)
        .Concat(type.ParameterList?.Parameters.SelectMany(parameter => parameter.AttributeLists) ?? []);

    private static bool IsMark(AttributeSyntax attribute, Compilation compilation)
    {
        SymbolInfo found = SemanticModels.For(compilation, attribute.SyntaxTree).GetSymbolInfo(attribute);
        ISymbol? symbol = found.Symbol ?? found.CandidateSymbols.FirstOrDefault();
        return Marks.IsFromLibrary(symbol as ITypeSymbol ?? symbol?.ContainingType);
    }
}
