namespace Rcpsv.Model;

/// <summary>
/// Parts of one network that differ in nothing but their names, under a problem's scenario too. Swapping two of them turns any
/// schedule into another of the same score, so a proof needs only one order of them. Copies within copies are left alone, since
/// an order inside each would have to survive the swaps.
/// </summary>
internal sealed class Copies
{
    private readonly Problem _problem;
    private readonly Outline _outline;
    private readonly Dictionary<ProcessingTime, int> _times = [];

    // By node. Copies have equal hashes, and nearly all other parts do not, which spares describing them.
    private readonly int[] _hashes;
    private readonly List<long> _sorted = [];

    // The nodes that a link or a dependency singles out.
    private readonly HashSet<int> _related = [];

    public Copies(Problem problem)
    {
        _problem = problem;
        _outline = problem.Outline;
        _hashes = new int[_outline.Count];
        for (int node = _outline.Count - 1; node >= 0; node--)
            _hashes[node] = HashOf(node);
        foreach (NodeLink link in _outline.Links)
            _related.UnionWith(new[] { link.Before, link.After });
        foreach (NodeDependency dependency in _outline.Dependencies)
            _related.UnionWith(dependency.Others.Prepend(dependency.Node));

        // An old plan tells every activity from every other.
        if (problem.Criteria?.Has(ObjectiveKind.Changes) != true)
            FindIn(0);
    }

    /// <summary>Each copy with the next of its kind, as nodes.</summary>
    public readonly List<(int First, int Second)> Pairs = [];

    /// <summary>Whether a row is the one that stands for all that differ from it by swapping copies.</summary>
    public bool IsInOrder(int[] row) => Pairs.TrueForAll(pair => CompareChoices(row, pair.First, pair.Second) <= 0);

    /// <summary>Orders two copies by the alternatives taken in them, of which there is a sorted list.</summary>
    public int CompareChoices(int[] taken, int first, int second)
    {
        ReadOnlySpan<int> one = Within(taken, first);
        ReadOnlySpan<int> other = Within(taken, second);
        for (int i = 0; i < one.Length && i < other.Length; i++)
        {
            if (one[i] - first != other[i] - second)
                return (one[i] - first).CompareTo(other[i] - second);
        }

        return one.Length.CompareTo(other.Length);
    }

    private ReadOnlySpan<int> Within(int[] nodes, int term)
    {
        return nodes.AsSpan(Rank(term)..Rank(_outline.Ends[term]));

        int Rank(int node) => Array.BinarySearch(nodes, node) is var found && found >= 0 ? found : ~found;
    }

    private int HashOf(int node)
    {
        const int Prime = 1_000_003;
        int hash = (int)_outline.Kinds[node];
        for (int s = _outline.FirstSlot(node); s < _outline.FirstSlot(node + 1); s++)
        {
            if (_outline.Slots[s].Kind is QuantityKind.Duration or QuantityKind.Uses)
                hash = unchecked((((hash * Prime) + _outline.Slots[s].Subject) * Prime) + _problem.Project.Numbers[s]);
        }

        for (int part = node + 1; part < _outline.Ends[node]; part = _outline.Ends[part])
            hash = unchecked((hash * Prime) ^ _hashes[part]);
        return hash;
    }

    private void FindIn(int node)
    {
        bool isNetwork = _outline.Kinds[node] is TermKind.Pll or TermKind.Hnet;
        HashSet<int>? copies = isNetwork && HasEqualHashes(node) ? PairUp(node) : null;
        for (int part = node + 1; part < _outline.Ends[node]; part = _outline.Ends[part])
        {
            if (_outline.Ends[part] > part + 1 && copies?.Contains(part) != true)
                FindIn(part);
        }
    }

    private bool HasEqualHashes(int network)
    {
        _sorted.Clear();
        for (int part = network + 1; part < _outline.Ends[network]; part = _outline.Ends[part])
        {
            // Copies have the same predecessors, of which one tells most parts apart.
            bool hasEdge = _outline.FirstEdge(part) < _outline.FirstEdge(part + 1);
            _sorted.Add(((long)_hashes[part] << 32) + (hasEdge ? _outline.Edges[_outline.FirstEdge(part)].Before : 0));
        }

        _sorted.Sort();
        for (int i = 1; i < _sorted.Count; i++)
        {
            if (_sorted[i] == _sorted[i - 1])
                return true;
        }

        return false;
    }

