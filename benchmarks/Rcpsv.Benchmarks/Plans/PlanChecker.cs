namespace Rcpsv.Benchmarks.Plans;

/// <summary>
/// Holds start times against a plan, with a method for each rule. Durations and demands come from the plan, never a solver.
/// </summary>
internal sealed class PlanChecker
{
    private readonly Plan _plan;
    private readonly IReadOnlyDictionary<string, int> _starts;

    /// <summary>For each term in which an activity runs: the first start and the last end.</summary>
    private readonly Dictionary<PlanTerm, (long Start, long End)> _spans = [];

    private PlanChecker(Plan plan, IReadOnlyDictionary<string, int> starts)
    {
        _plan = plan;
        _starts = starts;
        Measure(plan.Term);
    }

    private IEnumerable<PlanActivity> Running => _spans.Keys.OfType<PlanActivity>();

    private IEnumerable<PlanGroup> Entered => _spans.Keys.OfType<PlanGroup>();

    /// <summary>The first thing wrong with a schedule, or null.</summary>
    public static string? Fault(Plan plan, IReadOnlyDictionary<string, int> starts, int makespan)
    {
        // Each rule is lazy, and may take those before it as kept.
        var checker = new PlanChecker(plan, starts);
        IEnumerable<string>[] rules =
        [
            checker.Selection(), checker.Makespan(makespan), checker.Scenario(), checker.Windows(), checker.Edges(),
            checker.Links(), checker.Dependencies(), checker.Budgets(), checker.Capacities(),
        ];
        return rules.SelectMany(faults => faults).FirstOrDefault();
    }

    private void Measure(PlanTerm term)
    {
        if (term is PlanActivity activity && _starts.TryGetValue(activity.Id!, out int start))
            _spans[term] = (start, (long)start + activity.Duration);
        if (term is not PlanGroup group)
            return;

        Array.ForEach(group.Parts, Measure);
        if (Array.FindAll(group.Parts, _spans.ContainsKey) is [_, ..] running)
            _spans[term] = (running.Min(part => _spans[part].Start), running.Max(part => _spans[part].End));
    }

    private IEnumerable<string> Selection()
    {
        foreach (string stranger in _starts.Keys.Except(Running.Select(activity => activity.Id!)))
            yield return $"{stranger} runs, but is not in the plan";
        if (!_spans.ContainsKey(_plan.Term))
            yield return "nothing runs";

        foreach (PlanGroup group in Entered)
        {
            if (group.Operator != PlanOperator.Xor)
            {
                foreach (PlanTerm part in group.Parts.Where(part => !_spans.ContainsKey(part)))
                    yield return $"{part} is left out";
            }
            else if (Array.FindAll(group.Parts, _spans.ContainsKey) is [PlanTerm first, PlanTerm second, ..])
            {
                yield return $"both {first} and {second} run";
            }
        }
    }

    private IEnumerable<string> Makespan(int claimed)
    {
        if (_spans[_plan.Term].End != claimed)
            yield return $"the makespan is {_spans[_plan.Term].End}, not {claimed}";
    }

    private IEnumerable<string> Scenario()
    {
        foreach ((string id, int pin) in _plan.Pinned)
        {
            if (!_starts.TryGetValue(id, out int start) || start != pin)
                yield return $"{id} does not start at its pin, {pin}";
        }

        foreach ((string id, int start) in _starts)
        {
            int earliest = _plan.Pinned.ContainsKey(id) ? 0 : Math.Max(0, _plan.Now);
            if (start < earliest)
                yield return $"{id} starts before {earliest}";
        }
    }

    private IEnumerable<string> Windows()
    {
        foreach ((PlanTerm term, (long start, long end)) in _spans)
        {
            if (start < term.NotBefore)
                yield return $"{term} starts before {term.NotBefore}";
            if (end > term.FinishBy)
                yield return $"{term} ends after {term.FinishBy}";
        }
    }

    private IEnumerable<string> Edges() =>
        from network in Entered
        from edge in network.Edges
        let before = network.Parts[edge.Before]
        let after = network.Parts[edge.After]
        where _spans[after].Start < _spans[before].End + edge.Lag
        select $"{after} starts too soon after {before}";

    private IEnumerable<string> Links() =>
        from link in _plan.Links
        let distance = TimeOf(link.After) - TimeOf(link.Before)
        where distance < link.Lag || distance > link.MaxLag
        select $"the link from {link.Before.Term} to {link.After.Term} spans {distance}";

    private long? TimeOf(PlanPoint point) =>
        !_spans.TryGetValue(point.Term, out var span) ? null : point.IsFinish ? span.End : span.Start;

    private IEnumerable<string> Dependencies()
    {
        foreach (PlanTerm[] terms in _plan.Requires)
        {
            if (_spans.ContainsKey(terms[0]) && !terms.Skip(1).Any(_spans.ContainsKey))
                yield return $"{terms[0]} runs without what it requires";
        }

        foreach (PlanTerm[] pair in _plan.Excludes.Where(pair => pair.All(_spans.ContainsKey)))
            yield return $"{pair[0]} runs with {pair[1]}, which it excludes";
    }

    private IEnumerable<string> Budgets() =>
        from budget in _plan.Budgets
        where Running.Sum(activity => (long)activity.Consumes.GetValueOrDefault(budget.Key)) > budget.Value
        select $"{budget.Key} is overspent";

    private IEnumerable<string> Capacities() =>
        from activity in Running
        from use in activity.Uses
        group activity by use.Key into users
        from time in Overloads(users.Key, users)
        select $"{users.Key} is overloaded at {time}";

    private IEnumerable<long> Overloads(string resource, IEnumerable<PlanActivity> users)
    {
        int capacity = _plan.CapacityOf(resource);
        List<(long Time, long Held, long Away)> changes = [];
        foreach (PlanActivity user in users)
        {
            changes.Add((_spans[user].Start, user.Uses[resource], 0));
            changes.Add((_spans[user].End, -user.Uses[resource], 0));
        }

        foreach (PlanDowntime downtime in _plan.Downtimes.Where(downtime => downtime.Resource == resource))
        {
            changes.Add((downtime.From, 0, downtime.Units ?? capacity));
            changes.Add((downtime.To, 0, -(downtime.Units ?? capacity)));
        }

        long held = 0;
        long away = 0;
        foreach (var moment in changes.GroupBy(change => change.Time).OrderBy(moment => moment.Key))
        {
            held += moment.Sum(change => change.Held);
            away += moment.Sum(change => change.Away);
            if (held > Math.Max(0, capacity - away))
                yield return moment.Key;
        }
    }
}
