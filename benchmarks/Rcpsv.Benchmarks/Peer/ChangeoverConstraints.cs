using Google.OrTools.Sat;
using Rcpsv.Benchmarks.Plans;

namespace Rcpsv.Benchmarks.Peer;

/// <summary>
/// The changeovers on one resource. Where no detour is quicker they hold between any two activities, and a Boolean for each pair
/// propagates best. Otherwise only a circuit can say which are neighbours.
/// </summary>
internal sealed class ChangeoverConstraints(CpModel model, Plan plan, ILiteral always, string resource)
{
    public void Add(IEnumerable<ModeVariables> modes, ModeBuilder builder)
    {
        PlanShifts? shifts = plan.Works.GetValueOrDefault(resource);
        User[] users =
        [
            .. from mode in modes
               from holding in mode.Holdings
               where holding.Resource == resource
               let holds = holding.Holds
               select new User(
                   mode.Activity, holds, builder.WorkBy(shifts, mode.Start, holds), builder.WorkBy(shifts, mode.End, holds)),
        ];
        if (HasQuickerDetour(users))
            AddCircuit(users);
        else
            AddPairs(users);
    }

    private bool HasQuickerDetour(User[] users)
    {
        PlanActivity[] shortest = [.. users.Select(user => user.Activity).OrderBy(it => it.Duration).DistinctBy(it => it.Family)];
        return shortest.Prepend(null).Any(first => shortest.Any(via => shortest.Any(last =>
            Time(first, via) + via.Duration + Time(via, last) < Time(first, last))));
    }

    private void AddPairs(User[] users)
    {
        foreach ((int index, User one) in users.Index())
        {
            Follow(null, one, one.Holds);
            foreach (User other in users.Skip(index + 1))
            {
                BoolVar isFirst = model.NewBoolVar("");
                Follow(one, other, isFirst, one.Holds, other.Holds);
                Follow(other, one, isFirst.Not(), one.Holds, other.Holds);
            }
        }
    }

    // Vertex 0 is time 0, and a loop passes over a vertex.
    private void AddCircuit(User[] users)
    {
        CircuitConstraint circuit = model.AddCircuit();
        BoolVar isIdle = model.NewBoolVar("");
        circuit.AddArc(0, 0, isIdle);
        foreach ((int index, User after) in users.Index())
        {
            model.AddImplication(isIdle, after.Holds.Not());
            circuit.AddArc(index + 1, index + 1, after.Holds.Not());
            circuit.AddArc(index + 1, 0, model.NewBoolVar(""));
            foreach ((int vertex, User? before) in users.Prepend(null).Index().Where(it => it.Index != index + 1))
            {
                BoolVar isNext = model.NewBoolVar("");
                circuit.AddArc(vertex, index + 1, isNext);
                Follow(before, after, isNext);
            }
        }
    }

    private void Follow(User? before, User after, params ILiteral[] conditions) =>
        model.Add(after.Start >= (before?.End ?? LinearExpr.Constant(0)) + Time(before?.Activity, after.Activity))
            .OnlyEnforceIf(Array.FindAll(conditions, condition => condition != always));

    private long Time(PlanActivity? before, PlanActivity after) => plan.ChangeoverOf(resource, before, after);

    /// <summary>An activity that may hold the resource, with its times in the resource's working time.</summary>
    private sealed record User(PlanActivity Activity, ILiteral Holds, LinearExpr Start, LinearExpr End);
}
