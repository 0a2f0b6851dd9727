namespace Rcpsv;

/// <summary>What an outline's edges and sequences say about the order of its terms.</summary>
internal static class Precedence
{
    /// <summary>In place of an edge's index, for neighbours in a sequence.</summary>
    public const int InSequence = -1;

    /// <summary>Every edge with its index, and every pair of neighbours in a sequence, sorted by the node after.</summary>
    public static IEnumerable<(int Before, int After, int Edge)> Precedences(this Outline outline)
    {
        int[] previousPart = new int[outline.Count];
        for (int node = 1; node < outline.Count; node++)
        {
            int around = outline.Parents[node];
            if (outline.Kinds[around] == TermKind.Seq && previousPart[around] > 0)
                yield return (previousPart[around], node, InSequence);
            previousPart[around] = node;
            for (int edge = outline.FirstEdge(node); edge < outline.FirstEdge(node + 1); edge++)
                yield return (outline.Edges[edge].Before, node, edge);
        }
    }

    /// <summary>By node: whether an edge or a sequence puts another term after it.</summary>
    public static bool[] Followed(this Outline outline)
    {
        bool[] followed = new bool[outline.Count];
        foreach ((int before, _, _) in outline.Precedences())
            followed[before] = true;
        return followed;
    }

    /// <summary>
    /// The dummies that nothing within a term follows, in all its alternatives. Where none of the term's activities runs, a link
    /// holds at each of these that is carried out.
    /// </summary>
    /// <param name="outline">The project.</param>
    /// <param name="term">The node of the term, which may be a dummy itself.</param>
    /// <param name="followed">From <see cref="Followed"/>.</param>
    public static IEnumerable<int> LastDummiesOf(this Outline outline, int term, bool[] followed)
    {
        for (int node = term; node < outline.Ends[term];)
        {
            bool isLast = node == term || !followed[node];
            if (isLast && outline.IsDummy(node))
                yield return node;
            node = isLast ? node + 1 : outline.Ends[node];
        }
    }
}
