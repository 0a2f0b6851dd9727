using Rcpsv.Metering;
using Rcpsv.Model;

namespace Rcpsv.Search.Bounds;

/// <summary>
/// A sum of paths through the network, as a knapsack: the durations along each fit the makespan. Cheap modes are slow, and
/// this says what they cost in time. The paths come from a game in which one side picks the modes that are cheapest with the
/// paths so far, and the other the longest path with the modes so far. Any paths give a valid sum.
/// </summary>
internal sealed class PathSum
{
    private const int Paths = 64;
    private const int NoJob = -1;

    private readonly Instance _instance;

    // By job: the paths through it, and the mean duration of the modes picked.
    private readonly int[] _crossings;
    private readonly double[] _durations;

    // By job: the end of the longest path to it, and the arc before it there.
    private readonly double[] _ends;
    private readonly Arc[] _before;

    // The heads, lags and tails of all the paths.
    private long _waits;

    private PathSum(Instance instance)
    {
        _instance = instance;
        _crossings = new int[instance.Jobs.Length];
        _durations = new double[_crossings.Length];
        _ends = new double[_crossings.Length];
        _before = new Arc[_crossings.Length];
    }

    /// <summary>Whether a job that is sure to run has modes of different lengths.</summary>
    public static bool Suits(Instance instance) => Array.Exists(
        instance.Modes, mode => IsSure(instance, mode.Job) && mode.Duration > instance.TimeWindows.Shortest[mode.Job]);

    /// <param name="instance">One that suits.</param>
    /// <param name="prices">By branch: what it costs, in units of time.</param>
    /// <param name="meter">Counts the work.</param>
    public static Knapsack Of(Instance instance, double[] prices, Meter meter)
    {
        var sum = new PathSum(instance);
        meter.Spend(WorkCost.SumPaths(Paths, instance.Size));
        for (int paths = 0; paths < Paths; paths++)
        {
            sum.PickModes(prices, paths);
            sum.AddLongestPath();
        }

        long[] costs = new long[instance.Branches.Length];
        foreach (Mode mode in instance.Modes)
            costs[mode.Branch] += (long)sum._crossings[mode.Job] * mode.Duration;
        return new(costs, -sum._waits, Paths);
    }

    private static bool IsSure(Instance instance, int job) => instance.Jobs[job] is { Branch: 0, Kind: not JobKind.Seat };

    private void PickModes(double[] prices, int paths)
    {
        for (int job = 0; job < _crossings.Length; job++)
        {
            double share = _crossings[job] / Math.Max(1.0, paths);
            (double Price, int Duration) cheapest = (double.MaxValue, 0);
            foreach (Mode mode in _instance.Modes.AsSpan(_instance.Jobs[job].FirstMode, _instance.Jobs[job].ModeCount))
            {
                double price = prices[mode.Branch] + (share * mode.Duration);
                cheapest = price < cheapest.Price ? (price, mode.Duration) : cheapest;
            }

            // Later picks count for more, since they answer better paths.
            _durations[job] += (cheapest.Duration - _durations[job]) * 2 / (paths + 2);
        }
    }

    private void AddLongestPath()
    {
        TimeWindows windows = _instance.TimeWindows;
        (double Length, int Job) longest = (-1, NoJob);
        for (int job = 0; job < _crossings.Length; job++)
        {
            if (!IsSure(_instance, job))
                continue;

            _ends[job] = StartOf(job) + _durations[job];
            if (windows.Tails[job] != TimeWindows.NoTail && _ends[job] + windows.Tails[job] > longest.Length)
                longest = (_ends[job] + windows.Tails[job], job);
        }

        _waits += windows.Tails[longest.Job];
        for (int job = longest.Job; job != NoJob; job = _before[job].Job)
        {
            _crossings[job]++;
            _waits += _before[job].Lag;
        }
    }

    // A path may begin at any job, with its head as the lag.
    private double StartOf(int job)
    {
        _before[job] = new(NoJob, _instance.TimeWindows.Heads[job]);
        double start = _before[job].Lag;
        foreach (Arc arc in _instance.Predecessors[job])
        {
            if (IsSure(_instance, arc.Job) && _ends[arc.Job] + arc.Lag >= start)
            {
                _before[job] = arc;
                start = _ends[arc.Job] + arc.Lag;
            }
        }

        return start;
    }
}
