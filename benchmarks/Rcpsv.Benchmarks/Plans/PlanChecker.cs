namespace Rcpsv.Benchmarks.Plans;

/// <summary>
/// Holds start times and picks against a plan, with a method for each rule. Ends and demands come from the plan, never a solver.
/// </summary>
internal sealed class PlanChecker
{
    private readonly Plan _plan;
    private readonly IReadOnlyDictionary<string, int> _starts;
    private readonly IReadOnlyDictionary<string, string[]>? _held;
    private readonly int _makespan;

    /// <summary>For each term in which an activity runs: the first start and the last end.</summary>
    private readonly Dictionary<PlanTerm, (long Start, long End)> _spans = [];

    private PlanChecker(
        Plan plan, IReadOnlyDictionary<string, int> starts, int makespan, IReadOnlyDictionary<string, string[]>? held)
    {
        _plan = plan;
        _starts = starts;
        _makespan = makespan;
        _held = held;
        Measure(plan.Term);
    }

    private IEnumerable<PlanActivity> Running => _spans.Keys.OfType<PlanActivity>();

    private IEnumerable<PlanGroup> Entered => _spans.Keys.OfType<PlanGroup>();

    /// <summary>The first thing wrong with a schedule, or null.</summary>
    /// <param name="plan">The plan.</param>
    /// <param name="starts">By id.</param>
    /// <param name="makespan">As the solver claims it.</param>
    /// <param name="held">By id, the resources picked for an activity. Those that it uses anyway may be among them.</param>
    public static string? Fault(
        Plan plan, IReadOnlyDictionary<string, int> starts, int makespan, IReadOnlyDictionary<string, string[]>? held = null)
    {
        // Each rule is lazy, and may take those before it as kept.
        var checker = new PlanChecker(plan, starts, makespan, held);
        IEnumerable<string>[] rules =
        [
            checker.Selection(), checker.Picks(), checker.Shifts(), checker.Makespan(), checker.Scenario(), checker.Windows(),
            checker.Edges(), checker.Links(), checker.Dependencies(), checker.Budgets(), checker.Capacities(),
            checker.Changeovers(),
        ];
        return rules.SelectMany(faults => faults).FirstOrDefault();
    }

    /// <summary>The value of the plan's objective for a schedule that has no <see cref="Fault"/>.</summary>
    public static long Score(
        Plan plan, IReadOnlyDictionary<string, int> starts, int makespan, IReadOnlyDictionary<string, string[]>? held = null)
    {
        var checker = new PlanChecker(plan, starts, makespan, held);
        return plan.Objective.Sum(part => part.Weight * checker.ValueOf(part));
    }

    private long ValueOf(PlanObjective part) => part.Criterion switch
    {
        PlanCriterion.Makespan => _spans[_plan.Term].End,
        PlanCriterion.Lateness =>
            _spans.Sum(span => span.Key.DueBy is { } due ? due.Weight * Math.Max(0, span.Value.End - due.Time) : 0),
        PlanCriterion.Spent => Spent(part.Subject),
        PlanCriterion.Peak => Loads(part.Subject, Holdings().Where(it => it.Resource == part.Subject).Select(it => it.Holder))
            .Select(load => load.Held).DefaultIfEmpty().Max(),
        _ => _plan.Baseline.Count(old => !_starts.TryGetValue(old.Key, out int start) || start != old.Value),
    };

    private long Spent(string budget) => Running.Sum(activity => (long)activity.Consumes.GetValueOrDefault(budget));

    private void Measure(PlanTerm term)
    {
        if (term is PlanActivity activity && _starts.TryGetValue(activity.Id!, out int start))
            _spans[term] = (start, EndOf(activity, start));
        if (term is not PlanGroup group)
            return;

        Array.ForEach(group.Parts, Measure);
        if (Array.FindAll(group.Parts, _spans.ContainsKey) is [_, ..] running)
            _spans[term] = (running.Min(part => _spans[part].Start), running.Max(part => _spans[part].End));
    }

