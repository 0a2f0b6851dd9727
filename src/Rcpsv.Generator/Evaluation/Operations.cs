using Microsoft.CodeAnalysis.Operations;

namespace Rcpsv.Generator.Evaluation;

/// <summary>Walks over operations, without recursion: a fluent chain is as deep as it is long.</summary>
internal static class Operations
{
    /// <summary>An operation and those around it, innermost first.</summary>
    public static IEnumerable<IOperation> Outward(this IOperation? operation)
    {
        for (; operation is not null; operation = operation.Parent)
            yield return operation;
    }

    /// <summary>Each operation after its operands, in the order they run.</summary>
    public static List<IOperation> InRunningOrder(this IOperation root)
    {
        List<IOperation> order = [];
        Stack<IOperation> pending = new([root]);
        while (pending.Count > 0)
        {
            IOperation next = pending.Pop();
            order.Add(next);
            foreach (IOperation child in next.ChildOperations)
                pending.Push(child);
        }

        order.Reverse();
        return order;
    }

    public static bool IsFunction(this IOperation operation) =>
        operation is IAnonymousFunctionOperation or ILocalFunctionOperation;

    public static ISymbol? Variable(this IOperation operation) =>
        (operation as ILocalReferenceOperation)?.Local ?? (ISymbol?)(operation as IParameterReferenceOperation)?.Parameter;
}
