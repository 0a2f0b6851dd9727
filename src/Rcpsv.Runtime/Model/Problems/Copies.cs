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
    private readonly ILookup<int, int> _edgesFrom;
    private readonly Dictionary<ProcessingTime, int> _times = [];

    // The nodes that a link or a dependency singles out.
    private readonly HashSet<int> _related = [];

    public Copies(Problem problem)
    {
        _problem = problem;
        _outline = problem.Outline;
        _edgesFrom = Enumerable.Range(0, _outline.Edges.Length).ToLookup(edge => _outline.Edges[edge].Before);
        foreach (NodeLink link in _outline.Links)
            _related.UnionWith([link.Before, link.After]);
        foreach (NodeDependency dependency in _outline.Dependencies)
            _related.UnionWith([dependency.Node, .. dependency.Others]);

        // An old plan tells every activity from every other.
        if (problem.Criteria?.Has(ObjectiveKind.Changes) != true)
            FindIn(0);
    }

    /// <summary>Each copy with the next of its kind, as nodes.</summary>
    public List<(int First, int Second)> Pairs { get; } = [];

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

    private void FindIn(int node)
    {
        bool isNetwork = _outline.Kinds[node] is TermKind.Pll or TermKind.Hnet;
        foreach (IGrouping<int, int> sameSize in _outline.PartsOf(node).GroupBy(part => _outline.Ends[part] - part))
        {
            IEnumerable<int[]> kinds = isNetwork && sameSize.Count() > 1
                ? sameSize.GroupBy(Describe, SequenceComparer<int>.Instance).Select(kind => kind.ToArray())
                : sameSize.Select(part => new[] { part });
            foreach (int[] kind in kinds)
            {
                if (kind.Length > 1)
                    Pairs.AddRange(kind.Zip(kind.Skip(1)));
                else if (sameSize.Key > 1)
                    FindIn(kind[0]);
            }
        }
    }

    /// <summary>All that bears on a part's schedule, with what lies inside it counted from its own node.</summary>
    private int[] Describe(int part)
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
                facts.AddRange([.. _problem.Dues[node].SelectMany(due => new[] { due.Time, due.Weight }), -1]);
            facts.Add(_outline.FirstEdge(node + 1) - _outline.FirstEdge(node));
            for (int edge = _outline.FirstEdge(node); edge < _outline.FirstEdge(node + 1); edge++)
            {
                facts.Add(_outline.Edges[edge].Before - (node == part ? 0 : part));
                facts.Add(_problem.Project.LagOf(edge));
            }

            AddWork(node, facts);
        }

        foreach (int edge in _edgesFrom[part])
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
            facts.AddRange([_times[assignment.Time], assignment.Family, assignment.Settled.Length, assignment.Seats.Length]);
            facts.AddRange(assignment.Settled.SelectMany(demand => new[] { demand.Resource, demand.Units }));
            facts.AddRange(assignment.Seats.SelectMany(seat => seat.Prepend(seat.Length)));
        }
    }
}
