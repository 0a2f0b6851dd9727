using Rcpsv.Search.Heuristics;

namespace Rcpsv.Tests.Solving;

public class SizeTests
{
    private static readonly SolveOptions Unhurried = new() { TimeLimit = Timeout.InfiniteTimeSpan };

    [Fact]
    public void A_hundred_choices_of_three_subprojects_under_a_budget_match_dynamic_programming()
    {
        const int Budget = 330;
        var random = new Random(1);
        (int Days, int Cost)[][] stages =
            [.. Enumerable.Range(0, 100)
                .Select(_ => new[] { (random.Next(2, 5), 7), (random.Next(4, 8), 3), (random.Next(7, 12), 1) })];
        Term term = Seq(stages.Select((ways, i) => Xor($"S{i}", ways.Select((way, k) =>
            Seq($"W{k}", Activity("Begin", 1, "Crew").Consumes("Money", way.Cost), Activity("End", way.Days - 1, "Crew"))))));
        int[] fastest = new int[Budget + 1];
        foreach ((int Days, int Cost)[] ways in stages)
            fastest = [.. fastest.Select(
                (_, money) => ways.Min(way => way.Cost > money ? 9_999 : way.Days + fastest[money - way.Cost]))];

        Solution solution = term.WithBudget("Money", Budget).Solve(Unhurried with { WorkLimit = 20_000_000 });

        Assert.Equal(System.Numerics.BigInteger.Pow(3, 100), term.WithBudget("Money", Budget).CountReducedTerms());
        Assert.Equal((SolveStatus.Optimal, fastest[Budget]), (solution.Status, solution.Makespan));
    }

    // A downtime, however late, leaves the project to serial passes.
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_schedule_of_a_long_project_is_feasible_and_active(bool downtime)
    {
        Scenario scenario = new() { Downtimes = downtime ? [new("a", 100_000, 100_001)] : [] };
        Schedule schedule = Pll(Enumerable.Range(0, 90).Select(i => Examples.Crowded(50, i).Named($"P{i}")))
            .Solve(Unhurried with { WorkLimit = 0, Scenario = scenario }).Schedule;
        Dictionary<string, int[]> free = new() { ["a"] = Full(10), ["b"] = Full(11), ["c"] = Full(9) };
        foreach (ScheduledActivity activity in schedule.Activities)
            Hold(activity, 1);

        Assert.Equal(4_500, schedule.Activities.Count);
        Assert.All(free.Values, units => Assert.True(units.Min() >= 0));

        // The first four activities of each part wait for nothing, so only resources can hold them up.
        foreach (ScheduledActivity activity in schedule.Activities.Where(a => a.Id[^3..] is "/A1" or "/A2" or "/A3" or "/A4"))
        {
            Hold(activity, -1);
            Assert.Equal(activity.Start, Enumerable.Range(0, schedule.Makespan).First(start =>
                activity.Uses.All(
                    use => Enumerable.Range(start, activity.Duration).All(time => free[use.Key][time] >= use.Value))));
            Hold(activity, 1);
        }

        int[] Full(int units) => [.. Enumerable.Repeat(units, schedule.Makespan)];

        void Hold(ScheduledActivity activity, int sign)
        {
            foreach ((string resource, int units) in activity.Uses)
            {
                for (int time = activity.Start; time < activity.End; time++)
                    free[resource][time] -= sign * units;
            }
        }
    }

    [Theory]
    [InlineData(20)]
    [InlineData(2_000)]
    public void The_first_schedule_meets_deadlines_that_lie_far_beyond_the_critical_path(int orders)
    {
        Term term = Pll(Enumerable.Range(1, orders).Select(i =>
            Seq($"O{i}", Activity("Make", 2, "Crew"), Activity("Ship", 1, "Crew")) is var order && i % 2 == 0
                ? order.FinishBy(2 * i) : order));

        Assert.Equal(3 * orders, term.Solve(Unhurried with { WorkLimit = 0 }).Makespan);
    }

