using System.Diagnostics;
using System.Runtime;
using Rcpsv.Benchmarks.Instances;

namespace Rcpsv.Benchmarks.Solvers;

/// <summary>Rcpsv as a user calls it. The time covers validation and lowering.</summary>
internal static class RcpsvRun
{
    private const int MostWarmUpSpells = 12;
    private const int MethodsInQuietSpell = 10;

    private static readonly TimeSpan WarmUpSpell = TimeSpan.FromSeconds(1);

    public static Outcome Solve(Term term, SolveOptions options, CancellationToken cancellationToken = default)
    {
        long allocated = GC.GetTotalAllocatedBytes();
        long began = Stopwatch.GetTimestamp();
        Solution solution = term.Solve(options, cancellationToken);
        TimeSpan elapsed = Stopwatch.GetElapsedTime(began);
        allocated = GC.GetTotalAllocatedBytes() - allocated;
        bool isMakespan = options.Objectives.All(objective => objective == Objective.Makespan);
        return new(
            solution.Status is SolveStatus.Optimal or SolveStatus.Infeasible,
            solution.HasSchedule ? solution.Makespan : null,
            solution.Scores is [var first, ..] ? first.LowerBound : isMakespan ? solution.LowerBound : 0,
            solution.HasSchedule ? solution.Schedule.Activities.ToDictionary(a => a.Id, a => a.Start) : [],
            elapsed)
        {
            Score = solution.HasSchedule ? solution.Scores[0].Value : null,
            Work = solution.Statistics.Work,
            Allocated = allocated,
            Held = solution.HasSchedule ? solution.Schedule.Activities.ToDictionary(a => a.Id, a => a.Uses.Keys.ToArray()) : null,
        };
    }

    /// <summary>Solves, and notes when the first schedule came.</summary>
    public static Outcome SolveWatched(Term term, SolveOptions options)
    {
        using var watch = new FirstScheduleWatch(stopThere: false);
        return Solve(term, options with { Progress = watch }) with { FirstSchedule = watch.Time };
    }

    /// <summary>Solves until the JIT compiler has optimised the code that these terms need.</summary>
    public static void WarmUp(IReadOnlyList<Term> terms, SolveOptions options) =>
        WarmUp([.. terms.Select(term => (term, options))]);

    /// <inheritdoc cref="WarmUp(IReadOnlyList{Term}, SolveOptions)"/>
    public static void WarmUp(IReadOnlyList<(Term Term, SolveOptions Options)> solves)
    {
        int solved = 0;
        for (int spell = 0; spell < MostWarmUpSpells; spell++)
        {
            long compiled = JitInfo.GetCompiledMethodCount();
            for (long began = Stopwatch.GetTimestamp(); Stopwatch.GetElapsedTime(began) < WarmUpSpell; solved++)
            {
                (Term term, SolveOptions options) = solves[solved % solves.Count];
                term.Solve(options with { TimeLimit = TimeSpan.FromMilliseconds(solved % 7 == 0 ? 60 : 10) });
            }

            if (spell > 0 && JitInfo.GetCompiledMethodCount() - compiled < MethodsInQuietSpell)
                return;
        }
    }

    /// <summary>An instance without subgraphs, built through the public builders.</summary>
    public static Term TermOf(Instance instance) => TermOf(instance, mode => mode);

    /// <summary>The same with each mode of a choice as a subproject, so that each combination is a variant of its own.</summary>
    public static Term VariantsOf(Instance instance) => TermOf(instance, mode => Terms.Seq(mode));

    private static Term TermOf(Instance instance, Func<Term, Term> alternativeOf)
    {
        if (instance.Subgraphs.Length > 0)
            throw new InvalidDataException("This experiment takes no ASLIB files.");

        string[] resources = [.. instance.Capacities.Select((_, r) => $"R{r + 1}")];
        Term[] jobs = Array.ConvertAll(
            instance.Jobs,
            job => job.Modes is [Mode only] ? ActivityOf(only) : Terms.Xor(job.Modes.Select(ActivityOf).Select(alternativeOf)));
        HnetTerm network = Terms.Hnet(jobs);
        for (int job = 0; job < jobs.Length; job++)
            network = instance.Jobs[job].Successors.Aggregate(network, (built, next) => built.Edge(jobs[job], jobs[next]));

        Term term = instance.Capacities.Index().Aggregate(
            (Term)network, (built, capacity) => built.WithCapacity(resources[capacity.Index], capacity.Item));
        return instance.Budgets.Index().Aggregate(term, (built, budget) => built.WithBudget($"N{budget.Index + 1}", budget.Item));

        Term ActivityOf(Mode mode) => Stated(mode.Costs).Aggregate(
            Stated(mode.Demands).Aggregate(
                Terms.Activity(mode.Id, mode.Duration), (activity, use) => activity.Uses(resources[use.Index], use.Item)),
            (activity, cost) => activity.Consumes($"N{cost.Index + 1}", cost.Item));
    }

    private static IEnumerable<(int Index, int Item)> Stated(int[] amounts) => amounts.Index().Where(amount => amount.Item > 0);
}
