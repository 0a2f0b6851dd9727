namespace Rcpsv.Tests.Solving;

/// <summary>A solve that shares the only thread, as in a browser.</summary>
public class TurnTests
{
    [Theory]
    [InlineData(SolveMethod.Auto)]
    [InlineData(SolveMethod.ScanLine)]
    public async Task A_solve_with_no_limit_gives_the_thread_back_so_that_it_can_be_cancelled(SolveMethod method)
    {
        using var cancellation = new CancellationTokenSource();
        var options = new SolveOptions { TimeLimit = Timeout.InfiniteTimeSpan, Threads = 1, Method = method };
        var run = new SolveRun(ProjectData.Of(Examples.Crowded(120, seed: 1)), options, new(options, cancellation.Token));

        Task<Solution> solving = run.RunInTurnsAsync();
        await cancellation.CancelAsync();

        Assert.Equal(SolveStatus.Feasible, (await solving).Status);
    }
}
