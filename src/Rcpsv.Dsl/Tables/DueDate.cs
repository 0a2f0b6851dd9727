namespace Rcpsv;

/// <summary>A call of <c>DueBy</c> on a node of an <see cref="Outline"/>.</summary>
internal readonly record struct DueDate(int Node, int Time, int Weight);
