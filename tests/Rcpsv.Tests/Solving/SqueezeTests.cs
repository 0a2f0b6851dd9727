using Rcpsv.Metering;
using Rcpsv.Search.Heuristics;
using Rcpsv.Search.Variants;

namespace Rcpsv.Tests.Solving;

/// <summary>A pass may cut jobs short to fill gaps, but nothing that was cut may reach a user.</summary>
public class SqueezeTests
{
    private const int Day = 86_400;

    [Theory]
    [InlineData(1_000, false, "Fill@0 Late@1000")]
    [InlineData(1_007, true, "Fill@0 Late@1007")]
    [InlineData(1_008, false, "Fill@1500 Late@1000")]
    public void Work_takes_a_gap_that_is_all_but_long_enough_and_pushes_back_what_follows(int duration, bool rough, string starts)
    {
        Meter meter = Examples.Unhurried();
        Term term = Pll(Activity("Late", 500, "Crew").NotBefore(1_000), Activity("Fill", duration, "Crew"));
        Variant variant = Examples.VariantOf(term, meter);
        SerialScheduler scheduler = new(variant, new(0, 0), meter);
        Candidate candidate = new(variant.Instance);
        var result = new SearchResult(variant);
        scheduler.OrderByPriority(candidate);
        scheduler.Prepare(candidate, repair: false);

        scheduler.Forward(candidate, new() { Squeezes = true });
        candidate.ReportTo(result);
        Assert.Equal((rough, rough), (candidate.IsApproximate, result.Best is null));

        scheduler.MakeExact(candidate);
        candidate.ReportTo(result);
        Assert.Equal(starts, StartTimes.Of(result.Best!.ToSchedule()));
    }

    [Fact]
    public void A_project_in_seconds_with_modes_and_downtimes_gets_schedules_that_hold()
    {
        const int Capacity = 7;
        Downtime[] downtimes = [new("Crew", 4 * Day, 5 * Day), new("Crew", 11 * Day, 14 * Day, 3)];
        for (int seed = 0; seed < 20; seed++)
        {
            var random = new Random(seed);
            Term term = Pll(Enumerable.Range(0, 12).Select(chain => Seq($"C{chain}", Enumerable.Range(0, 4).Select(step =>
                Xor($"S{step}", Draw("A"), Draw("B")))))).WithCapacity("Crew", Capacity);

            Solution solution = term.Solve(new()
            {
                WorkLimit = 15_000,
                TimeLimit = Timeout.InfiniteTimeSpan,
                Threads = 2,
                Scenario = new() { Downtimes = downtimes },
            });

            ScheduledActivity[] activities = [.. solution.Schedule.Activities.OrderBy(a => a.Id, StringComparer.Ordinal)];
            Assert.Equal((48, activities.Max(a => a.Start + a.Duration)), (activities.Length, solution.Makespan));
            Assert.All(activities.Chunk(4).SelectMany(chain => chain.Zip(chain.Skip(1))), pair =>
                Assert.True(pair.First.Start + pair.First.Duration <= pair.Second.Start));
            Assert.All(activities.Select(a => a.Start).Concat(downtimes.Select(away => away.From)), time => Assert.InRange(
                activities.Where(a => a.Start <= time && time < a.Start + a.Duration).Sum(a => a.Uses["Crew"])
                + downtimes.Where(away => away.From <= time && time < away.To).Sum(away => away.Units ?? Capacity),
                0,
                Capacity));

            Term Draw(string name) =>
                Activity(name, (random.Next(1, 5) * Day) + random.Next(100)).Uses("Crew", random.Next(1, 5));
        }
    }
}
