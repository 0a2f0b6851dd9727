using System.CommandLine;
using System.Diagnostics;
using Rcpsv.Benchmarks.Reporting;
using Rcpsv.Benchmarks.Solvers;

namespace Rcpsv.Benchmarks.Experiments;

/// <summary>What a template with a list costs beside the same term built at run time, up to each order's end.</summary>
internal sealed class OrdersCommand : Command
{
    private const int Count = 2_000;
    private const int WarmUps = 15;
    private const int Repeats = 31;

    public OrdersCommand()
        : base("orders", "2,000 orders of 10 activities have a schedule and a typed plan no later than as a run-time term.") =>
        SetAction(_ => Run());

    private static int Run()
    {
        var random = new Random(1);
        var shop = new Workshop([.. Enumerable.Range(0, Count).Select(_ => new ShopOrder(random.Next(1, 10)))]);

        // The two take turns, so that a slow spell of the machine falls on both.
        (Measured Template, Measured Term)[] rounds = [.. Enumerable.Range(0, WarmUps + Repeats)
            .Select(_ => (Measure(shop, EndsByTemplate), Measure(shop, EndsByTerm))).Skip(WarmUps)];
        string? fault = !shop.ToTerm().Equals(shop.Build()) ? "the terms differ"
            : rounds.Any(round => !round.Template.Ends.SequenceEqual(round.Term.Ends)) ? "the schedules differ"
            : null;
        double ratio = Median(rounds.Select(round => round.Template.Time / round.Term.Time));

        var table = new Table("Activities", "Template, ms", "Run-time term, ms", "Ratio", "Target");
        table.Add(
            $"{shop.ToTerm().Activities().Count:N0}",
            Table.Figure(Median(rounds.Select(round => round.Template.Time))),
            Table.Figure(Median(rounds.Select(round => round.Term.Time))),
            $"{ratio:F2}",
            table.Verdict(ratio <= 1, fault));
        return table.Close();
    }

    private static T Median<T>(IEnumerable<T> values) => values.Order().ElementAt(Repeats / 2);

    private static Measured Measure(Workshop shop, Func<Workshop, SolveOptions, CancellationToken, int[]> ends)
    {
        GC.Collect();
        using var watch = new FirstScheduleWatch(stopThere: true);
        long began = Stopwatch.GetTimestamp();
        int[] found = ends(shop, new() { Threads = 1, Progress = watch }, watch.Token);
        return new(Stopwatch.GetElapsedTime(began), found);
    }

    private static int[] EndsByTemplate(Workshop shop, SolveOptions options, CancellationToken token) =>
        [.. shop.Solve(options, token).Plan.Orders.Select(order => order.Ship.End)];

    // One pass over the activities, which is the cheapest way to those ends without a plan.
    private static int[] EndsByTerm(Workshop shop, SolveOptions options, CancellationToken token)
    {
        int[] ends = new int[Count];
        foreach (ScheduledActivity activity in shop.Build().Solve(options, token).Schedule.Activities)
        {
            if (activity.Id.EndsWith("/Ship", StringComparison.Ordinal))
                ends[int.Parse(activity.Id.AsSpan()["Orders/".Length..^"/Ship".Length])] = activity.End;
        }

        return ends;
    }

    private readonly record struct Measured(TimeSpan Time, int[] Ends);
}
