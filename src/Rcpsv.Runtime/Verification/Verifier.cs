using Rcpsv.Model;

namespace Rcpsv.Verification;

/// <summary>
/// Holds start times against what a project and a scenario say, straight from the outline. It shares nothing with the instances
/// and the list scheduling of the search, so that a fault there cannot hide itself. It takes O(n log n) time, unless
/// maximum lags tie many dummies into loops.
/// </summary>
internal sealed class Verifier
{
    private readonly ScenarioFacts _facts;
    private readonly Schedule _schedule;
    private readonly Outline _outline;
    private readonly int[] _row;
    private readonly int[] _starts;
    private readonly Violations _violations;
    private readonly Node[] _nodes;
    private readonly long[] _spent;
    private readonly StaffingRules? _staffing;
    private readonly PointNetwork? _linked;

    private Verifier(ScenarioFacts facts, Schedule schedule, bool knowsPicks)
    {
        _facts = facts;
        _schedule = schedule;
        _outline = facts.Project.Outline;
        _row = schedule.Row;
        _starts = schedule.Starts;
        _violations = new(schedule);
        _nodes = new Node[_outline.Count];
        _spent = _outline.Budgets.Length == 0 ? [] : new long[_outline.Budgets.Length];
        _staffing = schedule.Staffed is null ? null : new(schedule, _violations, knowsPicks);
        _linked = _outline.Links.Length == 0 || _staffing is { KnowsEnds: false } ? null : new(schedule);
    }

    private ProjectData Project => _facts.Project;

    /// <summary>Every rule that start times and picks break.</summary>
    /// <param name="facts">The project under its scenario.</param>
    /// <param name="schedule">Laid over that project and scenario.</param>
    public static IReadOnlyList<string> Check(ScenarioFacts facts, Schedule schedule) =>
        new Verifier(facts, schedule, knowsPicks: true).Run();

    /// <summary>The rules that start times break whoever is picked. Without pools, those are all that they break.</summary>
    /// <param name="facts">The project under its scenario.</param>
    /// <param name="row">The alternatives taken.</param>
    /// <param name="starts">By node, with <see cref="Schedule.Absent"/> for none.</param>
    public static IReadOnlyList<string> Check(ScenarioFacts facts, int[] row, int[] starts) =>
        new Verifier(facts, new(facts.Project, facts.Source, row, starts), knowsPicks: false).Run();

    /// <summary>The schedule, once it is shown to hold.</summary>
    /// <exception cref="InvalidOperationException">It does not.</exception>
    public static Schedule Verified(Schedule schedule, ScenarioFacts facts) =>
        Check(facts, schedule) is [string first, ..]
            ? throw new InvalidOperationException($"The search found a schedule that does not hold, a bug in Rcpsv: {first}")
            : schedule;

    private IReadOnlyList<string> Run()
    {
        Visit(0, Moment.Beginning);
        CheckUnreached();
        CheckLinks();
        CheckDependencies();
        CheckBudgets();
        CheckScenario();
        _staffing?.Check();
        CapacitySweep.Check(_facts, _schedule, _violations);
        return _violations.Messages;
    }

    /// <summary>Checks a term that is carried out, and fills in its first activity and its end.</summary>
    /// <param name="node">The term.</param>
    /// <param name="ready">When it may begin. Only a dummy takes its time from that; an activity has its own.</param>
    private void Visit(int node, Moment ready)
    {
        for (int s = _outline.FirstSlot(node); s < _outline.FirstSlot(node + 1); s++)
        {
            if (_outline.Slots[s].Kind == QuantityKind.NotBefore)
                ready = Moment.Later(ready, new(Project.Numbers[s], Moment.NoActivity));
        }

        if (_linked is { Loop: [] } && _outline.IsDummy(node))
            ready = Moment.Later(ready, new(_linked.Times[node], Moment.NoActivity));

        bool isLeaf = _outline.Ends[node] == node + 1;
        _nodes[node] = new(isReached: true, Moment.NoActivity, isLeaf ? ready : Moment.Beginning);
        if (_outline.Kinds[node] == TermKind.Activity)
            VisitActivity(node);
        else
            VisitParts(node, ready);
        CheckQuantities(node);
    }

    private void VisitActivity(int node)
    {
        if (_starts[node] == Schedule.Absent)
            _violations.Missing(node);
        else
            _nodes[node] = new(isReached: true, node, new(_schedule.EndOf(node), node));
    }

    private void VisitParts(int node, Moment ready)
    {
        TermKind kind = _outline.Kinds[node];
        ref Node whole = ref _nodes[node];
        for (int part = node + 1, previous = -1; part < _outline.Ends[node]; previous = part, part = _outline.Ends[part])
        {
            if (kind == TermKind.Xor && Array.BinarySearch(_row, part) < 0)
                continue;

            bool follows = kind == TermKind.Seq && previous >= 0;
            Moment partReady = follows ? Moment.Later(ready, _nodes[previous].End) : ready;
            for (int edge = _outline.FirstEdge(part); edge < _outline.FirstEdge(part + 1); edge++)
                partReady = Moment.Later(partReady, ReadyBy(edge));

            Visit(part, partReady);
            int first = _nodes[part].First;
            if (follows)
                CheckWait(first, _nodes[previous].End);
            for (int edge = _outline.FirstEdge(part); edge < _outline.FirstEdge(part + 1); edge++)
                CheckWait(first, ReadyBy(edge));

            whole.End = Moment.Later(whole.End, _nodes[part].End);
            if (first != Moment.NoActivity && (whole.First == Moment.NoActivity || _starts[first] < _starts[whole.First]))
                whole.First = first;
        }
    }

