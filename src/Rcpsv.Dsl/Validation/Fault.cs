namespace Rcpsv;

internal enum FaultKind
{
    Cycle,
    SelfEdge,
    EmptyChoice,
    EmptyName,
    NameClash,
    RepeatedId,
    NegativeNumber,
    Disagreement,
    BudgetWithoutAmount,
    Limit,
    NearMiss,
    LinkCycle,
    LinkId,
    DependencyId,
    Contradiction,
    ChangeoverCapacity,
}

/// <summary>One thing wrong with a term, and where, so that the generator can point at the source.</summary>
internal sealed class Fault(FaultKind kind, string message, int node = 0, int detail = -1)
{
    /// <summary>What is wrong.</summary>
    public readonly FaultKind Kind = kind;

    /// <summary>The same for the user, in their names.</summary>
    public readonly string Message = message;

    /// <summary>The outline's node at fault; for a cycle, the network; for a relation, the term that states it.</summary>
    public readonly int Node = node;

    /// <summary>
    /// The closing edge of a cycle in the network's <c>Edges</c>, the slot of a number, or the index of a stated link or
    /// dependency in the outline's <see cref="Relations"/>; else -1. A fault in staffing that no number shows has -1.
    /// </summary>
    public readonly int Detail = detail;
}
