using static Rcpsv.UserText;

namespace Rcpsv;

/// <summary>
/// Proves from some of a project's numbers that its links cannot all hold, by a loop of positive length. Resources, unknown
/// numbers and whatever a choice can avoid are left out, so such a loop leaves no schedule. It is for the generator: at run time
/// the project is well formed, and infeasible.
/// </summary>
internal sealed class LagContradiction
{
    private const int PointsPerNode = 4;
    private const int StepsAtEachEnd = 10;

    private readonly Outline _outline;
    private readonly Func<int, int?> _numberAt;
    private readonly DifferenceConstraints _points;
    private readonly Dictionary<int, Step> _steps = [];
    private readonly bool[] _isSure;

    // Whether an activity runs in a term whenever the term is carried out.
    private readonly bool[] _works;

    private LagContradiction(Outline outline, Func<int, int?> numberAt, int assumed)
    {
        _outline = outline;
        _numberAt = numberAt;
        _points = new(Origin + 1);
        _isSure = new bool[outline.Count];
        _works = new bool[outline.Count];
        for (int node = 0; node < outline.Count; node++)
        {
            int around = outline.Parents[node];
            _isSure[node] = (node <= assumed && assumed < outline.Ends[node])
                || (_isSure[around] && (outline.Kinds[around] != TermKind.Xor || outline.PartsOf(around).Take(2).Count() == 1));
        }

        for (int node = outline.Count - 1; node >= 0; node--)
        {
            _works[node] = outline.Kinds[node] == TermKind.Activity || outline.PartsOf(node).Any(SurelyWorks)
                || (outline.Kinds[node] == TermKind.Xor && outline.PartsOf(node).All(part => _works[part]));
        }
    }

    private int Origin => PointsPerNode * _outline.Count;

    /// <summary>A fault at the last link of such a loop, with the loop spelled out; or null.</summary>
    /// <param name="outline">A sound outline.</param>
    /// <param name="numberAt">By slot: its number, or null where that is not known.</param>
    /// <param name="assumed">A node to take as carried out. A loop then shows that it never is.</param>
    public static Fault? Find(Outline outline, Func<int, int?> numberAt, int assumed = 0) =>
        outline.Links.Length == 0 ? null : new LagContradiction(outline, numberAt, assumed).Find();

    // Edges and windows bind all of a term, from its entry to its exit. Links see only its activities.
    private static int Entry(int node) => PointsPerNode * node;

    private static int Start(int node) => Entry(node) + 1;

    private static int Finish(int node) => Entry(node) + 2;

    private static int Exit(int node) => Entry(node) + 3;

    private bool SurelyWorks(int node) => _isSure[node] && _works[node];

    private Fault? Find()
    {
        bool[] preceded = new bool[_outline.Count];
        bool[] followed = _outline.Followed();
        foreach ((int before, int after, _) in _outline.Precedences().Where(edge => _isSure[edge.After]))
        {
            preceded[after] = true;
            Add(Exit(before), Entry(after), 0, new(() => $"{Name(after)} follows {Name(before)}"));
        }

        _points.Add(Origin, Entry(0));
        foreach (int node in Enumerable.Range(0, _outline.Count).Where(node => _isSure[node]))
        {
            AddTerm(node);
            AddNumbers(node);
            if (OnlyPart(node, preceded) is { } first)
                _points.Add(Start(first), Start(node));
            if (OnlyPart(node, followed) is { } last)
                _points.Add(Finish(node), Finish(last));
        }

        foreach (NodeLink link in _outline.Links.Where(link => _isSure[link.Before] && _isSure[link.After]))
            AddLink(link);
        return _points.Solve() is { } loop ? Describe(loop) : null;
    }

    private void AddTerm(int node)
    {
        _points.Add(Entry(node), Start(node));
        _points.Add(Start(node), Finish(node));
        _points.Add(Finish(node), Exit(node));
        if (_outline.IsDummy(node))
            _points.Add(Finish(node), Start(node));
        else if (_outline.Kinds[node] == TermKind.Activity)
            AddDuration(node, [node]);
        else if (_outline.Kinds[node] == TermKind.Xor && _outline.PartsOf(node).All(IsActivity))
            AddDuration(node, [.. _outline.PartsOf(node)]);

        foreach (int part in _outline.PartsOf(node).Where(part => _isSure[part]))
        {
            _points.Add(Entry(node), Entry(part));
            _points.Add(Exit(part), Exit(node));
            if (_works[part])
            {
                _points.Add(Start(node), Start(part));
                _points.Add(Finish(part), Finish(node));
            }
        }

        bool IsActivity(int part) => _outline.Kinds[part] == TermKind.Activity;
    }

