using Rcpsv.Tests.Links;

namespace Rcpsv.Tests.PeopleAndMachines;

public class StaffingAnalysisTests
{
    private static readonly Shifts Weekdays = Shifts.Repeating(7, (0, 5));

    [Fact]
    public void The_chain_crosses_a_weekend_and_a_changeover()
    {
        Term first = Seq(Activity("Draw", 5).During(Weekdays), Activity("Sky", 1, "Press").InFamily("Blue"));
        Term term = Pll(first, Activity("Rose", 1, "Press").InFamily("Red"), Activity("Tidy", 2).During(Weekdays))
            .WithShifts("Press", Weekdays).WithChangeover("Press", "Blue", "Red", 4);
        Schedule schedule = Laid.Over(term, "Draw@0 Sky@7 Rose@14 Tidy@0")!;

        Assert.Equal(["Draw", "Sky", "Rose"], schedule.CriticalChain.Select(activity => activity.Id));
        Assert.Equal(10, schedule.SlackOf("Tidy"));
        Assert.Equal((8, 12), schedule.Staffed!.PlaceOf(Assert.Single(schedule.Staffed.Changeovers)));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Work_that_could_use_the_weekend_has_slack_and_is_off_the_chain(bool byLink)
    {
        Term dry = Activity("Dry", 5);
        Term paint = Activity("Paint", 1).During(Weekdays);
        Schedule schedule = Laid.Over(byLink ? Hnet().Link(dry, paint) : Seq(dry, paint), "Dry@0 Paint@7")!;

        Assert.Equal(2, schedule.SlackOf("Dry"));
        Assert.Equal("Paint", Assert.Single(schedule.CriticalChain).Id);
    }

    [Fact]
    public void The_chain_follows_a_picked_person_and_a_counted_lag()
    {
        Term pour = Activity("Pour", 1).UsesAnyOf(["Ann", "Bo"]);
        Term term = Pll(Activity("Dig", 5, "Ann"), pour, Activity("Strip", 1).During(Weekdays))
            .WithShifts("Ann", Weekdays).Link("Pour", "Strip", lag: 4, countedIn: Weekdays);

        Assert.Equal(["Dig", "Pour", "Strip"], Laid.Over(term, "Dig@0 Pour@7+Ann Strip@14")!.CriticalChain.Select(it => it.Id));
    }

    [Fact]
    public void Loads_count_only_working_time()
    {
        Term term = Activity("Lift", 7, "Crane").UsesAnyOf(["Ann", "Bo"]).Pausable().WithShifts("Ann", Weekdays);
        Schedule schedule = Laid.Over(term, "Lift@0+Ann")!;

        Assert.Equal([(0, 5, 1, 1), (5, 7, 0, 0), (7, 9, 1, 1)], Periods("Ann"));
        Assert.Equal([(0, 5, 1, 1), (5, 7, 0, 1), (7, 9, 1, 1)], Periods("Crane"));
        Assert.Equal([(0, 9, 0, 1)], Periods("Bo"));

        IEnumerable<(int, int, int, int)> Periods(string resource) =>
            schedule.Loads[resource].Select(period => (period.From, period.To, period.Used, period.Available));
    }

    [Fact]
    public void Every_activity_can_use_its_slack_at_once_and_the_chain_has_none() => ForSchedules((sketch, scenario, schedule) =>
    {
        Assert.True(Holds(sketch, scenario, schedule, id => schedule.SlackOf(id)));
        Assert.All(schedule.Activities, it => Assert.True(schedule.SlackOf(it.Id) >= 0));
        Assert.All(schedule.CriticalChain, activity => Assert.Equal(0, schedule.SlackOf(activity.Id)));
        Assert.Distinct(schedule.CriticalChain);
        Assert.Equal(schedule.Makespan, schedule.CriticalChain[^1].End);
    });

    [Fact]
    public void Without_resources_or_links_to_groups_none_can_go_past_its_slack() => ForSchedules((sketch, scenario, schedule) =>
    {
        bool linksGroups = sketch.Descendants().Any(term => term.Sketch.Links.Length > 0)
            && sketch.Descendants().Skip(1).Any(term => term.Sketch is { Kind: not SketchKind.Activity, Name: not null });
        foreach (string late in schedule.Activities.Where(it => it.Uses.Count == 0 && !linksGroups).Select(it => it.Id))
        {
            Assert.All(Enumerable.Range(1, 8), more =>
                Assert.False(Holds(sketch, scenario, schedule, id => schedule.SlackOf(id) + (id == late ? more : 0))));
        }
    });

    [Fact]
    public void A_load_sums_to_the_work_on_its_resource() => ForSchedules((_, _, schedule) => Assert.All(schedule.Loads, load =>
    {
        int work = schedule.Activities.Sum(activity => activity.Duration * activity.Uses.GetValueOrDefault(load.Key));

        Assert.Equal(work, load.Value.Sum(period => period.Used * (period.To - period.From)));
        Assert.All(load.Value, period => Assert.InRange(period.Used, 0, period.Available));
    }));

    [Fact]
    public void A_linked_chain_of_twenty_thousand_working_days_is_analysed()
    {
        Term[] days = [.. Enumerable.Range(0, 20_000).Select(i => Activity($"A{i}", 1).Pausable().During(Weekdays))];
        HnetTerm line = days.Zip(days.Skip(1)).Aggregate(Hnet(), (net, pair) => net.Link(pair.First, pair.Second));
        Dictionary<string, int> starts = Enumerable.Range(0, days.Length).ToDictionary(i => $"A{i}", i => i + (i / 5 * 2));

        Assert.Equal(days.Length, Laid.Over(line, starts)!.CriticalChain.Count);
    }

    private static void ForSchedules(Action<Sketch, Scenario, Schedule> property) => RandomStaffing.Small().Holds(400, sample =>
    {
        (Sketch sketch, Scenario scenario) = sample;
        if (AllStartTimes.ShortestWithPicks(sketch, scenario) is { Bookings.Count: > 0 } shortest)
            property(sketch, scenario, Laid.Over(sketch.ToTerm(), shortest.Bookings, scenario)!);
    });

    /// <summary>Whether a schedule holds once it is delayed, with the same people and within its makespan.</summary>
    private static bool Holds(Sketch sketch, Scenario scenario, Schedule schedule, Func<string, int> delayOf) => Checker.Accepts(
        sketch,
        schedule.Activities.ToDictionary(activity => activity.Id, activity => activity.Start + delayOf(activity.Id)),
        scenario,
        (id, booking) => booking.End <= schedule.Makespan && booking.Picks.All(schedule[id].Uses.ContainsKey));
}
