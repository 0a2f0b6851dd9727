using System.Reflection;

namespace Rcpsv.Generator.Symbols;

/// <summary>
/// Semantic models that leave out nullable analysis, which takes time quadratic in a method's locals and tells nothing about a
/// term. The oldest compiler served has no such option, so it is looked up by name and done without where it is missing.
/// </summary>
internal static class SemanticModels
{
    private static readonly Type? Options = typeof(Compilation).Assembly.GetType("Microsoft.CodeAnalysis.SemanticModelOptions");

    private static readonly object? NoNullableAnalysis = Options?.GetField("DisableNullableAnalysis")?.GetValue(null);

    private static readonly MethodInfo? GetWithOptions = NoNullableAnalysis is null ? null
        : typeof(Compilation).GetMethod(nameof(Compilation.GetSemanticModel), [typeof(SyntaxTree), Options]);

    public static SemanticModel For(Compilation compilation, SyntaxTree tree) =>
        (SemanticModel?)GetWithOptions?.Invoke(compilation, [tree, NoNullableAnalysis]) ?? compilation.GetSemanticModel(tree);
}