    // Work that is not done by the claimed makespan may never be, and is wrong either way.
    private long EndOf(PlanActivity activity, long start) => activity.IsPausable && start >= 0
        ? PlanShifts.EndOfWork(ShiftsOf(activity), start, activity.Duration, _makespan) ?? int.MaxValue
        : start + activity.Duration;

    private string[] PicksOf(PlanActivity activity) => [.. (_held?.GetValueOrDefault(activity.Id!) ?? []).Except(activity.Held)];

    private PlanShifts[] ShiftsOf(PlanActivity activity) => _plan.ShiftsOf(activity, PicksOf(activity));

    private IEnumerable<(string Resource, PlanActivity Holder)> Holdings() =>
        Running.SelectMany(activity => activity.Held.Concat(PicksOf(activity)).Select(resource => (resource, activity)));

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

    private IEnumerable<string> Picks() =>
        from activity in Running
        where !Fill(PicksOf(activity), [.. activity.OpenPools])
        select $"{activity} picks {string.Join(", ", PicksOf(activity).DefaultIfEmpty("nothing"))}";

    private static bool Fill(string[] picks, PlanPool[] pools) => picks is not [string first, .. var rest]
        ? pools.All(pool => pool.Count == 0)
        : pools.Index().Any(taker => taker.Item.Count > 0 && taker.Item.Members.Contains(first)
            && Fill(rest, [.. pools.Select((pool, i) => i == taker.Index ? pool with { Count = pool.Count - 1 } : pool)]));

    private IEnumerable<string> Shifts() =>
        from activity in Running
        let start = _spans[activity].Start
        let unbroken = activity.IsPausable ? 1 : activity.Duration
        where ShiftsOf(activity).Any(shifts => start < 0 || shifts.Between(start, start + unbroken) < unbroken)
        select $"{activity} is worked on outside its shifts";

    private IEnumerable<string> Makespan()
    {
        if (_spans[_plan.Term].End != _makespan)
            yield return $"the makespan is {_spans[_plan.Term].End}, not {_makespan}";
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
        where _spans.ContainsKey(link.Before.Term) && _spans.ContainsKey(link.After.Term)
        let first = TimeOf(link.Before)
        let second = TimeOf(link.After)
        let distance = link.Counted?.Between(first, second) ?? second - first
        where distance < link.Lag || distance > link.MaxLag || (link.Lag >= 0 && second < first)
        select $"the link from {link.Before.Term} to {link.After.Term} spans {distance}";

    private long TimeOf(PlanPoint point) => point.IsFinish ? _spans[point.Term].End : _spans[point.Term].Start;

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
        where Spent(budget.Key) > budget.Value
        select $"{budget.Key} is overspent";

    private IEnumerable<string> Capacities() =>
        from holding in Holdings()
        group holding.Holder by holding.Resource into users
        from load in Loads(users.Key, users)
        where load.Held > load.Available
        select $"{users.Key} is overloaded at {load.Time}";

    private IEnumerable<string> Changeovers() =>
        from holding in _plan.Changeovers.Count == 0 ? [] : Holdings()
        orderby _spans[holding.Holder].Start
        group holding.Holder by holding.Resource into users
        from pair in users.Prepend(null).Zip(users)
        let free = pair.First is null ? 0 : _spans[pair.First].End
        let start = _spans[pair.Second].Start
        let needed = _plan.ChangeoverOf(users.Key, pair.First, pair.Second)
        where needed > 0 && (_plan.Works.GetValueOrDefault(users.Key)?.Between(free, start) ?? start - free) < needed
        select $"{users.Key} has no time to change over to {pair.Second}";

    private IEnumerable<(long Time, long Held, long Available)> Loads(string resource, IEnumerable<PlanActivity> users)
    {
        int capacity = _plan.CapacityOf(resource);
        List<(long Time, long Held, long Away)> changes = [];
        foreach (PlanActivity user in users)
        {
            int units = user.Held.Contains(resource) ? user.Uses[resource] : 1;
            changes.Add((_spans[user].Start, units, 0));
            changes.Add((_spans[user].End, -units, 0));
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
            yield return (moment.Key, held, Math.Max(0, capacity - away));
        }
    }
}
