using Rcpsv.Verification;

namespace Rcpsv.Derived.Analysis;

/// <summary>
/// What a schedule's links and edges do together. A maximum lag leads back in time and closes loops, so no single pass serves.
/// </summary>
internal sealed class LinkNetwork
{
    private const long Unlimited = long.MaxValue / 2;

    private readonly ProjectData _project;
    private readonly StaffedWork? _staffed;
    private readonly int _makespan;
    private readonly PointNetwork _points;
    private readonly ILookup<int, int> _tightSources;
    private readonly (int Node, long Latest)[] _duePoints;

    /// <param name="schedule">It holds.</param>
    /// <param name="duePoints">Terms that must be over by a time, besides those with deadlines.</param>
    public LinkNetwork(Schedule schedule, (int Node, long Latest)[] duePoints)
    {
        _duePoints = duePoints;
        _project = schedule.Project;
        _staffed = schedule.Staffed;
        _makespan = schedule.Makespan;
        _points = new(schedule);
        _tightSources = _points.Arcs.Where(IsTight).ToLookup(arc => arc.To, arc => arc.From);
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
                EndBy(_points.Exit(node), _project.Numbers[s]);
        }

        foreach ((int node, long latest) in _duePoints)
            EndBy(_points.Exit(node), latest);

        IEnumerable<PointArc> changeovers = (_staffed?.Changeovers ?? []).Where(change => change.Before >= 0)
            .Select(change => Between(change.Before, change.After, change.Time, _staffed!.Calendars.OfResource(change.Resource)));
        foreach (PointArc arc in _points.Arcs.Concat(handOvers.Select(it => Between(it.Before, it.After))).Concat(changeovers))
        {
            if (_staffed is null)
                delays.Add(arc.To, arc.From, -RoomIn(arc));
            else
                delays.Add(arc.To, arc.From, turned => -DelayUntil(arc.Source, arc.Latest(TimeOf(arc.Target, -turned))));
        }

        // The schedule keeps every arc, so no loop is positive. Delays mostly pass from later points to earlier ones.
        delays.Solve(Enumerable.Range(0, _points.Times.Length).OrderByDescending(point => _points.Times[point]));
        for (int node = 0; node < slacks.Length; node++)
            slacks[node] = _points.IsActivity(node) ? (int)-delays.Times[node] : 0;

        void EndBy(Anchor exit, long time) =>
            delays.Times[exit.Point] = Math.Max(delays.Times[exit.Point], -DelayUntil(exit, time));
    }

    /// <summary>The activities that keep one from starting sooner, by links and edges, directly or through dummies.</summary>
    /// <param name="activity">The one that waits.</param>
    /// <param name="passed">The other points that need not be passed through again. It gains those that are met.</param>
    public IEnumerable<int> Holding(int activity, HashSet<int> passed)
    {
        Stack<int> open = new();
        open.Push(activity);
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

    private PointArc Between(int before, int after, int lag = 0, WorkingTime? countedIn = null) =>
        new(_points.Exit(before), new(after, 0), lag, link: -1, countedIn);

    private bool KeepsCalendars(int point) => _staffed is not null && _points.IsActivity(point);

    /// <summary>The time of a moment once its point is delayed.</summary>
    private long TimeOf(Anchor moment, long delay) => moment.Offset > 0 && KeepsCalendars(moment.Point)
        ? _staffed!.EndFrom(moment.Point, _points.Times[moment.Point] + delay)
        : _points.Times[moment.Point] + delay + moment.Offset;

    /// <summary>The longest delay of its point that leaves a moment no later than a time.</summary>
    private long DelayUntil(Anchor moment, long time)
    {
        long start = !KeepsCalendars(moment.Point) ? time - moment.Offset
            : moment.Offset > 0 ? _staffed!.LastStartToEndBy(moment.Point, Math.Min(time, _makespan))
            : _staffed!.LastStartBy(moment.Point, Math.Min(time, _makespan));
        return start - _points.Times[moment.Point];
    }

    /// <summary>Whether an arc would break if its second point were any sooner.</summary>
    private bool IsTight(PointArc arc)
    {
        long sooner = DelayUntil(new(arc.To, 0), _points.Times[arc.To] - 1);
        return arc.Earliest(TimeOf(arc.Source, 0)) > TimeOf(arc.Target, sooner);
    }

    private long RoomIn(PointArc arc) => _points.Times[arc.To] - _points.Times[arc.From] - arc.Distance;
}
