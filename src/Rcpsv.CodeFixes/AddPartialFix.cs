namespace Rcpsv.CodeFixes;

/// <summary>Adds <c>partial</c> to a project class, or to a type around one.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class AddPartialFix : SyntaxFix
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create("RCPSV011");

    private protected override (string Title, SyntaxNode Root)? Fix(SyntaxNode root, SyntaxNode node, Diagnostic diagnostic)
    {
        if (node is not TypeDeclarationSyntax type)
            return null;

        // What stood before the keyword, a doc comment perhaps, now stands before 'partial'.
        SyntaxToken partial =
            SyntaxFactory.Token(type.Keyword.LeadingTrivia, SyntaxKind.PartialKeyword, new(SyntaxFactory.Space));
        TypeDeclarationSyntax rewritten = type.WithKeyword(type.Keyword.WithLeadingTrivia()).AddModifiers(partial);
        return ($"Make '{type.Identifier.ValueText}' partial", root.ReplaceNode(type, rewritten));
    }
}
