namespace Rcpsv.Derived.Rsv;

/// <summary>Builds the RSV terms for one project's schedules. They share its ground activities.</summary>
internal sealed class RsvConstruction(ProjectData project)
{
    private readonly Outline _outline = project.Outline;
    private readonly Term?[] _activities = new Term?[project.Outline.Count];
    private readonly Expansion _expansion = new("The RSV term", "List the active schedules one at a time instead.");

    /// <summary>Lemma 2.</summary>
    public Term Of(Schedule schedule) => Complete(schedule.ToForest().ToTerm(ActivityAt));

    /// <summary>Theorem 3. A deadline needs no expressing: it only leaves schedules out.</summary>
    /// <param name="schedules">The active schedules. They are gone through twice.</param>
    public Term OfAll(IEnumerable<Schedule> schedules)
    {
        RefuseWaits();

        // Counting is much cheaper than building, so a refusal comes before any term is made.
        foreach (Schedule schedule in schedules)
            _expansion.Count(schedule.ActivityCount, terms: 0);

        Term[] alternatives = [.. schedules.Select(schedule => schedule.ToForest().ToTerm(ActivityAt))];
        return alternatives.Length > 0 ? Complete(new XorTerm(null, alternatives))
            : throw new NotSupportedException("RSV cannot express a project that has no schedule. Solve it to learn why.");
    }

    private void RefuseWaits()
    {
        for (int s = 0; s < _outline.Slots.Length; s++)
        {
            (QuantityKind kind, int node, int subject) = _outline.Slots[s];
            if (kind is not (QuantityKind.Lag or QuantityKind.NotBefore) || project.Numbers[s] == 0)
                continue;

            string wait = kind == QuantityKind.NotBefore ? "the earliest start (NotBefore) of"
                : $"the lag from {_outline.Describe(_outline.Edges[subject].Before)} to";
            throw new NotSupportedException(
                $"RSV cannot express {wait} {_outline.Describe(node)}. Model the wait as an activity that uses no resource.");
        }
    }

    /// <summary>States the capacities and budgets once, around all of the term.</summary>
    private Term Complete(Term term)
    {
        foreach ((string resource, int units) in _outline.Resources.Zip(project.Capacities))
            term = units == 1 ? term : term.WithCapacity(resource, units);
        foreach ((string budget, int amount) in _outline.Budgets.Zip(project.Amounts))
            term = term.WithBudget(budget, amount);
        return _expansion.Checked(term);
    }

    private Term ActivityAt(int node) => _activities[node] ??= Ground(new(project, node, 0));

    private static GroundActivity Ground(ScheduledActivity activity)
    {
        GroundActivity ground = Terms.Activity(activity.Id, activity.Duration);
        ground = activity.Uses.Aggregate(ground, (sofar, use) => sofar.Uses(use.Key, use.Value));
        return activity.Consumes.Aggregate(ground, (sofar, cost) => sofar.Consumes(cost.Key, cost.Value));
    }
}
