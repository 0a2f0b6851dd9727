namespace Rcpsv.CompilerServices;

/// <summary>Where the nodes of one instance of a template lie in the joined tables. The default moves none.</summary>
internal readonly struct Placement(int first, PlacedList[]? lists)
{
    /// <summary>The node of its root.</summary>
    public readonly int First = first;

    /// <summary>Its lists, sorted by node; null where it has none.</summary>
    public readonly PlacedList[]? Lists = lists;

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
internal sealed class PlacedList(
    int node, int end, List<(string Name, Placement Placement)> elements, Dictionary<string, int>? positions)
{
    /// <summary>Its node in its own template.</summary>
    public readonly int Node = node;

    /// <summary>The joined node after its last.</summary>
    public readonly int End = end;

    /// <summary>In the order of the user's collection.</summary>
    public readonly List<(string Name, Placement Placement)> Elements = elements;

    /// <summary>For a dictionary, where each key stands among the elements.</summary>
    public readonly Dictionary<string, int>? Positions = positions;
}
