using Rcpsv.Tests.Links;

namespace Rcpsv.Tests.PeopleAndMachines;

public class StaffingResultTests
{
    private static readonly Shifts Weekdays = Shifts.Repeating(7, (0, 5));

    private static readonly Term Review =
        Activity("Review", 8).UsesAnyOf(["Ann", "Bo"]).Pausable().WithShifts("Ann", Weekdays.Except(8, 9));

    [Fact]
    public void The_end_and_the_pauses_follow_from_who_is_picked()
    {
        ScheduledActivity byAnn = Laid.Over(Review, "Review@1+Ann")!["Review"];
        ScheduledActivity byBo = Laid.Over(Review, "Review@1+Bo")!["Review"];

        Assert.Equal((12, 8, "Ann"), (byAnn.End, byAnn.Duration, byAnn.Uses.Keys.Single()));
        Assert.Equal([(5, 7), (8, 9)], byAnn.Pauses);
        Assert.Equal((9, 8, "Bo"), (byBo.End, byBo.Duration, byBo.Uses.Keys.Single()));
        Assert.Empty(byBo.Pauses);
        Assert.NotEqual(byAnn, byBo);
    }

    [Fact]
    public void Only_a_downtime_of_the_whole_resource_is_a_break()
    {
        Term dig = Activity("Dig", 4, "Crew").Pausable().WithCapacity("Crew", 2);
        var scenario = new Scenario { Downtimes = [new("Crew", 1, 3, Units: 1), new("Crew", 2, 5, Units: 1)] };

        Assert.Equal([(2, 3)], Laid.Over(dig, "Dig@0", scenario)!["Dig"].Pauses);
    }

    [Fact]
    public void Long_work_on_several_calendars_ends_where_counting_says()
    {
        SketchShifts one = new(7, [(0, 5)]) { Exceptions = [(900, 950, false)] };
        SketchShifts other = new(3, [(1, 3)]);
        Term term = Activity("Long", 1_000, "Ann").Pausable().During(other.ToShifts()).WithShifts("Ann", one.ToShifts());
        int last = Enumerable.Range(0, 9_999).Where(time => one.Works(time) && other.Works(time)).ElementAt(999);
        ScheduledActivity work = Laid.Over(term, "Long@1")!["Long"];

        Assert.Equal(last + 1, work.End);
        Assert.Equal(last - 1_000, work.Pauses.Sum(pause => pause.To - pause.From));
    }

    [Fact]
    public void A_schedule_tells_the_truth_and_comes_back_from_storage() => RandomStaffing.Small().Holds(300, sample =>
    {
        if (AllStartTimes.ShortestWithPicks(sample.Sketch, sample.Scenario) is not { } shortest)
            return;

        Term term = sample.Sketch.ToTerm();
        Schedule schedule = Laid.Over(term, shortest.Bookings, sample.Scenario)!;

        Assert.True(Checker.Accepts(sample.Sketch, schedule, sample.Scenario));
        Assert.Equal(schedule, Schedule.Restore(term, Stored(schedule)));
        Assert.Equal(schedule, Schedule.Restore(Activity("Other", 1), Stored(schedule)));
    });

    [Fact]
    public void A_stored_schedule_that_still_holds_is_one_of_its_term() =>
        Assert.Null(Schedule.Restore(Review, Stored(Laid.Over(Review, "Review@1+Ann")!)).MeantFor);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void AsOf_pins_the_picks_while_they_still_fill_the_pools(bool wasStoredBeforeAChange)
    {
        Schedule plan = Laid.Over(Review, "Review@1+Ann")!;
        Term term = wasStoredBeforeAChange ? Review.WithShifts("Ann", Weekdays) : Review;
        Scenario begun = Scenario.AsOf(wasStoredBeforeAChange ? Schedule.Restore(term, Stored(plan)) : plan, now: 2);

        Assert.NotNull(Laid.Over(term, "Review@1+Ann", begun));
        Assert.Null(Laid.Over(term, "Review@1+Bo", begun));
        Assert.NotNull(Laid.Over(Activity("Review", 8).UsesAnyOf(["Bo", "Cy"]), "Review@1+Bo", begun));
        Assert.NotEqual(begun, Scenario.AsOf(Laid.Over(Review, "Review@1+Bo")!, now: 2));
    }

    [Fact]
    public void A_declared_activity_shows_its_pools()
    {
        (IReadOnlyList<string> resources, int count) = Assert.Single(Assert.Single(Review.Activities()).UsesAnyOf);

        Assert.Equal(["Ann", "Bo"], resources);
        Assert.Equal(1, count);
    }

    private static StoredActivity[] Stored(Schedule schedule) =>
    [
        .. schedule.Activities.Select(
            it => new StoredActivity(it.Id, it.Start, it.End, it.Uses, it.Consumes) { Pauses = it.Pauses }),
    ];
}
