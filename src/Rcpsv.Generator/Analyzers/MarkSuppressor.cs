using System.Collections.Immutable;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Rcpsv.Generator.Symbols;

namespace Rcpsv.Generator.Analyzers;

/// <summary>
/// Keeps away the warnings that a mark itself brings about, such as the advice to make
/// <c>[Activity] public int Paint => 2;</c> static.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class MarkSuppressor : DiagnosticSuppressor
{
    private const string Used = "A marked member is used by its project, even where no code reads it.";

    private static readonly SuppressionDescriptor ArrayArgument =
        new("RCPSV902", "CS3016", "Only the C# generator reads a mark's arguments, so no other language meets them.");

    /// <inheritdoc/>
    public override ImmutableArray<SuppressionDescriptor> SupportedSuppressions { get; } = ImmutableArray.Create(
        new("RCPSV901", "CA1822", "A marked member describes an instance of its project, even where its value is fixed."),
        ArrayArgument,
        new("RCPSV903", "CA1823", Used),
        new("RCPSV904", "CS0169", Used),
        new("RCPSV905", "CS0414", Used),
        new("RCPSV906", "IDE0051", Used),
        new("RCPSV907", "IDE0052", Used));

    /// <inheritdoc/>
    public override void ReportSuppressions(SuppressionAnalysisContext context)
    {
        foreach (Diagnostic warning in context.ReportedDiagnostics)
        {
            if (warning.Location.SourceTree is not { } tree)
                continue;

            SuppressionDescriptor rule = SupportedSuppressions.First(each => each.SuppressedDiagnosticId == warning.Id);
            SyntaxNode node = tree.GetRoot(context.CancellationToken).FindNode(warning.Location.SourceSpan);
            SemanticModel model = context.GetSemanticModel(tree);
            bool isOurs = rule.Equals(ArrayArgument)
                ? node is AttributeSyntax && Marks.IsFromLibrary(model.GetTypeInfo(node, context.CancellationToken).Type)
                : model.GetDeclaredSymbol(node, context.CancellationToken) is { } member && Marks.On(member).Any();
            if (isOurs)
                context.ReportSuppression(Suppression.Create(rule, warning));
        }
    }
}
