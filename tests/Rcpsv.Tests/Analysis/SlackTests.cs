namespace Rcpsv.Tests.Analysis;

public class SlackTests
{
    [Fact]
    public void Slack_is_shared_along_an_edge_and_cut_short_by_a_lag()
    {
        Term order = Activity("Order", 1);
        Term fit = Activity("Fit", 2);
        Schedule schedule = Hnet().Edge(order, fit, lag: 3).Add(Activity("Long", 10)).Solve().Schedule;

        Assert.Equal([4, 4, 0], new[] { "Order", "Fit", "Long" }.Select(schedule.SlackOf));
    }

    [Fact]
    public void An_activity_whose_resource_is_awaited_has_no_slack_though_no_edge_leaves_it()
    {
        Schedule schedule = Pll(Activity("Cut", 3, "Saw"), Seq(Activity("Mark", 2), Activity("Trim", 4, "Saw"))).Solve().Schedule;

        Assert.Equal([0, 1, 0], new[] { "Cut", "Mark", "Trim" }.Select(schedule.SlackOf));
        Assert.Equal(["Cut", "Trim"], schedule.CriticalChain.Select(activity => activity.Id));
    }

    [Fact]
    public void A_spare_unit_leaves_an_activity_its_slack()
    {
        Term project = Pll(Activity("Sweep", 2, "Crew"), Seq(Activity("Plan", 2), Activity("Build", 5, "Crew")));

        Assert.Equal(5, project.WithCapacity("Crew", 2).Solve().Schedule.SlackOf("Sweep"));
    }

    [Fact]
    public void Slack_ends_at_a_deadline_a_pin_or_downtime()
    {
        Term project =
            Pll(Activity("Due", 1).FinishBy(3), Activity("Fixed", 1), Activity("Drill", 2, "Rig"), Activity("Long", 10));
        var scenario = new Scenario { Pinned = new Dictionary<string, int> { ["Fixed"] = 4 }, Downtimes = [new("Rig", 5, 7)] };
        Schedule schedule = project.Solve(new() { Scenario = scenario }).Schedule;

        Assert.Equal([2, 0, 3], new[] { "Due", "Fixed", "Drill" }.Select(schedule.SlackOf));
    }

    [Fact]
    public void The_slack_of_an_unknown_id_is_refused_with_the_nearest() =>
        Assert.Contains(
            "'Paint'", Assert.Throws<KeyNotFoundException>(() => Activity("Paint", 1).Solve().Schedule.SlackOf("Pant")).Message);

    [Fact]
    public void Delaying_an_activity_within_its_slack_and_pushing_later_work_keeps_the_schedule_feasible() =>
        Solved.Samples(Features.All).Holds(400, sample =>
        {
            Schedule schedule = sample.Schedule;
            foreach (ScheduledActivity delayed in schedule.Activities)
            {
                Assert.InRange(schedule.SlackOf(delayed.Id), 0, schedule.Makespan - delayed.End);
                foreach (int delay in new[] { 1, schedule.SlackOf(delayed.Id) }.Distinct())
                {
                    Assert.True(sample.Allows(activity =>
                        activity == delayed || activity.Start >= delayed.End
                            ? Math.Min(delay, schedule.SlackOf(activity.Id)) : 0));
                }
            }
        });

    [Fact]
    public void With_single_units_no_activity_can_go_past_its_slack() =>
        Solved.Samples(Features.Times | Features.Names).Holds(300, sample =>
        {
            foreach (ScheduledActivity late in sample.Schedule.Activities)
                Assert.False(sample.Allows(activity => sample.Schedule.SlackOf(activity.Id) + (activity == late ? 1 : 0)));
        });

    [Fact]
    public void The_critical_chain_runs_in_order_to_the_makespan_with_no_slack() =>
        Solved.Samples(Features.All).Holds(400, sample =>
        {
            IReadOnlyList<ScheduledActivity> chain = sample.Schedule.CriticalChain;
            Assert.Equal(sample.Schedule.Makespan, chain.Count == 0 ? 0 : chain[^1].End);
            Assert.All(chain, activity => Assert.Equal(0, sample.Schedule.SlackOf(activity.Id)));
            Assert.All(chain.Zip(chain.Skip(1)), link => Assert.True(link.First.End <= link.Second.Start));
        });

    [Fact]
    public void With_no_fixed_times_the_critical_chain_fills_the_makespan() =>
        RandomTerms.Sketches(2, 7, Features.Units | Features.Dummies | Features.Names).Holds(300, sketch =>
        {
            foreach (Schedule schedule in sketch.ToTerm().ActiveSchedules().Take(20))
                Assert.Equal(schedule.Makespan, schedule.CriticalChain.Sum(activity => activity.Duration));
        });

    [Fact]
    public void A_hundred_thousand_activities_with_large_demands_are_analysed()
    {
        // Each small activity leaves a lot of its own for the large ones before it to choose from.
        const int Half = 50_000;
        Term project = Seq(
            Seq(Enumerable.Range(0, Half).Select(i => Activity($"Large{i}", 1).Uses("Crew", Half))),
            Pll(Enumerable.Range(1, Half).Select(i => Activity($"Small{i}", 1, "Crew").FinishBy(Half + i))),
            Activity("Last", 1).NotBefore(2 * Half)).WithCapacity("Crew", 2 * Half);
        ProjectData data = ProjectData.Of(project);
        int large = 0;
        int[] starts = Array.ConvertAll(data.Outline.Names, name => name?[..2] switch
        {
            null => Schedule.Absent,
            "Sm" => Half,
            _ => name == "Last" ? 2 * Half : large++,
        });
        var schedule = new Schedule(data, null, [], starts);

        Assert.Equal([0, 6, Half - 1], new[] { "Large0", "Small7", $"Small{Half}" }.Select(schedule.SlackOf));
        Assert.Equal("Last", Assert.Single(schedule.CriticalChain).Id);
        Assert.Equal([Half, 0], schedule.Loads["Crew"].Select(period => period.Used));
    }
}
