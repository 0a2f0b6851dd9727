namespace Rcpsv.Formats.Plans;

/// <summary>
/// Finds links whose removal leaves no cycle. As in the language, a link leads from everything in one task to everything in the
/// other, so each task is a way in and a way out. Where a topological order gets stuck, the latest link of one cycle goes.
/// </summary>
internal sealed class LinkLoops
{
    private readonly List<(int From, int To, PlanLink? Link)> _arcs;
    private readonly Stack<int> _ready = [];
    private readonly ArcLists _leaving;
    private readonly ArcLists _entering;
    private readonly bool[] _gone;
    private readonly int[] _waiting;

    private LinkLoops(Plan plan)
    {
        _arcs = new((3 * plan.Tasks.Count) + plan.Links.Count);
        Dictionary<PlanTask, int> into = new(plan.Tasks.Count);
        foreach (PlanTask task in plan.Tasks)
        {
            into.Add(task, 2 * into.Count);
            _arcs.Add((into[task], into[task] + 1, null));
            if (task.Parent is { } parent)
            {
                _arcs.Add((into[parent], into[task], null));
                _arcs.Add((into[task] + 1, into[parent] + 1, null));
            }
        }

        foreach (PlanLink link in plan.Links)
            _arcs.Add((into[link.Before] + 1, into[link.After], link));
        _gone = new bool[_arcs.Count];
        _waiting = new int[2 * into.Count];
        _leaving = new(_waiting.Length, _arcs.Count);
        _entering = new(_waiting.Length, _arcs.Count);
        for (int arc = 0; arc < _arcs.Count; arc++)
        {
            _leaving.Add(_arcs[arc].From, arc);
            _entering.Add(_arcs[arc].To, arc);
            _waiting[_arcs[arc].To]++;
        }
    }

    public static HashSet<PlanLink> Closing(Plan plan) => [.. new LinkLoops(plan).Run()];

    private IEnumerable<PlanLink> Run()
    {
        foreach (int node in Enumerable.Range(0, _waiting.Length).Where(node => _waiting[node] == 0))
            _ready.Push(node);

        Advance();
        for (int node = 0; node < _waiting.Length; node++)
        {
            while (_waiting[node] > 0)
            {
                // Links come after the arcs of the outline, which alone form no cycle.
                int latest = CycleBehind(node).Max();
                yield return _arcs[latest].Link!;
                Remove(latest);
                Advance();
            }
        }
    }

    private void Advance()
    {
        while (_ready.TryPop(out int node))
        {
            while (_leaving.FirstLeft(node, _gone) is >= 0 and int arc)
                Remove(arc);
        }
    }

    private void Remove(int arc)
    {
        _gone[arc] = true;
        if (--_waiting[_arcs[arc].To] == 0)
            _ready.Push(_arcs[arc].To);
    }

    private List<int> CycleBehind(int node)
    {
        List<int> path = [];
        Dictionary<int, int> reachedAt = [];
        while (reachedAt.TryAdd(node, path.Count))
        {
            path.Add(_entering.FirstLeft(node, _gone));
            node = _arcs[path[^1]].From;
        }

        return path[reachedAt[node]..];
    }

    /// <summary>The arcs at each node, as linked lists in two arrays. Both hold an arc plus 1, so that 0 ends a list.</summary>
    private sealed class ArcLists(int nodes, int arcs)
    {
        private readonly int[] _first = new int[nodes];
        private readonly int[] _next = new int[arcs];

        public void Add(int node, int arc)
        {
            _next[arc] = _first[node];
            _first[node] = arc + 1;
        }

        /// <summary>An arc at a node that is not gone, or -1.</summary>
        public int FirstLeft(int node, bool[] gone)
        {
            while (_first[node] > 0 && gone[_first[node] - 1])
                _first[node] = _next[_first[node] - 1];
            return _first[node] - 1;
        }
    }
}