    private void AddDuration(int node, int[] modes)
    {
        int?[] durations = Array.ConvertAll(modes, mode => _numberAt(_outline.FirstSlot(mode)));
        if (Array.Exists(durations, duration => duration is null or < 0))
            return;

        int least = durations.Min()!.Value;
        int most = durations.Max()!.Value;
        Add(Start(node), Finish(node), least, Takes("at least ", least));
        if (Array.TrueForAll(modes, mode => _outline.Staffing.LastOf<PausableRelation>(mode) < 0))
            Add(Finish(node), Start(node), -most, Takes("at most ", most));

        Step Takes(string bound, int time) => new(() => $"{Name(node)} takes {(least < most ? bound : "")}{Number(time)}");
    }

    private void AddNumbers(int node)
    {
        for (int slot = _outline.FirstSlot(node); slot < _outline.FirstSlot(node + 1); slot++)
        {
            (QuantityKind kind, _, int edge) = _outline.Slots[slot];
            if (_numberAt(slot) is not (>= 0 and int number))
                continue;

            if (kind == QuantityKind.NotBefore)
            {
                Add(Origin, Entry(node), number, new(() => $"{Name(node)} starts no sooner than {Number(number)}"));
            }
            else if (kind == QuantityKind.FinishBy)
            {
                Add(Exit(node), Origin, -number, new(() => $"{Name(node)} finishes by {Number(number)}"));
            }
            else if (kind == QuantityKind.Lag)
            {
                int before = _outline.Edges[edge].Before;
                Add(Exit(before), Entry(node), number, new(() => $"{Name(node)} waits {Number(number)} after {Name(before)}"));
            }
        }
    }

    /// <summary>The one part that opens or closes a term, if an activity runs in it.</summary>
    private int? OnlyPart(int node, bool[] isInner) =>
        _outline.PartsOf(node).Where(part => _isSure[part] && !isInner[part]).Take(2).ToArray() is [int only] && _works[only]
            ? only
            : null;

    private void AddLink(NodeLink link)
    {
        int slot = _outline.Relations.StatedLinks[link.Statement].LagSlot;
        int first = link.Kind.IsFromFinish() ? Finish(link.Before) : Start(link.Before);
        int second = link.Kind.IsToFinish() ? Finish(link.After) : Start(link.After);

        // Breaks can stretch working time without end, so a counted lag holds only as far as it keeps two points apart.
        bool isCounted = _outline.Relations.StatedLinks[link.Statement].CountedIn is not null;
        if (_numberAt(slot) is int least and not LinkRelation.NoLag && (least >= 0 || !isCounted))
            Add(first, second, least, new(() => _outline.DescribeLags(link, least, null), link.Statement));
        if (_numberAt(slot + 1) is int most and not LinkRelation.NoMaxLag && (most < 0 || !isCounted))
            Add(second, first, -(long)most, new(() => _outline.DescribeLags(link, null, most), link.Statement));
    }

    private void Add(int from, int to, long distance, Step step) => _steps[_points.Add(from, to, distance)] = step;

    private Fault? Describe(List<int> loop)
    {
        // A deadline that durations and edges alone miss is no fault of a link.
        int statement = loop.Max(arc => _steps.TryGetValue(arc, out Step? step) ? step.Link : -1);
        if (statement < 0)
            return null;

        // The story runs forward from the earliest point: time 0, or else the lowest node.
        int opening = loop.IndexOf(loop.OrderBy(arc => (_points.SourceOf(arc) + 1) % (Origin + 1)).First());
        List<string> steps =
            [.. loop.Skip(opening).Concat(loop.Take(opening)).Where(_steps.ContainsKey).Select(arc => _steps[arc].Text())];
        int passedOver = steps.Count - (2 * StepsAtEachEnd);
        if (passedOver > 1)
        {
            steps.RemoveRange(StepsAtEachEnd, passedOver);
            steps.Insert(StepsAtEachEnd, $"{Grouped(passedOver)} more steps");
        }

        return new(
            FaultKind.Contradiction,
            $"These cannot all hold: {string.Join("; ", steps)}. Loosen them by {Number(loop.Sum(_points.DistanceOf))} in all.",
            _outline.Relations.StatedLinks[statement].Owner,
            statement);
    }

    private string Name(int node) => _outline.Describe(node);

    /// <summary>What the user stated that an arc stands for, with the index of the stated link if it is one.</summary>
    private sealed class Step(Func<string> text, int link = -1)
    {
        public readonly Func<string> Text = text;
        public readonly int Link = link;
    }
}
