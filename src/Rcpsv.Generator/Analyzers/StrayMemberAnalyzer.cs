using System.Collections.Immutable;
using Microsoft.CodeAnalysis.Diagnostics;
using Rcpsv.Generator.Diagnostics;
using Rcpsv.Generator.Symbols;

namespace Rcpsv.Generator.Analyzers;

/// <summary>
/// Finds marked members that no project will ever read, which would otherwise be left out of a schedule in silence. An unmarked
/// class may hold marked members only for the project classes that derive from it.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class StrayMemberAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = ImmutableArray.Create(Rules.Misplaced);

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterSymbolAction(Analyze, SymbolKind.NamedType);
    }

    private static void Analyze(SymbolAnalysisContext context)
    {
        var type = (INamedTypeSymbol)context.Symbol;
        if (Marks.DeclaresMembers(type))
            return;

        ISymbol[] marked =
            [.. type.GetMembers().Where(member => member is IPropertySymbol or IFieldSymbol && Marks.On(member).Any())];
        if (marked.Length == 0)
            return;

        bool isBase = type is { TypeKind: TypeKind.Class, IsSealed: false, IsStatic: false }
            && Marks.Of(type).Count == 0 && (type.IsAbstract || Marks.ProjectClassOf(type) is null);
        ISymbol? stray = marked.FirstOrDefault(member => !isBase || !Marks.IsInherited(member));
        if (stray is not null)
        {
            context.ReportDiagnostic(Diagnostic.Create(
                Rules.Misplaced,
                stray.Locations[0],
                $"No project reads '{stray.Name}', because '{type.Name}' is marked neither [Hnet] nor [Xor]. Mark it."));
        }
    }
}
