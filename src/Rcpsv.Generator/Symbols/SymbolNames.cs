using Rcpsv.Generator.Emission;

namespace Rcpsv.Generator.Symbols;

/// <summary>The names of types, where they do not depend on the compilation that names them.</summary>
internal static class SymbolNames
{
    /// <summary>A type and those around it, innermost first.</summary>
    public static IEnumerable<INamedTypeSymbol> Outward(INamedTypeSymbol? type)
    {
        for (; type is not null; type = type.ContainingType)
            yield return type;
    }

    public static string MetadataName(INamedTypeSymbol type) =>
        (type.ContainingType is { } outer ? MetadataName(outer) + "+" : Prefix(type.ContainingNamespace)) + type.MetadataName;

    /// <summary>A plan is never less than internal, so that the plan of a class around its own can name it.</summary>
    public static bool HasPublicPlan(INamedTypeSymbol type) => Marks.IsInherited(type);

    public static bool IsExported(INamedTypeSymbol type) => Outward(type).All(HasPublicPlan);

    public static string PartialDeclaration(INamedTypeSymbol type)
    {
        string keyword = type.TypeKind switch
        {
            TypeKind.Interface => "interface",
            TypeKind.Struct => type.IsRecord ? "record struct" : "struct",
            _ => type.IsRecord ? "record" : "class",
        };
        string parameters = string.Join(", ", type.TypeParameters.Select(parameter => parameter.Variance switch
        {
            VarianceKind.In => "in ",
            VarianceKind.Out => "out ",
            _ => "",
        } + CSharpText.EscapeType(parameter.Name)));
        return $"partial {keyword} {CSharpText.EscapeType(type.Name)}{(parameters.Length > 0 ? $"<{parameters}>" : "")}";
    }

    private static string Prefix(INamespaceSymbol space) =>
        space.IsGlobalNamespace ? "" : $"{Prefix(space.ContainingNamespace)}{space.Name}.";
}
