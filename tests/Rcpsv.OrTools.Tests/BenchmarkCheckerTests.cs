using System.Globalization;
using Rcpsv.Benchmarks.Instances;

namespace Rcpsv.OrTools.Tests;

/// <summary>The benchmark's "no wrong answer" is worth only as much as its checker can catch.</summary>
public class BenchmarkCheckerTests
{
    private static readonly Instance Project = new(
        [
            new([new("s", 1, [0], [0])], [1, 2, 3]),
            new([new("m1", 2, [2], [0]), new("m2", 1, [0], [9])], []),
            new([new("x", 2, [1], [0])], []) { Branches = [2] },
            new([new("y", 3, [0], [0])], []) { Branches = [3] },
            new([new("link", 1, [0], [0])], []) { Branches = [3, 2] },
        ],
        Capacities: [2],
        Budgets: [5])
    {
        Subgraphs = [new(Principal: 0, [2, 3])],
    };

    [Theory]
    [InlineData("s@0 m1@1 x@3 link@0", 5, null)]
    [InlineData("s@0 m1@1 y@1 link@0", 4, null)]
    [InlineData("s@0 m1@1 x@3 link@0", 4, "the makespan is 5, not 4")]
    [InlineData("s@0 m1@1 x@2 link@0", 4, "resource 1 is overloaded at 2")]
    [InlineData("s@0 m1@0 x@3 link@0", 5, "m1 starts before s ends")]
    [InlineData("s@0 m2@1 x@3 link@0", 5, "budget 1 is overspent")]
    [InlineData("s@-1 m1@1 x@3 link@0", 5, "s starts before 0")]
    [InlineData("s@0 m1@1 m2@1 x@3 link@0", 5, "both m1 and m2 run")]
    [InlineData("s@0 m1@1 x@3 link@0 z@0", 5, "an activity runs that the file does not have")]
    public void The_checker_names_the_fault(string starts, int makespan, string? fault) =>
        Assert.Equal(fault, Check(starts, makespan));

    [Theory]
    [InlineData("s@0 x@3 link@0", 5)]
    [InlineData("s@0 m1@1 x@3", 5)]
    [InlineData("s@0 m1@1 link@0", 3)]
    [InlineData("s@0 m1@1 x@3 y@1 link@0", 5)]
    public void The_checker_refuses_too_few_or_too_many_activities(string starts, int makespan) =>
        Assert.Contains("not those of any choice", Check(starts, makespan));

    private static string? Check(string starts, int makespan) => InstanceChecker.Fault(
        Project,
        starts.Split(' ').Select(start => start.Split('@'))
            .ToDictionary(p => p[0], p => int.Parse(p[1], CultureInfo.InvariantCulture)),
        makespan);
}
