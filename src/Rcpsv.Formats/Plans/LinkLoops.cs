namespace Rcpsv.Formats.Plans;

/// <summary>
/// Finds links whose removal leaves no cycle. As in the language, a link leads from everything in one task to everything in the
/// other, so each task is a way in and a way out. Where a topological order gets stuck, the latest link of one cycle goes.
/// </summary>
internal sealed class LinkLoops
{
    private readonly List<(int From, int To, PlanLink? Link)> _arcs = [];
    private readonly Stack<int> _ready = [];
    private readonly ILookup<int, int> _leaving;
    private readonly ILookup<int, int> _entering;
    private readonly bool[] _gone;
    private readonly int[] _waiting;

    private LinkLoops(Plan plan)
    {
        Dictionary<PlanTask, int> into = plan.Tasks.Select((task, index) => (task, 2 * index)).ToDictionary();
        foreach (PlanTask task in plan.Tasks)
        {
            _arcs.Add((into[task], into[task] + 1, null));
            if (task.Parent is { } parent)
            {
                _arcs.Add((into[parent], into[task], null));
                _arcs.Add((into[task] + 1, into[parent] + 1, null));
            }
        }

        foreach (PlanLink link in plan.Links)
            _arcs.Add((into[link.Before] + 1, into[link.After], link));
        _leaving = Enumerable.Range(0, _arcs.Count).ToLookup(arc => _arcs[arc].From);
        _entering = Enumerable.Range(0, _arcs.Count).ToLookup(arc => _arcs[arc].To);
        _gone = new bool[_arcs.Count];
        _waiting = [.. Enumerable.Range(0, 2 * into.Count).Select(node => _entering[node].Count())];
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
            foreach (int arc in _leaving[node].Where(arc => !_gone[arc]))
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
            path.Add(_entering[node].First(arc => !_gone[arc]));
            node = _arcs[path[^1]].From;
        }

        return path[reachedAt[node]..];
    }
}
