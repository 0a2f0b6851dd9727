namespace Rcpsv;

/// <summary>One call of <c>Add</c>, or of <c>Edge</c> where there is a successor.</summary>
internal readonly struct NetworkStep(Term vertex, Term? successor, int lag)
{
    public readonly Term Vertex = vertex;
    public readonly Term? Successor = successor;
    public readonly int Lag = lag;
}

/// <summary>One call of <c>Link</c>, whose ends have no positions yet.</summary>
internal readonly struct NetworkLink(Term before, Term after, LinkRelation relation)
{
    public readonly Term Before = before;
    public readonly Term After = after;
    public readonly LinkRelation Relation = relation;
}

/// <summary>The distinct vertices and the edges that the builder calls on an <see cref="HnetTerm"/> amount to.</summary>
internal sealed class Network(Term[] vertices, Edge[] edges, Term[] clashes)
{
    /// <summary>In order of first mention.</summary>
    public readonly Term[] Vertices = vertices;

    /// <summary>In the order declared.</summary>
    public readonly Edge[] Edges = edges;

    /// <summary>Terms that took the name of a different vertex.</summary>
    public readonly Term[] Clashes = clashes;

    /// <summary>How many of the edges have a lag.</summary>
    public readonly int Lags = edges.Count(edge => edge.Lag != 0);

    /// <summary>The links between vertices, by position, in the order declared.</summary>
    public LinkRelation[] Links { get; private init; } = [];

    /// <summary>This network with further vertices, and then with the calls that were made on it.</summary>
    public Network Extend(Term[] listed, NetworkStep[] steps, NetworkLink[] links)
    {
        // Sized at once, since growing by doubling leaves a large network's garbage on the large object heap.
        int edgeSteps = steps.Count(step => step.Successor is not null);
        int expected = Vertices.Length + listed.Length + steps.Length - edgeSteps - (2 * links.Length);
        List<Term> vertices = new(expected);
        vertices.AddRange(Vertices);
        var edges = new Edge[Edges.Length + edgeSteps];
        Edges.CopyTo(edges, 0);
        int edgeCount = Edges.Length;
        List<Term> clashes = [];

        // A network's vertices are mostly all named or all unnamed.
        bool mostlyNamed = listed is not [{ Name: null }, ..];
        Dictionary<string, int> named = new(mostlyNamed ? expected : 0, StringComparer.Ordinal);
        Dictionary<Term, int> unnamed = new(mostlyNamed ? 0 : expected, TermEquality.ByReference);
        for (int position = 0; position < Vertices.Length; position++)
        {
            if (Vertices[position].Name is { } name)
                named[name] = position;
            else
                unnamed[Vertices[position]] = position;
        }

        foreach (Term term in listed)
            PositionOf(term);
        foreach (NetworkStep step in steps)
        {
            int before = PositionOf(step.Vertex);
            if (step.Successor is not null)
                edges[edgeCount++] = new(before, PositionOf(step.Successor), step.Lag);
        }

        LinkRelation[] positioned = links.Length == 0 ? [] : new LinkRelation[links.Length];
        for (int i = 0; i < links.Length; i++)
            positioned[i] = links[i].Relation.Between(PositionOf(links[i].Before), PositionOf(links[i].After));
        return new([.. vertices], edges, [.. clashes]) { Links = positioned };

        int PositionOf(Term term)
        {
            // Only the vertices added here are sure to be distinct.
            int position = term.LikelyPosition;
            if (position >= Vertices.Length && position < vertices.Count && ReferenceEquals(vertices[position], term))
                return position;

            if (term.Name is null ? unnamed.TryAdd(term, vertices.Count) : named.TryAdd(term.Name, vertices.Count))
            {
                vertices.Add(term);
                term.LikelyPosition = vertices.Count - 1;
                return vertices.Count - 1;
            }

            position = term.Name is null ? unnamed[term] : named[term.Name];
            if (!vertices[position].Equals(term))
                clashes.Add(term);
            return position;
        }
    }
}
