namespace Rcpsv;

/// <summary>
/// A precedence network. A vertex is known by reference or by name, so naming it in several edges adds it once.
/// </summary>
public sealed class HnetTerm : Term
{
    private readonly Network _first;
    private readonly Term[] _listed = [];
    private Chain<NetworkStep>? _steps;
    private Chain<NetworkLink>? _links;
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

    internal Network Network =>
        _network ??= _first.Extend(_listed, Chain<NetworkStep>.ToArray(_steps), Chain<NetworkLink>.ToArray(_links));

    internal override Term[] Parts => Network.Vertices;

    internal override Edge[] Edges => Network.Edges;

    internal override Relation[] Relations => _links is null ? base.Relations : [.. Network.Links, .. base.Relations];

    /// <summary>This network with one more vertex.</summary>
    public HnetTerm Add(Term term) => Extend(new(Argument.NotNull(term), null, 0));

    /// <summary>
    /// This network with both vertices and an edge: all of <paramref name="before"/> ends, and <paramref name="lag"/>
    /// passes, before any of <paramref name="after"/> starts.
    /// </summary>
    public HnetTerm Edge(Term before, Term after, int lag = 0) =>
        Extend(new(Argument.NotNull(before), Argument.NotNull(after), lag));

    /// <summary>
    /// This network with both vertices and a link, which bounds the time from a point of one to a point of the other. A term
    /// starts with the first of its activities that run, and finishes with the last.
    /// </summary>
    /// <param name="before">The term of the first point.</param>
    /// <param name="after">The term of the second point.</param>
    /// <param name="kind">Which point of each.</param>
    /// <param name="lag">The least that the second point less the first may be. It may be negative, or null for no limit.</param>
    /// <param name="maxLag">The most that it may be. It may be negative, or null for no limit.</param>
    /// <param name="countedIn">Shifts whose working time alone counts toward both lags, or null for all time.</param>
    public HnetTerm Link(
        Term before,
        Term after,
        LinkKind kind = LinkKind.FinishToStart,
        int? lag = 0,
        int? maxLag = null,
        Shifts? countedIn = null)
    {
        HnetTerm linked = Add(Argument.NotNull(before)).Add(Argument.NotNull(after));
        linked._links = new(_links, new(before, after, LinkRelation.Of(default, default, kind, lag, maxLag, countedIn)));
        linked.HasRelations = true;
        return linked;
    }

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
