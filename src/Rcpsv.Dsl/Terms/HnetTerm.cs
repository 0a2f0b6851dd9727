namespace Rcpsv;

/// <summary>
/// A precedence network. A vertex is known by reference or by name, so naming it in several edges adds it once.
/// </summary>
public sealed class HnetTerm : Term
{
    private readonly Network _first;
    private readonly Term[] _listed = [];
    private Chain<NetworkStep>? _steps;
    private Network? _network;

    /// <summary>A network given by position: no two of the vertices are taken to be the same.</summary>
    internal HnetTerm(string? name, Term[] vertices, Edge[] edges)
        : base(TermKind.Hnet, name, vertices)
    {
        _first = new(vertices, edges, []);
        _network = _first;
    }

    /// <summary>A network of vertices that are known by reference or by name, with no edges yet.</summary>
    internal HnetTerm(string? name, Term[] listed)
        : base(TermKind.Hnet, name, listed)
    {
        _first = new([], [], []);
        _listed = listed;
    }

    internal Network Network => _network ??= _first.Extend(_listed, Chain<NetworkStep>.ToArray(_steps));

    internal override Term[] Parts => Network.Vertices;

    internal override Edge[] Edges => Network.Edges;

    /// <summary>This network with one more vertex.</summary>
    public HnetTerm Add(Term term) => Extend(new(Argument.NotNull(term), null, 0));

    /// <summary>
    /// This network with both vertices and an edge: all of <paramref name="before"/> ends, and <paramref name="lag"/>
    /// passes, before any of <paramref name="after"/> starts.
    /// </summary>
    public HnetTerm Edge(Term before, Term after, int lag = 0) =>
        Extend(new(Argument.NotNull(before), Argument.NotNull(after), lag));

    private HnetTerm Extend(NetworkStep step)
    {
        var larger = (HnetTerm)Copy();
        larger.Enclose(step.Vertex);
        larger.Enclose(step.Successor ?? step.Vertex);
        larger._steps = new(_steps, step);
        larger._network = null;
        return larger;
    }
}
