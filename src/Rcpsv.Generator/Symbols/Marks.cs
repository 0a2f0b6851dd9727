namespace Rcpsv.Generator.Symbols;

/// <summary>Recognises the library's attributes.</summary>
internal static class Marks
{
    public const string Hnet = nameof(HnetAttribute);
    public const string Xor = nameof(XorAttribute);
    public const string Project = nameof(ProjectAttribute);

    public const string DslAssembly = "Rcpsv.Dsl";
    public const string RuntimeAssembly = "Rcpsv.Runtime";

    public static bool IsFromLibrary(ITypeSymbol? type) => type?.ContainingAssembly?.Name == DslAssembly;

    public static bool IsShifts(ITypeSymbol? type) => type?.Name == nameof(Shifts) && IsFromLibrary(type);

    public static bool IsObjective(ITypeSymbol? type) => type is { Name: "Objective", ContainingAssembly.Name: RuntimeAssembly };

    public static IEnumerable<AttributeData> On(ISymbol symbol) =>
        symbol.GetAttributes().Where(attribute => IsFromLibrary(attribute.AttributeClass));

    public static AttributeData? Find(ISymbol symbol, string name) => On(symbol).FirstOrDefault(mark => mark.Name() == name);

    public static string Name(this AttributeData mark) => mark.AttributeClass!.Name;

    /// <summary>An attribute as a message names it.</summary>
    public static string Spelled(this AttributeData mark) => $"[{mark.Name().Replace(nameof(Attribute), "")}]";

    public static bool Has(this AttributeData mark, string name) => mark.NamedArguments.Any(argument => argument.Key == name);

    public static object? Named(this AttributeData mark, string name) =>
        ValueOf(mark.NamedArguments.FirstOrDefault(argument => argument.Key == name).Value);

    /// <summary>An argument's value, or null for an array. The compiler's own property throws on one.</summary>
    public static object? ValueOf(TypedConstant argument) => argument.Kind == TypedConstantKind.Array ? null : argument.Value;

    /// <summary>Whatever makes a type a project class, with the type or method that it stands on. One is enough.</summary>
    public static List<(ISymbol Owner, AttributeData Mark)> Of(INamedTypeSymbol type) =>
    [
        .. type.GetMembers().OfType<IMethodSymbol>().Where(CanDeclareProject).Prepend<ISymbol>(type)
            .SelectMany(owner => On(owner).Select(mark => (Owner: owner, Mark: mark)))
            .Where(found => found.Mark.Name() is Hnet or Xor or Project),
    ];

    public static bool CanDeclareProject(IMethodSymbol method) =>
        method is { AssociatedSymbol: null, MethodKind: not (MethodKind.LocalFunction or MethodKind.AnonymousFunction) };

    public static bool DeclaresMembers(INamedTypeSymbol type) => On(type).Any(mark => mark.Name() is Hnet or Xor);

    public static string? RecordOf(INamedTypeSymbol type) => type.GetAttributes()
        .Where(
            attribute => attribute.AttributeClass is { Name: "ProjectShapeAttribute", ContainingAssembly.Name: RuntimeAssembly })
        .Select(attribute => attribute.ConstructorArguments.FirstOrDefault().Value as string)
        .FirstOrDefault();

    /// <summary>The type, or its nearest base, that is a project class.</summary>
    public static INamedTypeSymbol? ProjectClassOf(ITypeSymbol? type) => Members.WithBases(type as INamedTypeSymbol)
        .FirstOrDefault(each => DeclaresMembers(each) || RecordOf(each) is not null || Of(each).Count > 0);

    public static IEnumerable<AttributeData> StatementsOn(INamedTypeSymbol type) =>
        On(type).Where(mark => mark.Name() is not (Hnet or Xor));

    public static IEnumerable<AttributeData> RelationsOn(INamedTypeSymbol type) =>
        On(type).Where(mark => mark.Name() is nameof(LinkAttribute) or nameof(RequiresAttribute) or nameof(ExcludesAttribute));

    /// <summary>A type's marked members, and then the type itself if a mark on it states something.</summary>
    public static IEnumerable<ISymbol> MarkedSymbols(INamedTypeSymbol type) => type.GetMembers()
        .Where(member => member is IPropertySymbol or IFieldSymbol && On(member).Any())
        .Concat(StatementsOn(type).Take(1).Select(_ => type));

    /// <summary>The bases of a type that lie before its nearest base that is a project class.</summary>
    public static IEnumerable<INamedTypeSymbol> UnmarkedBases(INamedTypeSymbol type)
    {
        INamedTypeSymbol? project = ProjectClassOf(type.BaseType);
        return Members.WithBases(type.BaseType).TakeWhile(each => !SymbolEqualityComparer.Default.Equals(each, project));
    }

    /// <summary>Whether a derived class in any assembly can read a member.</summary>
    public static bool IsInherited(ISymbol member) =>
        ((member as IPropertySymbol)?.GetMethod ?? member).DeclaredAccessibility
            is Accessibility.Public or Accessibility.Protected or Accessibility.ProtectedOrInternal;

    public static bool IsObsolete(ISymbol symbol) => Members.WithGettersAndOverridden(symbol)
        .SelectMany(each => each.GetAttributes()).Any(attribute => attribute.AttributeClass?.Name is nameof(ObsoleteAttribute));

    /// <summary>Whether it is an error to name a symbol, which no pragma can silence.</summary>
    public static bool IsWithdrawn(ISymbol symbol) => symbol.GetAttributes().Any(attribute => attribute is
    {
        AttributeClass.Name: nameof(ObsoleteAttribute),
        ConstructorArguments: [_, { Kind: TypedConstantKind.Primitive, Value: true }],
    });
}
