namespace Rcpsv.CodeFixes;

/// <summary>A fix that rewrites the one file that its diagnostic lies in.</summary>
public abstract class SyntaxFix : CodeFixProvider
{
    /// <inheritdoc/>
    public override FixAllProvider? GetFixAllProvider() => WellKnownFixAllProviders.BatchFixer;

    /// <inheritdoc/>
    public sealed override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        if (await context.Document.GetSyntaxRootAsync(context.CancellationToken).ConfigureAwait(false) is not { } root)
            return;

        foreach (Diagnostic diagnostic in context.Diagnostics)
        {
            if (Fix(root, NodeAt(root, diagnostic.Location), diagnostic) is ({ } title, { } rewritten))
            {
                context.RegisterCodeFix(
                    CodeAction.Create(title, _ => Task.FromResult(context.Document.WithSyntaxRoot(rewritten)), GetType().Name),
                    diagnostic);
            }
        }
    }

    private protected static SyntaxNode NodeAt(SyntaxNode root, Location location) =>
        root.FindNode(location.SourceSpan, getInnermostNodeForTie: true);

    /// <summary>The fix's title and the new root, or null where no fix is sure.</summary>
    private protected abstract (string Title, SyntaxNode Root)? Fix(SyntaxNode root, SyntaxNode node, Diagnostic diagnostic);
}
