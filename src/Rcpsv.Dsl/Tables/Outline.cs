namespace Rcpsv;

/// <summary>
/// The structure of a term as flat tables, without its numbers. Nodes are the terms in preorder, with each network's vertices
/// in topological order, so every edge runs from a lower node to a higher one and a term's nodes are one range.
/// </summary>
internal sealed class Outline
{
    private readonly int[] _firstEdge;
    private readonly int[] _firstSlot;
    private string[]? _ids;

    public Outline(
        TermKind[] kinds, int[] parents, string?[] names, NodeEdge[] edges, Slot[] slots, string[] resources, string[] budgets)
    {
        Kinds = kinds;
        Parents = parents;
        Names = names;
        Edges = edges;
        Slots = slots;
        Resources = resources;
        Budgets = budgets;
        Ends = new int[Count];
        for (int node = Count - 1; node >= 0; node--)
        {
            Ends[node] = Math.Max(Ends[node], node + 1);
            if (node > 0)
                Ends[parents[node]] = Math.Max(Ends[parents[node]], Ends[node]);
            HasChoices |= kinds[node] == TermKind.Xor;
        }

        _firstEdge = new int[Count + 1];
        _firstSlot = new int[Count + 1];
        foreach (NodeEdge edge in edges)
            _firstEdge[edge.After + 1]++;
        foreach (Slot slot in slots)
        {
            _firstSlot[slot.Node + 1]++;
            HasDueDates |= slot.Kind == QuantityKind.DueBy;
        }

        for (int node = 0; node < Count; node++)
        {
            _firstEdge[node + 1] += _firstEdge[node];
            _firstSlot[node + 1] += _firstSlot[node];
        }
    }

    public int Count => Kinds.Length;

    public readonly TermKind[] Kinds;

    /// <summary>The term directly around each node; -1 for the root, node 0.</summary>
    public readonly int[] Parents;

    public readonly string?[] Names;

    /// <summary>The node after each term's last. A term's parts are <c>node + 1</c>, that part's end, and so on.</summary>
    public readonly int[] Ends;

    /// <summary>The networks' edges, sorted by the node they lead to. The order within a seq is implied.</summary>
    public readonly NodeEdge[] Edges;

    /// <summary>
    /// What each number means, sorted by node. An activity's first slot is its duration; a lag of 0 needs none.
    /// </summary>
    public readonly Slot[] Slots;

    public readonly string[] Resources;

    public readonly string[] Budgets;

    public readonly bool HasChoices;

    public readonly bool HasDueDates;

    /// <summary>The reduced terms, where the generator listed them: see <see cref="NormalForm"/>.</summary>
    public int[][]? Rows { get; init; }

    /// <summary>Set once by whoever makes the outline, since <see cref="IdResolution"/> needs the rest of it.</summary>
    public Relations Relations = Relations.None;

    /// <summary>Set once by whoever makes the outline, after its <see cref="Relations"/>.</summary>
    public Staffing Staffing = Staffing.None;

    /// <summary>A link for each pair of nodes that its ids name, unless the two exclude each other.</summary>
    public NodeLink[] Links => Relations.Links;

    /// <summary>A dependency for each node that its first id names.</summary>
    public NodeDependency[] Dependencies => Relations.Dependencies;

    private string[] Ids => _ids ??= JoinNames();

    /// <summary>The same nodes, edges and slots with no link, dependency or staffing.</summary>
    public Outline WithoutRelations()
    {
        var plain = (Outline)MemberwiseClone();
        plain.Relations = Relations.None;
        plain.Staffing = Staffing.None;
        return plain;
    }

    /// <summary>Stops one of the paper's operations, which would pass over what the paper does not have.</summary>
    /// <exception cref="NotSupportedException">There is a link, a dependency or staffing.</exception>
    public void Refuse(string operation)
    {
        Relations.Refuse(operation);
        Staffing.Refuse(operation);
    }

    /// <summary>Stops an operation that would lose the due dates, or call a schedule the best without regard to them.</summary>
    /// <exception cref="NotSupportedException">There is a due date.</exception>
    public void RefuseDueDates(string operation) => Relations.Refuse(operation, HasDueDates ? nameof(Term.DueBy) : null);

    /// <summary>The edges into a node are those from this index up to that of the next node.</summary>
    public int FirstEdge(int node) => _firstEdge[node];

    /// <summary>A node's slots are those from this index up to that of the next node.</summary>
    public int FirstSlot(int node) => _firstSlot[node];

    public IEnumerable<int> PartsOf(int node)
    {
        for (int part = node + 1; part < Ends[node]; part = Ends[part])
            yield return part;
    }

    /// <summary>The names down to a node, joined by '/'. An unnamed term shares the id of the named one around it.</summary>
    public string IdOf(int node) => Ids[node];

