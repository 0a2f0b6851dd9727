using System.Text;

namespace Rcpsv;

/// <summary>
/// Finds the cycles that links close. Whatever its kind, a link leads from everything in one term to everything in the other, as
/// an edge does. So each node is a way in and a way out, and the check takes linear time.
/// </summary>
internal static class LinkCycles
{
    /// <summary>Needs an outline whose edges alone form no cycle.</summary>
    public static void Run(Outline outline, List<Fault> faults)
    {
        List<Edge> arcs = [];
        for (int node = 1; node < outline.Count; node++)
        {
            arcs.Add(new(Into(outline.Parents[node]), Into(node)));
            arcs.Add(new(OutOf(node), OutOf(outline.Parents[node])));
            if (outline.Ends[node] == node + 1)
                arcs.Add(new(Into(node), OutOf(node)));
        }

        int firstStated = arcs.Count;
        arcs.AddRange(outline.Precedences().Select(edge => new Edge(OutOf(edge.Before), Into(edge.After))));
        int firstLink = arcs.Count;
        arcs.AddRange(outline.Links.Select(link => new Edge(OutOf(link.Before), Into(link.After))));

        List<int[]> cycles = [];
        TopologicalOrder.Of(2 * outline.Count, [.. arcs], cycles);
        foreach (int[] cycle in cycles)
        {
            int[] stated = Array.FindAll(cycle, arc => arc >= firstStated);
            NodeEdge[] steps = Array.ConvertAll(stated, arc => new NodeEdge(arcs[arc].Before / 2, arcs[arc].After / 2));
            NodeLink closing = outline.Links[cycle.Last() - firstLink];
            faults.Add(new(
                FaultKind.LinkCycle,
                $"The {(stated.Min() < firstLink ? "edges and links" : "links")} form a cycle: {Spell(outline, steps)}. Remove "
                + "one of them, or turn a link around: a lag of -5 from b to a is a maximum lag of 5 from a to b.",
                closing.Owner,
                closing.Statement));
        }
    }

    private static int Into(int node) => 2 * node;

    private static int OutOf(int node) => (2 * node) + 1;

    private static string Spell(Outline outline, NodeEdge[] steps)
    {
        var path = new StringBuilder(Name(steps[0].Before));
        for (int i = 0; i < steps.Length; i++)
        {
            int reached = steps[i].After;
            int left = steps[(i + 1) % steps.Length].Before;
            path.Append(" → ").Append(Name(reached));
            if (left != reached)
                path.Append(left > reached ? ", which holds " : ", which is part of ").Append(Name(left));
        }

        return path.ToString();

        string Name(int node) => outline.Names[node] is null ? outline.Describe(node) : UserText.Printable(outline.IdOf(node));
    }
}