    private Moment ReadyBy(int edge)
    {
        Moment end = _nodes[_outline.Edges[edge].Before].End;
        return new(end.Time + Project.LagOf(edge), end.Activity);
    }

    private void CheckWait(int activity, Moment ready)
    {
        if (activity != Moment.NoActivity && _starts[activity] < ready.Time)
            _violations.DoesNotWait(activity, ready);
    }

    private void CheckQuantities(int node)
    {
        int first = _nodes[node].First;
        Moment end = _nodes[node].End;
        for (int s = _outline.FirstSlot(node); s < _outline.FirstSlot(node + 1); s++)
        {
            QuantityKind kind = _outline.Slots[s].Kind;
            int number = Project.Numbers[s];
            if (kind == QuantityKind.NotBefore && first != Moment.NoActivity && _starts[first] < number)
                _violations.TooEarly(node, number, first);
            else if (kind == QuantityKind.FinishBy && end.Time > number)
                _violations.TooLate(node, number, end);
            else if (kind == QuantityKind.Consumes && first != Moment.NoActivity)
                _spent[_outline.Slots[s].Subject] += number;
        }
    }

    private void CheckUnreached()
    {
        for (int node = 0; node < _starts.Length; node++)
        {
            if (_starts[node] != Schedule.Absent && !_nodes[node].IsReached)
                _violations.NotTaken(node, _row);
        }
    }

    private void CheckLinks()
    {
        if (_linked is { Loop: [_, ..] loop })
        {
            _violations.Loop(loop);
            return;
        }

        for (int index = 0; _linked is not null && index < _outline.Links.Length; index++)
        {
            NodeLink link = _outline.Links[index];
            if (!_linked.Binds(link))
                continue;

            (int? least, int? most) = Project.LagsOf(index);
            (long Earliest, long Latest) first = _linked.TimeOf(link.Before, link.Kind.IsFromFinish());
            (long Earliest, long Latest) second = _linked.TimeOf(link.After, link.Kind.IsToFinish());
            WorkingTime? counted = _schedule.Staffed?.Calendars.Of(Project.CountedIn(index));
            if (Between(first.Latest, second.Earliest, counted) < least || (least == 0 && second.Earliest < first.Latest))
                _violations.BrokenLink(link, least, null, first.Latest, second.Earliest);
            if (Between(first.Earliest, second.Latest, counted) > most)
                _violations.BrokenLink(link, null, most, first.Earliest, second.Latest);
        }

        static long Between(long from, long to, WorkingTime? counted) => counted?.WorkBy(to) - counted?.WorkBy(from) ?? to - from;
    }

    private void CheckDependencies()
    {
        foreach (NodeDependency dependency in _outline.Dependencies)
        {
            int other = Array.FindIndex(dependency.Others, IsReached);
            if (IsReached(dependency.Node) && dependency.Kind == DependencyKind.Requires && other < 0)
                _violations.Lacks(dependency.Node, dependency.Others);
            else if (IsReached(dependency.Node) && dependency.Kind == DependencyKind.Excludes && other >= 0)
                _violations.Excluded(dependency.Node, dependency.Others[other]);
        }
    }

    private void CheckBudgets()
    {
        for (int budget = 0; budget < _spent.Length; budget++)
        {
            if (_spent[budget] > Project.Amounts[budget])
                _violations.OverBudget(budget, _spent[budget]);
        }
    }

    private void CheckScenario()
    {
        if (_facts.Source is null)
            return;

        HashSet<int> pinned = [];
        foreach ((int[] nodes, int start) in _facts.Pins)
        {
            pinned.UnionWith(nodes);
            if (!Array.Exists(nodes, node => _starts[node] == start))
                _violations.OffItsPin(nodes[0], start);
        }

        for (int node = 0; node < _starts.Length; node++)
        {
            if (_starts[node] != Schedule.Absent && _starts[node] < _facts.Now && !pinned.Contains(node))
                _violations.BeforeNow(node, _facts.Now);
        }

        foreach (int[] nodes in _facts.Required.Where(nodes => !Array.Exists(nodes, IsReached)))
            _violations.Required(nodes[0]);
        foreach (int[] nodes in _facts.Forbidden.Where(nodes => Array.Exists(nodes, IsReached)))
            _violations.Forbidden(nodes[0]);
    }

    private bool IsReached(int node) => _nodes[node].IsReached;

    /// <summary>Of a term: whether it is carried out, the activity in it that starts first, and when all of it is over.</summary>
    private struct Node(bool isReached, int first, Moment end)
    {
        public bool IsReached = isReached;
        public int First = first;
        public Moment End = end;
    }
}
