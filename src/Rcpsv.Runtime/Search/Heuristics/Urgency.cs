using Rcpsv.Model;
using Rcpsv.Search.Bounds;
using Rcpsv.Search.Variants;

namespace Rcpsv.Search.Heuristics;

/// <summary>
/// Tells a priority rule by when each job should be over for the sake of a scoring. Where not all due dates can be met, it pays
/// to finish terms one after another, those with little work for their weight first. Work with an old place aims for that.
/// </summary>
internal sealed class Urgency
{
    private readonly Instance _instance;
    private readonly Due[] _dues;
    private readonly SeededRandom _random;
    private readonly int[] _latestEnds;

    // By due date: the time for which it takes up each resource that it waits for, and the longest of those for its weight.
    private readonly (int Resource, double Time)[][] _loads;
    private readonly double[] _costs;
    private readonly double _longestQueue;

    public Urgency(Instance instance, SeededRandom random)
    {
        _instance = instance;
        _dues = instance.Scoring!.Dues;
        _random = random;
        _latestEnds = new int[instance.Jobs.Length];
        int[] owners = LatenessBound.Owners(instance, onlyCertain: false);
        ILookup<int, int> modes = Enumerable.Range(0, instance.Modes.Length).ToLookup(mode => owners[instance.Modes[mode].Job]);
        _loads = [.. Enumerable.Range(0, _dues.Length).Select(due => Total(modes[due].SelectMany(LoadOf)))];
        _costs = [.. _loads.Select((loads, due) => LongestOf(loads) / _dues[due].Weight)];
        _longestQueue = LongestOf(Total(_loads.SelectMany(loads => loads)));
    }

    /// <summary>By job. Noise from 0 to 1 blurs the order of the terms.</summary>
    public int[] LatestEnds(double noise)
    {
        TimeWindows windows = _instance.TimeWindows;
        windows.LatestEnds.CopyTo(_latestEnds, 0);
        double[] queues = new double[_instance.Capacities.Length];
        foreach (int due in DrawOrder(noise))
        {
            double finish = _dues[due].Time;
            foreach ((int resource, double time) in _loads[due])
            {
                queues[resource] += time;
                finish = Math.Max(finish, queues[resource]);
            }

            foreach (int job in _dues[due].Jobs)
                _latestEnds[job] = (int)Math.Min(_latestEnds[job], finish);
        }

        for (int job = _latestEnds.Length - 1; job >= 0; job--)
        {
            foreach ((int next, int lag) in _instance.Successors[job])
            {
                long latest = Math.Max(0, (long)_latestEnds[next] - windows.Shortest[next] - lag);
                if (_latestEnds[next] != int.MaxValue)
                    _latestEnds[job] = (int)Math.Min(_latestEnds[job], latest);
            }
        }

        return _latestEnds;
    }

    /// <summary>Gives each activity of an old plan its old modes, and its old start as its priority and to wait for.</summary>
    public void FollowOldPlan(Candidate candidate, int offset)
    {
        foreach (OldPlace place in _instance.Scoring!.OldPlaces.Where(IsInTime))
        {
            for (int i = place.Modes.Length - 1; i >= 0; i--)
                Pick(candidate, _instance.Modes[place.Modes[i]].Branch);
            int job = _instance.Modes[place.Modes[0]].Job;
            candidate.Starts[job] = (int)Math.Min((long)place.Start + offset, int.MaxValue - 1);
            candidate.Aims!.Starts![job] = place.Start;
        }
    }

    private static (int Resource, double Time)[] Total(IEnumerable<(int Resource, double Time)> loads) =>
        [.. loads.GroupBy(load => load.Resource, (resource, same) => (resource, same.Sum(load => load.Time)))];

    private static double LongestOf((int Resource, double Time)[] loads) => loads.Select(load => load.Time).Append(0).Max();

    // To wait for any other would break a deadline or a pin.
    private bool IsInTime(OldPlace place) => place.Modes is [int first, ..] && _instance.Modes[first] is var mode
        && mode.EndFrom(place.Start) <= _instance.TimeWindows.LatestEnds[mode.Job];

    private IEnumerable<(int Resource, double Time)> LoadOf(int mode)
    {
        double time = (double)_instance.Modes[mode].Duration / _instance.Jobs[_instance.Modes[mode].Job].ModeCount;
        return _instance.Demands[mode].ToArray()
            .Select(demand => (demand.Resource, time * demand.Units / _instance.Capacities[demand.Resource]));
    }

    /// <summary>Between the order by due date and that by work for weight. Only trying shows where.</summary>
    private int[] DrawOrder(double noise)
    {
        double meanCost = _costs.Length == 0 ? 0 : _costs.Average();
        double pull = noise == 0 ? 0 : Math.Pow(2, 2 - (6 * _random.Fraction())) * _longestQueue / (meanCost + 1e-9);
        double[] keys = [.. _dues.Select((due, d) => due.Time + (pull * _costs[d] * (1 + (noise * _random.Fraction()))))];
        return [.. Enumerable.Range(0, _dues.Length).OrderBy(due => keys[due])];
    }

    private void Pick(Candidate candidate, int branch)
    {
        for (; branch != 0; branch = _instance.Choices[_instance.Branches[branch].Choice].Parent)
            candidate.Picks[_instance.Branches[branch].Choice] = branch;
    }
}
