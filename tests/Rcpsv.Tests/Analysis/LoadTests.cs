namespace Rcpsv.Tests.Analysis;

public class LoadTests
{
    [Fact]
    public void A_load_lists_what_is_used_and_what_downtime_leaves()
    {
        Term project = Seq(Activity("Dig", 2).Uses("Crew", 3), Activity("Wait", 3), Activity("Fill", 1, "Crew"))
            .WithCapacity("Crew", 3);
        Schedule schedule = project.Solve(new() { Scenario = new() { Downtimes = [new("Crew", 4, 9, 2)] } }).Schedule;

        Assert.Equal(
            [(0, 2, 3, 3), (2, 4, 0, 3), (4, 5, 0, 1), (5, 6, 1, 1)],
            schedule.Loads["Crew"].Select(period => (period.From, period.To, period.Used, period.Available)));
    }

    [Fact]
    public void Loads_match_a_count_at_every_time_in_the_fewest_periods() =>
        Solved.Samples(Features.All).Holds(400, sample =>
        {
            Assert.Equal(["a", "b", "c"], sample.Schedule.Loads.Keys.Order());
            foreach ((string resource, IReadOnlyList<LoadPeriod> load) in sample.Schedule.Loads)
            {
                Assert.Equal(
                    Enumerable.Range(0, sample.Schedule.Makespan).Select(time => Count(sample, resource, time)),
                    load.SelectMany(p => Enumerable.Range(p.From, p.To - p.From).Select(time => (time, p.Used, p.Available))));
                Assert.DoesNotContain(load.Zip(load.Skip(1)), pair =>
                    (pair.First.Used, pair.First.Available) == (pair.Second.Used, pair.Second.Available));
            }
        });

    private static (int Time, int Used, int Available) Count(Solved sample, string resource, int time)
    {
        int capacity = sample.Sketch.Capacities[resource];
        int used = sample.Schedule.Activities.Where(a => a.Start <= time && time < a.End)
            .Sum(a => a.Uses.GetValueOrDefault(resource));
        int away = sample.Scenario.Downtimes.Where(d => d.Resource == resource && d.From <= time && time < d.To)
            .Sum(downtime => downtime.Units ?? capacity);
        return (time, used, Math.Max(0, capacity - away));
    }
}
