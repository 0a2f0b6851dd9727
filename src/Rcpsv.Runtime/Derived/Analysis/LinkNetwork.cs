using Rcpsv.Verification;

namespace Rcpsv.Derived.Analysis;

/// <summary>
/// What a schedule's links and edges do together. A maximum lag leads back in time and closes loops, so no single pass serves.
/// </summary>
internal sealed class LinkNetwork
{
    private const long Unlimited = long.MaxValue / 2;

    private readonly ProjectData _project;
    private readonly PointNetwork _points;
    private readonly ILookup<int, int> _tightSources;

    public LinkNetwork(Schedule schedule)
    {
        _project = schedule.Project;
        _points = new(schedule.Project, schedule.Row, schedule.Starts);
        _tightSources = _points.Arcs.Where(arc => RoomIn(arc) == 0).ToLookup(arc => arc.To, arc => arc.From);
    }

    /// <summary>Cuts slacks down to those that all activities can use at once.</summary>
    /// <param name="slacks">By node: the most that each activity may have.</param>
    /// <param name="handOvers">Pairs of activities that must stay one after the other.</param>
    public void Limit(int[] slacks, IEnumerable<(int Before, int After)> handOvers)
    {
        // A delay passes back along an arc, less the room in it. Shortest paths are longest paths once the signs are turned.
        var delays = new DifferenceConstraints(_points.Times.Length);
        for (int point = 0; point < _points.Times.Length; point++)
            delays.Times[point] = _points.IsActivity(point) ? -slacks[point] : -Unlimited;
        for (int s = 0; s < _project.Numbers.Length; s++)
        {
            if (_project.Outline.Slots[s] is { Kind: QuantityKind.FinishBy, Node: int node } && _points.IsPresent[node])
            {
                int exit = _points.Exit(node).Point;
                delays.Times[exit] = Math.Max(delays.Times[exit], EndOf(node) - _project.Numbers[s]);
            }
        }

        foreach (PointArc arc in _points.Arcs)
            delays.Add(arc.To, arc.From, -RoomIn(arc));
        foreach ((int before, int after) in handOvers)
            delays.Add(after, before, EndOf(before) - _points.Times[after]);

        // The schedule keeps every arc, so no loop is positive.
        delays.Solve();
        for (int node = 0; node < slacks.Length; node++)
            slacks[node] = _points.IsActivity(node) ? (int)-delays.Times[node] : 0;
    }

    /// <summary>The activities that keep one from starting sooner, by links and edges, directly or through dummies.</summary>
    /// <param name="activity">The one that waits.</param>
    /// <param name="passed">The other points that need not be passed through again. It gains those that are met.</param>
    public IEnumerable<int> Holding(int activity, HashSet<int> passed)
    {
        Stack<int> open = new([activity]);
        while (open.TryPop(out int point))
        {
            foreach (int source in _tightSources[point])
            {
                if (_points.IsActivity(source))
                    yield return source;
                else if (passed.Add(source))
                    open.Push(source);
            }
        }
    }

    /// <summary>Whether an activity waits for a dummy whose own time comes from no activity.</summary>
    public bool WaitsForTime(int activity) => _tightSources[activity].Any(_points.FollowsFromTime);

    private long EndOf(int node) => _points.Times[_points.Exit(node).Point] + _points.Exit(node).Offset;

    private long RoomIn(PointArc arc) => _points.Times[arc.To] - _points.Times[arc.From] - arc.Distance;
}
