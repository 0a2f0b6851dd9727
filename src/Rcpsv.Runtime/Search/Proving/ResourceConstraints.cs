using Rcpsv.Metering;
using Rcpsv.Model;
using Rcpsv.Search.Learning;
using Rcpsv.Search.Propagation;

namespace Rcpsv.Search.Proving;

/// <summary>Chooses the propagators for each resource. Create it before the trail, since downtimes take variables.</summary>
internal sealed class ResourceConstraints
{
    // Edge finding is quadratic, and pays only where usages too large to share a resource do most of its work.
    private const double LeastExclusiveShare = 0.6;
    private const int MostForEdgeFinding = 120;

    private readonly Instance _instance;
    private readonly Formulation _formulation;
    private readonly List<Usage>[] _usages;

    // By resource: how many of its usages are work. Its outages follow them.
    private readonly int[] _jobsOn;
    private readonly List<(int Machine, int Family)> _families = [];

    public ResourceConstraints(Instance instance, Formulation formulation)
    {
        _instance = instance;
        _formulation = formulation;
        _usages = Array.ConvertAll(instance.Capacities, _ => new List<Usage>());
        for (int mode = 0; mode < instance.Modes.Length; mode++)
        {
            (int job, int duration, int branch, _) = instance.Modes[mode];
            var usage = new Usage(formulation.Starts[job], duration, 0, formulation.Taken[branch]);
            if (instance.Work?.Times[mode].IsPausable == true && formulation.Ends[job].Variable != usage.Start)
                usage = usage with { End = formulation.Ends[job].Variable, EndOffset = 0 };
            foreach (Demand demand in instance.Demands[mode])
            {
                _usages[demand.Resource].Add(usage with { Units = demand.Units });
                if (instance.Work?.Changeovers[demand.Resource] is not null)
                    _families.Add((demand.Resource, instance.Work.Families[mode]));
            }
        }

        _jobsOn = Array.ConvertAll(_usages, usages => usages.Count);
        int endLimit = -formulation.Variables.FirstLower(formulation.Makespan ^ 1);
        foreach (Outage outage in instance.Outages.Where(outage => outage.From < endLimit))
        {
            int start = formulation.Variables.Add(outage.From, outage.From);
            _usages[outage.Resource].Add(new(start, Math.Min(outage.To, endLimit) - outage.From, outage.Units, Literal.True));
        }
    }

    public IEnumerable<IPropagator> Propagators(Trail trail, Meter meter)
    {
        List<IPropagator> timetables = [];
        List<IPropagator> edgeFinders = [];
        for (int resource = 0; resource < _usages.Length; resource++)
        {
            int capacity = _instance.Capacities[resource];
            long units = 0;
            double work = 0;
            double exclusiveWork = 0;
            foreach (Usage usage in _usages[resource])
            {
                units += usage.Units;
                work += (double)usage.Units * usage.Duration;
                exclusiveWork += usage.Units > capacity / 2 ? (double)usage.Units * usage.Duration : 0;
            }

            if (units <= capacity)
                continue;

            Usage[] exclusive = [.. _usages[resource].FindAll(usage => usage.Units > capacity / 2)];
            bool hasOutage = _jobsOn[resource] < _usages[resource].Count;
            if (exclusive.Length < _usages[resource].Count || !_formulation.OrdersEveryClash || hasOutage)
                timetables.Add(new Timetable(trail, [.. _usages[resource]], capacity, meter));
            if (exclusiveWork >= LeastExclusiveShare * work && exclusive.Length is > 2 and <= MostForEdgeFinding)
            {
                edgeFinders.Add(new EdgeFinder(trail, exclusive, mirrored: false, meter));
                edgeFinders.Add(new EdgeFinder(trail, exclusive, mirrored: true, meter));
            }
        }

        foreach ((int resource, int peak) in _formulation.Scoring?.Peaks ?? [])
        {
            if (_usages[resource].GetRange(0, _jobsOn[resource]) is { Count: > 1 } work)
                timetables.Add(new Timetable(trail, [.. work], _instance.Capacities[resource], meter) { Peak = peak });
        }

        return _instance.Work is null ? timetables.Concat(edgeFinders)
            : OfCalendars(trail, meter).Concat(timetables).Concat(edgeFinders).Concat(OfChangeovers(trail, meter)).ToList();
    }

    private IEnumerable<IPropagator> OfCalendars(Trail trail, Meter meter)
    {
        for (int lead = 0; lead < _instance.Jobs.Length; lead = _instance.CrewEndOf(lead))
        {
            (int end, int offset) = _formulation.Ends[lead];
            var span = new Usage(_formulation.Starts[lead], 0, 0, Literal.True) { End = end, EndOffset = offset };
            if (_instance.KeepsShifts(lead))
                yield return new ShiftPropagator(trail, _instance, lead, span, _formulation.Taken, meter);
        }

        foreach (CountedDifference difference in _formulation.CountedDifferences)
            yield return new CountedLagPropagator(trail, difference, meter);
    }

    private List<IPropagator> OfChangeovers(Trail trail, Meter meter)
    {
        List<IPropagator> neighbors = [];
        List<IPropagator> tourChecks = [];
        foreach (IGrouping<int, int> families in _families.GroupBy(use => use.Machine, use => use.Family))
        {
            // A machine's own downtimes are in its calendar, and any other outage stands after the jobs and has no family.
            int machine = families.Key;
            Usage[] usages = [.. _usages[machine].Take(families.Count())];
            ChangeoverTable table = _instance.Work!.Changeovers[machine]!;
            WorkingTime? calendar = _instance.Work.Calendars[machine];
            neighbors.Add(new ChangeoverPropagator(trail, usages, [.. families], table, calendar, meter));
            if (usages.Length is > 2 and <= MostForEdgeFinding && !meter.IsInterruptedAfter(WorkCost.FindTours)
                && table.Tours is { Count: > 1 } tours)
            {
                tourChecks.Add(new TourCheck(trail, usages, [.. families.Select(tours.PlaceOf)], tours, meter));
            }
        }

        return [.. neighbors, .. tourChecks];
    }
}
