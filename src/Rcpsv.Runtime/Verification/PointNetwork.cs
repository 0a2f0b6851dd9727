using Rcpsv.Model;

namespace Rcpsv.Verification;

/// <summary>
/// Start times laid over the edges and links that bind in their row, with each dummy as early as those allow. An activity or a
/// dummy is one point, its node. Any other term has four: an entry and an exit around all of it, for edges; and a start and a
/// finish around its members, for links. Its members are its activities or, where none runs, its last dummies.
/// </summary>
/// <remarks>
/// "A term starts by then" asks only that some activity does. The arc then takes the one that is first in these start times, and
/// likewise the last for a finish. So whatever keeps all arcs keeps the links.
/// </remarks>
internal sealed class PointNetwork
{
    private const int PointsPerNode = 4;
    private const int None = -1;

    // Dummies in a loop of counted lags can push each other for ever, a little on each lap.
    private const int MostLaps = 1_000_000;

    private readonly Schedule _schedule;
    private readonly ProjectData _project;
    private readonly Outline _outline;
    private readonly int[] _starts;
    private readonly DifferenceConstraints _earliest;
    private readonly List<PointArc> _arcs = [];

    // By node: whether an activity runs in it, and whether its members are among those of the term around it.
    private readonly bool[] _works;
    private readonly bool[] _isMember;

    // By node: the member that starts first and the one that ends last.
    private readonly int[] _first;
    private readonly int[] _last;

    /// <param name="schedule">It need not hold. An activity without a start counts as not carried out.</param>
    public PointNetwork(Schedule schedule)
    {
        _schedule = schedule;
        _project = schedule.Project;
        _outline = _project.Outline;
        _starts = schedule.Starts;
        _earliest = new(PointsPerNode * _outline.Count);
        _works = new bool[_outline.Count];
        _isMember = new bool[_outline.Count];
        _first = new int[_outline.Count];
        _last = new int[_outline.Count];
        IsPresent = _outline.ReachedBy(schedule.Row);
        FindMembers();
        FindFirstAndLast();
        AddTerms();
        AddLinks();

        // An activity stays where it is, so an arc into it can only be checked.
        PointArc[] moving = [.. _arcs.Where(arc => !IsActivity(arc.To))];
        foreach (PointArc arc in moving)
        {
            if (arc.CountedIn is null)
                _earliest.Add(arc.From, arc.To, arc.Distance);
            else
                _earliest.Add(arc.From, arc.To, time => arc.Earliest(time + arc.Source.Offset));
        }

        List<int> loop = _earliest.Solve(mostLaps: MostLaps) ?? [];
        Loop = [.. loop.Select(arc => moving[arc].Link).Where(link => link != None).Distinct()];
        FindFirstAndLast();
    }

    public IReadOnlyList<PointArc> Arcs => _arcs;

    /// <summary>By point. They mean nothing where there is a <see cref="Loop"/>.</summary>
    public long[] Times => _earliest.Times;

    /// <summary>By node: whether it is carried out.</summary>
    public readonly bool[] IsPresent;

    /// <summary>Links that leave some dummies no times at all; mostly none.</summary>
    public readonly int[] Loop;

    public bool IsActivity(int point) => point < _outline.Count && _outline.Kinds[point] == TermKind.Activity;

    /// <summary>Whether a point's time goes back to 0 or to an earliest start, with no activity on the way.</summary>
    public bool FollowsFromTime(int point)
    {
        // Counted lags can leave the causes in a circle.
        for (int step = 0; step < Times.Length && _earliest.CauseOf(point) is int arc and not DifferenceConstraints.NoArc; step++)
            point = _earliest.SourceOf(arc);
        return !IsActivity(point);
    }

    public bool Binds(NodeLink link) => _first[link.Before] != None && _first[link.After] != None;

    /// <summary>The time of a term's start or finish. Where that stands for several dummies, the first and the last.</summary>
    public (long Earliest, long Latest) TimeOf(int node, bool isFinish)
    {
        long start = Times[_first[node]];
        long finish = EndOf(_last[node]);
        return !_works[node] ? (start, finish) : isFinish ? (finish, finish) : (start, start);
    }

