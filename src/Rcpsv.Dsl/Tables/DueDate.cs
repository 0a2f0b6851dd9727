namespace Rcpsv;

/// <summary>A call of <c>DueBy</c> on a node of an <see cref="Outline"/>.</summary>
internal readonly struct DueDate(int node, int time, int weight)
{
    public readonly int Node = node;
    public readonly int Time = time;
    public readonly int Weight = weight;
}
