namespace Rcpsv.CodeFixes;

/// <summary>Replaces an unknown or unfit name with <c>nameof</c> the nearest member, or an id with the nearest.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class CorrectNameFix : SyntaxFix
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } =
        ImmutableArray.Create("RCPSV003", "RCPSV010", "RCPSV028");

    private protected override (string Title, SyntaxNode Root)? Fix(SyntaxNode root, SyntaxNode node, Diagnostic diagnostic)
    {
        if (node is not ExpressionSyntax || !diagnostic.Properties.TryGetValue("Nearest", out string? nearest) || nearest is null)
            return null;

        // Where the argument that holds an id cannot be told, the whole call is marked.
        if (node is InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax })
            return null;

        string identifier = SyntaxFacts.GetKeywordKind(nearest) == SyntaxKind.None ? nearest : "@" + nearest;
        string text = diagnostic.Id == "RCPSV028" ? SymbolDisplay.FormatLiteral(nearest, quote: true) : $"nameof({identifier})";
        ExpressionSyntax name = SyntaxFactory.ParseExpression(text).WithTriviaFrom(node);
        return ($"Change to '{nearest}'", root.ReplaceNode(node, name));
    }
}
