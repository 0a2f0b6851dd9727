using Google.OrTools.Sat;

namespace Rcpsv.OrTools;

/// <summary>
/// The variables of every term, tied by choices, edges and windows. A term has an entry that none of it starts before and an
/// exit by which all of it is over, so the model grows with the term and not with its reduced terms.
/// </summary>
internal sealed class TermVariables
{
    private readonly CpModel _model;
    private readonly ProjectData _project;
    private readonly Outline _outline;
    private readonly ILiteral _always;

    // By node: the time from start to end of an activity that can pause.
    private readonly IntVar?[] _sizes;

    public TermVariables(CpModel model, ProjectData project, long horizon)
    {
        _model = model;
        _project = project;
        _outline = project.Outline;
        _always = model.TrueLiteral();
        Horizon = horizon;
        int count = _outline.Count;
        Presence = new ILiteral[count];
        Entry = new IntVar[count];
        Exit = new LinearExpr[count];
        Intervals = new IntervalVar[count];
        _sizes = new IntVar?[count];
        Makespan = NewTime();
        for (int node = 0; node < count; node++)
            Declare(node);

        long[] shortest = new long[count];
        for (int node = count - 1; node >= 0; node--)
        {
            shortest[node] = Shortest(node, shortest);
            ConstrainParts(node, shortest[node]);
            ConstrainEdgesAndWindows(node);
        }
    }

    public long Horizon { get; }

    public IntVar Makespan { get; }

    /// <summary>By node: whether the term is carried out.</summary>
    public ILiteral[] Presence { get; }

    /// <summary>By node; for an activity, its start.</summary>
    public IntVar[] Entry { get; }

    /// <summary>By node; for an activity, its end.</summary>
    public LinearExpr[] Exit { get; }

    /// <summary>By node, for activities only.</summary>
    public IntervalVar[] Intervals { get; }

    public IntVar NewTime() => _model.NewIntVar(0, Horizon, "");

    /// <summary>An activity's time, as an interval that is there if a literal holds.</summary>
    public IntervalVar IntervalIf(int node, ILiteral holds) => _sizes[node] is { } size
        ? _model.NewOptionalIntervalVar(Entry[node], size, Exit[node], holds, _outline.IdOf(node))
        : _model.NewOptionalFixedSizeIntervalVar(Entry[node], _project.DurationOf(node), holds, _outline.IdOf(node));

    public ILiteral AnyPresent(IEnumerable<int> nodes)
    {
        ILiteral[] presences = [.. nodes.Select(node => Presence[node])];
        if (presences is [ILiteral only])
            return only;

        BoolVar any = _model.NewBoolVar("");
        _model.AddMaxEquality(any, presences.Select(presence => presence.AsExpr()));
        return any;
    }

    /// <summary>One set of variables for activities that exclude each other.</summary>
    public CpSatActivity Merge(int[] nodes)
    {
        if (nodes is [int only])
            return new(Entry[only], Exit[only], Intervals[only], Presence[only]);

        IntVar start = NewTime();
        IntVar end = NewTime();
        ILiteral presence = AnyPresent(nodes);
        IntVar size = _model.NewIntVar(nodes.Min(_project.DurationOf), nodes.Max(LongestOf), "");
        foreach (int node in nodes)
        {
            AddIfPresent(node, start == Entry[node]);
            AddIfPresent(node, end == Exit[node]);
        }

        return new(start, end, _model.NewOptionalIntervalVar(start, size, end, presence, ""), presence);
    }

    public void AddIfPresent(int node, BoundedLinearExpression relation)
    {
        Constraint constraint = _model.Add(relation);
        if (!ReferenceEquals(Presence[node], _always))
            constraint.OnlyEnforceIf(Presence[node]);
    }

    private bool Pauses(int activity) => _project.DurationOf(activity) > 0 && _project.IsPausable(activity);

    private long LongestOf(int activity) => Math.Max(_project.DurationOf(activity), Pauses(activity) ? Horizon : 0);

    private void Declare(int node)
    {
        int parent = _outline.Parents[node];
        Presence[node] = node == 0 ? _always : _outline.Kinds[parent] == TermKind.Xor ? _model.NewBoolVar("") : Presence[parent];
        Entry[node] = NewTime();
        if (_outline.Kinds[node] != TermKind.Activity)
        {
            Exit[node] = _outline.Ends[node] == node + 1 ? Entry[node] : NewTime();
            return;
        }

        int duration = _project.DurationOf(node);
        Exit[node] = Pauses(node) ? NewTime() : Entry[node] + duration;
        _sizes[node] = Pauses(node) ? _model.NewIntVar(duration, LongestOf(node), "") : null;
        Intervals[node] = IntervalIf(node, Presence[node]);
        AddIfPresent(node, Makespan >= Exit[node]);
    }

    /// <summary>A bound on a term's length that holds before any choice in it is made.</summary>
    private long Shortest(int node, long[] shortest)
    {
        IEnumerable<long> parts = _outline.PartsOf(node).Select(part => shortest[part]);
        return _outline.Kinds[node] switch
        {
            TermKind.Activity => _project.DurationOf(node),
            TermKind.Xor => parts.Min(),
            TermKind.Seq => parts.Sum(),
            _ => parts.DefaultIfEmpty().Max(),
        };
    }

    private void ConstrainParts(int node, long shortest)
    {
        int[] parts = [.. _outline.PartsOf(node)];
        bool chooses = _outline.Kinds[node] == TermKind.Xor;
        if (chooses)
            _model.AddExactlyOne(parts.Select(part => Presence[part]).Append(Presence[node].Not()));
        if (parts.Length > 0)
            AddIfPresent(node, Exit[node] >= Entry[node] + shortest);

        for (int i = 0; i < parts.Length; i++)
        {
            int part = parts[i];
            AddIfPresent(part, chooses ? Entry[part] == Entry[node] : Entry[part] >= Entry[node]);
            AddIfPresent(part, chooses ? Exit[part] == Exit[node] : Exit[part] <= Exit[node]);
            if (i > 0 && _outline.Kinds[node] == TermKind.Seq)
                AddIfPresent(part, Entry[part] >= Exit[parts[i - 1]]);
        }
    }

    private void ConstrainEdgesAndWindows(int node)
    {
        for (int edge = _outline.FirstEdge(node); edge < _outline.FirstEdge(node + 1); edge++)
            AddIfPresent(node, Entry[node] >= Exit[_outline.Edges[edge].Before] + _project.LagOf(edge));

        for (int slot = _outline.FirstSlot(node); slot < _outline.FirstSlot(node + 1); slot++)
        {
            if (_outline.Slots[slot].Kind == QuantityKind.NotBefore)
                AddIfPresent(node, Entry[node] >= _project.Numbers[slot]);
            else if (_outline.Slots[slot].Kind == QuantityKind.FinishBy)
                AddIfPresent(node, Exit[node] <= _project.Numbers[slot]);
        }
    }
}
