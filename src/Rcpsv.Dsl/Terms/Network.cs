namespace Rcpsv;

/// <summary>One call of <c>Add</c>, or of <c>Edge</c> where there is a successor.</summary>
internal readonly record struct NetworkStep(Term Vertex, Term? Successor, int Lag);

/// <summary>The distinct vertices and the edges that the builder calls on an <see cref="HnetTerm"/> amount to.</summary>
/// <param name="Vertices">In order of first mention.</param>
/// <param name="Edges">In the order declared.</param>
/// <param name="Clashes">Terms that took the name of a different vertex.</param>
internal sealed record Network(Term[] Vertices, Edge[] Edges, Term[] Clashes)
{
    public Network Extend(NetworkStep[] steps)
    {
        // Sized at once, since growing by doubling leaves a large network's garbage on the large object heap.
        int edgeSteps = steps.Count(step => step.Successor is not null), expected = Vertices.Length + steps.Length - edgeSteps;
        List<Term> vertices = new(expected);
        vertices.AddRange(Vertices);
        var edges = new Edge[Edges.Length + edgeSteps];
        Edges.CopyTo(edges, 0);
        int edgeCount = Edges.Length;
        List<Term> clashes = [];
        Dictionary<string, int> named = new(expected, StringComparer.Ordinal);
        Dictionary<Term, int> unnamed = new(TermEquality.ByReference);
        for (int position = 0; position < Vertices.Length; position++)
            Remember(position);

        foreach (NetworkStep step in steps)
        {
            int before = PositionOf(step.Vertex);
            if (step.Successor is not null)
                edges[edgeCount++] = new(before, PositionOf(step.Successor), step.Lag);
        }

        return new([.. vertices], edges, [.. clashes]);

        int PositionOf(Term term)
        {
            if (term.Name is null ? unnamed.TryGetValue(term, out int known) : named.TryGetValue(term.Name, out known))
            {
                if (!vertices[known].Equals(term))
                    clashes.Add(term);
                return known;
            }

            vertices.Add(term);
            return Remember(vertices.Count - 1);
        }

        int Remember(int position) =>
            vertices[position].Name is { } name ? named[name] = position : unnamed[vertices[position]] = position;
    }
}
