using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Rcpsv.Generator.Symbols;

/// <summary>The places that diagnostics point at.</summary>
internal static class Sites
{
    public static Location? Of(ISymbol symbol) => symbol.Locations.FirstOrDefault(location => location.IsInSource);

    public static Location? Of(AttributeData mark) => mark.ApplicationSyntaxReference?.GetSyntax().GetLocation();

    /// <summary>The argument of an attribute, or the item in it, that has a value; failing that, the attribute.</summary>
    public static Location? OfArgument(AttributeData mark, object? value, Compilation compilation)
    {
        if (mark.ApplicationSyntaxReference?.GetSyntax() is not AttributeSyntax { ArgumentList: { } arguments }
            || !compilation.ContainsSyntaxTree(arguments.SyntaxTree))
        {
            return Of(mark);
        }

        SemanticModel model = SemanticModels.For(compilation, arguments.SyntaxTree);
        return arguments.DescendantNodes(node => node is not (NameEqualsSyntax or NameColonSyntax)).OfType<ExpressionSyntax>()
            .FirstOrDefault(
                argument => model.GetConstantValue(argument) is { HasValue: true } found && Equals(found.Value, value))
            ?.GetLocation() ?? Of(mark);
    }

    /// <summary>The value given to one of an attribute's properties; failing that, the attribute.</summary>
    public static Location? OfNamedArgument(AttributeData mark, string name) =>
        (mark.ApplicationSyntaxReference?.GetSyntax() as AttributeSyntax)?.ArgumentList?.Arguments
            .FirstOrDefault(argument => argument.NameEquals?.Name.Identifier.ValueText == name)?.Expression.GetLocation()
        ?? Of(mark);

    /// <summary>The value given for a parameter of an attribute's constructor; failing that, the attribute.</summary>
    public static Location? OfParameter(AttributeData mark, int ordinal) =>
        (mark.ApplicationSyntaxReference?.GetSyntax() as AttributeSyntax)?.ArgumentList?.Arguments
            .Where((argument, index) => argument.NameColon is { } label
                ? label.Name.Identifier.ValueText == mark.AttributeConstructor?.Parameters[ordinal].Name
                : index == ordinal)
            .FirstOrDefault()?.Expression.GetLocation()
        ?? Of(mark);

    /// <summary>One call in a chain, without all that comes before it.</summary>
    public static Location OfCall(SyntaxNode node) => node is InvocationExpressionSyntax call && NameOf(call) is { } name
        ? Location.Create(node.SyntaxTree, TextSpan.FromBounds(name.SpanStart, call.Span.End))
        : node.GetLocation();

    public static SimpleNameSyntax? NameOf(InvocationExpressionSyntax call) => call.Expression switch
    {
        MemberAccessExpressionSyntax access => access.Name,
        MemberBindingExpressionSyntax binding => binding.Name,
        var other => other as SimpleNameSyntax,
    };
}
