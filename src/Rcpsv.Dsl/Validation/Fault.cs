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
/// <param name="Kind">What is wrong.</param>
/// <param name="Message">The same for the user, in their names.</param>
/// <param name="Node">The outline's node at fault; for a cycle, the network; for a relation, the term that states it.</param>
/// <param name="Detail">
/// The closing edge of a cycle in the network's <c>Edges</c>, the slot of a number, or the index of a stated link or dependency
/// in the outline's <see cref="Relations"/>; else -1. A fault in staffing that no number shows has -1.
/// </param>
internal sealed record Fault(FaultKind Kind, string Message, int Node = 0, int Detail = -1);
