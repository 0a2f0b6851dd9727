using System.Collections.Immutable;
using Microsoft.CodeAnalysis.Diagnostics;
using Rcpsv.Generator.Symbols;

namespace Rcpsv.Generator.Analyzers;

/// <summary>Keeps the advice to make a member static away from <c>[Activity] public int Paint => 2;</c>.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class StaticHintSuppressor : DiagnosticSuppressor
{
    private static readonly SuppressionDescriptor MarkedMember =
        new("RCPSV901", "CA1822", "A marked member describes an instance of its project, even where its value is fixed.");

    /// <inheritdoc/>
    public override ImmutableArray<SuppressionDescriptor> SupportedSuppressions { get; } = ImmutableArray.Create(MarkedMember);

    /// <inheritdoc/>
    public override void ReportSuppressions(SuppressionAnalysisContext context)
    {
        foreach (Diagnostic hint in context.ReportedDiagnostics)
        {
            if (hint.Location.SourceTree is not { } tree)
                continue;

            SyntaxNode node = tree.GetRoot(context.CancellationToken).FindNode(hint.Location.SourceSpan);
            if (context.GetSemanticModel(tree).GetDeclaredSymbol(node, context.CancellationToken) is { } member
                && Marks.On(member).Any())
                context.ReportSuppression(Suppression.Create(MarkedMember, hint));
        }
    }
}
