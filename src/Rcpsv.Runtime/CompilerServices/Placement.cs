namespace Rcpsv.CompilerServices;

/// <summary>Where the nodes of one instance of a template lie in the joined tables. The default moves none.</summary>
/// <param name="First">The node of its root.</param>
/// <param name="Lists">Its lists, sorted by node; null where it has none.</param>
internal readonly record struct Placement(int First, PlacedList[]? Lists)
{
    /// <summary>A node is moved on by the elements of every list before it.</summary>
    public int NodeOf(int own) => Lists is null || ListsBefore(own) is not (> 0 and var count)
        ? First + own
        : Lists[count - 1].End + (own - Lists[count - 1].Node - 1);

    public PlacedList ListAt(int own) => Lists![ListsBefore(own)];

    private int ListsBefore(int own)
    {
        int low = 0;
        for (int high = Lists!.Length; low < high;)
        {
            int middle = (low + high) / 2;
            if (Lists[middle].Node < own)
                low = middle + 1;
            else
                high = middle;
        }

        return low;
    }
}

/// <summary>A list in the joined tables.</summary>
/// <param name="Node">Its node in its own template.</param>
/// <param name="End">The joined node after its last.</param>
/// <param name="Elements">In the order of the user's collection.</param>
/// <param name="Positions">For a dictionary, where each key stands among the elements.</param>
internal sealed record PlacedList(
    int Node, int End, List<(string Name, Placement Placement)> Elements, Dictionary<string, int>? Positions);
