using Rcpsv.Metering;
using Rcpsv.Model;
using Rcpsv.Search.Driver;

namespace Rcpsv.Search.Reasons;

/// <summary>
/// Finds conditions of an infeasible problem that cannot hold together, by waiving the rest and searching again. It waives
/// them in halves first and singly last. Waiving only ever widens the problem, so what is left is infeasible at every step,
/// and minimal if every search ran to its end.
/// </summary>
internal sealed class Diagnosis(Problem problem, SolveOptions options, SolveLimits limits)
{
    // Each maximum lag that is put to the test can be as hard as the whole project, and there may be hundreds.
    private const long LeastTicksOnLinks = 50_000_000;

    private readonly SolveOptions _options = options with { Method = SolveMethod.Auto, Hint = null };

    /// <summary>Activities, as nodes, whose links are likely to be all that play a part.</summary>
    public HashSet<int>? Suspects { get; init; }

    public List<Condition> Conflict { get; private set; } = [];

    public bool IsMinimal { get; private set; }

    /// <summary>Whether a schedule may lie past the end of time, as shifts stretch the work and no date bounds it.</summary>
    public bool MayLackTime => problem.Workforce is { MayOutlastTime: true }
        && Conflict.Exists(condition => condition.Kind is ConditionKind.Shifts or ConditionKind.During or ConditionKind.Link)
        && !Conflict.Exists(condition => condition.Kind == ConditionKind.Pin
            || (condition.Kind == ConditionKind.Window && problem.Outline.Slots[condition.Index].Kind == QuantityKind.FinishBy));

    public string Text => MayLackTime
        ? $"In these shifts no schedule ends by {UserText.Grouped(ProcessingTime.EndOfTime)}, the last time that a schedule "
            + "can have. Use a longer time unit."
        : new ConflictText(problem).Write(Conflict, IsMinimal);

    public IEnumerable<Pause> Run()
    {
        HashSet<Condition> likely = [.. LinksAmongSuspects()];
        List<Condition> all = [.. Conditions().Distinct().OrderBy(likely.Contains)];
        long endOfLinks = (2 * limits.Spent) + LeastTicksOnLinks;
        HashSet<Condition> binding = [.. all];
        Stack<(int From, int To)> groups = new();

        // Capacities seldom play a part, and every later search is far easier without them.
        int capacities = problem.Project.Capacities.Length;
        int unlikely = all.Count - likely.Count;
        groups.Push((likely.Count == 0 ? capacities : unlikely, all.Count));
        groups.Push((0, capacities));
        if (likely.Count > 0)
            groups.Push((capacities, unlikely));
        IsMinimal = true;
        while (IsMinimal && groups.TryPop(out (int From, int To) group))
        {
            List<Condition> waived = all[group.From..group.To];
            if (waived.Count == 0)
                continue;

            // With nothing binding there is always a schedule.
            binding.ExceptWith(waived);
            if (binding.Count > 0)
            {
                var incumbent = new Incumbent(changed: null, anyWillDo: true);
                long end = waived.TrueForAll(condition => condition.Kind == ConditionKind.Link) ? endOfLinks : long.MaxValue;
                foreach (Pause pause in limits.Spent < end ? Search(binding, incumbent).TakeWhile(_ => limits.Spent < end) : [])
                    yield return pause;
                if (incumbent is { IsSettled: true, Best: null })
                    continue;
                IsMinimal = incumbent.IsSettled;
            }

            binding.UnionWith(waived);
            if (waived.Count > 1)
            {
                groups.Push((group.From + (waived.Count / 2), group.To));
                groups.Push((group.From, group.From + (waived.Count / 2)));
            }
        }

        Conflict = all.FindAll(binding.Contains);
    }

    private IEnumerable<Pause> Search(HashSet<Condition> binding, Incumbent incumbent) => limits.IsUsedUp ? []
        : SearchDriver.Run(new(problem.Facts, binding.Contains), _options, incumbent, limits).Append(default);

    private IEnumerable<Condition> LinksAmongSuspects() => Suspects is null ? [] : problem.Outline.Links
        .Where(link => Suspects.Contains(link.Before) && Suspects.Contains(link.After))
        .Select(link => new Condition(ConditionKind.Link, link.Statement));

    private Condition[] Conditions()
    {
        Slot[] slots = problem.Outline.Slots;
        ScenarioFacts facts = problem.Facts;
        IEnumerable<int> everySlot = Enumerable.Range(0, slots.Length);
        return
        [
            .. All(ConditionKind.Capacity, problem.Project.Capacities.Length),
            .. everySlot.Where(s => slots[s].Kind is QuantityKind.NotBefore or QuantityKind.FinishBy)
                .Select(s => new Condition(ConditionKind.Window, s)),
            .. All(ConditionKind.Budget, problem.Project.Amounts.Length),
            .. everySlot.Where(problem.ExceedsCapacity).Select(s => new Condition(ConditionKind.Demand, slots[s].Node)),
            .. problem.Outline.Links.Select(link => new Condition(ConditionKind.Link, link.Statement)),
            .. problem.Outline.Dependencies.Select(rule => new Condition(ConditionKind.Dependency, rule.Statement)),
            .. problem.Workforce is null ? [] : StaffingConditions(),
            .. All(ConditionKind.Now, facts.Now > 0 ? 1 : 0),
            .. All(ConditionKind.Downtime, facts.Downtimes.Length),
            .. All(ConditionKind.Pin, facts.Pins.Length),
            .. All(ConditionKind.Required, facts.Required.Length),
            .. All(ConditionKind.Forbidden, facts.Forbidden.Length),
        ];

        static IEnumerable<Condition> All(ConditionKind kind, int count) =>
            Enumerable.Range(0, count).Select(i => new Condition(kind, i));
    }

    private IEnumerable<Condition> StaffingConditions()
    {
        ProjectData project = problem.Project;
        foreach (int activity in problem.Outline.ActivityNodes())
        {
            if (problem.Workforce!.IsShortOfPeople(activity))
                yield return new(ConditionKind.Demand, activity);
            if (project.DuringOf(activity).Length > 0)
                yield return new(ConditionKind.During, activity);
        }

        foreach (int resource in Enumerable.Range(0, project.Capacities.Length).Where(it => project.ShiftsOf(it) is not null))
            yield return new(ConditionKind.Shifts, resource);
        foreach (int resource in project.Changeovers.Select(changeover => changeover.Resource).Distinct())
            yield return new(ConditionKind.Changeovers, resource);
    }
}
