using Rcpsv.Model;
using Rcpsv.Search.Learning;

namespace Rcpsv.Search.Proving;

/// <summary>
/// Keeps a prover out of permutations. Copies of a subproject start in the order in which they stand, and of resources that are
/// alike, none is used before the one ahead of it has been. Any schedule can be brought into that form: first by sorting the
/// copies, and then by renaming the resources, which moves no start.
/// </summary>
internal static class Symmetries
{
    // The first jobs do nearly all the pruning, and the clauses grow with each.
    private const int MostJobsToOrder = 40;
    private const int MostDemandsOfMode = 16;

    /// <summary>Only for an instance that is a whole row of its problem.</summary>
    public static void Break(Instance instance, Formulation formulation)
    {
        OrderCopies(instance, formulation);
        if (instance.Modes.Length == instance.Jobs.Length)
            return;

        // A peak or an old plan tells resources apart.
        foreach (int[] alike in instance.Scoring is { IsRegular: false } ? [] : AlikeResources(instance))
            OrderResources(instance, formulation, alike);
        for (int job = 1; job < instance.Jobs.Length; job++)
        {
            if (instance.Jobs[job].Kind == JobKind.Seat)
                OrderSeats(instance, formulation, instance.Jobs[job - 1], instance.Jobs[job]);
        }
    }

    /// <summary>Two seats with the same candidates take them in order, which is also that of the resources' first use.</summary>
    private static void OrderSeats(Instance instance, Formulation formulation, Job first, Job second)
    {
        if (first.ModeCount == 1 || !PicksOf(first).SequenceEqual(PicksOf(second)))
            return;

        for (int mode = first.FirstMode; mode < first.EndMode; mode++)
        {
            IEnumerable<Literal> noLess = Enumerable.Range(second.FirstMode, second.ModeCount)
                .Where(other => instance.PickOf(other) >= instance.PickOf(mode)).Select(IsTaken);
            formulation.Clauses.Add([!IsTaken(mode), .. noLess]);
        }

        IEnumerable<int> PicksOf(Job seat) => Enumerable.Range(seat.FirstMode, seat.ModeCount).Select(instance.PickOf);

        Literal IsTaken(int mode) => formulation.Taken[instance.Modes[mode].Branch];
    }

    private static void OrderCopies(Instance instance, Formulation formulation)
    {
        Copies copies = instance.Problem.Copies;
        if (copies.Pairs.Count == 0)
            return;

        int[] certainJobs = new int[instance.Problem.Outline.Count];
        Array.Fill(certainJobs, -1);
        foreach (Mode mode in instance.Modes.Where(mode => mode.Node >= 0 && instance.Jobs[mode.Job].Branch == 0))
            certainJobs[mode.Node] = mode.Job;

        foreach ((int first, int second) in copies.Pairs)
        {
            int offset = certainJobs.AsSpan(first..instance.Problem.Outline.Ends[first]).IndexOfAnyExcept(-1);
            if (offset < 0 || copies.CompareChoices(instance.Decided, first, second) != 0)
                continue;

            int earlier = formulation.Starts[certainJobs[first + offset]];
            int later = formulation.Starts[certainJobs[second + offset]];
            formulation.Differences.Add(new(earlier, later, 0, Literal.True));
        }
    }

    /// <summary>Resources with the same supply, each of whose modes has a twin in the same job on each of the others.</summary>
    private static IEnumerable<int[]> AlikeResources(Instance instance)
    {
        var facts = new List<int>?[instance.Capacities.Length];
        for (int resource = 0; resource < facts.Length; resource++)
        {
            Outage[] outages = instance.OutagesOf(resource).ToArray();
            facts[resource] =
                [instance.Capacities[resource], outages.Length, .. outages.SelectMany(o => new[] { o.From, o.To, o.Units })];
        }

        Dictionary<ProcessingTime, int> times = [];
        bool[] isUsed = new bool[facts.Length];
        for (int mode = 0; mode < instance.Modes.Length; mode++)
        {
            int job = instance.Modes[mode].Job;
            bool choosesFreely = instance.Jobs[job].ModeCount > 1 && !instance.HasTiedModes(job);
            bool mayHaveTwin = choosesFreely && instance.Demands[mode].Length <= MostDemandsOfMode;
            foreach (Demand demand in instance.Demands[mode])
            {
                isUsed[demand.Resource] = true;
                if (!mayHaveTwin || instance.Work?.Changeovers[demand.Resource] is not null)
                    facts[demand.Resource] = null;
                if (facts[demand.Resource] is not { } list)
                    continue;

                Describe(instance, mode, demand.Resource, list);
                if (instance.Work is { } work)
                {
                    times.TryAdd(work.Times[mode], times.Count);
                    list.Add(times[work.Times[mode]]);
                    list.Add(work.Families[mode]);
                    list.Add(work.SeatLimits[demand.Resource]);
                }
            }
        }

        return Enumerable.Range(0, facts.Length).Where(resource => isUsed[resource] && facts[resource] is not null)
            .GroupBy(resource => facts[resource]!.ToArray(), SequenceComparer<int>.Instance)
            .Select(alike => alike.ToArray()).Where(alike => alike.Length > 1);
    }

    private static void Describe(Instance instance, int mode, int resource, List<int> facts)
    {
        facts.Add(instance.Modes[mode].Job);
        facts.Add(instance.Modes[mode].Duration);
        Add(instance.Demands[mode], resource);
        Add(instance.Costs[mode], self: -1);

        void Add(ReadOnlySpan<Demand> demands, int self)
        {
            facts.Add(demands.Length);
            foreach (Demand demand in demands)
            {
                facts.Add(demand.Resource == self ? -1 : demand.Resource);
                facts.Add(demand.Units);
            }
        }
    }

    private static void OrderResources(Instance instance, Formulation formulation, int[] alike)
    {
        Job[] users = [.. instance.Jobs.Where(job => UsesOf(job, alike[0]).Any()).Take(MostJobsToOrder)];
        for (int rank = 1; rank < alike.Length; rank++)
        {
            List<Literal> earlierUses = [];
            foreach (Job job in users)
            {
                foreach (Literal use in UsesOf(job, alike[rank]))
                    formulation.Clauses.Add([!use, .. earlierUses]);
                earlierUses.AddRange(UsesOf(job, alike[rank - 1]));
            }
        }

        IEnumerable<Literal> UsesOf(Job job, int resource) => Enumerable.Range(job.FirstMode, job.ModeCount)
            .Where(mode => instance.UnitsOf(mode, resource) > 0).Select(mode => formulation.Taken[instance.Modes[mode].Branch]);
    }
}
