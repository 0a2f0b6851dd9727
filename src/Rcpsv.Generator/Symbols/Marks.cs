namespace Rcpsv.Generator.Symbols;

/// <summary>Recognises the library's attributes.</summary>
internal static class Marks
{
    public const string Hnet = nameof(HnetAttribute);
    public const string Xor = nameof(XorAttribute);
    public const string Project = nameof(ProjectAttribute);

    public static bool IsFromLibrary(ITypeSymbol? type) => type?.ContainingAssembly?.Name == "Rcpsv.Dsl";

    public static IEnumerable<AttributeData> On(ISymbol symbol) =>
        symbol.GetAttributes().Where(attribute => IsFromLibrary(attribute.AttributeClass));

    public static AttributeData? Find(ISymbol symbol, string name) => On(symbol).FirstOrDefault(mark => mark.Name() == name);

    public static string Name(this AttributeData mark) => mark.AttributeClass!.Name;

    /// <summary>An attribute as a message names it.</summary>
    public static string Spelled(this AttributeData mark) => $"[{mark.Name().Replace(nameof(Attribute), "")}]";

    public static object? Named(this AttributeData mark, string name) =>
        mark.NamedArguments.FirstOrDefault(argument => argument.Key == name).Value.Value;

    /// <summary>Whatever makes a type a project class, with the type or method that it stands on. One is enough.</summary>
    public static List<(ISymbol Owner, AttributeData Mark)> Of(INamedTypeSymbol type) =>
    [
        .. type.GetMembers().OfType<IMethodSymbol>().Where(method => method.AssociatedSymbol is null).Prepend<ISymbol>(type)
            .SelectMany(owner => On(owner).Select(mark => (Owner: owner, Mark: mark)))
            .Where(found => found.Mark.Name() is Hnet or Xor or Project),
    ];

    public static bool DeclaresMembers(INamedTypeSymbol type) => On(type).Any(mark => mark.Name() is Hnet or Xor);

    public static string? RecordOf(INamedTypeSymbol type) => type.GetAttributes()
        .Where(
            attribute => attribute.AttributeClass is { Name: "ProjectShapeAttribute", ContainingAssembly.Name: "Rcpsv.Runtime" })
        .Select(attribute => attribute.ConstructorArguments.FirstOrDefault().Value as string)
        .FirstOrDefault();

    /// <summary>The type, or its nearest base, that is a project class.</summary>
    public static INamedTypeSymbol? ProjectClassOf(ITypeSymbol? type)
    {
        for (var each = type as INamedTypeSymbol; each is { SpecialType: SpecialType.None }; each = each.BaseType)
        {
            if (DeclaresMembers(each) || RecordOf(each) is not null || Of(each).Count > 0)
                return each;
        }

        return null;
    }

    /// <summary>Whether a derived class in any assembly can read a member.</summary>
    public static bool IsInherited(ISymbol member) =>
        ((member as IPropertySymbol)?.GetMethod ?? member).DeclaredAccessibility
            is Accessibility.Public or Accessibility.Protected or Accessibility.ProtectedOrInternal;

    public static bool IsObsolete(ISymbol symbol) => symbol.GetAttributes()
        .Any(attribute => attribute.AttributeClass?.Name is nameof(ObsoleteAttribute));
}
