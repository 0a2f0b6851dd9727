using System.Runtime.InteropServices;

namespace Rcpsv.Model;

/// <summary>
/// The sets of jobs that lags tie to each other both ways, so that none can get away from the rest. If maximum lags leave no
/// schedule, then as a rule one such set has none even by itself. Only jobs that are sure to run in one mode count here.
/// </summary>
internal sealed class CycleStructures
{
    private readonly Instance _instance;
    private readonly LagNetwork _ties;

    /// <param name="instance">It has lags, and no shifts.</param>
    public CycleStructures(Instance instance)
    {
        _instance = instance;
        List<TimeLag> ties = [.. instance.Lags!.All];
        for (int job = 0; job < instance.Jobs.Length; job++)
        {
            foreach (Arc arc in instance.Successors[job])
                ties.Add(new(new(job, isEnd: true), new(arc.Job, isEnd: false), arc.Lag));
        }

        ties.RemoveAll(lag => !IsFixed(lag.From.Job) || !IsFixed(lag.To.Job) || lag.CountedIn is not null);
        _ties = new(instance.Jobs.Length, [.. ties]);
    }

    /// <summary>Each of at least two jobs, by Kosaraju's two sweeps.</summary>
    public List<int[]> Find()
    {
        List<int[]> structures = [];
        bool[] isSeen = new bool[_instance.Jobs.Length];
        List<int> finished = [];
        for (int job = 0; job < isSeen.Length; job++)
            Visit(job, isSeen, finished, forward: true);

        Array.Clear(isSeen);
        List<int> members = [];
        for (int i = finished.Count - 1; i >= 0; i--)
        {
            members.Clear();
            Visit(finished[i], isSeen, members, forward: false);
            if (members.Count > 1)
                structures.Add([.. members.Order()]);
        }

        return structures;
    }

    /// <summary>
    /// A structure alone, free of all dates. Its first job is pinned, which loses no schedule and spares a proof from sliding
    /// the whole along the time axis. Null if it is too long for that.
    /// </summary>
    public Instance? Alone(int[] structure)
    {
        List<TimeLag> lags = [];
        List<(int, Demand)> demands = [];
        var modes = new Mode[structure.Length];
        var jobs = new Job[structure.Length];
        long span = 0;
        for (int local = 0; local < structure.Length; local++)
        {
            int mode = _instance.Jobs[structure[local]].FirstMode;
            modes[local] = _instance.Modes[mode] with { Job = local };
            jobs[local] = new(JobKind.Work, 0, local, local + 1, 0, int.MaxValue, int.MaxValue);
            span += modes[local].Duration;
            foreach (Demand demand in _instance.Demands[mode])
                demands.Add((local, demand));
            foreach ((TimePoint from, TimePoint to, int gap, _) in _ties.From[structure[local]])
            {
                if (Array.BinarySearch(structure, to.Job) is not (>= 0 and int other))
                    continue;

                lags.Add(new(new(local, from.IsEnd), new(other, to.IsEnd), gap));
                span += Math.Max(0L, -(long)gap);
            }
        }

        if (span > Limits.Time / 2)
            return null;

        jobs[0] = jobs[0] with { Release = (int)span, LatestStart = (int)span };
        Table<Arc> noArcs = Table<Arc>.Of(jobs.Length, []);
        return new()
        {
            Problem = _instance.Problem,
            Jobs = jobs,
            Modes = modes,
            Predecessors = noArcs,
            Successors = noArcs,
            Lags = new(jobs.Length, [.. lags]),
            Demands = Table<Demand>.Of(modes.Length, CollectionsMarshal.AsSpan(demands)),
            Costs = Table<Demand>.Of(modes.Length, []),
            Choices = [],
            Branches = _instance.Branches[..1],
            Decided = [],
            Capacities = _instance.Capacities,
            Amounts = [],
            Outages = [],
        };
    }

    private bool IsFixed(int job) => _instance.Jobs[job] is { Branch: 0, ModeCount: 1 };

    /// <summary>Lists the jobs that are reached from one and not yet seen, each after all that are reached from it.</summary>
    private void Visit(int root, bool[] isSeen, List<int> finished, bool forward)
    {
        if (isSeen[root])
            return;

        isSeen[root] = true;
        Stack<(int Job, int Next)> path = new();
        path.Push((root, 0));
        while (path.TryPop(out (int Job, int Next) step))
        {
            ReadOnlySpan<TimeLag> ties = forward ? _ties.From[step.Job] : _ties.Into[step.Job];
            if (step.Next == ties.Length)
            {
                finished.Add(step.Job);
                continue;
            }

            path.Push((step.Job, step.Next + 1));
            int other = forward ? ties[step.Next].To.Job : ties[step.Next].From.Job;
            if (!isSeen[other])
                path.Push((other, 0));
            isSeen[other] = true;
        }
    }
}
