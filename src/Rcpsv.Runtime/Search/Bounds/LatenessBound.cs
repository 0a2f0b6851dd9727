using Rcpsv.Model;

namespace Rcpsv.Search.Bounds;

/// <summary>Bounds the weighted lateness by the paths to each due term, and by the work that they must queue for.</summary>
internal static class LatenessBound
{
    public static long Of(Instance instance)
    {
        long byPaths = 0;
        foreach (Due due in instance.Scoring!.Dues)
        {
            int finish = 0;
            foreach (int job in due.Jobs.Where(job => instance.Jobs[job].Branch == 0))
                finish = Math.Max(finish, instance.TimeWindows.EarliestEnds[job]);
            byPaths += (long)due.Weight * Math.Max(0, finish - due.Time);
        }

        return Math.Max(byPaths, ByQueues(instance));
    }

    /// <summary>By job: of the due dates that wait for it, the soonest; or -1.</summary>
    /// <param name="instance">It has a scoring.</param>
    /// <param name="onlyCertain">Whether to pass over the jobs that may not run.</param>
    public static int[] Owners(Instance instance, bool onlyCertain)
    {
        Due[] dues = instance.Scoring!.Dues;
        int[] owners = new int[instance.Jobs.Length];
        Array.Fill(owners, -1);
        for (int due = 0; due < dues.Length; due++)
        {
            foreach (int job in dues[due].Jobs)
                Claim(job, due);
        }

        for (int job = owners.Length - 1; job >= 0; job--)
        {
            foreach (Arc arc in instance.Successors[job])
                Claim(job, owners[arc.Job]);
        }

        return owners;

        void Claim(int job, int due)
        {
            bool isSooner = due >= 0 && (owners[job] < 0 || dues[due].Time < dues[owners[job]].Time);
            if (isSooner && !(onlyCertain && instance.Jobs[job].Branch != 0))
                owners[job] = due;
        }
    }

    /// <summary>On each resource, the k-th term to finish does so no sooner than the k with the least work could.</summary>
    private static long ByQueues(Instance instance)
    {
        Due[] dues = instance.Scoring!.Dues;
        int[] owners = Owners(instance, onlyCertain: true);
        Dictionary<(int Resource, int Due), long> loads = [];
        for (int job = 0; job < owners.Length; job++)
        {
            foreach ((int resource, _) in owners[job] < 0 ? [] : instance.Demands[instance.Jobs[job].FirstMode])
            {
                if (LeastWork(instance, instance.Jobs[job], resource) is > 0 and long work)
                    loads[(resource, owners[job])] = loads.GetValueOrDefault((resource, owners[job])) + work;
            }
        }

        long bound = 0;
        foreach (IGrouping<int, (int Resource, int Due)> queue in loads.Keys.GroupBy(load => load.Resource))
        {
            long done = 0;
            long lateness = 0;
            IEnumerable<int> times = queue.Select(load => dues[load.Due].Time).Order();
            foreach ((long work, int time) in queue.Select(load => loads[load]).Order().Zip(times))
            {
                done += work;
                lateness += Math.Max(0, ((done - 1) / instance.Capacities[queue.Key]) + 1 - time);
            }

            bound = Math.Max(bound, lateness * queue.Min(load => dues[load.Due].Weight));
        }

        return bound;
    }

    private static long LeastWork(Instance instance, Job job, int resource)
    {
        long least = long.MaxValue;
        for (int mode = job.FirstMode; mode < job.EndMode; mode++)
            least = Math.Min(least, (long)instance.Modes[mode].Duration * instance.UnitsOf(mode, resource));
        return least;
    }
}
