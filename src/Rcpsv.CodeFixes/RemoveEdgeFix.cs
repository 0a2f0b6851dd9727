using Microsoft.CodeAnalysis.Text;

namespace Rcpsv.CodeFixes;

/// <summary>Removes the edge that closes a cycle, or that leads from a term to itself.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class RemoveEdgeFix : SyntaxFix
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create("RCPSV001", "RCPSV002");

    /// <summary>None: which edge of a cycle is the wrong one is for a person to say each time.</summary>
    public override FixAllProvider? GetFixAllProvider() => null;

    private protected override (string Title, SyntaxNode Root)? Fix(SyntaxNode root, SyntaxNode node, Diagnostic diagnostic)
    {
        SyntaxNode? rewritten = node switch
        {
            AttributeSyntax mark when diagnostic.AdditionalLocations.Count == 1 =>
                WithoutName(root, mark, NodeAt(root, diagnostic.AdditionalLocations[0])),

            // A call of Link may be the only mention of its vertices, so removing it could drop work.
            InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax access } call
                when access.Name.Identifier.ValueText == "Edge" =>
                root.ReplaceNode(call, WithoutEdge(call, access, isSelfEdge: diagnostic.Id == "RCPSV002")),
            _ => null,
        };
        return rewritten is null ? null : ("Remove this edge", rewritten);
    }

    // In a longer cycle the other edges hold both vertices, but a self-edge may be the only mention of its own.
    private static ExpressionSyntax WithoutEdge(
        InvocationExpressionSyntax call, MemberAccessExpressionSyntax access, bool isSelfEdge)
    {
        if (!isSelfEdge)
            return access.Expression.WithTrailingTrivia(call.GetTrailingTrivia());

        ArgumentSyntax vertex = call.ArgumentList.Arguments.First(argument => argument.NameColon?.Name.Identifier.Text != "lag");
        return call.WithExpression(access.WithName(SyntaxFactory.IdentifierName("Add"))).WithArgumentList(
            call.ArgumentList.WithArguments(SyntaxFactory.SingletonSeparatedList(SyntaxFactory.Argument(vertex.Expression))));
    }

    private static SyntaxNode? WithoutName(SyntaxNode root, AttributeSyntax mark, SyntaxNode name)
    {
        SyntaxNode item = name.Parent is AttributeArgumentSyntax or ExpressionElementSyntax ? name.Parent : name;
        int names = item.Parent!.ChildNodes().Count(other => other is not AttributeArgumentSyntax { NameEquals: not null });
        if (name == mark)
            return null;
        if (names > 1)
            return root.RemoveNode(item, SyntaxRemoveOptions.KeepNoTrivia);

        var list = (AttributeListSyntax)mark.Parent!;
        if (list.Attributes.Count > 1)
            return root.RemoveNode(mark, SyntaxRemoveOptions.KeepNoTrivia);

        // Cutting up to the next token keeps the comments and indentation that stood before the list.
        var cut = TextSpan.FromBounds(list.SpanStart, list.GetLastToken().GetNextToken().SpanStart);
        return root.SyntaxTree.WithChangedText(root.SyntaxTree.GetText().Replace(cut, "")).GetRoot();
    }
}
