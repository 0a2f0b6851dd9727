using Google.OrTools.Sat;
using Google.OrTools.Util;

namespace Rcpsv.OrTools;

/// <summary>
/// Pools, shifts and changeovers. An activity has a Boolean for each resource that it may pick and, if it can pause, a few for
/// each break that it may span, so the model does not grow with the number of possible crews.
/// </summary>
internal sealed class StaffingConstraints(CpModel model, ProjectData project, TermVariables variables, CalendarDomains calendars)
{
    private readonly List<(int Node, int Resource, ILiteral Holds)> _holders = [];
    private readonly List<(int Node, int Resource, ILiteral Holds)> _picks = [];

    /// <summary>Each resource that an activity may pick, and whether it does.</summary>
    public IReadOnlyList<(int Node, int Resource, ILiteral Holds)> Picks => _picks;

    /// <param name="pinned">By node, the picks of work that has begun.</param>
    public void Add(Dictionary<int, int[]> pinned)
    {
        Outline outline = project.Outline;
        ILookup<int, int> used = outline.Slots.Where((slot, s) => slot.Kind == QuantityKind.Uses && project.Numbers[s] > 0)
            .Distinct().ToLookup(slot => slot.Node, slot => slot.Subject);
        foreach (int node in Enumerable.Range(0, outline.Count).Where(Works))
        {
            ILiteral runs = variables.Presence[node];
            (int Node, int Resource, ILiteral Holds)[] picks = [.. DeclarePicks(node, used[node])];
            (int Node, int Resource, ILiteral Holds)[] held = [.. used[node].Select(it => (node, it, runs)), .. picks];
            _picks.AddRange(picks);
            _holders.AddRange(held);
            foreach (int kept in pinned.GetValueOrDefault(node, []))
                model.AddImplication(runs, Array.Find(picks, pick => pick.Resource == kept).Holds);

            KeepShifts(node,
            [
                .. project.DuringOf(node).Select(shifts => new Calendar(calendars.Of(shifts), runs)),
                .. held.Where(it => calendars.OfResource(it.Resource) is not null)
                    .Select(it => new Calendar(calendars.OfResource(it.Resource)!, it.Holds)),
            ]);
        }

        ILookup<int, (int, ILiteral)> holdersOf = _holders.ToLookup(it => it.Resource, it => (it.Node, it.Holds));
        foreach (int resource in project.Changeovers.Select(entry => entry.Resource).Distinct())
            AddChangeovers(resource, [.. holdersOf[resource]]);

        bool Works(int node) => outline.Kinds[node] == TermKind.Activity && project.DurationOf(node) > 0;
    }

    private IEnumerable<(int, int, ILiteral)> DeclarePicks(int activity, IEnumerable<int> usedAnyway)
    {
        List<(int Resource, ILiteral Fills)> places = [];
        foreach ((int[] resources, int count) in project.PoolsOf(activity))
        {
            (int, ILiteral Fills)[] own = [.. resources.Except(usedAnyway).Select(it => (it, (ILiteral)model.NewBoolVar("")))];
            model.Add(LinearExpr.Sum(own.Select(place => place.Fills)) == count * variables.Presence[activity].AsExpr());
            places.AddRange(own);
        }

        foreach (IGrouping<int, ILiteral> ways in places.GroupBy(place => place.Resource, place => place.Fills))
        {
            BoolVar picked = model.NewBoolVar("");
            model.AddExactlyOne(ways.Append(picked.Not()));
            yield return (activity, ways.Key, picked);
        }
    }

    private void KeepShifts(int activity, Calendar[] kept)
    {
        int duration = project.DurationOf(activity);
        bool pauses = project.IsPausable(activity);
        foreach ((Domain works, ILiteral binds) in kept)
        {
            long rest = pauses ? 0 : duration - 1;
            Domain starts = CalendarDomains.MomentsOf(CalendarDomains.StretchesOf(works).Select(it => (it.From, it.To - rest)));
            Restrict(variables.Entry[activity], starts, binds);
            if (pauses)
                Restrict(variables.Exit[activity] - 1, works, binds);
        }

        if (pauses)
        {
            model.Add(variables.Exit[activity] == variables.Entry[activity] + duration + PausedTime(activity, kept))
                .OnlyEnforceIf(variables.Presence[activity]);
        }
    }

