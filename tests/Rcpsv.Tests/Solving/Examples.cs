using Rcpsv.Metering;
using Rcpsv.Model;
using Rcpsv.Search.Variants;

namespace Rcpsv.Tests.Solving;

internal static class Examples
{
    public static Term Figure2 { get; } = Network(
        [.. "a2 b1 a1 c1 c3 a2 d1".Split(' ').Select((text, i) => Activity($"{i + 1}", text[1] - '0', text[..1]))],
        [(1, 4), (1, 5), (2, 6), (3, 7), (5, 7), (6, 7)]);

    /// <summary>A network on three scarce resources, which is hard to prove from about forty activities on.</summary>
    public static Term Crowded(int activities, int seed, int timeUnit = 1)
    {
        var random = new Random(seed);
        Term[] vertices =
        [
            .. Enumerable.Range(1, activities).Select(i => Activity($"A{i}", random.Next(1, 11) * timeUnit)
                .Uses("a", random.Next(7)).Uses("b", random.Next(7)).Uses("c", random.Next(7))),
        ];
        return Network(vertices, [.. Enumerable.Range(5, activities - 4).Select(i => (random.Next(Math.Max(1, i - 20), i), i))])
            .WithCapacity("a", 10).WithCapacity("b", 11).WithCapacity("c", 9);
    }

    public static SolveOptions WithinWork(long work) =>
        new() { Threads = 1, WorkLimit = work, TimeLimit = Timeout.InfiniteTimeSpan };

    /// <summary>Jobs that each pass every machine once, in an order of their own.</summary>
    public static Term Shop(int jobs, int machines, int seed)
    {
        var random = new Random(seed);
        return Pll(Enumerable.Range(0, jobs).Select(job => Seq(
            $"J{job}",
            Enumerable.Range(0, machines).OrderBy(_ => random.Next())
                .Select(machine => Activity($"O{machine}", random.Next(1, 100), $"M{machine}").Consumes("Money", 1)))))
            .WithBudget("Money", jobs * machines);
    }

    public static Meter Unhurried() => new(new(new() { TimeLimit = Timeout.InfiniteTimeSpan }, CancellationToken.None));

    /// <summary>A whole term as one variant, with every choice open.</summary>
    public static Variant VariantOf(Term term, Meter meter) =>
        new(new InstanceBuilder(new(ProjectData.Of(term))).Build([]), 0, meter);

    private static HnetTerm Network(Term[] vertices, (int Before, int After)[] edges) =>
        edges.Aggregate(Hnet(vertices), (network, edge) => network.Edge(vertices[edge.Before - 1], vertices[edge.After - 1]));
}
