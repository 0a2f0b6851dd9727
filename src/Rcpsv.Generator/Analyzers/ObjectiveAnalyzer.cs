using System.Collections.Immutable;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using Rcpsv.Generator.Diagnostics;
using Rcpsv.Generator.Evaluation;
using Rcpsv.Generator.Symbols;

namespace Rcpsv.Generator.Analyzers;

/// <summary>Finds the constant weights of objectives that are less than 1.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class ObjectiveAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(Rules.InvalidWeight);

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterSemanticModelAction(Analyze);
    }

    private static void Analyze(SemanticModelAnalysisContext context)
    {
        foreach (SyntaxNode node in context.Nodes())
        {
            if (node.IsKind(SyntaxKind.MultiplyExpression) && context.OperationOf(node) is IBinaryOperation product)
                Check(context, product);
        }
    }

    private static void Check(SemanticModelAnalysisContext context, IBinaryOperation product)
    {
        // A lambda is left alone: 'Assert.Throws(() => 0 * Objective.Makespan)' means to fail.
        if (!Marks.IsObjective(product.OperatorMethod?.ContainingType)
            || product.Outward().Any(around => around is IAnonymousFunctionOperation))
        {
            return;
        }

        foreach (IOperation operand in product.ChildOperations)
        {
            if (operand.ConstantValue.Value is long weight and < 1)
            {
                string message = $"The weight of this objective is {UserText.Number(weight)}. Make it at least 1, or leave the "
                    + "objective out.";
                context.ReportDiagnostic(Diagnostic.Create(Rules.InvalidWeight, operand.Syntax.GetLocation(), message));
            }
        }
    }
}
