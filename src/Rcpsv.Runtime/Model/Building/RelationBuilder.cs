namespace Rcpsv.Model;

/// <summary>
/// Turns links into time lags, dependencies into rules, and due terms into their last jobs, once the jobs are made. A link on a
/// term of several activities goes through a junction. That all of them start after a time is a lag to each. That one of them
/// starts before it is a choice of which, and so a choice among the junction's modes.
/// </summary>
internal sealed class RelationBuilder(Problem problem, InstanceDraft draft)
{
    private readonly Outline _outline = problem.Outline;
    private readonly TermPlaces _places = new(problem.Outline);
    private readonly Dictionary<(int Node, bool IsEnd, bool LeadsOut), TimePoint> _points = [];
    private readonly List<WitnessedPoint> _witnessed = [];
    private readonly List<Rule> _witnessRules = [];
    private readonly List<TimeLag> _lags = [];
    private bool[]? _followed;

    public TermPlaces Places => _places;

    public void Clear()
    {
        _places.Clear();
        _points.Clear();
        _witnessed.Clear();
        _witnessRules.Clear();
        _lags.Clear();
    }

    /// <summary>Call it before <see cref="BuildLags"/>, since a term that may be empty finishes at a junction.</summary>
    public Due[] BuildDues()
    {
        List<Due> dues = [];
        foreach (DueDate due in problem.Dues.SelectMany(same => same).Where(due => _places.Has(due.Node)))
        {
            List<int> last = [];
            if (_places.MayBeEmpty(due.Node))
                last.Add(due.Node);
            else
                _places.AddOutermostWork(due.Node, last: true, last);
            dues.Add(new([.. last.Select(member => PointOf(member, isEnd: true, leadsOut: true).Job)], due.Time, due.Weight));
        }

        return [.. dues];
    }

    /// <summary>Null where no link binds.</summary>
    public LagNetwork? BuildLags()
    {
        for (int index = 0; index < _outline.Links.Length; index++)
        {
            NodeLink link = _outline.Links[index];
            if (!_places.Has(link.Before) || !_places.Has(link.After) || !problem.Binds(ConditionKind.Link, link.Statement))
                continue;

            (int? least, int? most) = problem.Project.LagsOf(index);
            (int, bool) before = (link.Before, link.Kind.IsFromFinish());
            (int, bool) after = (link.After, link.Kind.IsToFinish());
            WorkingTime? countedIn = problem.Workforce?.CalendarOfLink(index);
            if (least is { } lag && (countedIn is null || lag != 0))
                AddLag(before, after, lag, countedIn);

            // No more working time can pass than time, and bounds know only the latter.
            if (least >= 0 && countedIn is not null)
                AddLag(before, after, least.Value, countedIn: null);
            if (most is { } maxLag)
                AddLag(after, before, -maxLag, countedIn);
        }

        return _lags.Count == 0 ? null
            : new(draft.Jobs.Count, [.. _lags]) { Points = [.. _witnessed], WitnessRules = [.. _witnessRules] };
    }

    public Rule[] BuildRules()
    {
        List<Rule> rules = [];
        foreach (NodeDependency dependency in _outline.Dependencies)
        {
            if (!_places.Has(dependency.Node) || !problem.Binds(ConditionKind.Dependency, dependency.Statement))
                continue;

            int branch = _places.BranchOf(dependency.Node);
            int[] others = Array.ConvertAll(Array.FindAll(dependency.Others, _places.Has), _places.BranchOf);
            if (dependency.Kind == DependencyKind.Requires)
                AddRule(rules, [branch], others);
            else
                Array.ForEach(others, other => AddRule(rules, [branch, other], []));
        }

        return [.. rules];
    }

    private static void AddRule(List<Rule> rules, int[] all, int[] any)
    {
        if (!Array.Exists(any, branch => branch == 0 || all.Contains(branch)))
            rules.Add(new([.. all.Where(branch => branch != 0).Distinct()], [.. any.Distinct()]));
    }

    private void AddLag((int Node, bool IsEnd) from, (int Node, bool IsEnd) to, int gap, WorkingTime? countedIn)
    {
        TimePoint source = PointOf(from.Node, from.IsEnd, leadsOut: true);
        TimePoint target = PointOf(to.Node, to.IsEnd, leadsOut: false);
        _lags.Add(new(source, target, gap, countedIn));
    }

    private TimePoint PointOf(int node, bool isEnd, bool leadsOut)
    {
        if (_places.PointOf(node, isEnd) is { } own)
            return own;

        if (!_points.TryGetValue((node, isEnd, leadsOut), out TimePoint point))
        {
            point = AddPointOf(node, isEnd, leadsOut);
            _points[(node, isEnd, leadsOut)] = point;
        }

        return point;
    }

    private TimePoint AddPointOf(int node, bool isEnd, bool leadsOut)
    {
        List<int> members = [];
        bool areExclusive = _places.AddOutermostWork(node, isEnd, members);
        bool mayBeEmpty = _places.MayBeEmpty(node);
        if (members is [int only] && !mayBeEmpty)
            return _places.PointOf(only, isEnd)!.Value;

        bool needsWitness = leadsOut != isEnd && !areExclusive;
        int ways = needsWitness ? members.Count : Math.Min(1, members.Count);
        int job = draft.AddPoint(_places.BranchOf(node), ways + (mayBeEmpty ? 1 : 0));
        int firstMode = draft.Jobs[job].FirstMode;
        for (int i = 0; i < members.Count; i++)
        {
            Tie(members[i], needsWitness ? firstMode + i : TimePoint.AnyMode);
            if (needsWitness)
                AddRule(_witnessRules, [draft.Modes[firstMode + i].Branch], [_places.BranchOf(members[i])]);
        }

        if (mayBeEmpty)
        {
            _followed ??= _outline.Followed();
            foreach (int dummy in _outline.LastDummiesOf(node, _followed).Where(_places.Has))
                Tie(dummy, ways == 0 ? TimePoint.AnyMode : firstMode + ways);
            foreach (int member in members)
                AddRule(_witnessRules, [draft.Modes[firstMode + ways].Branch, _places.BranchOf(member)], []);
            if (ways > 0 && !needsWitness)
                AddRule(_witnessRules, [draft.Modes[firstMode].Branch], [.. members.Select(_places.BranchOf)]);
        }

        if (draft.Jobs[job].ModeCount > 1)
            _witnessed.Add(new(job, leadsOut));
        return new(job, isEnd: false);

        void Tie(int member, int mode)
        {
            var junction = new TimePoint(job, isEnd: false, mode);
            TimePoint point = _places.PointOf(member, isEnd)!.Value;
            _lags.Add(leadsOut ? new(point, junction, 0) : new(junction, point, 0));
        }
    }
}
