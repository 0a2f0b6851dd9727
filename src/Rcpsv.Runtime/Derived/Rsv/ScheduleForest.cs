using Rcpsv.Derived.Analysis;
using Rcpsv.Model;
using static Rcpsv.UserText;

namespace Rcpsv.Derived.Rsv;

/// <summary>
/// The heart of Lemma 2: an activity of an active schedule starts at 0 or just as another ends, so the schedule is a forest.
/// Any activity that ends then would do as its parent. The one that it really waits for makes the term easier to read: a
/// predecessor, or else the last holder of one of its resources.
/// </summary>
internal sealed class ScheduleForest
{
    private const int None = -1;
    private const int AnyResource = -1;

    private readonly ScheduleNetwork _network;
    private readonly List<int> _roots = [];
    private readonly List<int>?[] _children;
    private readonly int[] _parents;

    /// <exception cref="NotSupportedException">An activity starts after 0 when no other ends.</exception>
    public ScheduleForest(ScheduleNetwork network)
    {
        _network = network;
        _children = new List<int>?[network.Starts.Length];
        _parents = new int[network.Starts.Length];
        Dictionary<(int Time, int Resource), int> ending = [];
        foreach (int job in network.Jobs.Where(job => network.DurationOf(job) > 0))
        {
            ending.TryAdd((network.EndOf(job), AnyResource), job);
            foreach (Demand demand in network.DemandsOf(job))
                ending.TryAdd((network.EndOf(job), demand.Resource), job);
        }

        foreach (int job in network.Jobs)
        {
            int start = network.Starts[job];
            int parent = _parents[job] = ParentOf(job, ending);
            if (network.NodeOf(job) < 0)
                continue;
            if (start > 0 && parent == None)
                throw Idle(job);
            if (start > 0)
                _children[parent] ??= [];
            (start == 0 ? _roots : _children[parent]!).Add(job);
        }
    }

    /// <summary>The forest as a term: a seq for each unbranched path, and a pll where it branches.</summary>
    /// <param name="activityAt">The ground activity for a node of the outline.</param>
    public Term ToTerm(Func<int, Term> activityAt)
    {
        // Later paths first, so that no schedule is too long for the stack.
        var paths = new Term[_children.Length];
        IEnumerable<int> heads = _children.Where(children => children is { Count: > 1 }).SelectMany(children => children!);
        foreach (int head in heads.Concat(_roots).OrderByDescending(job => _network.Starts[job]))
        {
            int job = head;
            List<Term> path = [activityAt(_network.NodeOf(job))];
            while (_children[job] is [int only])
            {
                job = only;
                path.Add(activityAt(_network.NodeOf(job)));
            }

            if (_children[job] is { } branches)
                path.Add(Terms.Pll(branches.Select(branch => paths[branch])));
            paths[head] = path.Count == 1 ? path[0] : Terms.Seq(path);
        }

        return _roots.Count == 1 ? paths[_roots[0]] : Terms.Pll(_roots.Select(root => paths[root]));
    }

    private int ParentOf(int job, Dictionary<(int Time, int Resource), int> ending)
    {
        int start = _network.Starts[job];
        foreach (Arc arc in _network.Instance.Predecessors[job])
        {
            // What takes no time hands on its own parent.
            if (_network.EndOf(arc.Job) == start)
                return _network.DurationOf(arc.Job) > 0 ? arc.Job : _parents[arc.Job];
        }

        foreach (Demand demand in _network.DemandsOf(job))
        {
            if (ending.TryGetValue((start, demand.Resource), out int holder))
                return holder;
        }

        return ending.GetValueOrDefault((start, AnyResource), None);
    }

    private NotSupportedException Idle(int job) => new(
        $"RSV cannot express {CauseOfWait(job)}: {_network.Instance.Problem.Outline.Describe(_network.NodeOf(job))} starts at "
        + $"{Number(_network.Starts[job])}, when no activity ends, and seq and pll have no way to wait.");

    private string CauseOfWait(int job)
    {
        Instance instance = _network.Instance;
        int start = _network.Starts[job];
        for (int waiting = job; waiting != None;)
        {
            int current = waiting;
            waiting = None;
            int node = _network.NodeOf(current);
            if (instance.Jobs[current].Release == start && (node < 0 || instance.Problem.ReleaseOf(node) < start))
                return "an earliest start (NotBefore)";

            foreach (Arc arc in instance.Predecessors[current])
            {
                if (_network.EndOf(arc.Job) + arc.Lag == start && arc.Lag > 0)
                    return "a lag";
                if (_network.EndOf(arc.Job) == start)
                    waiting = arc.Job;
            }
        }

        return "a scenario's pins, present time or downtime";
    }
}
