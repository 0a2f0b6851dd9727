using Microsoft.CodeAnalysis.CSharp.Syntax;
using Rcpsv.Generator.Emission;

namespace Rcpsv.Generator.Symbols;

/// <summary>
/// Tells whether a new type could change what a name means in code that already compiles. A type does not only clash with its
/// neighbours: it also hides what is imported or declared further out, and makes imports ambiguous.
/// </summary>
internal sealed class NamesInUse(Compilation compilation)
{
    private readonly Dictionary<string, ISymbol[]> _members = [];
    private HashSet<string>? _imported;

    private HashSet<string> Imported => _imported ??= FindImported();

    /// <param name="name">The name of the new type.</param>
    /// <param name="container">The type that it would stand in, if any.</param>
    public bool Contains(string name, INamedTypeSymbol? container) =>
        compilation.ContainsSymbolsWithName(name, SymbolFilter.Type | SymbolFilter.Namespace)
        || SymbolNames.Outward(container).SelectMany(Members.WithBases)
            .Any(type => !type.GetMembers(name).IsEmpty || type.TypeParameters.Any(parameter => parameter.Name == name))
        || Imported.Contains(name)
        || compilation.SourceModule.ReferencedAssemblySymbols.Any(assembly => assembly.NamespaceNames.Contains(name)
            || (assembly.TypeNames.Contains(name) && Declares(assembly.GlobalNamespace, name)));

    /// <summary>
    /// Whether a new method that takes objectives would clash with a member of a class, of its bases or of a class derived from
    /// it, or would hide something that the class names.
    /// </summary>
    public bool WouldMemberClash(string name, INamedTypeSymbol type) =>
        type.Name == name || type.TypeParameters.Any(parameter => parameter.Name == name) || !type.GetMembers(name).IsEmpty
        || Members.WithBases(type.BaseType).SelectMany(each => each.GetMembers(name)).Any(member => !TakesObjective(member))
        || MembersNamed(name).Any(member => member is not IMethodSymbol && Derives(member.ContainingType, type))
        || (IsMentioned(name, type) && Contains(name, type.ContainingType));

    private static bool TakesObjective(ISymbol member) =>
        member is IMethodSymbol { Parameters: [var first, ..] } && Marks.IsObjective(first.Type);

    private static bool Derives(INamedTypeSymbol? derived, INamedTypeSymbol type) =>
        Members.WithBases(derived).Any(each => SymbolEqualityComparer.Default.Equals(each.OriginalDefinition, type));

    private static bool IsMentioned(string name, INamedTypeSymbol type) => type.DeclaringSyntaxReferences
        .SelectMany(reference => reference.GetSyntax().DescendantTokens())
        .Any(token => token.ValueText == name && token.Parent is IdentifierNameSyntax mention
            && (mention.Parent as MemberAccessExpressionSyntax)?.Name != mention);

    private static IEnumerable<UsingDirectiveSyntax> UsingsIn(SyntaxTree tree) => tree.GetRoot()
        .DescendantNodes(node => node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax).OfType<UsingDirectiveSyntax>();

    // The ids of a library's template came with this generator, so no older code names them.
    private static bool IsGenerated(INamedTypeSymbol type) => type.GetAttributes().Any(attribute => attribute is
    {
        AttributeClass.Name: "GeneratedCodeAttribute",
        ConstructorArguments: [{ Kind: TypedConstantKind.Primitive, Value: IdsEmitter.Tool }, _],
    });

    private ISymbol[] MembersNamed(string name)
    {
        if (!_members.TryGetValue(name, out ISymbol[]? members))
        {
            members = [.. compilation.GetSymbolsWithName(name, SymbolFilter.TypeAndMember)];
            _members[name] = members;
        }

        return members;
    }

    private bool Declares(INamespaceSymbol space, string name) =>
        space.GetTypeMembers(name, 0).Any(type => IsVisible(type) && !IsGenerated(type))
        || space.GetNamespaceMembers().Any(inner => Declares(inner, name));

    private bool IsVisible(INamedTypeSymbol type) => compilation.IsSymbolAccessibleWithin(type, compilation.Assembly);

    /// <summary>The aliases, and the members that <c>using static</c> brings in.</summary>
    private HashSet<string> FindImported()
    {
        HashSet<string> names = [];
        HashSet<string> seen = [];
        foreach (UsingDirectiveSyntax directive in compilation.SyntaxTrees.SelectMany(UsingsIn))
        {
            if (directive.Alias is { } alias)
            {
                names.Add(alias.Name.Identifier.ValueText);
            }
            else if (directive is { StaticKeyword.RawKind: not 0, Name: { } name } && seen.Add(name.ToString())
                && SemanticModels.For(compilation, name.SyntaxTree).GetSymbolInfo(name).Symbol is INamedTypeSymbol type)
            {
                names.UnionWith(type.GetMembers().Select(member => member.Name));
            }
        }

        return names;
    }
}
