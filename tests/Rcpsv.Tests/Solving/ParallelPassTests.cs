using Rcpsv.Metering;
using Rcpsv.Model;
using Rcpsv.Search.Heuristics;
using Rcpsv.Search.Variants;

namespace Rcpsv.Tests.Solving;

/// <summary>No serial pass checks the schedule of a parallel one before it reaches a user.</summary>
public class ParallelPassTests
{
    // A solve keeps the pass for projects that are far too large for the brute force.
    [Theory]
    [InlineData(Features.Paper)]
    [InlineData(Features.Units | Features.Budgets)]
    [InlineData(Features.All)]
    public void A_pass_that_breaks_no_deadline_or_budget_gives_an_active_schedule_of_the_brute_force(Features features)
    {
        int schedules = 0;
        RandomTerms.Sketches(2, 7, features).Holds(500, sketch =>
        {
            (string Starts, int Makespan)[] active = BruteForce.ActiveSchedules(sketch);
            foreach (Timing timing in Passes(sketch.ToTerm(), 3))
            {
                Assert.Contains((StartTimes.Of(timing.ToSchedule()), timing.Makespan), active);
                schedules++;
            }
        });

        Assert.InRange(schedules, 750, 1_500);
    }

    [Fact]
    public void A_serial_pass_leaves_the_schedules_of_larger_terms_as_they_are() =>
        Assert.InRange(
            Enumerable.Range(0, 200).Sum(seed => Passes(RandomTerms.Draw(new(seed), 80, Features.All).ToTerm(), 3).Count()),
            100,
            600);

    [Theory]
    [InlineData(1, 30)]
    [InlineData(4, 20)]
    [InlineData(4, 5_000)]
    [InlineData(1, int.MaxValue)]
    [InlineData(2, (1 << 30) - 1)]
    [InlineData(31, 1)]
    [InlineData(3, 100_000, 24_000)]
    public void Thousands_of_distinct_demands_wait_only_while_they_do_not_fit(int resources, int capacity, int least = 0)
    {
        var random = new Random(capacity);
        Term term = Pll(Enumerable.Range(0, 3_000).Select(i => Enumerable.Range(0, resources).Aggregate(
            Activity($"A{i}", random.Next(1, 9)), (activity, r) => activity.Uses($"R{r}", Units()))));
        term = Enumerable.Range(0, resources).Aggregate(term, (project, r) => project.WithCapacity($"R{r}", capacity));

        Assert.Equal(2, Passes(term, 2).Count());

        // Spread over several orders of size.
        int Units() => least + (int)(random.NextInt64(capacity + 1L - least) >> random.Next(4));
    }

    [Theory]
    [InlineData("pin")]
    [InlineData("downtime")]
    [InlineData("two groups")]
    [InlineData("too many demands")]
    public void A_large_project_that_the_pass_does_not_suit_is_left_to_the_serial_one(string obstacle)
    {
        int count = obstacle == "too many demands" ? DistinctDemands.MostLines + 1 : 600;
        Term term = Pll(Enumerable.Range(0, count).Select(i => Activity($"A{i}", 2).Uses("Crew", int.MaxValue - i)
            .Uses("Crane", obstacle == "two groups" ? 1 : 0))).WithCapacity("Crew", int.MaxValue)
            .WithCapacity("Crane", int.MaxValue);
        Scenario scenario = obstacle switch
        {
            "pin" => new() { Pinned = new Dictionary<string, int> { ["A7"] = 3 } },
            "downtime" => new() { Downtimes = [new("Crew", 3, 4)] },
            _ => new(),
        };
        int idle = obstacle switch { "pin" => 1, "downtime" => 2, _ => 0 };
        Instance instance = new InstanceBuilder(new(ProjectData.Of(term), scenario)).Build([]);

        Solution solution = term.Solve(new() { Scenario = scenario, WorkLimit = 0, TimeLimit = Timeout.InfiniteTimeSpan });

        Assert.Null(ParallelScheduler.For(instance, Examples.Unhurried()));
        Assert.Equal((2 * count) + idle, solution.Makespan);
    }

    [Fact]
    public void A_large_project_whose_deadline_needs_work_held_back_still_gets_a_schedule()
    {
        Term term = Pll(
            Enumerable.Range(0, 600).Select(i => Activity($"A{i}", 2, "Crew"))
                .Append(Activity("Urgent", 1, "Crew").NotBefore(1).FinishBy(2)));

        Schedule schedule = term.Solve(new() { WorkLimit = 0, TimeLimit = Timeout.InfiniteTimeSpan }).Schedule;

        Assert.Equal((1, 1_202), (schedule["Urgent"].Start, schedule.Makespan));
    }

    /// <summary>
    /// The schedules of some passes of one scheduler, with random urgencies and picks. A serial pass in the order of the starts
    /// must repeat each, and its score, as it does exactly for those that fit the resources and are active.
    /// </summary>
    private static IEnumerable<Timing> Passes(Term term, int count)
    {
        if (!new Problem(ProjectData.Of(term)).Allows(0))
            yield break;

        Meter meter = Examples.Unhurried();
        Variant variant = Examples.VariantOf(term, meter);
        Construction construction = new(variant, new(0, 0), meter);
        Candidate candidate = new(variant.Instance);
        ParallelScheduler parallel = ParallelScheduler.For(variant.Instance, meter)!;
        SerialScheduler serial = construction.Scheduler;
        for (int pass = 0; pass < count; pass++)
        {
            construction.Sample(candidate, noise: 1);
            Assert.True(parallel.Run(candidate));
            serial.Accept(candidate);
            int[] starts = [.. candidate.Starts];
            Score score = candidate.Score;

            serial.OrderByTimes(candidate);
            serial.Forward(candidate);

            Assert.Equal(starts, candidate.Starts);
            Assert.Equal(score, candidate.Score);
            if (score.IsFeasible)
                yield return candidate.ToTiming();
        }
    }
}
