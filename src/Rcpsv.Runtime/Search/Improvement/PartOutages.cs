using System.Runtime.InteropServices;
using Rcpsv.Model;
using Rcpsv.Search.Heuristics;

namespace Rcpsv.Search.Improvement;

/// <summary>What a part cannot have of its resources: downtimes, the units above a peak, and all that other work holds.</summary>
internal sealed class PartOutages(Instance whole, Frame frame, Neighborhood part)
{
    private readonly List<Outage> _outages = [];
    private Dictionary<int, int> _localResources = [];
    private Window _window;

    private Candidate Early => frame.Early;

    /// <summary>They may overlap, and hold until the next call.</summary>
    /// <param name="window">The time that the part may take.</param>
    /// <param name="localResources">By resource of the whole that the part uses: its number in the part.</param>
    /// <param name="scoring">Null where the whole has none.</param>
    public Span<Outage> List(Window window, Dictionary<int, int> localResources, PartScoring? scoring)
    {
        _outages.Clear();
        _window = window;
        _localResources = localResources;
        foreach (int resource in localResources.Keys)
        {
            int spare = whole.Capacities[resource] - (scoring?.CapacityOf(resource) ?? whole.Capacities[resource]);
            if (spare > 0)
                Block(resource, 0, int.MaxValue, spare);
            foreach (Outage outage in whole.OutagesOf(resource))
                Block(resource, outage.From, outage.To, Math.Max(0, outage.Units - spare));
        }

        for (int place = part.First - 1; place >= 0 && Early.EndOf(frame.ByEnd[place]) > _window.Release; place--)
        {
            int job = frame.ByEnd[place];
            for (int member = job; whole.LeadOf(job) == job && member < whole.CrewEndOf(job); member++)
                Block(member, Early.Starts[job], Early.EndOf(job));
        }

        foreach (int job in frame.StartingLateWithin(_window.Release - frame.LongestRun, _window.Deadline))
        {
            if (frame.PlaceOf(job) >= part.End)
                Block(job, frame.LateStart(job), frame.LateEnd(job));
        }

        return CollectionsMarshal.AsSpan(_outages);
    }

    private void Block(int job, int from, int to)
    {
        foreach (Demand demand in Early.Modes[job] == Timing.Absent ? [] : whole.Demands[Early.Modes[job]])
            Block(demand.Resource, from, to, demand.Units);
    }

    private void Block(int resource, int from, int to, int units)
    {
        if (to > _window.Release && from < _window.Deadline && _localResources.TryGetValue(resource, out int local))
            _outages.Add(new(local, Math.Max(from, _window.Release), Math.Min(to, _window.Deadline), units));
    }
}
