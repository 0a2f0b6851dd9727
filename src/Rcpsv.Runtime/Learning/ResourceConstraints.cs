using Rcpsv.Model;
using Rcpsv.Propagation;
using Rcpsv.Search;

namespace Rcpsv.Learning;

/// <summary>Chooses the propagators for each resource. Create it before the trail, since downtimes take variables.</summary>
internal sealed class ResourceConstraints
{
    // Edge finding is quadratic.
    private const int MostForEdgeFinding = 120;

    private readonly Instance _instance;
    private readonly bool _ordersEveryClash;
    private readonly List<Usage>[] _usages;
    private readonly bool[] _hasOutage;

    public ResourceConstraints(Instance instance, Formulation formulation)
    {
        (_instance, _ordersEveryClash) = (instance, formulation.OrdersEveryClash);
        _usages = Array.ConvertAll(instance.Capacities, _ => new List<Usage>());
        _hasOutage = new bool[_usages.Length];
        for (int mode = 0; mode < instance.Modes.Length; mode++)
        {
            (int job, int duration, int branch, _) = instance.Modes[mode];
            foreach (Demand demand in instance.Demands[mode])
                _usages[demand.Resource].Add(new(formulation.Starts[job], duration, demand.Units, formulation.Taken[branch]));
        }

        int horizon = instance.Margins.Horizon;
        foreach (Outage outage in instance.Outages.Where(outage => outage.From < horizon))
        {
            int start = formulation.Variables.Add(outage.From, outage.From);
            _usages[outage.Resource].Add(new(start, Math.Min(outage.To, horizon) - outage.From, outage.Units, Literal.True));
            _hasOutage[outage.Resource] = true;
        }
    }

    public IEnumerable<IPropagator> Propagators(Trail trail, bool edgeFinding, Meter meter)
    {
        List<IPropagator> timetables = [], edgeFinders = [];
        for (int resource = 0; resource < _usages.Length; resource++)
        {
            int capacity = _instance.Capacities[resource];
            Usage[] usages = [.. _usages[resource]];
            long total = 0;
            bool exclusive = true;
            foreach (Usage usage in usages)
                (total, exclusive) = (total + usage.Units, exclusive && usage.Units > capacity / 2);
            if (total <= capacity)
                continue;

            if (!exclusive || !_ordersEveryClash || _hasOutage[resource])
                timetables.Add(new Timetable(trail, [.. usages], capacity, meter));
            if (exclusive && edgeFinding && usages.Length is > 2 and <= MostForEdgeFinding)
                edgeFinders.AddRange([new EdgeFinder(trail, usages, mirrored: false, meter), new EdgeFinder(trail, usages, mirrored: true, meter)]);
        }

        return timetables.Concat(edgeFinders);
    }
}
