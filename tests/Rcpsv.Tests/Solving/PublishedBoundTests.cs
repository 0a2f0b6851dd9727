using Rcpsv.Formats;

namespace Rcpsv.Tests.Solving;

public class PublishedBoundTests
{
    // Work is counted and not timed, so the number of files proved is the same on every machine.
    [DataTheory]
    [InlineData("patterson", 52)]
    [InlineData("j30", 130)]
    [InlineData("j60", 34)]
    [InlineData("j120", 12)]
    [InlineData("mm-j20", 47)]
    [InlineData("mm-j30", 54)]
    [InlineData("mmlib50", 11)]
    [InlineData("jobshop", 9)]
    [InlineData("flexible-jobshop", 12)]
    [InlineData("aslib-nested", 40)]
    public void A_short_search_never_contradicts_a_published_bound(string suite, int leastProved)
    {
        int proved = 0;
        Assert.All(
            Directory.GetFiles(SharedData.Data(suite)).Where(file => !file.EndsWith("b.RCP", StringComparison.Ordinal)), file =>
        {
            Solution solution =
                ProjectFile.Read(file).Solve(new() { WorkLimit = 50_000, Threads = 1, TimeLimit = Timeout.InfiniteTimeSpan });
            proved += solution.Status is SolveStatus.Optimal or SolveStatus.Infeasible ? 1 : 0;
            if (SharedData.BestKnown(suite, Path.GetFileName(file)) is not (int lower, int upper))
            {
                Assert.Equal(SolveStatus.Infeasible, solution.Status);
                return;
            }

            Assert.InRange(solution.Makespan, lower, int.MaxValue);
            Assert.InRange(solution.LowerBound, 0, Math.Min(upper, solution.Makespan));
        });
        Assert.InRange(proved, leastProved, int.MaxValue);
    }
}
