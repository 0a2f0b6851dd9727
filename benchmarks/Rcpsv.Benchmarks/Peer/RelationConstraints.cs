using Google.OrTools.Sat;
using Rcpsv.Benchmarks.Plans;

namespace Rcpsv.Benchmarks.Peer;

/// <summary>A plan's links and dependencies. Between activities that always run, a link is one plain linear constraint.</summary>
internal sealed class RelationConstraints(
    CpModel model, ILiteral always, Dictionary<PlanTerm, ILiteral> runs, IEnumerable<ModeVariables> modes, int horizon)
{
    private readonly Lazy<Dictionary<PlanActivity, IntVar>> _starts =
        new(() => modes.ToDictionary(it => it.Activity, it => it.Start));
    private readonly Dictionary<PlanPoint, LinearExpr> _times = [];

    public void Add(Plan plan)
    {
        foreach ((PlanPoint before, PlanPoint after, int? lag, int? maxLag) in plan.Links)
        {
            // CP-SAT takes an empty range for a malformed model.
            Constraint holds = lag > maxLag ? model.AddBoolOr([])
                : model.AddLinearConstraint(TimeOf(after) - TimeOf(before), lag ?? long.MinValue, maxLag ?? long.MaxValue);
            When(holds, runs[before.Term], runs[after.Term]);
        }

        foreach (PlanTerm[] terms in plan.Requires)
            model.AddBoolOr([runs[terms[0]].Not(), .. terms.Skip(1).Select(term => runs[term])]);
        foreach (PlanTerm[] pair in plan.Excludes)
            model.AddBoolOr(pair.Select(term => runs[term].Not()));
    }

    private LinearExpr TimeOf(PlanPoint point)
    {
        if (point.Term is PlanActivity activity)
            return _starts.Value[activity] + (point.IsFinish ? activity.Duration : 0);

        if (!_times.TryGetValue(point, out LinearExpr? time))
        {
            time = Outermost((PlanGroup)point.Term, point.IsFinish);
            _times.Add(point, time);
        }

        return time;
    }

    private IntVar Outermost(PlanGroup group, bool isFinish)
    {
        IntVar time = model.NewIntVar(0, horizon, "");
        LinearExpr[] parts = Array.ConvertAll(group.Parts, part => TimeOf(new(part, isFinish)));
        if (group.Operator == PlanOperator.Xor)
        {
            foreach ((PlanTerm alternative, LinearExpr itsTime) in group.Parts.Zip(parts))
                When(model.Add(time == itsTime), runs[alternative]);
        }
        else if (isFinish)
        {
            model.AddMaxEquality(time, parts);
        }
        else
        {
            model.AddMinEquality(time, parts);
        }

        return time;
    }

    private void When(Constraint constraint, params ILiteral[] conditions) =>
        constraint.OnlyEnforceIf(Array.FindAll(conditions, condition => condition != always));
}
