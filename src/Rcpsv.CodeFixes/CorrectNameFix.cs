namespace Rcpsv.CodeFixes;

/// <summary>Replaces an unknown or unfit name in an attribute with <c>nameof</c> the nearest member.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class CorrectNameFix : SyntaxFix
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create("RCPSV003", "RCPSV010");

    private protected override (string Title, SyntaxNode Root)? Fix(SyntaxNode root, SyntaxNode node, Diagnostic diagnostic)
    {
        if (node is not ExpressionSyntax || !diagnostic.Properties.TryGetValue("Nearest", out string? nearest) || nearest is null)
            return null;

        string identifier = SyntaxFacts.GetKeywordKind(nearest) == SyntaxKind.None ? nearest : "@" + nearest;
        ExpressionSyntax name = SyntaxFactory.ParseExpression($"nameof({identifier})").WithTriviaFrom(node);
        return ($"Change to '{nearest}'", root.ReplaceNode(node, name));
    }
}
