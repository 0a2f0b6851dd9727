using Google.OrTools.Sat;

namespace Rcpsv.OrTools;

/// <summary>Capacities, downtimes and budgets as constraints.</summary>
internal sealed class ResourceConstraints(CpModel model, ProjectData project, TermVariables variables)
{
    /// <summary>Safely below the sums that CP-SAT refuses for fear of overflow.</summary>
    private const long MostWork = 1L << 60;

    // By resource: what activities hold of it, which leaves out its downtimes.
    private readonly Dictionary<int, (IntervalVar Interval, long Units)[]> _held = [];
    private readonly Dictionary<int, LinearExpr> _spent = [];

    public void Add(IEnumerable<(int Node, int Resource, ILiteral Holds)> picks, IEnumerable<Downtime> downtimes)
    {
        ILookup<string, Downtime> away = downtimes.ToLookup(downtime => downtime.Resource);
        IEnumerable<(int Resource, int Node, long Units, ILiteral Holds)> holdings = Totals(QuantityKind.Uses)
            .SelectMany(users => users, (users, user) => (users.Key, user.Node, user.Amount, variables.Presence[user.Node]))
            .Concat(picks.Select(pick => (pick.Resource, pick.Node, 1L, pick.Holds)));
        foreach (var users in holdings.GroupBy(it => it.Resource, it => (it.Node, it.Units, it.Holds)))
        {
            int capacity = project.Capacities[users.Key];
            List<(IntervalVar Interval, long Units)> loads = [];
            LinearExprBuilder work = LinearExpr.NewBuilder();
            foreach ((int node, long units, ILiteral holds) in users.Where(user => project.DurationOf(user.Node) > 0))
            {
                if (units > capacity)
                {
                    model.AddBoolOr([holds.Not()]);
                    continue;
                }

                bool isPick = !ReferenceEquals(holds, variables.Presence[node]);
                loads.Add((isPick ? variables.IntervalIf(node, holds) : variables.Intervals[node], units));
                work.AddTerm(holds, units * project.DurationOf(node));
            }

            _held[users.Key] = [.. loads];

            // Implied, but with it CP-SAT proves far sooner that a crowded resource leaves no shorter schedule.
            if (capacity * Math.Max(variables.Horizon, Limits.Time) < MostWork)
                model.Add(work <= capacity * variables.Makespan);

            foreach ((long from, long to, long units) in Outages(away[project.Outline.Resources[users.Key]], capacity))
            {
                // With staffing, a downtime of the whole resource is a break in its calendar, which work may pause over.
                if (from < variables.Horizon && (units < capacity || project.Outline.Staffing.IsEmpty))
                    loads.Add((model.NewFixedSizeIntervalVar(LinearExpr.Constant(from), to - from, ""), units));
            }

            if (loads.TrueForAll(load => 2 * load.Units > capacity))
                model.AddNoOverlap(loads.Select(load => load.Interval));
            else
                model.AddCumulative(capacity).AddDemands(loads.Select(load => load.Interval), loads.Select(load => load.Units));
        }

        foreach (IGrouping<int, (int Node, long Amount)> costs in Totals(QuantityKind.Consumes))
        {
            _spent[costs.Key] = LinearExpr.WeightedSum(
                costs.Select(cost => variables.Presence[cost.Node]), costs.Select(cost => cost.Amount));
            model.Add(_spent[costs.Key] <= project.Amounts[costs.Key]);
        }
    }

    public LinearExpr Spent(int budget) => _spent.GetValueOrDefault(budget) ?? LinearExpr.Constant(0);

    /// <summary>A variable that no number of units held at once is above.</summary>
    public IntVar DeclarePeak(int resource)
    {
        (IntervalVar Interval, long Units)[] held = _held.GetValueOrDefault(resource, []);
        IntVar peak = model.NewIntVar(0, project.Capacities[resource], "");
        model.AddCumulative(peak).AddDemands(held.Select(load => load.Interval), held.Select(load => load.Units));
        return peak;
    }

    /// <summary>Downtimes as stretches that do not overlap, since together they may take more units than there are.</summary>
    public static IEnumerable<(long From, long To, long Units)> Outages(IEnumerable<Downtime> downtimes, long capacity)
    {
        long since = 0;
        long away = 0;
        foreach ((int time, long change) in downtimes
            .SelectMany(d => new[] { (Time: d.From, d.Units ?? capacity), (Time: d.To, -(d.Units ?? capacity)) })
            .OrderBy(change => change.Time))
        {
            if (time > since && Math.Min(away, capacity) > 0)
                yield return (since, time, Math.Min(away, capacity));
            since = time;
            away += change;
        }
    }

    /// <summary>By resource or budget, what each activity asks of it in all.</summary>
    private IEnumerable<IGrouping<int, (int Node, long Amount)>> Totals(QuantityKind kind) =>
        from stated in project.Outline.Slots.Zip(project.Numbers)
        where stated.First.Kind == kind && stated.Second > 0
        group (long)stated.Second by stated.First into amounts
        group (amounts.Key.Node, amounts.Sum()) by amounts.Key.Subject;
}
