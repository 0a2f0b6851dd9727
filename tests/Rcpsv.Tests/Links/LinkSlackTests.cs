using static Rcpsv.LinkKind;

namespace Rcpsv.Tests.Links;

public class LinkSlackTests
{
    [Fact]
    public void The_chain_and_slack_follow_an_overlap()
    {
        Term term = Pll(Activity("Plaster", 4), Activity("Paint", 6), Activity("Sweep", 1))
            .Link("Plaster", "Paint", StartToStart, lag: 1).Link("Sweep", "Paint", FinishToFinish, lag: 2);
        Schedule schedule = Laid.Over(term, Laid.Starts("Plaster@0 Paint@1 Sweep@0"))!;

        Assert.Equal(["Plaster", "Paint"], schedule.CriticalChain.Select(activity => activity.Id));
        Assert.Equal([0, 0, 4], new[] { "Plaster", "Paint", "Sweep" }.Select(schedule.SlackOf));
    }

    [Fact]
    public void The_chain_goes_back_in_time_along_a_maximum_lag()
    {
        // Trowel waits for the crew, and Pour may not come earlier than just before it.
        Term term = Pll(Activity("Dig", 5, "Crew"), Activity("Pour", 2), Activity("Trowel", 1, "Crew"), Activity("Cure", 9))
            .Link("Pour", "Trowel", maxLag: 0).Link("Pour", "Cure");
        Schedule schedule = Laid.Over(term, Laid.Starts("Dig@0 Pour@3 Trowel@5 Cure@5"))!;

        Assert.Equal(["Dig", "Trowel", "Pour", "Cure"], schedule.CriticalChain.Select(activity => activity.Id));
        Assert.All(schedule.Activities, activity => Assert.Equal(0, schedule.SlackOf(activity.Id)));
    }

    [Fact]
    public void The_chain_leaves_a_rigid_group_where_something_holds_it()
    {
        Term term = Pll(Activity("Dig", 5, "Crew"), Activity("Pour", 2), Activity("Trowel", 1, "Crew"))
            .Link("Pour", "Trowel", maxLag: 0);

        Assert.Equal(["Dig", "Trowel"], Laid.Over(term, Laid.Starts("Dig@0 Pour@3 Trowel@5"))!.CriticalChain.Select(it => it.Id));
    }

    [Fact]
    public void Every_activity_can_use_its_slack_at_once_and_the_chain_has_none() => RandomLinks.Small().Holds(800, sample =>
    {
        if (AllStartTimes.Shortest(sample.Sketch, sample.Scenario) is not { Starts.Count: > 0 } shortest)
            return;

        Schedule schedule = Laid.Over(sample.Sketch.ToTerm(), shortest.Starts, sample.Scenario)!;
        foreach (int most in new[] { 1, int.MaxValue })
        {
            Dictionary<string, int> delayed = Delayed(schedule, id => Math.Min(most, schedule.SlackOf(id)));
            Assert.True(Checker.Accepts(sample.Sketch, delayed, sample.Scenario));
        }

        Assert.All(schedule.Activities, it => Assert.InRange(schedule.SlackOf(it.Id), 0, schedule.Makespan - it.End));
        Assert.All(schedule.CriticalChain, activity => Assert.Equal(0, schedule.SlackOf(activity.Id)));
        Assert.Distinct(schedule.CriticalChain);
        Assert.Equal(schedule.Makespan, schedule.CriticalChain[^1].End);
    });

    [DataFact]
    public void With_single_units_and_links_between_activities_none_can_go_past_its_slack()
    {
        ScoredCase[] cases = Array.FindAll(ScoredCase.Read("links.jsonl"), it => it.Witness is not null
            && it.Sketch.Capacities.Values.All(units => units == 1)
            && it.Sketch.Links.All(link => it.Witness.ContainsKey(link.Before) && it.Witness.ContainsKey(link.After)));

        Assert.NotEmpty(cases);
        foreach (ScoredCase it in cases)
        {
            Schedule schedule = Laid.Over(it.Sketch.ToTerm(), it.Witness!)!;
            Assert.All(schedule.Activities.Where(late => late.End + schedule.SlackOf(late.Id) < schedule.Makespan), late =>
            {
                Dictionary<string, int> tooLate = Delayed(schedule, id => schedule.SlackOf(id) + (id == late.Id ? 1 : 0));
                Assert.False(Checker.Accepts(it.Sketch, tooLate));
            });
        }
    }

    [Fact]
    public void A_rigid_chain_of_fifty_thousand_activities_is_analysed()
    {
        Term[] steps = [.. Enumerable.Range(0, 50_000).Select(i => Activity($"A{i}", 2, "Line"))];
        HnetTerm line = steps.Zip(steps.Skip(1)).Aggregate(Hnet(), (net, pair) => net.Link(pair.First, pair.Second, maxLag: 0));
        Schedule schedule = Laid.Over(line, Enumerable.Range(0, steps.Length).ToDictionary(i => $"A{i}", i => 2 * i))!;

        Assert.Equal(steps.Length, schedule.CriticalChain.Count);
    }

    private static Dictionary<string, int> Delayed(Schedule schedule, Func<string, int> delayOf) =>
        schedule.Activities.ToDictionary(activity => activity.Id, activity => activity.Start + delayOf(activity.Id));
}