    // The first and the last moment are working ones, so a stretch without work lies wholly inside or wholly outside.
    private LinearExprBuilder PausedTime(int activity, Calendar[] kept)
    {
        long[] bounds = [.. kept.SelectMany(it => calendars.BreaksOf(it.Works)).SelectMany(it => new[] { it.From, it.To })
            .Distinct().Order()];
        LinearExprBuilder paused = LinearExpr.NewBuilder();
        foreach ((long from, long to) in bounds.Zip(bounds.Skip(1)))
        {
            ILiteral[] stops = [.. kept.Where(calendar => !calendar.Works.Contains(from)).Select(calendar => calendar.Binds)];
            if (stops.Length == 0)
                continue;

            BoolVar isOff = model.NewBoolVar("");
            BoolVar waits = model.NewBoolVar("");
            model.AddMaxEquality(isOff, stops.Select(stop => stop.AsExpr()));
            ILiteral[] causes = [isOff, IsBy(variables.Entry[activity], from), IsBy(variables.Exit[activity], from).Not()];
            model.AddMinEquality(waits, causes.Select(cause => cause.AsExpr()));
            paused.AddTerm(waits, to - from);
        }

        return paused;
    }

    private BoolVar IsBy(LinearExpr time, long bound)
    {
        BoolVar isBy = model.NewBoolVar("");
        model.Add(time <= bound).OnlyEnforceIf(isBy);
        model.Add(time > bound).OnlyEnforceIf(isBy.Not());
        return isBy;
    }

    private void Restrict(LinearExpr time, Domain moments, ILiteral binds) =>
        (moments.IsEmpty() ? model.AddBoolOr([]) : model.AddLinearExpressionInDomain(time, moments)).OnlyEnforceIf(binds);

    // A circuit through the holders in their order. The last vertex is time 0, and a loop passes over a vertex.
    private void AddChangeovers(int resource, (int Node, ILiteral Holds)[] holders)
    {
        Domain? works = calendars.OfResource(resource);
        LinearExpr[] ends = Array.ConvertAll(holders, holder => calendars.WorkBy(works, variables.Exit[holder.Node]));
        int origin = holders.Length;
        CircuitConstraint circuit = model.AddCircuit();
        BoolVar isIdle = model.NewBoolVar("");
        circuit.AddArc(origin, origin, isIdle);
        foreach ((int after, (int node, ILiteral holds)) in holders.Select((holder, index) => (index, holder)))
        {
            LinearExpr start = calendars.WorkBy(works, variables.Entry[node]);
            model.AddImplication(isIdle, holds.Not());
            circuit.AddArc(after, after, holds.Not());
            circuit.AddArc(after, origin, model.NewBoolVar(""));
            model.Add(start >= project.ChangeoverOf(resource, -1, project.FamilyOf(node))).OnlyEnforceIf(Arc(origin, after));
            foreach (int before in Enumerable.Range(0, holders.Length).Where(before => before != after))
            {
                int from = project.FamilyOf(holders[before].Node);
                int time = from < 0 ? 0 : project.ChangeoverOf(resource, from, project.FamilyOf(node));
                model.Add(start >= ends[before] + time).OnlyEnforceIf(Arc(before, after));
            }
        }

        BoolVar Arc(int tail, int head)
        {
            BoolVar isNext = model.NewBoolVar("");
            circuit.AddArc(tail, head, isNext);
            return isNext;
        }
    }

    /// <summary>Working moments that an activity keeps if a literal holds.</summary>
    private sealed record Calendar(Domain Works, ILiteral Binds);
}
