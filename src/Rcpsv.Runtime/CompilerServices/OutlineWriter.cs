namespace Rcpsv.CompilerServices;

/// <summary>An outline and its numbers that grow node by node, in the order of <see cref="Lowering"/>.</summary>
internal sealed class OutlineWriter
{
    private readonly List<TermKind> _kinds = [];
    private readonly List<int> _parents = [];
    private readonly List<string?> _names = [];
    private readonly List<int> _depths = [];
    private readonly List<NodeEdge> _edges = [];
    private readonly List<Slot> _slots = [];
    private readonly List<int> _numbers = [];
    private readonly Dictionary<string, int> _resources = new(StringComparer.Ordinal);
    private readonly Dictionary<string, int> _budgets = new(StringComparer.Ordinal);
    private readonly List<StatedDependency> _dependencies = [];

    // A link's vertices come after the network that states it, so they are looked up in its template's nodes at the end.
    private readonly List<(StatedLink Link, int[] Nodes)> _links = [];
    private StaffingBuilder? _staffing;
    private long _staffingSize;
    private int _activities;

    public int Count => _kinds.Count;

    /// <exception cref="InvalidProjectException">The project has grown past a limit.</exception>
    public int AddNode(TermKind kind, string? name, int parent)
    {
        int depth = parent < 0 ? 0 : _depths[parent] + 1;
        _activities += kind == TermKind.Activity ? 1 : 0;
        CheckLimits(depth);
        _kinds.Add(kind);
        _parents.Add(parent);
        _names.Add(name);
        _depths.Add(depth);
        return Count - 1;
    }

    public void ChangeKind(int node, TermKind kind) => _kinds[node] = kind;

    /// <summary>Gives the node added last the edges into a template's node, and the numbers on it.</summary>
    /// <param name="template">What to copy from.</param>
    /// <param name="own">The node in the template.</param>
    /// <param name="nodes">Where each of the template's nodes up to that one was written, and the rest will be.</param>
    public void CopyStatements(in TemplateValues template, int own, int[] nodes)
    {
        Outline outline = template.Outline;
        int edgeOffset = _edges.Count - outline.FirstEdge(own);
        for (int e = outline.FirstEdge(own); e < outline.FirstEdge(own + 1); e++)
            _edges.Add(new(nodes[outline.Edges[e].Before], nodes[own]));

        int firstLag = outline.FirstSlot(own + 1);
        while (firstLag > outline.FirstSlot(own) && outline.Slots[firstLag - 1].Kind == QuantityKind.Lag)
            firstLag--;
        CopySlots(template, outline.FirstSlot(own), firstLag, nodes, edgeOffset);
        foreach (StaffingRelation statement in template.Staffing?[own] ?? [])
            AddStaffing(statement, nodes[own]);
        CopySlots(template, firstLag, outline.FirstSlot(own + 1), nodes, edgeOffset);
    }

    /// <summary>Adds the dependencies of a template whose nodes are all written.</summary>
    public void CopyDependencies(Outline outline, int[] nodes)
    {
        foreach (StatedDependency dependency in outline.Relations.StatedDependencies)
            _dependencies.Add(dependency with { Owner = nodes[dependency.Owner] });
    }

    /// <summary>The id that a term of this name would have inside a node.</summary>
    public string IdIn(int node, string name)
    {
        Stack<string?> names = new();
        names.Push(name);
        for (; node >= 0; node = _parents[node])
            names.Push(_names[node]);
        return string.Join('/', names.OfType<string>());
    }

    /// <summary>The result, with its ids checked and looked up.</summary>
    public (Outline Outline, int[] Numbers) Finish(int[][]? rows, List<Fault> faults)
    {
        var outline = new Outline(
            [.. _kinds], [.. _parents], [.. _names], [.. _edges], [.. _slots], InOrder(_resources), InOrder(_budgets))
        {
            Rows = rows,
        };
        StructureCheck.Run(outline, faults);
        if (_links.Count + _dependencies.Count > 0)
        {
            StatedLink[] links = [.. _links.Select(each => Moved(each.Link, each.Nodes))];
            outline.Relations = IdResolution.Run(outline, links, [.. _dependencies.OrderBy(each => each.Owner)], faults);

            // A key may give an element the id of another alternative, and so bring it into a link.
            LinkCycles.Run(outline, faults);
        }

        if (_staffing is not null || _links.Count > 0)
            outline.Staffing = _staffing?.Finish(outline) ?? new([], [], outline);
        return (outline, [.. _numbers]);
    }

    private static StatedLink Moved(StatedLink link, int[] nodes)
    {
        return link with { Owner = nodes[link.Owner], Before = End(link.Before), After = End(link.After) };

        LinkEnd End(LinkEnd end) => end.Id is null ? new(null, nodes[end.Vertex]) : end;
    }

    private static int IndexOf(Dictionary<string, int> indices, string name) =>
        indices.TryAdd(name, indices.Count) ? indices.Count - 1 : indices[name];

    private static string[] InOrder(Dictionary<string, int> indices) =>
        [.. indices.OrderBy(entry => entry.Value).Select(entry => entry.Key)];

    private void CopySlots(in TemplateValues template, int first, int end, int[] nodes, int edgeOffset)
    {
        Outline outline = template.Outline;
        for (int s = first; s < end; s++)
        {
            Slot slot = outline.Slots[s];
            if (slot.Kind == QuantityKind.LinkLag)
            {
                StatedLink link = outline.Relations.StatedLinks[slot.Subject];
                _links.Add((link with { LagSlot = _slots.Count, CountedIn = template.CountedIn?[slot.Subject] }, nodes));
            }

            int subject = slot.Kind switch
            {
                QuantityKind.Uses or QuantityKind.Capacity => IndexOf(_resources, outline.SubjectOf(slot)),
                QuantityKind.Consumes or QuantityKind.Budget => IndexOf(_budgets, outline.SubjectOf(slot)),
                QuantityKind.Lag => slot.Subject + edgeOffset,
                QuantityKind.LinkLag or QuantityKind.LinkMaxLag => _links.Count - 1,
                _ => 0,
            };
            _slots.Add(new(slot.Kind, nodes[slot.Node], subject));
            _numbers.Add(template.Numbers[s]);
        }
    }

    private void AddStaffing(StaffingRelation statement, int node)
    {
        int[] numbers = statement.Numbers;
        _staffingSize += Math.Max(1, statement is PoolRelation pool ? pool.Resources.Length : numbers.Length);
        CheckLimits(depth: 0);
        _staffing ??= new(resource => IndexOf(_resources, resource));
        _slots.AddRange(Enumerable.Repeat(_staffing.Add(node, statement, _slots.Count), numbers.Length));
        _numbers.AddRange(numbers);
    }

    // Lists that share elements can stand for more than memory holds, and a getter can make up new ones for ever.
    private void CheckLimits(int depth)
    {
        (int Limit, string What)? passed =
            depth > Limits.Nesting ? (Limits.Nesting, "levels of nesting")
            : _activities > Limits.Activities ? (Limits.Activities, "activities")
            : Count >= Limits.Terms ? (Limits.Terms, "terms, counting dummies, networks and choices")
            : _edges.Count + _slots.Count > Limits.EdgesAndNumbers ? (Limits.EdgesAndNumbers, "edges and numbers")
            : _staffingSize > Limits.Staffing ? (Limits.Staffing, "members of pools, shifts and changeovers")
            : null;
        if (passed is (int limit, string what))
        {
            throw new InvalidProjectException(
                $"With the elements of its lists, the project is past the limit of {UserText.Grouped(limit)} {what}.");
        }
    }
}
