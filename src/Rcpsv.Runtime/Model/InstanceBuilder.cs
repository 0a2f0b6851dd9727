using System.Runtime.InteropServices;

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
    private readonly List<Job> _jobs;
    private readonly List<Mode> _modes;
    private readonly List<(int, Arc)> _arcs;
    private readonly List<(int, Demand)> _demands;
    private readonly List<(int, Demand)> _costs = [];
    private readonly List<OpenChoice> _choices;
    private readonly List<Branch> _branches;
    private readonly List<int> _decided = [];
    private readonly RelationBuilder? _relations;

    // By mode, for a problem with a workforce.
    private readonly List<ProcessingTime> _times = [];
    private readonly List<int> _families = [];

    // The arcs into the next job to be made.
    private readonly List<Arc> _incoming = [];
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

        // About the room that an instance with every choice open takes, since growing would leave as much again as garbage.
        int choices = 0;
        int alternatives = 0;
        int modal = 0;
        for (int node = 0; _outline.HasChoices && node < _outline.Count; node++)
        {
            bool isAlternative = node > 0 && _outline.Kinds[_outline.Parents[node]] == TermKind.Xor;
            choices += _outline.Kinds[node] == TermKind.Xor ? 1 : 0;
            alternatives += isAlternative ? 1 : 0;
            modal += isAlternative && _outline.Kinds[node] == TermKind.Activity ? 1 : 0;
        }

        _jobs = new(_outline.Count - modal);
        _modes = new(_outline.Count - choices);
        _choices = new(choices);
        _branches = new(alternatives + 1);
        _arcs = new(_outline.Edges.Length);
        _demands = new(Math.Max(0, _outline.Slots.Length - _modes.Capacity + 1));
        if (problem.HasRelations || problem.Dues.Count > 0)
            _relations = new(problem, _jobs, _modes, AddPoint);
    }

    /// <summary>The instance for a row of a problem that allows it.</summary>
    /// <param name="row">A whole row, or none to leave every choice open.</param>
    /// <param name="keepModes">Whether choices among single activities stay open whatever the row says.</param>
    public Instance Build(int[] row, bool keepModes = false)
    {
        _row = row;
        _rowPosition = 0;
        _keepModes = keepModes;
        _branches.Add(new(-1, 0));
        _relations?.Clear();
        Add(0, 0, Window.Open, needsExit: false);
        Due[] dues = _relations?.BuildDues() ?? [];
        LagNetwork? lags = _relations?.BuildLags();

        (Table<Arc> predecessors, Table<Arc> successors) = Arc.BothWays(_jobs.Count, CollectionsMarshal.AsSpan(_arcs));
        var instance = new Instance
        {
            Problem = _problem,
            Capacities = _problem.Capacities,
            Amounts = _problem.Amounts,
            Outages = _problem.Outages,
            Predecessors = predecessors,
            Successors = successors,
            Lags = lags,
            Work = _problem.Workforce is { } workforce
                ? new(Drain(_times), Drain(_families), workforce.CalendarOf, workforce.Changeovers, workforce.SeatLimits)
                : null,
            Rules = _relations?.BuildRules() ?? [],
            Demands = Table<Demand>.Of(_modes.Count, CollectionsMarshal.AsSpan(_demands)),
            Costs = Table<Demand>.Of(_modes.Count, CollectionsMarshal.AsSpan(_costs)),
            Jobs = Drain(_jobs),
            Modes = Drain(_modes),
            Choices = Drain(_choices),
            Branches = Drain(_branches),
            Decided = Drain(_decided),
        };
        _arcs.Clear();
        _demands.Clear();
        _costs.Clear();
        return _problem.Criteria is not { } criteria ? instance
            : new(instance) { Scoring = ScoringBuilder.Build(instance, criteria, dues) };
    }

    private static T[] Drain<T>(List<T> list)
    {
        T[] items = list.ToArray();
        list.Clear();
        return items;
    }

    /// <summary>Adds a term after the incoming arcs, and returns the job that ends last in it where that is asked for.</summary>
    private int Add(int node, int branch, Window window, bool needsExit)
    {
        window = _problem.Narrow(window, node);
        _relations?.Places.Set(node, branch, _outline.Ends[node] == node + 1 ? _jobs.Count : TermPlaces.None);
        return _outline.Kinds[node] switch
        {
            TermKind.Activity when _problem.Workforce?.AssignmentOf(node) is { Seats.Length: > 0 } assignment =>
                AddCrew(node, assignment, branch, window),
            TermKind.Activity => AddWork(node, AddModeOf(node, branch), branch, window),
            TermKind.Xor => AddChoice(node, branch, window, needsExit),
            _ when _outline.Ends[node] == node + 1 => AddJunction(JobKind.Junction, branch, window),
            TermKind.Seq => AddSequence(node, branch, window, needsExit),
            _ => AddNetwork(node, branch, window, needsExit),
        };
    }

    private int AddSequence(int node, int branch, Window window, bool needsExit)
    {
        int part = node + 1;
        for (; _outline.Ends[part] < _outline.Ends[node]; part = _outline.Ends[part])
            _incoming.Add(new(Add(part, branch, window, needsExit: true), 0));
        return Add(part, branch, window, needsExit);
    }

    private int AddNetwork(int node, int branch, Window window, bool needsExit)
    {
        Arc? entry = _incoming.Count switch
        {
            0 => null,
            1 => _incoming[0],
            _ => new(AddJunction(JobKind.Junction, branch, Window.Open), 0),
        };
        _incoming.Clear();
        for (int part = node + 1; part < _outline.Ends[node]; part = _outline.Ends[part])
        {
            for (int edge = _outline.FirstEdge(part); edge < _outline.FirstEdge(part + 1); edge++)
                _incoming.Add(new(_exitOf[_outline.Edges[edge].Before], _problem.Project.LagOf(edge)));
            if (_incoming.Count == 0 && entry is { } arc)
                _incoming.Add(arc);
            _exitOf[part] = Add(part, branch, window, needsExit || _hasSuccessor[part]);
        }

        if (!needsExit)
            return -1;

        for (int part = node + 1; part < _outline.Ends[node]; part = _outline.Ends[part])
        {
            if (!_hasSuccessor[part])
                _incoming.Add(new(_exitOf[part], 0));
        }

        if (_incoming.Count > 1)
            return AddJunction(JobKind.Junction, branch, Window.Open);

        int exit = _incoming[0].Job;
        _incoming.Clear();
        return exit;
    }

    private int AddChoice(int node, int branch, Window window, bool needsExit)
    {
        int taken = _rowPosition < _row.Length ? _row[_rowPosition++] : -1;
        if (taken < 0 || (_keepModes && _problem.IsModal(node)))
        {
            int first = _branches.Count;
            for (int part = node + 1; part < _outline.Ends[node]; part = _outline.Ends[part])
            {
                if (_problem.Allows(part))
                    _branches.Add(new(_choices.Count, part));
            }

            if (_branches.Count - first > 1)
                return AddOpenChoice(node, new(branch, first, _branches.Count, _jobs.Count, _jobs.Count), window);

            taken = _branches[first].Node;
            _branches.RemoveAt(first);
        }

        _decided.Add(taken);
        return Add(taken, branch, window, needsExit);
    }

    private int AddOpenChoice(int node, OpenChoice choice, Window window)
    {
        int index = _choices.Count;
        _choices.Add(choice);
        if (_problem.IsModal(node))
        {
            int firstMode = _modes.Count;
            _relations?.Places.Set(node, choice.Parent, _jobs.Count);
            for (int branch = choice.FirstBranch; branch < choice.EndBranch; branch++)
            {
                _relations?.Places.Set(_branches[branch].Node, branch, _jobs.Count, _modes.Count);
                AddModeOf(_branches[branch].Node, branch);
            }

            return AddWork(_branches[choice.FirstBranch].Node, firstMode, choice.Parent, window);
        }

        int fork = AddJunction(JobKind.Fork, choice.Parent, Window.Open);
        for (int branch = choice.FirstBranch; branch < choice.EndBranch; branch++)
        {
            _incoming.Add(new(fork, 0));
            _exitOf[_branches[branch].Node] = Add(_branches[branch].Node, branch, window, needsExit: true);
        }

        for (int branch = choice.FirstBranch; branch < choice.EndBranch; branch++)
            _incoming.Add(new(_exitOf[_branches[branch].Node], 0));
        _choices[index] = choice with { Exit = _jobs.Count };
        return AddJunction(JobKind.Join, choice.Parent, Window.Open);
    }

    private int AddModeOf(int activity, int branch)
    {
        int mode = _modes.Count;
        int duration = _problem.Project.DurationOf(activity);
        Assignment? assignment = _problem.Workforce?.AssignmentOf(activity);
        AddMode(branch, activity, assignment?.Time ?? new(duration), assignment?.Family ?? ChangeoverTable.NoFamily);
        for (int s = _outline.FirstSlot(activity) + 1; s < _outline.FirstSlot(activity + 1); s++)
        {
            (QuantityKind kind, _, int subject) = _outline.Slots[s];
            if (kind == QuantityKind.Uses && duration > 0)
            {
                // An activity that asks for more than there is gets this far only when that demand is waived.
                if (_problem.TotalAt(s) is > 0 and long units && units <= _problem.Project.Capacities[subject])
                    _demands.Add((mode, new(subject, _problem.Binds(ConditionKind.Capacity, subject) ? (int)units : 1)));
            }
            else if (kind == QuantityKind.Consumes && _problem.Project.Numbers[s] > 0
                && _problem.Binds(ConditionKind.Budget, subject))
            {
                _costs.Add((mode, new(_problem.PlaceOfBudget(subject), _problem.Project.Numbers[s])));
            }
        }

        foreach (Demand demand in assignment?.Settled ?? [])
            _demands.Add((mode, demand));
        return mode;
    }

    private void AddMode(int branch, int node = -1, ProcessingTime time = default, int family = ChangeoverTable.NoFamily)
    {
        _modes.Add(new(_jobs.Count, time.Duration, branch, node));
        if (_problem.Workforce is null)
            return;

        _times.Add(time);
        _families.Add(family);
    }

    /// <summary>Adds an activity with a mode for each candidate of its first seat, and a job for each further seat.</summary>
    private int AddCrew(int activity, Assignment assignment, int parent, Window window)
    {
        Workforce workforce = _problem.Workforce!;
        int lead = _jobs.Count;
        foreach (int[] candidates in assignment.Seats)
        {
            int firstMode = _modes.Count;
            int branch = AddHiddenChoice(parent, candidates.Length);
            foreach (int resource in candidates)
            {
                if (_jobs.Count == lead)
                    AddModeOf(activity, branch);
                else
                    AddMode(branch, node: -1, assignment.Time with { Calendar = null }, assignment.Family);
                WorkingTime? calendar = workforce.Calendars.Both(_times[^1].Calendar, workforce.CalendarOf[resource]);
                _times[^1] = _times[^1] with { Calendar = calendar };
                _demands.Add((_modes.Count - 1, new(resource, 1)));
                branch++;
            }

            if (_jobs.Count == lead)
                AddWork(activity, firstMode, parent, window);
            else
                AddJob(new(JobKind.Seat, parent, firstMode, _modes.Count, 0, int.MaxValue, int.MaxValue));
        }

        return lead;
    }

    /// <summary>A choice among the modes of the next job that no term stands for. Returns the branch of the first.</summary>
    private int AddHiddenChoice(int parent, int modes)
    {
        if (modes == 1)
            return parent;

        for (int mode = 0; mode < modes; mode++)
            _branches.Add(new(_choices.Count, -1));
        _choices.Add(new(parent, _branches.Count - modes, _branches.Count, _jobs.Count, _jobs.Count));
        return _branches.Count - modes;
    }

    private int AddWork(int activity, int firstMode, int branch, Window window)
    {
        int release = Math.Max(window.Release, _problem.ReleaseOf(activity));
        int latestStart = _problem.PinOf(activity) >= 0 ? _problem.PinOf(activity) : int.MaxValue;
        return AddJob(new(JobKind.Work, branch, firstMode, _modes.Count, release, latestStart, window.Deadline));
    }

    private int AddJunction(JobKind kind, int branch, Window window)
    {
        AddMode(branch);
        return AddJob(new(kind, branch, _modes.Count - 1, _modes.Count, window.Release, int.MaxValue, window.Deadline));
    }

    /// <summary>A junction with no arcs.</summary>
    private int AddPoint(int parent, int modes)
    {
        int firstBranch = AddHiddenChoice(parent, modes);
        for (int mode = 0; mode < modes; mode++)
            AddMode(firstBranch + mode);
        return AddJob(new(JobKind.Junction, parent, _modes.Count - modes, _modes.Count, 0, int.MaxValue, int.MaxValue));
    }

    private int AddJob(Job job)
    {
        foreach (Arc arc in _incoming)
            _arcs.Add((_jobs.Count, arc));
        _incoming.Clear();
        _jobs.Add(job);
        return _jobs.Count - 1;
    }
}
