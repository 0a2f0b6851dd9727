using Google.OrTools.Sat;
using Rcpsv.Benchmarks.Plans;

namespace Rcpsv.Benchmarks.Peer;

/// <summary>The parts of a plan's objective, each as an expression that is no less than its value and can be just that.</summary>
/// <param name="model">The model.</param>
/// <param name="plan">The plan.</param>
/// <param name="modes">Its activities.</param>
/// <param name="latenessOf">Declares by how much a term finishes after a time, if it is carried out.</param>
internal sealed class ObjectiveTerms(
    CpModel model, Plan plan, IEnumerable<ModeVariables> modes, Func<PlanTerm, int, IntVar> latenessOf)
{
    public LinearExpr Sum() =>
        LinearExpr.WeightedSum([.. plan.Objective.Select(ValueOf)], plan.Objective.Select(part => part.Weight));

    private LinearExpr ValueOf(PlanObjective part) => part.Criterion switch
    {
        PlanCriterion.Makespan => latenessOf(plan.Term, 0),
        PlanCriterion.Lateness => LinearExpr.Sum(
            from term in plan.Term.DescendantsAndSelf()
            where term.DueBy is not null
            select term.DueBy!.Weight * latenessOf(term, term.DueBy.Time)),
        PlanCriterion.Spent => LinearExpr.WeightedSum(
            modes.Select(mode => mode.Taken), modes.Select(mode => mode.Activity.Consumes.GetValueOrDefault(part.Subject))),
        PlanCriterion.Peak => PeakOf(part.Subject),
        _ => Changes(),
    };

    private IntVar PeakOf(string resource)
    {
        Holding[] holdings = [.. modes.SelectMany(mode => mode.Holdings).Where(holding => holding.Resource == resource)];
        IntVar peak = model.NewIntVar(0, plan.CapacityOf(resource), "");
        model.AddCumulative(peak).AddDemands(holdings.Select(it => it.Interval), holdings.Select(it => it.Units));
        return peak;
    }

    /// <summary>The old plan is also the hint, unless there is another.</summary>
    private LinearExpr Changes()
    {
        List<BoolVar> kept = [];
        HashSet<int> hinted = [];
        foreach (ModeVariables mode in modes.Where(mode => plan.Baseline.ContainsKey(mode.Activity.Id!)))
        {
            int old = plan.Baseline[mode.Activity.Id!];
            BoolVar stays = model.NewBoolVar("");
            model.AddImplication(stays, mode.Taken);
            model.Add(mode.Start == old).OnlyEnforceIf(stays);
            kept.Add(stays);

            // Modes share a start, and CP-SAT refuses two hints for one variable.
            if (hinted.Add(mode.Start.Index))
            {
                int hint = plan.Hint?[mode.Activity.Id!] ?? old;
                model.AddHint(mode.Start, hint);
                model.AddHint(stays, hint == old ? 1 : 0);
            }
        }

        return plan.Baseline.Count - LinearExpr.Sum(kept);
    }
}
