using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Rcpsv.Generator.Symbols;

/// <summary>Values that are the same for every instance.</summary>
internal static class Constants
{
    /// <summary>The value of a constant, or of a property that returns one and cannot be overridden.</summary>
    public static int? Of(ISymbol member, Compilation compilation)
    {
        if (member is IFieldSymbol field)
            return field.ConstantValue as int?;
        if (member is not IPropertySymbol { GetMethod: { } getter } || CanBeOverridden(getter))
            return null;

        ExpressionSyntax? body = getter.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() switch
        {
            ArrowExpressionClauseSyntax arrow => arrow.Expression,
            AccessorDeclarationSyntax { ExpressionBody: { } arrow } => arrow.Expression,
            AccessorDeclarationSyntax { Body.Statements: [ReturnStatementSyntax only] } => only.Expression,
            _ => null,
        };
        return body is LiteralExpressionSyntax literal ? literal.Token.Value as int?
            : body is null || !compilation.ContainsSyntaxTree(body.SyntaxTree) ? null
            : SemanticModels.For(compilation, body.SyntaxTree).GetConstantValue(body).Value as int?;
    }

    public static bool IsNullableInt(ITypeSymbol? type) => type is INamedTypeSymbol
    {
        OriginalDefinition.SpecialType: SpecialType.System_Nullable_T, TypeArguments: [{ SpecialType: SpecialType.System_Int32 }],
    };

    public static bool CanBeOverridden(IMethodSymbol method) =>
        (method.IsVirtual || method.IsAbstract || method.IsOverride) && !method.IsSealed && !method.ContainingType.IsSealed;

    /// <summary>The resource or budget that a string or an enum's member names.</summary>
    public static Subject? SubjectOf(ITypeSymbol? type, object? value) => value is string name ? new(name)
        : type?.TypeKind == TypeKind.Enum
            && type.GetMembers().FirstOrDefault(member => member is IFieldSymbol { ConstantValue: { } it } && it.Equals(value))
                is { } found ? new(found.Name, type.ToDisplayString())
        : null;
}
