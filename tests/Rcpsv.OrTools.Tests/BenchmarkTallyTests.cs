using Rcpsv.Benchmarks.Solvers;
using Rcpsv.Benchmarks.Suites;

namespace Rcpsv.OrTools.Tests;

/// <summary>The benchmark's figures, and the answers that it counts as wrong.</summary>
public class BenchmarkTallyTests
{
    [Theory]
    [InlineData(false, 12, 8, null, 0)]
    [InlineData(true, 10, 10, 10, 0)]
    [InlineData(false, 7, 5, null, 1)]
    [InlineData(false, 12, 11, null, 1)]
    [InlineData(true, 11, 9, null, 1)]
    [InlineData(true, null, 0, null, 1)]
    [InlineData(true, 10, 10, 9, 1)]
    public void An_answer_is_wrong_if_it_goes_against_bounds_of_8_and_10_or_the_other_solver(
        bool proved, int? makespan, int bound, int? other, int wrong)
    {
        var tally = new Tally("Rcpsv", limit: null);

        tally.Add(new("plan", Answer(proved, makespan, bound), Answer(false, other, 0), new(8, 10)), fault: null);

        Assert.Equal(wrong, tally.Wrong);
    }

    [Fact]
    public void The_summary_follows_its_definitions()
    {
        var tally = new Tally("Rcpsv", TimeSpan.FromMilliseconds(100));

        tally.Add(new("longer", Answer(false, 100, 50), Answer(false, 80, 0), new(0, 90)), fault: null);
        tally.Add(new("missed", Answer(false, null, 5), Answer(false, 80, 0), null), fault: null);
        tally.Add(new("infeasible", Answer(true, null, 0), null, new(null, null)), fault: null);
        tally.Add(new("broken", Answer(true, 10, 10), null, null), fault: "the checker's");

        Assert.Equal((2, 1, 2, 2, 1), (tally.Scheduled, tally.Unscheduled, tally.Proved, tally.Worse.Length, tally.Wrong));
        Assert.Equal((20 + 100) / 4.0, tally.Gap);
        Assert.Equal(["longer", "missed"], tally.Worse);
        Assert.Equal(100 + 10, tally.Total);
        Assert.Equal(50 / 2.0, tally.BoundDistance);
        Assert.Equal(10, tally.Milliseconds, precision: 6);
    }

    private static Outcome Answer(bool proved, int? makespan, int bound) =>
        new(proved, makespan, bound, new Dictionary<string, int>(), TimeSpan.FromMilliseconds(1));
}
