namespace Rcpsv.Model;

/// <summary>
/// Flattens a problem into <see cref="Instance"/>s. It visits only the terms that a row reaches and reuses its buffers, so
/// many rows of a large normal form stay cheap. A junction is made only where arcs would otherwise multiply.
/// </summary>
internal sealed class InstanceBuilder
{
    private readonly Problem _problem;
    private readonly Outline _outline;
    private readonly bool[] _hasSuccessor;
    private readonly int[] _exitOf;
    private readonly InstanceDraft _draft;
    private readonly RelationBuilder? _relations;
    private int[] _row = [];
    private int _rowPosition;
    private bool _keepModes;

    public InstanceBuilder(Problem problem)
    {
        _problem = problem;
        _outline = problem.Outline;
        _hasSuccessor = new bool[_outline.Count];
        _exitOf = new int[_outline.Count];
        foreach (NodeEdge edge in _outline.Edges)
            _hasSuccessor[edge.Before] = true;

        _draft = new(problem);
        if (problem.HasRelations || problem.Dues.Count > 0)
            _relations = new(problem, _draft);
    }

    /// <summary>The instance for a row of a problem that allows it.</summary>
    /// <param name="row">A whole row, or none to leave every choice open.</param>
    /// <param name="keepModes">Whether choices among single activities stay open whatever the row says.</param>
    public Instance Build(int[] row, bool keepModes = false)
    {
        _row = row;
        _rowPosition = 0;
        _keepModes = keepModes;
        _draft.Begin();
        _relations?.Clear();
        Add(0, 0, Window.Open, needsExit: false);
        Due[] dues = _relations?.BuildDues() ?? [];
        LagNetwork? lags = _relations?.BuildLags();
        Instance instance = _draft.Finish(lags, _relations?.BuildRules() ?? []);
        return _problem.Criteria is { } criteria
            ? new(instance) { Scoring = ScoringBuilder.Build(instance, criteria, dues) }
            : instance;
    }

    /// <summary>Adds a term after the incoming arcs, and returns the job that ends last in it where that is asked for.</summary>
    private int Add(int node, int branch, Window window, bool needsExit)
    {
        window = _problem.Narrow(window, node);
        _relations?.Places.Set(node, branch, _outline.Ends[node] == node + 1 ? _draft.Jobs.Count : TermPlaces.None);
        return _outline.Kinds[node] switch
        {
            TermKind.Activity when _problem.Workforce?.AssignmentOf(node) is { Seats.Length: > 0 } assignment =>
                _draft.AddCrew(node, assignment, branch, window),
            TermKind.Activity => _draft.AddWork(node, _draft.AddModeOf(node, branch), branch, window),
            TermKind.Xor => AddChoice(node, branch, window, needsExit),
            _ when _outline.Ends[node] == node + 1 => _draft.AddJunction(JobKind.Junction, branch, window),
            TermKind.Seq => AddSequence(node, branch, window, needsExit),
            _ => AddNetwork(node, branch, window, needsExit),
        };
    }

    private int AddSequence(int node, int branch, Window window, bool needsExit)
    {
        int part = node + 1;
        for (; _outline.Ends[part] < _outline.Ends[node]; part = _outline.Ends[part])
            _draft.Incoming.Add(new(Add(part, branch, window, needsExit: true), 0));
        return Add(part, branch, window, needsExit);
    }

    private int AddNetwork(int node, int branch, Window window, bool needsExit)
    {
        Arc? entry = _draft.Incoming.Count switch
        {
            0 => null,
            1 => _draft.Incoming[0],
            _ => new(_draft.AddJunction(JobKind.Junction, branch, Window.Open), 0),
        };
        _draft.Incoming.Clear();
        for (int part = node + 1; part < _outline.Ends[node]; part = _outline.Ends[part])
        {
            for (int edge = _outline.FirstEdge(part); edge < _outline.FirstEdge(part + 1); edge++)
                _draft.Incoming.Add(new(_exitOf[_outline.Edges[edge].Before], _problem.Project.LagOf(edge)));
            if (_draft.Incoming.Count == 0 && entry is { } arc)
                _draft.Incoming.Add(arc);
            _exitOf[part] = Add(part, branch, window, needsExit || _hasSuccessor[part]);
        }

        if (!needsExit)
            return -1;

        for (int part = node + 1; part < _outline.Ends[node]; part = _outline.Ends[part])
        {
            if (!_hasSuccessor[part])
                _draft.Incoming.Add(new(_exitOf[part], 0));
        }

        if (_draft.Incoming.Count > 1)
            return _draft.AddJunction(JobKind.Junction, branch, Window.Open);

        int exit = _draft.Incoming[0].Job;
        _draft.Incoming.Clear();
        return exit;
    }

    private int AddChoice(int node, int branch, Window window, bool needsExit)
    {
        int taken = _rowPosition < _row.Length ? _row[_rowPosition++] : -1;
        if (taken < 0 || (_keepModes && _problem.IsModal(node)))
        {
            int first = _draft.Branches.Count;
            for (int part = node + 1; part < _outline.Ends[node]; part = _outline.Ends[part])
            {
                if (_problem.Allows(part))
                    _draft.Branches.Add(new(_draft.Choices.Count, part));
            }

            if (_draft.Branches.Count - first > 1)
            {
                int entry = _draft.Jobs.Count;
                return AddOpenChoice(node, new(branch, first, _draft.Branches.Count, entry, entry), window);
            }

            taken = _draft.Branches[first].Node;
            _draft.Branches.RemoveAt(first);
        }

        _draft.Decided.Add(taken);
        return Add(taken, branch, window, needsExit);
    }

    private int AddOpenChoice(int node, OpenChoice choice, Window window)
    {
        int index = _draft.Choices.Count;
        _draft.Choices.Add(choice);
        if (_problem.IsModal(node))
        {
            int firstMode = _draft.Modes.Count;
            _relations?.Places.Set(node, choice.Parent, _draft.Jobs.Count);
            for (int branch = choice.FirstBranch; branch < choice.EndBranch; branch++)
            {
                _relations?.Places.Set(_draft.Branches[branch].Node, branch, _draft.Jobs.Count, _draft.Modes.Count);
                _draft.AddModeOf(_draft.Branches[branch].Node, branch);
            }

            return _draft.AddWork(_draft.Branches[choice.FirstBranch].Node, firstMode, choice.Parent, window);
        }

        int fork = _draft.AddJunction(JobKind.Fork, choice.Parent, Window.Open);
        for (int branch = choice.FirstBranch; branch < choice.EndBranch; branch++)
        {
            _draft.Incoming.Add(new(fork, 0));
            _exitOf[_draft.Branches[branch].Node] = Add(_draft.Branches[branch].Node, branch, window, needsExit: true);
        }

        for (int branch = choice.FirstBranch; branch < choice.EndBranch; branch++)
            _draft.Incoming.Add(new(_exitOf[_draft.Branches[branch].Node], 0));
        _draft.Choices[index] = new(choice.Parent, choice.FirstBranch, choice.EndBranch, choice.Entry, exit: _draft.Jobs.Count);
        return _draft.AddJunction(JobKind.Join, choice.Parent, Window.Open);
    }
}
