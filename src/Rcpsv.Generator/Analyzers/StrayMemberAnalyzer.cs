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
        {
            if (GeneratedMember(type) is { } unseen)
            {
                Report(context, unseen, "another generator declares it, and generators do not see each other's output. Mark a "
                    + "property or field that you declare yourself.");
            }
        }
        else if ((OwnStray(type) ?? InheritedStray(type)) is { } stray)
        {
            Report(context, stray, $"'{type.Name}' is marked neither [Hnet] nor [Xor]. Mark it.");
        }
    }

    private static ISymbol? OwnStray(INamedTypeSymbol type)
    {
        // The generator itself refuses a statement on a class with a [Project] method.
        ISymbol[] marked = [.. Marks.MarkedSymbols(type).Where(symbol => symbol is not ITypeSymbol || Marks.Of(type).Count == 0)];
        if (marked.Length == 0)
            return null;

        bool isBase = type is { TypeKind: TypeKind.Class, IsSealed: false, IsStatic: false }
            && Marks.Of(type).Count == 0 && (type.IsAbstract || Marks.ProjectClassOf(type) is null);
        return marked.FirstOrDefault(member => !isBase || (member is not ITypeSymbol && !Marks.IsInherited(member)));
    }

    // This class has the Solve() of a project class above it, which knows nothing of the abstract classes in between.
    private static ISymbol? InheritedStray(INamedTypeSymbol type) =>
        type is { IsAbstract: false, BaseType.IsAbstract: true } && Marks.ProjectClassOf(type.BaseType) is not null
        && Marks.Of(type).Count == 0
            ? Marks.UnmarkedBases(type).Where(each => each.IsAbstract).SelectMany(Marks.MarkedSymbols).FirstOrDefault()
            : null;

    /// <summary>A marked member that the generated code does not name, and so did not exist when it was written.</summary>
    private static ISymbol? GeneratedMember(INamedTypeSymbol type)
    {
        SyntaxTree? home = type.Locations[0].SourceTree;
        ISymbol[] elsewhere =
        [
            .. Marks.UnmarkedBases(type).Prepend(type).SelectMany(each => each.GetMembers()).Where(member =>
                member is IPropertySymbol or IFieldSymbol && Sites.Of(member)?.SourceTree is { } tree && tree != home
                && Marks.On(member).Any(ReadsItsMember)),
        ];
        if (elsewhere.Length == 0
            || type.GetMembers().FirstOrDefault(member => member.Name.EndsWith(".ReadNumbers", StringComparison.Ordinal))
                is not { DeclaringSyntaxReferences: [var reader] })
        {
            return null;
        }

        HashSet<string> read = [.. reader.GetSyntax().DescendantTokens().Select(token => token.ValueText)];
        return elsewhere.FirstOrDefault(member => !read.Contains(member.Name));
    }

    private static bool ReadsItsMember(AttributeData mark) => mark.Name()
        is not (nameof(DummyAttribute) or nameof(AfterAttribute) or nameof(UsesAttribute) or nameof(ConsumesAttribute)
            or nameof(UsesAnyOfAttribute) or nameof(PausableAttribute) or nameof(DuringAttribute) or nameof(InFamilyAttribute));

    // The compiler drops a diagnostic that lies in generated code, so a member in another file is laid on the class.
    private static void Report(SymbolAnalysisContext context, ISymbol member, string reason)
    {
        Location home = context.Symbol.Locations[0];
        bool isHere = member.Locations[0].SourceTree == home.SourceTree
            && SymbolEqualityComparer.Default.Equals(member.ContainingType, context.Symbol);
        string what = member is INamedTypeSymbol type
            ? $"{Marks.StatementsOn(type).First().Spelled()} on '{member.Name}'"
            : $"'{member.Name}'";
        context.ReportDiagnostic(Diagnostic.Create(
            Rules.Misplaced, isHere ? member.Locations[0] : home, $"No project reads {what}, because {reason}"));
    }
}
