using System.Collections.Concurrent;
using System.Collections.Immutable;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Rcpsv.Generator.Diagnostics;
using Rcpsv.Generator.Evaluation;
using Rcpsv.Generator.Symbols;

namespace Rcpsv.Generator.Analyzers;

/// <summary>
/// Finds cycles and thrown-away results in builder calls, in any code. It binds only code that names a builder.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class FluentAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(Rules.Cycle, Rules.SelfEdge, Rules.Discarded);

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterCompilationStartAction(start =>
        {
            // A cycle in a helper method is met again from each of its callers.
            ConcurrentDictionary<Location, bool> reported = new();
            start.RegisterSemanticModelAction(file => Analyze(file, reported));
        });
    }

    private static void Analyze(SemanticModelAnalysisContext context, ConcurrentDictionary<Location, bool> reported)
    {
        HashSet<IOperation> bodies = [];
        SyntaxNode? bound = null;
        foreach (SyntaxNode node in context.Nodes())
        {
            // The body of top-level statements, or of a primary constructor, spans members that are no part of it.
            if (node is MemberDeclarationSyntax and not GlobalStatementSyntax)
                bound = null;
            if (node is not InvocationExpressionSyntax call || Sites.NameOf(call)?.Identifier.ValueText is not { } name)
                continue;

            if (Builders.Names.Contains(name) && MayBeDiscarded(call) && MayBeOnTerm(context.SemanticModel, call))
                CheckDiscard(context, call);
            if (name is nameof(HnetTerm.Edge) or nameof(Terms.Hnet) or nameof(Term.Link)
                && bound?.Span.Contains(call.Span) != true
                && context.OperationOf(call) is { } operation)
            {
                IOperation body = operation.Outward().Last();
                bodies.Add(body);
                bound = body.Syntax;
            }
        }

        foreach (IOperation body in bodies)
        {
            var evaluator = new Evaluator(context.SemanticModel.Compilation, context.CancellationToken);
            bool isCheckedByGenerator = evaluator.Run(body) is Term
                && context.SemanticModel.GetDeclaredSymbol(body.Syntax, context.CancellationToken) is IMethodSymbol method
                && Marks.Find(method, Marks.Project) is not null && !Constants.CanBeOverridden(method);
            if (isCheckedByGenerator)
                continue;

            foreach (Diagnostic cycle in evaluator.Builders.Cycles().Where(cycle => reported.TryAdd(cycle.Location, true)))
                context.ReportDiagnostic(cycle);
        }
    }

    // A lambda's result is left alone: 'Assert.Throws(() => network.Add(null))' means to drop it.
    private static bool MayBeDiscarded(InvocationExpressionSyntax call) => Whole(call).Parent
        is ExpressionStatementSyntax or ArrowExpressionClauseSyntax;

    // Most calls named 'Add' are on a collection. Looking up its name is far quicker than binding the method around the call.
    private static bool MayBeOnTerm(SemanticModel model, InvocationExpressionSyntax call)
    {
        if (call.Expression is not MemberAccessExpressionSyntax { Expression: IdentifierNameSyntax receiver })
            return true;

        ITypeSymbol? type = model.LookupSymbols(receiver.SpanStart, name: receiver.Identifier.ValueText) switch
        {
            [IFieldSymbol field] => field.Type,
            [IPropertySymbol property] => property.Type,
            [IParameterSymbol parameter] => parameter.Type,
            [ILocalSymbol local] => local.Type,
            _ => null,
        };
        return type is not INamedTypeSymbol { TypeKind: not TypeKind.Error } || Marks.IsFromLibrary(type);
    }

    private static SyntaxNode Whole(SyntaxNode call) =>
        call.Parent is ConditionalAccessExpressionSyntax access && access.WhenNotNull == call ? Whole(access) : call;

    private static void CheckDiscard(SemanticModelAnalysisContext context, InvocationExpressionSyntax call)
    {
        SemanticModel model = context.SemanticModel;
        if (model.GetSymbolInfo(call, context.CancellationToken).Symbol is IMethodSymbol method && Builders.Includes(method)
            && context.OperationOf(Whole(call))?.Parent?.Kind == OperationKind.ExpressionStatement)
        {
            context.ReportDiagnostic(Diagnostic.Create(
                Rules.Discarded,
                Sites.OfCall(call),
                $"'{method.Name}' returns a new term and changes nothing, so this call has no effect. Use its result."));
        }
    }
}
