namespace Rcpsv;

/// <summary>
/// Points in time with least distances between them. It finds their earliest times, or a loop of positive length, by
/// Bellman-Ford with Tarjan's subtree disassembly: a loop is seen the moment it closes, whatever the size of the numbers.
/// </summary>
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

    /// <summary>Each point's least time before <see cref="Solve"/>, at first 0; and its earliest time after.</summary>
    public long[] Times { get; } = new long[points];

    /// <summary>Keeps one point at least a distance after another, and returns the index of that arc.</summary>
    public int Add(int from, int to, long distance = 0)
    {
        _arcs.Add((from, to, distance, _firstOut[from]));
        _firstOut[from] = _arcs.Count;
        return _arcs.Count - 1;
    }

    /// <summary>The arc that sets a point's time, or <see cref="NoArc"/>.</summary>
    public int CauseOf(int point) => _cause[point] - 1;

    public int SourceOf(int arc) => _arcs[arc].From;

    public long DistanceOf(int arc) => _arcs[arc].Distance;

    /// <summary>Null once <see cref="Times"/> keeps every arc; else the arcs of a positive loop, in the order they run.</summary>
    public List<int>? Solve()
    {
        Queue<int> queue = new(Enumerable.Range(0, points));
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
                if (Times[from] + distance <= Times[to])
                    continue;
                if (Detach(to, from))
                    return LoopClosedBy(arc);

                Times[to] = Times[from] + distance;
                _cause[to] = arc + 1;
                Attach(to, from);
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
