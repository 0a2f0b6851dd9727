using System.Runtime.InteropServices;
using Rcpsv.Metering;
using Rcpsv.Model;

namespace Rcpsv.Search.Bounds;

/// <summary>
/// Bounds the makespan by work that must pass between heads and tails, in the time that downtimes leave: on each resource, with
/// its demands as they are and rounded, and packed between its breaks; on each pool of resources; and on sets of jobs of which no
/// two can overlap.
/// </summary>
internal sealed class EnergyBound(Instance instance, Meter meter)
{
    private readonly PreemptiveSchedule _schedule = new(instance, meter);

    /// <summary>The best of these bounds, looking no further once one reaches what is enough.</summary>
    public int Compute(int enough)
    {
        int bound = 0;
        Table<(int Mode, int Units)> users = CertainUsers();
        var stretches = new StretchBound(instance, _schedule, meter);
        for (int resource = 0; resource < instance.Capacities.Length && bound < enough && !meter.IsInterrupted; resource++)
        {
            bound = Math.Max(bound, OnResource(users[resource], resource));
            bound = Math.Max(bound, InMainCalendar(users[resource], resource));
            bound = Math.Max(bound, stretches.Of(users[resource], resource));
        }

        for (int machine = 0; machine < instance.Capacities.Length && instance.Work is { HasChangeovers: true }; machine++)
        {
            if (instance.Work.Changeovers[machine] is not null && !meter.IsInterruptedAfter(WorkCost.ListUsers(instance.Size)))
                bound = Math.Max(bound, ChangeoverBound.Of(instance, machine));
        }

        if (bound < enough && instance.Modes.Length > instance.Jobs.Length && !meter.IsInterrupted)
        {
            foreach (int[] pool in ResourcePools.Of(instance).TakeWhile(_ => !meter.IsInterrupted))
                bound = Math.Max(bound, OnPool(new(instance, pool)));
        }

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

    /// <summary>Activities may keep shifts that their resource lacks. Those in the same ones share only that time.</summary>
    private int InMainCalendar(ReadOnlySpan<(int Mode, int Units)> users, int resource)
    {
        if (instance.Work is not { HasCalendars: true } work)
            return 0;

        IGrouping<WorkingTime?, (int Mode, int Units)>? main = users.ToArray()
            .Where(user => instance.Jobs[instance.Modes[user.Mode].Job].ModeCount == 1)
            .GroupBy(user => work.Times[user.Mode].Calendar)
            .MaxBy(same => same.Sum(user => (double)user.Units * instance.Modes[user.Mode].Duration));
        return main?.Key is null || main.Key == work.Calendars[resource] ? 0 : OnResource([.. main], resource, main.Key);
    }

    private int OnResource(ReadOnlySpan<(int Mode, int Units)> users, int resource, WorkingTime? calendar = null)
    {
        if (users.IsEmpty)
            return 0;

        int capacity = instance.Capacities[resource];
        var plain = new Measure(instance, [resource]);
        Measure heaviest = plain;
        double load = (double)Weigh(users, capacity, 0) / capacity;
        int bound = _schedule.LeastMakespan(plain.ToSupply(calendar));
        for (int rounding = 1; rounding <= Measure.Roundings && capacity > 2; rounding++)
        {
            double rounded = (double)Weigh(users, capacity, rounding) / Measure.Round(capacity, capacity, rounding);
            if (rounded > load)
            {
                heaviest = new(instance, plain.Resources, rounding);
                load = rounded;
            }
        }

        if (heaviest.Rounding == 0)
            return bound;

        Weigh(users, capacity, heaviest.Rounding);
        return Math.Max(bound, _schedule.LeastMakespan(heaviest.ToSupply(calendar)));
    }

    private long Weigh(ReadOnlySpan<(int Mode, int Units)> users, int capacity, int rounding) =>
        _schedule.Weigh(users, (mode, units) => Measure.Round(units, capacity, rounding) * instance.Modes[mode].Duration);

    private int OnPool(Measure pool)
    {
        if (pool.Capacity > int.MaxValue)
            return 0;

        meter.Spend(WorkCost.ListUsers(instance.Size));
        _schedule.Clear();
        for (int job = 0; job < instance.Jobs.Length; job++)
        {
            long least = instance.Jobs[job].Branch == 0 ? long.MaxValue : 0;
            for (int mode = instance.Jobs[job].FirstMode; mode < instance.Jobs[job].EndMode && least > 0; mode++)
                least = Math.Min(least, pool.WorkOf(mode));
            _schedule.Add(job, least);
        }

        return _schedule.LeastMakespan(pool.ToSupply());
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

            _schedule.Clear();
            foreach (int job in clique)
                _schedule.Add(job, instance.Modes[job].Duration);
            bound = Math.Max(bound, _schedule.LeastMakespan(new Supply(1, [])));
        }

        return bound;
    }
}
