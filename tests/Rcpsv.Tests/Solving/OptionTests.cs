namespace Rcpsv.Tests.Solving;

public class OptionTests
{
    private static readonly Term Hard = Examples.Crowded(90, seed: 3);

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(8)]
    public void A_work_limit_gives_the_same_schedule_on_every_run(int threads)
    {
        var options = new SolveOptions { WorkLimit = 60_000, Threads = threads, Seed = 5, TimeLimit = Timeout.InfiniteTimeSpan };
        Solution[] runs = [.. Enumerable.Range(0, 4).AsParallel().Select(_ => Hard.Solve(options))];

        Assert.Equal(SolveStatus.Feasible, runs[0].Status);
        Assert.InRange(runs[0].Statistics.Work, 60_000, 70_000);
        Assert.Single(runs.Select(run => (run.Schedule, run.LowerBound, run.Statistics.Work)).Distinct());
    }

    [Fact]
    public void Another_seed_searches_elsewhere() => Assert.NotEqual(
        Hard.Solve(new() { WorkLimit = 20_000, Seed = 1 }).Schedule, Hard.Solve(new() { WorkLimit = 20_000, Seed = 2 }).Schedule);

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void One_two_and_eight_threads_prove_the_same_optimum_and_each_repeats_its_schedule(int seed)
    {
        Term term = Examples.Crowded(17, seed);
        Solution[][] runs = Array.ConvertAll([1, 2, 8], threads => new[] { Solve(threads), Solve(threads) });

        Assert.Equal((SolveStatus.Optimal, runs[0][0].Makespan),
            Assert.Single(runs.Select(pair => (pair[0].Status, pair[0].Makespan)).Distinct()));
        Assert.All(runs, pair => Assert.Equal(pair[0].Schedule, pair[1].Schedule));

        Solution Solve(int threads) => term.Solve(new() { Threads = threads, TimeLimit = Timeout.InfiniteTimeSpan });
    }

    [Theory]
    [InlineData(SolveMethod.Auto)]
    [InlineData(SolveMethod.ScanLine)]
    public async Task Cancelling_returns_the_best_schedule_so_far(SolveMethod method)
    {
        using var cancellation = new CancellationTokenSource();
        List<SolveProgress> reports = [];
        var progress = new InlineProgress(report =>
        {
            reports.Add(report);
            if (reports.Select(r => r.Makespan).OfType<int>().Distinct().Count() == 3)
                cancellation.Cancel();
        });

        Solution solution = await Hard.SolveAsync(
            new() { Method = method, Progress = progress, TimeLimit = Timeout.InfiniteTimeSpan }, cancellation.Token);

        Assert.Equal(SolveStatus.Feasible, solution.Status);
        Assert.Equal((solution.Makespan, solution.LowerBound), (reports[^1].Makespan!.Value, reports[^1].LowerBound));
        Assert.Equal(reports.OrderByDescending(r => r.Makespan ?? int.MaxValue).ThenBy(r => r.LowerBound), reports);
    }

    [Fact]
    public void With_no_time_the_status_claims_no_proof()
    {
        Solution solution = Hard.Solve(new() { WorkLimit = 0, Method = SolveMethod.ScanLine });

        Assert.Equal(
            (SolveStatus.Unknown, "The work limit was reached before a schedule was found."), (solution.Status, solution.Reason));
        Assert.Equal(SolveStatus.Feasible, Hard.Solve(new() { TimeLimit = TimeSpan.Zero }).Status);
    }

    [Fact]
    public void A_search_cut_short_anywhere_reports_only_what_is_true() => RandomTerms.Sketches(15, 30).Holds(60, sketch =>
    {
        Term term = sketch.ToTerm();
        Solution whole = term.Solve(new() { TimeLimit = Timeout.InfiniteTimeSpan });
        foreach (SolveMethod method in Enum.GetValues<SolveMethod>())
        {
            foreach (SolveOptions limit in new SolveOptions[] { new() { TimeLimit = TimeSpan.Zero }, new() { WorkLimit = 0 },
                new() { WorkLimit = 200 } })
            {
                Solution cut = term.Solve(limit with { Method = method });

                Assert.True(cut.Status != SolveStatus.Infeasible || !whole.HasSchedule);
                if (whole.HasSchedule)
                    Assert.InRange(whole.Makespan, cut.LowerBound, cut.HasSchedule ? cut.Makespan : int.MaxValue);
            }
        }
    });

    [Fact]
    public void An_exception_from_the_progress_callback_reaches_the_caller()
    {
        var progress = new InlineProgress(report => throw new NotSupportedException());

        Assert.Throws<NotSupportedException>(() => Hard.Solve(new() { Progress = progress }));
    }

    [Fact]
    public void Options_out_of_range_are_refused_by_name()
    {
        Assert.Equal("options.Threads", Refusal(new() { Threads = 0 }));
        Assert.Equal("options.TimeLimit", Refusal(new() { TimeLimit = TimeSpan.FromSeconds(-1) }));
        Assert.Equal("options.WorkLimit", Refusal(new() { WorkLimit = -1 }));
        Assert.Equal("options.Method", Refusal(new() { Method = (SolveMethod)7 }));

        static string? Refusal(SolveOptions options) =>
            Assert.Throws<ArgumentOutOfRangeException>(() => Hard.Solve(options)).ParamName;
    }

    private sealed class InlineProgress(Action<SolveProgress> report) : IProgress<SolveProgress>
    {
        public void Report(SolveProgress value) => report(value);
    }
}
