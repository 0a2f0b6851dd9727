using Rcpsv.Model;

namespace Rcpsv.Formats.Charts;

/// <summary>A link between two rows or junctions. Rows go by their place in the chart, and junctions follow them.</summary>
/// <param name="Before">Where it begins.</param>
/// <param name="After">Where it ends.</param>
/// <param name="Kind">Which of their points it binds.</param>
/// <param name="Lags">In words, as in "lag 1 max 3"; empty for a lag of 0.</param>
internal readonly record struct RowLink(int Before, int After, LinkKind Kind = LinkKind.FinishToStart, string Lags = "");

/// <summary>
/// A schedule's edges and links as they run between a chart's rows. A term with no row of its own is entered and left through
/// junctions, so that a thousand activities after another thousand take two thousand links, not a million.
/// </summary>
internal sealed class RowLinks
{
    private readonly Chart _chart;
    private readonly Outline _outline;
    private readonly bool[] _reached;
    private readonly bool[] _followed;
    private readonly bool[] _preceded;

    // By node: its own row or -1, and the rows within it that start first and end last, or -1 if it holds no work.
    private readonly int[] _rows;
    private readonly int[] _firsts;
    private readonly int[] _lasts;
    private readonly Dictionary<(int Node, bool IsExit), int> _junctions = [];
    private readonly Queue<(int Node, bool IsExit)> _unconnected = [];

    private RowLinks(Chart chart)
    {
        _chart = chart;
        _outline = chart.Schedule.Project.Outline;
        _reached = _outline.ReachedBy(chart.Schedule.Row);
        _followed = _outline.Followed();
        _preceded = new bool[_outline.Count];
        foreach ((_, int after, _) in _outline.Precedences())
            _preceded[after] = true;

        Dictionary<string, int> places = Enumerable.Range(0, chart.Rows.Length).ToDictionary(index => chart.Rows[index].Id);
        _rows = [.. _outline.Names.Select((name, node) =>
            name is not null && _reached[node] ? places.GetValueOrDefault(_outline.IdOf(node), -1) : -1)];
        _firsts = Least(row => row.Start);
        _lasts = Least(row => -row.End);
    }

    public static List<RowLink> Of(Chart chart) => [.. new RowLinks(chart).All()];

    private IEnumerable<RowLink> All()
    {
        ProjectData project = _chart.Schedule.Project;
        foreach ((int before, int after, int edge) in _outline.Precedences().Where(pair => _reached[pair.After]))
        {
            int lag = edge == Precedence.InSequence ? 0 : project.LagOf(edge);
            yield return new(Gate(before, isExit: true), Gate(after, isExit: false), Lags: Describe(lag, null));
        }

        for (int index = 0; index < _outline.Links.Length; index++)
        {
            NodeLink link = _outline.Links[index];
            if (!_reached[link.Before] || !_reached[link.After])
                continue;

            (int? least, int? most) = project.LagsOf(index);
            int before = link.Kind.IsFromFinish() || _firsts[link.Before] < 0 ? Gate(link.Before, true) : _firsts[link.Before];
            int after = !link.Kind.IsToFinish() || _lasts[link.After] < 0 ? Gate(link.After, false) : _lasts[link.After];
            yield return new(before, after, link.Kind, Describe(least, most));
        }

        while (_unconnected.TryDequeue(out (int Node, bool IsExit) gate))
        {
            bool[] inner = gate.IsExit ? _followed : _preceded;
            int junction = _junctions[gate];
            foreach (int part in _outline.PartsOf(gate.Node).Where(part => _reached[part] && !inner[part]))
                yield return gate.IsExit ? new(Gate(part, isExit: true), junction) : new(junction, Gate(part, isExit: false));
        }
    }

    /// <summary>Where links enter a term or leave it. A dummy is one junction for both.</summary>
    private int Gate(int node, bool isExit)
    {
        if (_rows[node] >= 0)
            return _rows[node];

        (int, bool) gate = (node, isExit && !_outline.IsDummy(node));
        if (_junctions.TryAdd(gate, _chart.Rows.Length + _junctions.Count))
            _unconnected.Enqueue(gate);
        return _junctions[gate];
    }

    /// <summary>By node: its own row, or else the row within it that has the least key.</summary>
    private int[] Least(Func<ChartRow, int> key)
    {
        int[] least = [.. _rows];
        for (int node = _outline.Count - 1; node > 0; node--)
        {
            int parent = _outline.Parents[node];
            if (least[node] < 0 || _rows[parent] >= 0)
                continue;
            if (least[parent] < 0 || key(_chart.Rows[least[node]]) <= key(_chart.Rows[least[parent]]))
                least[parent] = least[node];
        }

        return least;
    }

    private string Describe(int? least, int? most) =>
        ((least is { } lag ? lag == 0 ? "" : $"lag {_chart.Units.Length(lag)}" : "no least lag")
            + (most is { } maxLag ? $" max {_chart.Units.Length(maxLag)}" : "")).TrimStart();
}
