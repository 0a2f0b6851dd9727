using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Rcpsv.Generator.Evaluation;

/// <summary>
/// A body of code, with the variables that one pass from top to bottom cannot follow. A variable can be followed when it is
/// assigned only by statements of the block that declares it: then no branch or loop decides its value.
/// </summary>
internal sealed class Body
{
    private readonly Dictionary<ISymbol, IOperation?> _blocks = new(SymbolEqualityComparer.Default);
    private readonly Dictionary<ISymbol, Unknown> _lost = new(SymbolEqualityComparer.Default);

    public Body(IOperation root)
    {
        Operations = root.InRunningOrder();
        foreach (IVariableDeclaratorOperation declarator in Operations.OfType<IVariableDeclaratorOperation>())
        {
            _blocks[declarator.Symbol] = declarator.Parent?.Parent?.Parent as IBlockOperation;
            if (declarator.Symbol.IsRef)
                Lose(declarator.Symbol, declarator);
        }

        HashSet<ISymbol> captured = new(
            Operations.Where(it => it.IsFunction()).SelectMany(Captures), SymbolEqualityComparer.Default);
        bool jumps = Operations.Any(it => it is IBranchOperation { BranchKind: BranchKind.GoTo });
        foreach (IOperation use in Operations)
        {
            if (use.Variable() is not { } variable)
                continue;
            if (IsWritten(use) ? jumps || captured.Contains(variable) || !IsPlainAssignment(use, variable) : MayChangeItems(use))
                Lose(variable, use);
        }

        Returns = [.. Operations.OfType<IReturnOperation>()
            .Where(it => (it.Outward().FirstOrDefault(around => around.IsFunction()) ?? root) == root)];
    }

    public List<IOperation> Operations { get; }

    public IReturnOperation[] Returns { get; }

    /// <summary>Why a variable cannot be followed, or null where it can.</summary>
    public Unknown? Lost(ISymbol variable) => _lost.TryGetValue(variable, out Unknown? cause) ? cause : null;

    private static IEnumerable<ISymbol> Captures(IOperation function)
    {
        ISymbol symbol = (function as ILocalFunctionOperation)?.Symbol ?? ((IAnonymousFunctionOperation)function).Symbol;
        return function.InRunningOrder().Select(it => it.Variable()).OfType<ISymbol>()
            .Where(variable => !SymbolEqualityComparer.Default.Equals(variable.ContainingSymbol, symbol));
    }

    private static bool IsWritten(IOperation use) => use.Syntax.Parent is RefExpressionSyntax || use.Parent switch
    {
        IAssignmentOperation assignment => assignment.Target == use,
        IArgumentOperation argument => argument.Parameter?.RefKind != RefKind.None,
        ITupleOperation tuple => IsWritten(tuple),
        var other => other is IIncrementOrDecrementOperation or IAddressOfOperation,
    };

    // A collection is trusted only while nothing but builders and spreads see it.
    private static bool MayChangeItems(IOperation use)
    {
        if (use.Type is not { } type || type.IsValueType || type.SpecialType != SpecialType.None || Builders.IsTerm(type))
            return false;

        IOperation? user = use.Parent.Outward().FirstOrDefault(around => around is not IConversionOperation);
        return !(user?.Syntax is SpreadElementSyntax
            || (user is IArrayElementReferenceOperation && !IsWritten(user))
            || (user is IArgumentOperation { Parent: IInvocationOperation call } && Builders.Includes(call.TargetMethod)));
    }

    private bool IsPlainAssignment(IOperation use, ISymbol variable) =>
        use.Parent is ISimpleAssignmentOperation { IsRef: false, Parent: IExpressionStatementOperation statement } assignment
        && assignment.Target == use && _blocks.TryGetValue(variable, out IOperation? block) && block == statement.Parent;

    private void Lose(ISymbol variable, IOperation use)
    {
        IOperation? blamed = use.Outward().LastOrDefault(around => around is ILoopOperation)
            ?? use.Outward().LastOrDefault(around => around is IConditionalOperation or ISwitchOperation);
        if (!_lost.ContainsKey(variable))
            _lost[variable] = new((blamed ?? use).Syntax);
    }
}
