using Google.OrTools.Sat;
using Rcpsv.Benchmarks.Plans;

namespace Rcpsv.Benchmarks.Peer;

/// <summary>A plan's links and dependencies. Between activities that always run, a link is one plain linear constraint.</summary>
internal sealed class RelationConstraints(
    CpModel model,
    ILiteral always,
    Dictionary<PlanTerm, ILiteral> runs,
    IEnumerable<ModeVariables> modes,
    ModeBuilder builder,
    int horizon)
{
    private readonly Lazy<Dictionary<PlanActivity, ModeVariables>> _modes = new(() => modes.ToDictionary(it => it.Activity));
    private readonly Dictionary<PlanPoint, LinearExpr> _times = [];

    public void Add(Plan plan)
    {
        foreach ((PlanPoint before, PlanPoint after, int? lag, int? maxLag, PlanShifts? counted) in plan.Links)
        {
            LinearExpr distance = builder.WorkBy(counted, TimeOf(after), runs[after.Term])
                - builder.WorkBy(counted, TimeOf(before), runs[before.Term]);
            if (counted is not null && lag == 0)
                When(model.Add(TimeOf(after) >= TimeOf(before)), runs[before.Term], runs[after.Term]);

            // CP-SAT takes an empty range for a malformed model.
            Constraint holds = lag > maxLag ? model.AddBoolOr([])
                : model.AddLinearConstraint(distance, lag ?? long.MinValue, maxLag ?? long.MaxValue);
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
            return point.IsFinish ? _modes.Value[activity].End : _modes.Value[activity].Start;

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
