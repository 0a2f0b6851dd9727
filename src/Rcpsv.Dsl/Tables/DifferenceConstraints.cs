namespace Rcpsv;

/// <summary>
/// Points in time with least distances between them. It finds their earliest times, or a loop of positive length, by
/// Bellman-Ford with Tarjan's subtree disassembly: a loop is seen the moment it closes, whatever the size of the numbers.
/// </summary>
/// <remarks>
/// An arc may also be any function that never falls, as a distance in working time is. A loop through one proves nothing, since
/// the next lap may gain less, so the point that it moves starts a tree of its own.
/// </remarks>
internal sealed class DifferenceConstraints(int points)
{
    public const int NoArc = -1;

    private const int OffTree = -1;

    private readonly List<(int From, int To, long Distance, int NextOut)> _arcs = [];

    // Arcs counted from 1, so that 0 ends a list.
    private readonly int[] _firstOut = new int[points];
    private readonly int[] _cause = new int[points];

    // The tree of causes in preorder, as a ring through a root that is one past the points.
    private readonly int[] _next = new int[points + 1];
    private readonly int[] _previous = new int[points + 1];
    private readonly int[] _depth = new int[points + 1];

    private Dictionary<int, Func<long, long>>? _functions;

    /// <summary>Each point's least time before <see cref="Solve"/>, at first 0; and its earliest time after.</summary>
    public readonly long[] Times = new long[points];

    /// <summary>Keeps one point at least a distance after another, and returns the index of that arc.</summary>
    public int Add(int from, int to, long distance = 0)
    {
        _arcs.Add((from, to, distance, _firstOut[from]));
        _firstOut[from] = _arcs.Count;
        return _arcs.Count - 1;
    }

    /// <summary>Keeps one point no earlier than a function of another's time, and returns the index of that arc.</summary>
    public int Add(int from, int to, Func<long, long> earliest)
    {
        _functions ??= [];
        _functions.Add(_arcs.Count, earliest);
        return Add(from, to);
    }

    /// <summary>The arc that sets a point's time, or <see cref="NoArc"/>.</summary>
    public int CauseOf(int point) => _cause[point] - 1;

    public int SourceOf(int arc) => _arcs[arc].From;

    public long DistanceOf(int arc) => _arcs[arc].Distance;

    /// <summary>Null once <see cref="Times"/> keeps every arc; else the arcs of a positive loop, in the order they run.</summary>
    /// <param name="order">Every point, in the order in which most arcs run.</param>
    /// <param name="mostLaps">How often functions may move one point before the last of them counts as a loop alone.</param>
    public List<int>? Solve(IEnumerable<int>? order = null, int mostLaps = int.MaxValue)
    {
        Queue<int> queue = new(order ?? Enumerable.Range(0, points));
        int[] laps = _functions is null ? [] : new int[points];
        bool[] isQueued = new bool[points];
        Join(points, points);
        for (int point = 0; point < points; point++)
        {
            isQueued[point] = true;
            Attach(point, points);
        }

        while (queue.Count > 0)
        {
            int from = queue.Dequeue();
            isQueued[from] = false;
            for (int arc = _firstOut[from] - 1; arc >= 0 && _depth[from] != OffTree; arc = _arcs[arc].NextOut - 1)
            {
                (_, int to, long distance, _) = _arcs[arc];
                Func<long, long>? function = null;
                _functions?.TryGetValue(arc, out function);
                long time = function?.Invoke(Times[from]) ?? Times[from] + distance;
                if (time <= Times[to])
                    continue;

                int parent = function is null ? from : points;
                if (Detach(to, parent))
                    return LoopClosedBy(arc);
                if (function is not null && laps[to]++ == mostLaps)
                    return [arc];

                Times[to] = time;
                _cause[to] = arc + 1;
                Attach(to, parent);
                if (!isQueued[to])
                    queue.Enqueue(to);
                isQueued[to] = true;
            }
        }

        return null;
    }

    private void Attach(int point, int parent)
    {
        _depth[point] = _depth[parent] + 1;
        Join(point, _next[parent]);
        Join(parent, point);
    }

    /// <summary>Takes a point off the tree with all that follow from it. True if the one sought is among them.</summary>
    private bool Detach(int point, int sought)
    {
        int depth = _depth[point];
        if (depth == OffTree)
            return false;

        int member = point;
        do
        {
            if (member == sought)
                return true;
            _depth[member] = OffTree;
            member = _next[member];
        }
        while (_depth[member] > depth);

        Join(_previous[point], member);
        return false;
    }

    private void Join(int first, int second)
    {
        _next[first] = second;
        _previous[second] = first;
    }

    private List<int> LoopClosedBy(int closing)
    {
        List<int> loop = [closing];
        for (int point = SourceOf(closing); point != _arcs[closing].To; point = SourceOf(CauseOf(point)))
            loop.Add(CauseOf(point));
        loop.Reverse();
        return loop;
    }
}
