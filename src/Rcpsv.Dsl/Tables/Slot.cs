namespace Rcpsv;

/// <summary>The place of one number in an <see cref="Outline"/>.</summary>
/// <param name="Kind">What the number stands for.</param>
/// <param name="Node">The term it is stated on; for an edge's lag, the term that waits.</param>
/// <param name="Subject">The index of the resource, the budget, the edge, the stated link or the stated staffing; else 0.</param>
internal readonly record struct Slot(QuantityKind Kind, int Node, int Subject);

/// <summary>An edge between two nodes of an <see cref="Outline"/> that are vertices of one network.</summary>
internal readonly record struct NodeEdge(int Before, int After);
