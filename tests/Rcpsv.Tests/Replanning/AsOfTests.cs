namespace Rcpsv.Tests.Replanning;

public class AsOfTests
{
    private static readonly Term Order = Seq(Activity("Cut", 2, "Saw"), Activity("Shape", 3, "Mill"), Activity("Pack", 1));

    [Fact]
    public void What_began_is_pinned_and_an_overrun_pushes_the_rest()
    {
        Scenario state = Scenario.AsOf(Order.Solve().Schedule, now: 3);
        Scenario overrun = state with { Durations = new Dictionary<string, int> { ["Shape"] = 6 } };
        Schedule again = Order.Solve(new() { Scenario = overrun }).Schedule;

        Assert.Equal(new Scenario { Now = 3, Pinned = new Dictionary<string, int> { ["Cut"] = 0, ["Shape"] = 2 } }, state);
        Assert.NotEqual(state, overrun);
        Assert.Equal(("Cut@0 Pack@8 Shape@2", 6, 9), (StartTimes.Of(again), again["Shape"].Duration, again.Makespan));
        Assert.Equal(["Shape", "Pack"], again.CriticalChain.Select(activity => activity.Id));
        Assert.Equal(6, Order.Solve().Makespan);
    }

    [Fact]
    public void Work_stays_with_whoever_began_it_although_its_id_does_not_tell()
    {
        Term term = Xor(Activity("Cut", 2, "New saw"), Activity("Cut", 5, "Old saw"));
        Schedule plan = term.Solve(new() { Scenario = new() { Downtimes = [new("New saw", 0, 9)] } }).Schedule;

        Assert.Equal(["Old saw"], term.Solve(new() { Scenario = Scenario.AsOf(plan, 1) }).Schedule["Cut"].Uses.Keys);
    }

    [Fact]
    public void New_durations_give_the_optimum_of_a_term_that_declares_them() =>
        RandomTerms.Sketches(2, 7).Holds(200, sketch =>
        {
            Dictionary<string, int> durations = sketch.ToTerm().Activities().ToDictionary(a => a.Id, a => Changed(a.Duration));
            Solution solution = sketch.ToTerm().Solve(new() { Scenario = new() { Durations = durations } });

            Assert.Equal(BruteForce.Optimum(Redeclare(sketch)), solution.HasSchedule ? solution.Makespan : null);

            static int Changed(int duration) => (duration + 2) % 5;

            static Sketch Redeclare(Sketch term) => term with
            {
                Duration = term.Kind == SketchKind.Activity ? Changed(term.Duration) : 0,
                Parts = Array.ConvertAll(term.Parts, Redeclare),
            };
        });

    [Fact]
    public void Bad_durations_are_refused_by_name()
    {
        Dictionary<string, int> durations = new() { ["Job"] = 1, ["Job/Cutt"] = 1, ["Job/Pack"] = -2 };
        var scenario = new Scenario { Durations = durations };

        Assert.Equal(
            [
                "The scenario has a duration for 'Job', which is not an activity. Give one to the activities in it.",
                "The scenario has a duration for 'Job/Cutt', but the project has no such id. Did you mean 'Job/Cut'?",
                "The duration of 'Job/Pack' is -2. It must be from 0 to 1,000,000,000.",
            ],
            Assert.Throws<InvalidProjectException>(() => Order.Named("Job").Solve(new() { Scenario = scenario })).Faults);
    }

    [Fact]
    public void A_stored_schedule_comes_back_equal_whether_or_not_its_project_has_changed() =>
        RandomTerms.Sketches(2, 12).Holds(200, sketch =>
        {
            if (sketch.ToTerm().Solve() is not { HasSchedule: true, Schedule: var schedule })
                return;

            StoredActivity[] stored =
                [.. schedule.Activities.Select(a => new StoredActivity(a.Id, a.Start, a.End, a.Uses, a.Consumes))];
            Schedule alone = Schedule.Restore(Order, stored);

            Assert.Equal(schedule, Schedule.Restore(sketch.ToTerm(), stored));
            Assert.Equal(schedule, alone);
            Assert.All(alone.Activities, activity => Assert.InRange(alone.SlackOf(activity.Id), 0, alone.Makespan));
            Assert.Equal(8, Order.Solve(new() { Hint = alone, Scenario = Scenario.AsOf(alone, 2) }).Makespan);
        });
}