    /// <summary>Adds the pairs among a network's parts, and returns the parts in them.</summary>
    private HashSet<int> PairUp(int network)
    {
        ILookup<int, int> edgesFrom = _outline.PartsOf(network)
            .SelectMany(EdgesInto)
            .ToLookup(edge => _outline.Edges[edge].Before);
        IEnumerable<IGrouping<int[], int>> kinds = _outline.PartsOf(network)
            .GroupBy(part => _hashes[part])
            .Where(alike => alike.Count() > 1)
            .SelectMany(alike => alike.GroupBy(part => Describe(part, edgesFrom[part]), SequenceComparer<int>.Instance));
        HashSet<int> copies = [];
        foreach (IGrouping<int[], int> kind in kinds.Where(kind => kind.Count() > 1))
        {
            Pairs.AddRange(kind.Zip(kind.Skip(1)));
            copies.UnionWith(kind);
        }

        return copies;
    }

    private IEnumerable<int> EdgesInto(int part) =>
        Enumerable.Range(_outline.FirstEdge(part), _outline.FirstEdge(part + 1) - _outline.FirstEdge(part));

    /// <summary>All that bears on a part's schedule, with what lies inside it counted from its own node.</summary>
    private int[] Describe(int part, IEnumerable<int> edgesOut)
    {
        List<int> facts = [];
        for (int node = part; node < _outline.Ends[part]; node++)
        {
            facts.Add((int)_outline.Kinds[node]);
            facts.Add(_outline.Ends[node] - part);
            facts.Add(_problem.Allows(node) ? 1 : 0);
            facts.Add(_related.Contains(node) ? node : -1);
            facts.Add(_problem.PinOf(node));
            Window window = _problem.Narrow(Window.Open, node);
            facts.Add(window.Release);
            facts.Add(window.Deadline);
            if (_problem.Dues.Count > 0)
                facts.AddRange(_problem.Dues[node].SelectMany(due => new[] { due.Time, due.Weight }).Append(-1));
            facts.Add(_outline.FirstEdge(node + 1) - _outline.FirstEdge(node));
            for (int edge = _outline.FirstEdge(node); edge < _outline.FirstEdge(node + 1); edge++)
            {
                facts.Add(_outline.Edges[edge].Before - (node == part ? 0 : part));
                facts.Add(_problem.Project.LagOf(edge));
            }

            AddWork(node, facts);
        }

        foreach (int edge in edgesOut)
        {
            facts.Add(_outline.Edges[edge].After);
            facts.Add(_problem.Project.LagOf(edge));
        }

        return [.. facts];
    }

    private void AddWork(int node, List<int> facts)
    {
        for (int s = _outline.FirstSlot(node); s < _outline.FirstSlot(node + 1); s++)
        {
            if (_outline.Slots[s].Kind is not (QuantityKind.Duration or QuantityKind.Uses or QuantityKind.Consumes))
                continue;

            facts.Add((int)_outline.Slots[s].Kind);
            facts.Add(_outline.Slots[s].Subject);
            facts.Add(_problem.Project.Numbers[s]);
        }

        // No kind of number is negative, so this ends the list.
        facts.Add(-1);
        if (_problem.Workforce?.AssignmentOf(node) is { } assignment)
        {
            _times.TryAdd(assignment.Time, _times.Count);
            facts.Add(_times[assignment.Time]);
            facts.Add(assignment.Family);
            facts.Add(assignment.Settled.Length);
            facts.Add(assignment.Seats.Length);
            facts.AddRange(assignment.Settled.SelectMany(demand => new[] { demand.Resource, demand.Units }));
            facts.AddRange(assignment.Seats.SelectMany(seat => seat.Prepend(seat.Length)));
        }
    }
}