    /// <summary>The point by which all of a term is over, and the time from that point until then.</summary>
    public Anchor Exit(int node) => IsLeaf(node) ? Finish(node) : new((3 * _outline.Count) + node, 0);

    private static Anchor Entry(int node) => new(node, 0);

    private Anchor Start(int node) => IsLeaf(node) ? Entry(node) : new(_outline.Count + node, 0);

    private Anchor Finish(int node) => IsLeaf(node) ? new(node, EndOf(node) - Times[node]) : new((2 * _outline.Count) + node, 0);

    private bool IsLeaf(int node) => _outline.Ends[node] == node + 1;

    private long EndOf(int leaf) => IsActivity(leaf) ? _schedule.EndOf(leaf) : Times[leaf];

    private void FindMembers()
    {
        for (int node = _outline.Count - 1; node >= 0; node--)
        {
            if (IsActivity(node))
            {
                IsPresent[node] &= _starts[node] != Schedule.Absent;
                _works[node] = IsPresent[node];
                Times[node] = _starts[node];
            }

            if (node > 0)
                _works[_outline.Parents[node]] |= _works[node];
        }

        bool[] followed = _outline.Followed();
        for (int node = 1; node < _outline.Count; node++)
            _isMember[node] = IsPresent[node] && (_works[_outline.Parents[node]] ? _works[node] : !followed[node]);
    }

    private void FindFirstAndLast()
    {
        Array.Fill(_first, None);
        for (int node = _outline.Count - 1; node > 0; node--)
        {
            if (IsLeaf(node) && IsPresent[node])
            {
                _first[node] = node;
                _last[node] = node;
            }

            if (!_isMember[node] || _first[node] == None)
                continue;

            int around = _outline.Parents[node];
            if (_first[around] == None || EndOf(_last[node]) > EndOf(_last[around]))
                _last[around] = _last[node];
            if (_first[around] == None || Times[_first[node]] <= Times[_first[around]])
                _first[around] = _first[node];
        }
    }

    private void AddTerms()
    {
        foreach ((int before, int after, int edge) in _outline.Precedences())
        {
            if (IsPresent[before] && IsPresent[after])
                Add(Exit(before), Entry(after), edge == Precedence.InSequence ? 0 : _project.LagOf(edge));
        }

        for (int node = 1; node < _outline.Count; node++)
        {
            int around = _outline.Parents[node];
            if (IsPresent[node])
            {
                Add(Entry(around), Entry(node));
                Add(Exit(node), Exit(around));
            }

            if (_isMember[node])
            {
                Add(Start(around), Start(node));
                Add(Finish(node), Finish(around));
            }
        }

        for (int s = 0; s < _outline.Slots.Length; s++)
        {
            if (_outline.Slots[s] is { Kind: QuantityKind.NotBefore, Node: int node } && !IsActivity(node))
                Times[node] = Math.Max(Times[node], _project.Numbers[s]);
        }
    }

    private void AddLinks()
    {
        for (int index = 0; index < _outline.Links.Length; index++)
        {
            NodeLink link = _outline.Links[index];
            if (!Binds(link))
                continue;

            (int? least, int? most) = _project.LagsOf(index);
            bool fromFinish = link.Kind.IsFromFinish();
            bool toFinish = link.Kind.IsToFinish();
            WorkingTime? counted = _project.CountedIn(index) is { } shifts ? _schedule.Staffed!.Calendars.Of(shifts) : null;

            // A lag of 0 keeps its points in order, however it is counted.
            if (least is { } lag)
                Add(Source(link.Before, fromFinish), Target(link.After, toFinish), lag, index, lag == 0 ? null : counted);
            if (most is not null)
                Add(Source(link.After, toFinish), Target(link.Before, fromFinish), -most.Value, index, counted);
        }

        Anchor Source(int node, bool isFinish) => isFinish || !_works[node] ? Finish(node) : Start(_first[node]);

        Anchor Target(int node, bool isFinish) => isFinish && _works[node] ? Finish(_last[node]) : Start(node);
    }

    private void Add(Anchor from, Anchor to, long lag = 0, int link = None, WorkingTime? countedIn = null) =>
        _arcs.Add(new(from, to, lag, link, countedIn));
}
