using System.CommandLine;
using Rcpsv.Benchmarks.Instances;
using Rcpsv.Benchmarks.Reporting;
using Rcpsv.Benchmarks.Solvers;

namespace Rcpsv.Benchmarks.Experiments;

/// <summary>How late a solve returns after its time limit or its cancellation, wherever in the solve that falls.</summary>
internal sealed class LimitsCommand : Command
{
    private static readonly TimeSpan MostLate = TimeSpan.FromMilliseconds(50);
    private static readonly int[] Sizes = [100, 1_000, 10_000];
    private static readonly int[] Milliseconds = [0, 3, 10, 30, 100, 300, 1_000];

    public LimitsCommand()
        : base("limits", "A time limit or a cancellation is honoured within 50 ms, set-up included.") => SetAction(_ => Run());

    private static int Run()
    {
        (Shape Shape, Instance Instance)[] projects =
            [.. from size in Sizes from shape in Enum.GetValues<Shape>() select (shape, RandomInstances.Draw(shape, size))];
        RcpsvRun.WarmUp([.. projects.Select(project => RcpsvRun.TermOf(project.Instance))], new());
        var table = new Table("Shape", "Activities", "Worst past the limit, ms", "Worst past cancelling, ms", "Target");
        foreach ((Shape shape, Instance instance) in projects)
        {
            (TimeSpan limited, string? limitedFault) =
                Worst(instance, (term, time) => RcpsvRun.Solve(term, new() { TimeLimit = time }));
            (TimeSpan cancelled, string? cancelledFault) = Worst(instance, SolveUntilCancelled);
            table.Add(
                $"{shape}", $"{instance.Jobs.Length:N0}", Table.Figure(limited), Table.Figure(cancelled),
                table.Verdict(limited <= MostLate && cancelled <= MostLate, limitedFault ?? cancelledFault));
        }

        return table.Close();
    }

    private static (TimeSpan Late, string? Fault) Worst(Instance instance, Func<Term, TimeSpan, Outcome> solve)
    {
        TimeSpan late = TimeSpan.Zero;
        string? fault = null;
        foreach (TimeSpan time in Milliseconds.Select(milliseconds => TimeSpan.FromMilliseconds(milliseconds)))
        {
            Term term = RcpsvRun.TermOf(instance);
            GC.Collect();
            Outcome outcome = solve(term, time);
            late = outcome.Elapsed - time > late ? outcome.Elapsed - time : late;
            fault ??= outcome.FaultIn(instance);
        }

        return (late, fault);
    }

    // The timer's own delay counts against the solver, as it would for a user.
    private static Outcome SolveUntilCancelled(Term term, TimeSpan time)
    {
        using var source = new CancellationTokenSource(time);
        return RcpsvRun.Solve(term, new() { TimeLimit = Timeout.InfiniteTimeSpan }, source.Token);
    }
}
