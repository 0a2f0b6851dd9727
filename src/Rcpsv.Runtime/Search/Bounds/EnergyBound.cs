using System.Runtime.InteropServices;
using Rcpsv.Metering;
using Rcpsv.Model;

namespace Rcpsv.Search.Bounds;

/// <summary>
/// Bounds the makespan by work that must pass between heads and tails: on each resource, on each resource with its demands
/// rounded to what cannot share it, and on sets of jobs of which no two can overlap. Each is Jackson's preemptive schedule.
/// </summary>
internal sealed class EnergyBound(Instance instance, Meter meter)
{
    private const int Roundings = 6;

    private readonly List<(int Head, int Tail, long Work)> _items = [];
    private readonly PriorityQueue<int, int> _released = new();

    /// <summary>The best of these bounds, looking no further once one reaches what is enough.</summary>
    public int Compute(int enough)
    {
        int bound = 0;
        Table<(int Mode, int Units)> users = CertainUsers();
        for (int resource = 0; resource < instance.Capacities.Length && bound < enough && !meter.IsInterrupted; resource++)
            bound = Math.Max(bound, OnResource(users[resource], instance.Capacities[resource]));

        bool pairsAreFew = instance.Jobs.Length <= Incompatibility.MostJobs && instance.Modes.Length == instance.Jobs.Length;
        return bound < enough && pairsAreFew && instance.Packing.GroupCount < instance.Capacities.Length
            ? Math.Max(bound, OnCliques()) : bound;
    }

    /// <summary>By resource: the modes on it, of the jobs that are sure to run and to use it.</summary>
    private Table<(int Mode, int Units)> CertainUsers()
    {
        List<(int, (int, int))> users = new(instance.Demands.Items.Length);
        int[] modesOn = new int[instance.Capacities.Length];
        foreach (Job job in instance.Jobs)
        {
            for (int pass = 0; pass < 3 && job.Branch == 0; pass++)
            {
                for (int mode = job.FirstMode; mode < job.EndMode; mode++)
                {
                    foreach ((int resource, int units) in instance.Demands[mode])
                    {
                        if (pass != 1)
                            modesOn[resource] += 1 - pass;
                        else if (modesOn[resource] == job.ModeCount)
                            users.Add((resource, (mode, units)));
                    }
                }
            }
        }

        meter.Spend(WorkCost.ListUsers(instance.Size));
        return Table<(int, int)>.Of(modesOn.Length, CollectionsMarshal.AsSpan(users));
    }

    private int OnResource(ReadOnlySpan<(int Mode, int Units)> users, int capacity)
    {
        if (users.IsEmpty)
            return 0;

        int heaviest = 0;
        double load = (double)Weigh(users, capacity, 0) / capacity;
        int bound = Preempt(capacity);
        for (int rounding = 1; rounding <= 2 * Roundings && capacity > 2; rounding++)
        {
            double rounded = (double)Weigh(users, capacity, rounding) / Round(capacity, capacity, rounding);
            if (rounded > load)
            {
                heaviest = rounding;
                load = rounded;
            }
        }

        if (heaviest == 0)
            return bound;

        Weigh(users, capacity, heaviest);
        return Math.Max(bound, Preempt(Round(capacity, capacity, heaviest)));
    }

    /// <summary>
    /// Dual feasible functions: demands that fit a capacity together still do after both are rounded. The first family counts
    /// in shares of the capacity, and the second rounds small demands to nothing and large ones to everything.
    /// </summary>
    private static long Round(long units, long capacity, int rounding)
    {
        if (rounding == 0)
            return units;
        if (rounding <= Roundings)
        {
            long shares = units * (rounding + 1) / capacity;
            return shares * capacity == units * (rounding + 1) ? shares * rounding : shares * (rounding + 1);
        }

        long small = Math.Max(1, capacity * (rounding - Roundings) / (2 * Roundings));
        return units < small ? 0 : units > capacity - small ? capacity : units;
    }

    /// <summary>Lists each job with the work of its lightest mode, and returns the total.</summary>
    private long Weigh(ReadOnlySpan<(int Mode, int Units)> users, int capacity, int rounding)
    {
        meter.Spend(WorkCost.WeighUsers(users.Length));
        _items.Clear();
        long total = 0;
        for (int i = 0; i < users.Length;)
        {
            int job = instance.Modes[users[i].Mode].Job;
            long least = long.MaxValue;
            for (int end = i + instance.Jobs[job].ModeCount; i < end; i++)
                least = Math.Min(least, Round(users[i].Units, capacity, rounding) * instance.Modes[users[i].Mode].Duration);
            if (least > 0)
                _items.Add((instance.TimeWindows.Heads[job], instance.TimeWindows.Tails[job], least));
            total += least;
        }

        return total;
    }

    /// <summary>Greedy cliques, each grown from one of the longest jobs.</summary>
    private int OnCliques()
    {
        Incompatibility pairs = instance.Incompatibility;
        int[] jobs =
            [.. Enumerable.Range(0, instance.Jobs.Length).Where(job => instance.Jobs[job] is { Branch: 0, Kind: JobKind.Work })];
        Array.Sort(Array.ConvertAll(jobs, job => ((long)-instance.Modes[job].Duration << 32) + job), jobs);
        List<int> clique = [];
        int bound = 0;
        foreach (int seed in jobs.AsSpan(0, Math.Min(jobs.Length, 6)))
        {
            clique.Clear();
            clique.Add(seed);
            foreach (int job in jobs)
            {
                int met = 0;
                while (met < clique.Count && job != seed
                    && (pairs.Precedes(Math.Min(job, clique[met]), Math.Max(job, clique[met])) || pairs.Clash(job, clique[met])))
                {
                    met++;
                }

                meter.Spend(WorkCost.TestClique(met));
                if (met == clique.Count)
                    clique.Add(job);
            }

            _items.Clear();
            foreach (int job in clique)
                _items.Add((instance.TimeWindows.Heads[job], instance.TimeWindows.Tails[job], instance.Modes[job].Duration));
            bound = Math.Max(bound, Preempt(1));
        }

        return bound;
    }

    /// <summary>Always works at full rate on the released item with the longest tail. Time counts in units of work.</summary>
    private int Preempt(long rate)
    {
        meter.Spend(WorkCost.PreemptiveSchedule(_items.Count));
        Span<(int Head, int Tail, long Work)> items = CollectionsMarshal.AsSpan(_items);
        items.Sort(static (a, b) => a.Head.CompareTo(b.Head));
        long time = 0;
        long bound = 0;
        for (int next = 0; next < items.Length || _released.Count > 0;)
        {
            if (_released.Count == 0)
                time = Math.Max(time, items[next].Head * rate);
            for (; next < items.Length && items[next].Head * rate <= time; next++)
                _released.Enqueue(next, -items[next].Tail);

            ref (int Head, int Tail, long Work) item = ref items[_released.Peek()];
            long done = next < items.Length ? Math.Min(item.Work, (items[next].Head * rate) - time) : item.Work;
            time += done;
            item.Work -= done;
            if (item.Work == 0)
            {
                _released.Dequeue();
                bound = Math.Max(bound, ((time + rate - 1) / rate) + item.Tail);
            }
        }

        return (int)Math.Min(bound, int.MaxValue);
    }
}
