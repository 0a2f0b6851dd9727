using Rcpsv.Benchmarks.Plans;

namespace Rcpsv.Benchmarks.Solvers;

/// <summary>A plan in Rcpsv's terms, through the public builders.</summary>
internal static class PlanTranslation
{
    public static Term ToTerm(this Plan plan)
    {
        Term term = TermOf(plan.Term);
        term = plan.Works.Aggregate(term, (whole, works) => whole.WithShifts(works.Key, ShiftsOf(works.Value)));
        term = plan.Changeovers.Aggregate(
            term, (whole, change) => whole.WithChangeover(change.Key.Resource, change.Key.From, change.Key.To, change.Value));
        term = plan.Links.Aggregate(term, (whole, link) => whole.Link(
            IdOf(link.Before.Term),
            IdOf(link.After.Term),
            KindOf(link),
            link.Lag,
            link.MaxLag,
            link.Counted is null ? null : ShiftsOf(link.Counted)));
        term = plan.Requires.Aggregate(term, (whole, terms) => whole.Requires(IdOf(terms[0]), [.. terms.Skip(1).Select(IdOf)]));
        term = plan.Excludes.Aggregate(term, (whole, pair) => whole.Excludes(IdOf(pair[0]), IdOf(pair[1])));
        term = plan.Capacities.Aggregate(term, (whole, capacity) => whole.WithCapacity(capacity.Key, capacity.Value));
        return plan.Budgets.Aggregate(term, (whole, budget) => whole.WithBudget(budget.Key, budget.Value));

        string IdOf(PlanTerm inner) => inner.IdWithin(plan.Term);
    }

    /// <summary>The options with what the plan says beside its term.</summary>
    public static SolveOptions For(this SolveOptions options, Plan plan)
    {
        options = options with { Objectives = [plan.Objective.Select(it => ObjectiveOf(it, plan)).Aggregate((a, b) => a + b)] };
        if (plan is { Now: 0, Pinned.Count: 0, Downtimes: [] })
            return options;

        return options with
        {
            Scenario = new()
            {
                Now = plan.Now,
                Pinned = plan.Pinned,
                Downtimes = Array.ConvertAll(plan.Downtimes, down => new Downtime(down.Resource, down.From, down.To, down.Units)),
            },
        };
    }

    private static Objective ObjectiveOf(PlanObjective part, Plan plan)
    {
        Objective plain = part.Criterion switch
        {
            PlanCriterion.Makespan => Objective.Makespan,
            PlanCriterion.Lateness => Objective.Lateness,
            PlanCriterion.Spent => Objective.Spent(part.Subject),
            PlanCriterion.Peak => Objective.Peak(part.Subject),
            _ => Objective.Changes(plan.Baseline),
        };
        return part.Weight == 1 ? plain : part.Weight * plain;
    }

    private static LinkKind KindOf(PlanLink link) => (link.Before.IsFinish, link.After.IsFinish) switch
    {
        (true, false) => LinkKind.FinishToStart,
        (false, false) => LinkKind.StartToStart,
        (true, true) => LinkKind.FinishToFinish,
        (false, true) => LinkKind.StartToFinish,
    };

    private static Shifts ShiftsOf(PlanShifts stated) =>
        stated.Off.Aggregate(Shifts.Repeating(stated.Period, stated.On), (shifts, off) => shifts.Except(off.From, off.To));

    private static Term TermOf(PlanTerm stated)
    {
        Term term = stated is PlanActivity activity ? ActivityOf(activity) : GroupOf((PlanGroup)stated);
        term = stated.NotBefore is { } release ? term.NotBefore(release) : term;
        term = stated.DueBy is { } due ? term.DueBy(due.Time, due.Weight) : term;
        return stated.FinishBy is { } deadline ? term.FinishBy(deadline) : term;
    }

    private static GroundActivity ActivityOf(PlanActivity stated)
    {
        GroundActivity activity = Terms.Activity(stated.Name!, stated.Duration);
        activity = stated.Uses.Aggregate(activity, (built, use) => built.Uses(use.Key, use.Value));
        activity = stated.Pools.Aggregate(activity, (built, pool) => built.UsesAnyOf(pool.Members, pool.Count));
        activity = stated.IsPausable ? activity.Pausable() : activity;
        activity = stated.During is null ? activity : activity.During(ShiftsOf(stated.During));
        activity = stated.Family is null ? activity : activity.InFamily(stated.Family);
        return stated.Consumes.Aggregate(activity, (built, cost) => built.Consumes(cost.Key, cost.Value));
    }

    private static Term GroupOf(PlanGroup stated)
    {
        Term[] parts = Array.ConvertAll(stated.Parts, TermOf);
        Term group = stated.Operator switch
        {
            PlanOperator.Xor => Terms.Xor(parts),
            PlanOperator.Seq => Terms.Seq(parts),
            PlanOperator.Pll => Terms.Pll(parts),
            _ => stated.Edges.Aggregate(
                Terms.Hnet(parts), (network, edge) => network.Edge(parts[edge.Before], parts[edge.After], edge.Lag)),
        };
        return stated.Name is null ? group : group.Named(stated.Name);
    }
}
