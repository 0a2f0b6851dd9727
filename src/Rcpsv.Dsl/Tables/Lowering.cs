using static Rcpsv.UserText;

namespace Rcpsv;

/// <summary>A term taken apart into its structure and its numbers, with the term that each node came from.</summary>
internal sealed class LoweredTerm(Outline outline, int[] numbers, Term[] sources)
{
    public readonly Outline Outline = outline;
    public readonly int[] Numbers = numbers;
    public readonly Term[] Sources = sources;
}

/// <summary>
/// Lowers a term to an <see cref="Outline"/> and checks its structure. Numbers are copied and never judged, so the generator
/// can pass the index of an expression in place of each.
/// </summary>
internal sealed class Lowering
{
    private readonly Term[] _sources;
    private readonly TermKind[] _kinds;
    private readonly string?[] _names;
    private readonly int[] _parents;
    private readonly NodeEdge[] _edges;
    private readonly Slot[] _slots;
    private readonly int[] _numbers;
    private readonly Dictionary<string, int> _resources = new(StringComparer.Ordinal);
    private readonly Dictionary<string, int> _budgets = new(StringComparer.Ordinal);

    // Faults are worded once the outline exists to name their nodes.
    private readonly List<Func<Outline, Fault>> _faults = [];
    private List<StatedLink>? _links;
    private List<StatedDependency>? _dependencies;
    private StaffingBuilder? _staffing;
    private bool _hasCycle;
    private Quantity[] _quantities = new Quantity[8];
    private int _nodeCount;
    private int _edgeCount;
    private int _slotCount;

    private Lowering(TermSize size)
    {
        _sources = new Term[size.Terms];
        _kinds = new TermKind[size.Terms];
        _names = new string?[size.Terms];
        _parents = new int[size.Terms];
        _edges = new NodeEdge[size.Edges];
        _slots = new Slot[size.Numbers];
        _numbers = new int[size.Numbers];
    }

    /// <summary>Null when the term is past a limit. With any other fault the outline serves only to locate faults.</summary>
    public static LoweredTerm? Lower(Term term, List<Fault> faults)
    {
        if (TermSize.Within(term, faults) is not { } size)
            return null;

        var lowering = new Lowering(size);
        lowering.AddParts(lowering.AddNode(term, -1));
        LoweredTerm lowered = lowering.Finish();
        faults.AddRange(lowering._faults.Select(fault => fault(lowered.Outline)));
        StructureCheck.Run(lowered.Outline, faults);
        if (term.HasRelations)
            lowering.Relate(lowered.Outline, faults);
        return lowered;
    }

    private LoweredTerm Finish() =>
        new(new(_kinds, _parents, _names, _edges, _slots, InOrder(_resources), InOrder(_budgets)), _numbers, _sources);

    private void Relate(Outline outline, List<Fault> faults)
    {
        outline.Relations = IdResolution.Run(outline, [.. _links ?? []], [.. _dependencies ?? []], faults);
        outline.Staffing = _staffing!.Finish(outline);
        if (outline.Links.Length > 0 && !_hasCycle)
            LinkCycles.Run(outline, faults);
    }

    private int AddNode(Term term, int parent)
    {
        int node = _nodeCount++;
        _sources[node] = term;
        _kinds[node] = term.Kind;
        _names[node] = term.Name;
        _parents[node] = parent;
        if (term.Statements is { } statements)
            AddQuantities(statements, node);
        if (term.HasRelations)
            AddRelations(term.Relations, node);
        return node;
    }

    private void AddQuantities(Chain<Quantity> statements, int node)
    {
        if (statements.Count > _quantities.Length)
            _quantities = new Quantity[2 * statements.Count];
        statements.CopyTo(_quantities);
        for (int i = 0; i < statements.Count; i++)
        {
            Quantity quantity = _quantities[i];
            int subject = quantity.Subject is null ? 0
                : IndexOf(quantity.Kind is QuantityKind.Uses or QuantityKind.Capacity ? _resources : _budgets, quantity.Subject);
            AddNumber(new(quantity.Kind, node, subject), quantity.Value);
        }
    }

