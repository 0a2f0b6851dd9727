namespace Rcpsv.Benchmarks.Instances;

/// <summary>Holds start times against an instance. Durations and demands come from the instance, never from a solver.</summary>
internal static class InstanceChecker
{
    /// <summary>The first thing wrong with a schedule, or null.</summary>
    public static string? Fault(Instance instance, IReadOnlyDictionary<string, int> starts, int makespan)
    {
        var runs = new Run?[instance.Jobs.Length];
        for (int job = 0; job < runs.Length; job++)
        {
            Mode[] modes = Array.FindAll(instance.Jobs[job].Modes, mode => starts.ContainsKey(mode.Id));
            if (modes.Length > 1)
                return $"both {modes[0].Id} and {modes[1].Id} run";
            runs[job] = modes is [Mode mode] ? new(mode, starts[mode.Id]) : null;
        }

        Run[] running = [.. runs.OfType<Run>()];
        long last = running.Select(run => run.End).DefaultIfEmpty().Max();
        return running.Length != starts.Count ? "an activity runs that the file does not have"
            : Array.Find(running, run => run.Start < 0) is { } early ? $"{early.Mode.Id} starts before 0"
            : last != makespan ? $"the makespan is {last}, not {makespan}"
            : SelectionFault(instance, runs) ?? PrecedenceFault(instance, runs) ?? ResourceFault(instance, running);
    }

    private static string? SelectionFault(Instance instance, Run?[] runs)
    {
        // A branch can only have been taken if all of its jobs run. Some way to take those must account for every job.
        HashSet<int> ruledOut = [.. instance.Jobs.Where((_, job) => runs[job] is null).SelectMany(job => job.Branches)];
        IEnumerable<int[]> selections = [[]];
        foreach (Subgraph subgraph in instance.Subgraphs.Where(subgraph => runs[subgraph.Principal] is not null))
            selections = selections.SelectMany(taken => subgraph.Branches.Except(ruledOut).Select(b => (int[])[.. taken, b]));

        bool explained = selections.Any(taken => instance.Jobs
            .Select(job => job.Branches.Length == 0 || job.Branches.Any(taken.Contains))
            .SequenceEqual(runs.Select(run => run is not null)));
        return explained ? null : "the activities that run are not those of any choice of alternatives";
    }

    private static string? PrecedenceFault(Instance instance, Run?[] runs) => (
        from job in Enumerable.Range(0, runs.Length)
        from successor in instance.Jobs[job].Successors
        where runs[successor]?.Start < runs[job]?.End
        select $"{runs[successor]!.Mode.Id} starts before {runs[job]!.Mode.Id} ends").FirstOrDefault();

    private static string? ResourceFault(Instance instance, Run[] running)
    {
        for (int budget = 0; budget < instance.Budgets.Length; budget++)
        {
            if (running.Sum(run => (long)run.Mode.Costs[budget]) > instance.Budgets[budget])
                return $"budget {budget + 1} is overspent";
        }

        for (int resource = 0; resource < instance.Capacities.Length; resource++)
        {
            // At equal times the negative changes sort first, so an end makes room for a start.
            long load = 0;
            foreach ((long time, int change) in running
                .SelectMany(run => new[] { (run.Start, run.Mode.Demands[resource]), (run.End, -run.Mode.Demands[resource]) })
                .Order())
            {
                load += change;
                if (load > instance.Capacities[resource])
                    return $"resource {resource + 1} is overloaded at {time}";
            }
        }

        return null;
    }

    private sealed record Run(Mode Mode, long Start)
    {
        public long End => Start + Mode.Duration;
    }
}