    /// <summary>A named node's id as a term around it knows it.</summary>
    public string IdWithin(int term, int node) => Ids[term].Length == 0 ? Ids[node] : Ids[node].Remove(0, Ids[term].Length + 1);

    /// <summary>Whether a node is the dummy or an empty network, sequence or parallel group, which all mean the same.</summary>
    public bool IsDummy(int node) => Ends[node] == node + 1 && Kinds[node] != TermKind.Activity;

    public string SubjectOf(Slot slot) =>
        slot.Kind is QuantityKind.Uses or QuantityKind.Capacity ? Resources[slot.Subject] : Budgets[slot.Subject];

    /// <summary>Whether two nodes lie in different alternatives of one choice.</summary>
    public bool Exclusive(int earlier, int later)
    {
        int around = earlier;
        while (Ends[around] <= later)
            around = Parents[around];
        return around != earlier && Kinds[around] == TermKind.Xor;
    }

    /// <summary>A node as a message names it: its quoted id, or what it is and where.</summary>
    public string Describe(int node)
    {
        if (Names[node] is not null)
            return UserText.Quote(IdOf(node));
        if (node == 0)
            return "the project";

        string kind = Kinds[node] switch
        {
            TermKind.Dummy => "Dummy",
            TermKind.Hnet => "the network",
            TermKind.Xor => "the choice",
            TermKind.Seq => "the sequence",
            _ => "the parallel group",
        };
        int named = Array.FindIndex(Names, node, Ends[node] - node, name => name is not null);
        return named >= 0 ? $"{kind} around {Describe(named)}"
            : IdOf(node).Length > 0 ? $"{kind} in {UserText.Quote(IdOf(node))}"
            : kind;
    }

    /// <summary>One of the <see cref="Links"/> as a message names it: "the start-to-start link from 'A' to 'B'".</summary>
    public string DescribeLink(int link) =>
        DescribeLink(Links[link].Kind, Describe(Links[link].Before), Describe(Links[link].After));

    public string DescribeStatedLink(int statement)
    {
        StatedLink link = Relations.StatedLinks[statement];
        return DescribeLink(link.Kind, DescribeEnd(link.Before), DescribeEnd(link.After));

        string DescribeEnd(LinkEnd end) => end.Id is null ? Describe(end.Vertex) : UserText.Quote(end.Id);
    }

    /// <summary>What a link with these lags asks: "'B' starts at least 2 after 'A' finishes".</summary>
    public string DescribeLags(NodeLink link, int? least, int? most)
    {
        string distance = (least, most) switch
        {
            ({ } lag, null) => lag == 0 ? "no sooner than" : lag > 0 ? $"at least {Span(lag)}" : $"at most {Span(lag)}",
            (null, { } lag) => lag == 0 ? "no later than" : lag > 0 ? $"at most {Span(lag)}" : $"at least {Span(lag)}",
            ({ } lag, { } maxLag) when lag == maxLag => lag == 0 ? "just as" : $"exactly {Span(lag)}",
            ({ } lag, { } maxLag) => $"at least {UserText.Number(lag)} and at most {UserText.Number(maxLag)} after",
            _ => "at any time before or after",
        };
        return $"{Describe(link.After)} {(link.Kind.IsToFinish() ? "finishes" : "starts")} {distance} "
            + $"{Describe(link.Before)} {(link.Kind.IsFromFinish() ? "finishes" : "starts")}"
            + (Relations.StatedLinks[link.Statement].CountedIn is null ? "" : ", in working time");

        static string Span(long lag) => UserText.Number(Math.Abs(lag)) + (lag < 0 ? " before" : " after");
    }

    /// <summary>One of the <see cref="Dependencies"/> as a message names it: "the rule that 'A' requires 'B' or 'C'".</summary>
    public string DescribeDependency(int dependency)
    {
        NodeDependency rule = Dependencies[dependency];
        return $"the rule that {Describe(rule.Node)} {(rule.Kind == DependencyKind.Requires ? "requires" : "excludes")} "
            + string.Join(" or ", rule.Others.Select(Describe).Distinct());
    }

    private static string DescribeLink(LinkKind kind, string before, string after) =>
        $"the {(kind.IsFromFinish() ? "finish" : "start")}-to-{(kind.IsToFinish() ? "finish" : "start")} link "
        + $"from {before} to {after}";

    private string[] JoinNames()
    {
        string[] ids = new string[Count];
        for (int node = 0; node < Count; node++)
        {
            string around = node == 0 ? "" : ids[Parents[node]];
            ids[node] = Names[node] is not { } name ? around : around.Length == 0 ? name : around + "/" + name;
        }

        return ids;
    }
}