    private void AddRelations(Relation[] relations, int node)
    {
        _links ??= [];
        _dependencies ??= [];
        _staffing ??= new(resource => IndexOf(_resources, resource));
        foreach (Relation relation in relations)
        {
            if (relation is LinkRelation link)
            {
                int statement = _links.Count;
                _links.Add(new(node, link.Before, link.After, link.Kind, _slotCount) { CountedIn = link.CountedIn });
                AddNumber(new(QuantityKind.LinkLag, node, statement), link.Lag);
                AddNumber(new(QuantityKind.LinkMaxLag, node, statement), link.MaxLag);
            }
            else if (relation is StaffingRelation staffing)
            {
                Slot slot = _staffing.Add(node, staffing, _slotCount);
                foreach (int number in staffing.Numbers)
                    AddNumber(slot, number);
            }
            else
            {
                _dependencies.Add(new(node, (DependencyRelation)relation));
            }
        }
    }

    /// <summary>Turns the positions in a network's own links, which end at an index, into nodes.</summary>
    private void PlaceLinks(int network, int end, int[] nodeOf)
    {
        for (int i = end - 1; i >= 0 && _links![i].Owner == network; i--)
        {
            if (_links[i] is { Before: (null, int before), After: (null, int after) })
                _links[i] = _links[i] with { Before = new(null, nodeOf[before]), After = new(null, nodeOf[after]) };
        }
    }

    private void AddNumber(Slot slot, int value)
    {
        _slots[_slotCount] = slot;
        _numbers[_slotCount++] = value;
    }

    private void AddParts(int node)
    {
        if (_sources[node] is HnetTerm hnet)
        {
            AddVertices(hnet.Network, node);
            return;
        }

        foreach (Term part in _sources[node].Parts)
            AddParts(AddNode(part, node));
    }

    private void AddVertices(Network network, int node)
    {
        Term[] vertices = network.Vertices;
        Edge[] edges = network.Edges;
        List<int[]> cycles = [];
        int[] order = TopologicalOrder.Of(vertices.Length, edges, cycles);

        // The edges into each vertex as a linked list, counted from 1 so that 0 ends it.
        int[] firstInto = new int[vertices.Length];
        int[] nextInto = new int[edges.Length];
        for (int e = edges.Length - 1; e >= 0; e--)
        {
            nextInto[e] = firstInto[edges[e].After];
            firstInto[edges[e].After] = e + 1;
        }

        int endOfLinks = _links?.Count ?? 0;
        int[] nodeOf = new int[vertices.Length];
        foreach (int vertex in order)
        {
            int after = AddNode(vertices[vertex], node);
            nodeOf[vertex] = after;
            for (int e = firstInto[vertex] - 1; e >= 0; e = nextInto[e] - 1)
            {
                if (edges[e].Lag != 0)
                    AddNumber(new(QuantityKind.Lag, after, _edgeCount), edges[e].Lag);
                _edges[_edgeCount++] = new(nodeOf[edges[e].Before], after);
            }

            AddParts(after);
        }

        PlaceLinks(node, endOfLinks, nodeOf);
        _hasCycle |= cycles.Count > 0;
        foreach (int[] cycle in cycles)
            _faults.Add(outline => CycleFault(outline, node, [.. cycle.Select(e => nodeOf[edges[e].Before])], cycle.Last()));
        foreach (string? name in network.Clashes.Select(clash => clash.Name).Distinct())
        {
            _faults.Add(outline => new(
                FaultKind.NameClash,
                $"Two different terms in {outline.Describe(node)} are named {Quote(name!)}. Use the same term in each edge, or "
                + "rename one.",
                node));
        }
    }

    private static Fault CycleFault(Outline outline, int network, int[] vertices, int closingEdge)
    {
        if (vertices.Length == 1)
        {
            string message = $"An edge leads from {outline.Describe(vertices[0])} to itself. Remove it.";
            return new(FaultKind.SelfEdge, message, network, closingEdge);
        }

        string path = string.Join(" → ", vertices.Append(vertices[0]).Select(
            vertex => outline.Names[vertex] is { } name ? Printable(name) : outline.Describe(vertex)));
        string place = outline.IdOf(network).Length == 0 ? "" : $" in {Quote(outline.IdOf(network))}";
        return new(FaultKind.Cycle, $"The edges{place} form a cycle: {path}. Remove one of them.", network, closingEdge);
    }

    private static int IndexOf(Dictionary<string, int> indices, string name)
    {
        if (indices.TryGetValue(name, out int index))
            return index;

        indices.Add(name, indices.Count);
        return indices.Count - 1;
    }

    private static string[] InOrder(Dictionary<string, int> indices)
    {
        string[] names = new string[indices.Count];
        foreach (KeyValuePair<string, int> entry in indices)
            names[entry.Value] = entry.Key;
        return names;
    }
}