    [Fact]
    public void Thousands_of_choices_with_no_arcs_or_demands_each_take_their_shorter_way()
    {
        Solution solution = Pll(Enumerable.Range(1, 5_000).Select(i => Xor(Activity($"A{i}", i), Activity($"B{i}", 7_000 - i))))
            .Solve(Unhurried);

        Assert.Equal((SolveStatus.Optimal, 3_500), (solution.Status, solution.Makespan));
    }

    [Theory]
    [InlineData(1_024, 300)]
    [InlineData(1_025, 0)]
    [InlineData(5_000, 2_048)]
    [InlineData(5_000, int.MaxValue - 1)]
    public void Jobs_are_sorted_by_time_and_ties_keep_their_order(int jobs, int latest)
    {
        var random = new Random(jobs);
        int[] order = [.. Enumerable.Range(0, jobs)];
        int[] times = [.. order.Select(job => job % 7 == 0 ? latest : random.Next(latest))];
        random.Shuffle(order);
        int[] expected = [.. order.OrderBy(job => times[job])];

        new OrderSorter(jobs).Sort(order, times, latest);

        Assert.Equal(expected, order);
    }

    [Fact]
    public void A_larger_time_unit_scales_the_optimum() =>
        Assert.Equal(86_400 * Examples.Crowded(18, 4).Solve(Unhurried).Makespan,
            Examples.Crowded(18, 4, 86_400).Solve(Unhurried).Makespan);

    [Fact]
    public void Times_and_units_at_their_limits_give_the_scaled_optimum() => RandomTerms.Sketches(4, 12).Holds(250, sketch =>
    {
        int total = sketch.Descendants().Sum(term => term.Sketch.Duration + term.Sketch.Edges.Sum(edge => edge.Lag));
        int unit = 1_000_000_000 / Math.Max(total, 8);
        Solution small = sketch.ToTerm().Solve(Unhurried);
        Solution large = Scale(sketch).ToTerm().Solve(Unhurried);

        Assert.Equal(small.Status, large.Status);
        Assert.Equal(small.LowerBound * unit, large.LowerBound);

        Sketch Scale(Sketch term) => term with
        {
            Duration = term.Duration * unit,
            NotBefore = term.NotBefore * unit,
            FinishBy = term.FinishBy is { } time ? (int)Math.Min(int.MaxValue, (long)time * unit) : null,
            Edges = Array.ConvertAll(term.Edges, edge => (edge.Before, edge.After, edge.Lag * unit)),
            Uses = term.Uses.ToDictionary(use => use.Key, use => use.Value * (int.MaxValue / 4)),
            Capacities = term.Capacities.ToDictionary(capacity => capacity.Key, capacity => capacity.Value * (int.MaxValue / 4)),
            Parts = Array.ConvertAll(term.Parts, Scale),
        };
    });

    [Fact]
    public void A_term_nested_to_the_limit_solves_on_a_small_stack()
    {
        Term term = Activity("Core", 1, "Crew");
        for (int level = 0; level < 1_000; level++)
            term = (level % 3) switch
            {
                0 => Xor(term, Activity($"A{level}", 2_000)),
                1 => Hnet(term, Activity($"A{level}", 1, "Crew")),
                _ => Seq(term),
            };

        Solution? solution = null;
        var thread =
            new Thread(() => solution = term.Solve(new() { Hint = term.ActiveSchedules().First() }), maxStackSize: 1 << 20);
        thread.Start();
        thread.Join();

        Assert.Equal(334, solution!.Makespan);
    }

    [Theory]
    [InlineData(3)]
    [InlineData(16)]
    [InlineData(77)]
    public void The_vector_and_the_scalar_part_of_a_distance_agree_with_a_plain_sum(int length)
    {
        var random = new Random(length);
        int[] left = [.. Enumerable.Range(0, length).Select(_ => random.Next())];
        int[] right = [.. left.Select(_ => random.Next())];

        Assert.Equal(left.Zip(right, (a, b) => Math.Abs((long)a - b)).Sum(), Population.Distance(left, right));
    }
}
