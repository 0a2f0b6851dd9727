using System.Collections.Immutable;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using Rcpsv.Generator.Declarations;
using Rcpsv.Generator.Diagnostics;
using Rcpsv.Generator.Evaluation;
using Rcpsv.Generator.Symbols;

namespace Rcpsv.Generator.Analyzers;

/// <summary>Finds the calls on <see cref="Shifts"/> whose constants make them throw, or whose result is thrown away.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class ShiftsAnalyzer : DiagnosticAnalyzer
{
    private static readonly string[] Methods = [nameof(Shifts.Repeating), nameof(Shifts.Except), nameof(Shifts.Including)];

    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(Rules.InvalidShifts, Rules.Discarded);

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterSemanticModelAction(Analyze);
    }

    private static void Analyze(SemanticModelAnalysisContext context)
    {
        foreach (InvocationExpressionSyntax call in context.NodesIfItSays(Methods).OfType<InvocationExpressionSyntax>())
        {
            string? name = Sites.NameOf(call)?.Identifier.ValueText;
            if (Methods.Contains(name) && context.OperationOf(call) is IInvocationOperation bound)
                Check(context, bound);
        }
    }

    private static void Check(SemanticModelAnalysisContext context, IInvocationOperation call)
    {
        IMethodSymbol method = call.TargetMethod;

        // A lambda is left alone: 'Assert.Throws(() => Shifts.Repeating(0))' means to fail.
        if (!Marks.IsShifts(method.ContainingType) || !Marks.IsShifts(method.ReturnType)
            || call.Outward().Any(around => around is IAnonymousFunctionOperation))
        {
            return;
        }

        if (call.Parent is IExpressionStatementOperation)
            Report(Rules.Discarded, $"'{method.Name}' returns new shifts and changes nothing. Use its result.");
        else if (FaultIn(call) is { } fault)
            Report(Rules.InvalidShifts, fault);

        void Report(DiagnosticDescriptor rule, string message) =>
            context.ReportDiagnostic(Diagnostic.Create(rule, Sites.OfCall(call.Syntax), message));
    }

    // The library's own code judges the constants. In place of any other number stands one that it cannot object to.
    private static string? FaultIn(IInvocationOperation call)
    {
        if (call.Arguments.OrderBy(argument => argument.Parameter?.Ordinal).Select(it => it.Value).ToArray()
            is not [var first, var second])
        {
            return null;
        }

        try
        {
            _ = call.TargetMethod.Name == nameof(Shifts.Repeating)
                ? Shifts.Repeating(ValueOf(first) ?? Limits.Time, [.. StretchesIn(second)])
                : DeclaredStaffing.AnyShifts.Except(ValueOf(first) ?? 0, ValueOf(second) ?? int.MaxValue);
            return null;
        }
        catch (ArgumentOutOfRangeException error)
        {
            // The runtime adds the name of the parameter, on the same line or the next.
            return error.Message.Substring(0, error.Message.LastIndexOf('.') + 1);
        }
    }

    private static int? ValueOf(IOperation number) => number.ConstantValue.Value as int?;

    private static IEnumerable<(int From, int To)> StretchesIn(IOperation list)
    {
        IOperation items = Unconverted(list) is IArrayCreationOperation { Initializer: { } given } ? given : Unconverted(list);
        bool isWrittenOut = items is IArrayInitializerOperation || items.Syntax is CollectionExpressionSyntax;
        foreach (IOperation item in items.ChildOperations.Where(_ => isWrittenOut))
        {
            if (Unconverted(item) is ITupleOperation { Elements: [var from, var to] }
                && ValueOf(from) is { } start && ValueOf(to) is { } end)
            {
                yield return (start, end);
            }
        }
    }

    private static IOperation Unconverted(IOperation operation) =>
        operation is IConversionOperation { OperatorMethod: null } conversion ? Unconverted(conversion.Operand) : operation;
}
