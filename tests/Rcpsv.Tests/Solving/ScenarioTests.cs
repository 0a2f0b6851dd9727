using System.Text.Json;

namespace Rcpsv.Tests.Solving;

public class ScenarioTests
{
    private static readonly Term Order = Seq(
        Activity("Cut", 2, "Saw"),
        Xor("Shape", Activity("Mill", 3, "Mill"), Seq("ByHand", Activity("File", 4, "Bench"), Activity("Check", 1))),
        Activity("Pack", 1, "Bench"));

    private enum Machine
    {
        Mill,
    }

    [Fact]
    public void A_long_downtime_flips_a_choice_and_a_short_one_is_waited_out()
    {
        Assert.Equal("Cut@0 Pack@6 Shape/Mill@3", Plan(new() { Downtimes = [new(Machine.Mill, 1, 3)] }));
        Assert.Equal(
            "Cut@0 Pack@7 Shape/ByHand/Check@6 Shape/ByHand/File@2", Plan(new() { Downtimes = [new("Mill", 1, int.MaxValue)] }));
    }

    [Fact]
    public void Pinned_work_stays_in_the_past_and_the_rest_waits_for_now() =>
        Assert.Equal(
            "Cut@1 Pack@13 Shape/Mill@10", Plan(new() { Now = 10, Pinned = new Dictionary<string, int> { ["Cut"] = 1 } }));

    [Fact]
    public void A_named_term_can_be_required_and_an_activity_forbidden()
    {
        string byHand = "Cut@0 Pack@7 Shape/ByHand/Check@6 Shape/ByHand/File@2";

        Assert.Equal(byHand, Plan(new() { Required = ["Shape/ByHand"] }));
        Assert.Equal(byHand, Plan(new() { Forbidden = ["Shape/Mill"] }));
    }

    [Fact]
    public void An_id_in_several_alternatives_can_be_pinned_without_choosing_between_them()
    {
        Term term = Xor(
            Activity("Other", 1), Seq(Activity("Early", 9), Activity("Job", 1)), Seq(Activity("Job", 1), Activity("Late", 2)));
        Solution solution = term.Solve(new() { Scenario = new() { Pinned = new Dictionary<string, int> { ["Job"] = 4 } } });

        Assert.Equal("Job@4 Late@5", StartTimes.Of(solution.Schedule));
    }

    [Fact]
    public void Every_fault_in_a_scenario_is_listed_with_the_nearest_name()
    {
        var scenario = new Scenario
        {
            Now = -1,
            Pinned = new Dictionary<string, int> { ["Cutt"] = 0, ["Shape"] = 2 },
            Required = ["File"],
            Downtimes = [new("saw", 5, 3, -2)],
        };

        Assert.Equal(
            [
                "Now is -1. It must be from 0 to 1,000,000,000.",
                "The scenario pins 'Cutt', but the project has no such id. Did you mean 'Cut'?",
                "The scenario pins 'Shape', which is not an activity. Pin the activities in it, or require it.",
                "The scenario requires 'File', but the project has no such id. Did you mean 'Shape/ByHand/File'?",
                "The scenario has downtime of 'saw', but the project has no such resource. Did you mean 'Saw'?",
                "The downtime of 'saw' ends at 3, before it starts at 5.",
                "The downtime of 'saw' takes -2 units. It must take 0 or more.",
            ],
            Assert.Throws<InvalidProjectException>(() => Plan(scenario)).Faults);
    }

    [Theory]
    [InlineData(SolveMethod.Auto)]
    [InlineData(SolveMethod.ScanLine)]
    public void A_replan_with_no_time_to_search_is_no_worse_than_its_hint(SolveMethod method) =>
        RandomTerms.Sketches(15, 40).Holds(60, sketch =>
        {
            Solution old = sketch.ToTerm().Solve(new() { WorkLimit = 5_000, Threads = 1 });
            if (!old.HasSchedule)
                return;

            int now = old.Makespan / 3;
            var underWay = new Scenario
            {
                Now = now,
                Pinned = old.Schedule.Activities.Where(a => a.Start < now).ToDictionary(a => a.Id, a => a.Start),
            };
            Solution again =
                sketch.ToTerm().Solve(new() { Method = method, WorkLimit = 0, Hint = old.Schedule, Scenario = underWay });

            Assert.InRange(again.Makespan, old.LowerBound, old.Makespan);
        });

    [Fact]
    public void A_hint_is_matched_by_id_after_the_project_has_changed()
    {
        Term project = Examples.Crowded(60, seed: 1);
        Solution old = project.Solve(new() { WorkLimit = 100_000, Threads = 1 });
        Term grown = Pll(Activity("Notes", 1), project);

        Assert.True(grown.Solve(new() { WorkLimit = 0 }).Makespan > old.Makespan);
        Assert.InRange(grown.Solve(new() { WorkLimit = 0, Hint = old.Schedule }).Makespan, 0, old.Makespan);
    }

    [Fact]
    public void A_hint_for_a_large_project_survives_a_solve_that_is_cancelled_at_once()
    {
        Term project = Examples.Crowded(3_000, seed: 1);
        Schedule old = project.Solve(new() { WorkLimit = 0 }).Schedule;

        Assert.Equal(old, project.Solve(new() { Hint = old }, new CancellationToken(canceled: true)).Schedule);
    }

    [Fact]
    public void A_hint_that_no_longer_fits_does_no_harm()
    {
        Solution solution = Order.Solve(new() { Hint = Order.Solve().Schedule, Scenario = new() { Forbidden = ["Shape/Mill"] } });

        Assert.Equal((SolveStatus.Optimal, 8), (solution.Status, solution.Makespan));
    }

    [Fact]
    public void A_scenario_is_a_value_that_survives_json()
    {
        var scenario = new Scenario
        {
            Pinned = new Dictionary<string, int> { ["Cut"] = 1 },
            Required = ["Shape"],
            Downtimes = [new("Saw", 5, 6)],
        };

        Assert.Equal(scenario, JsonSerializer.Deserialize<Scenario>(JsonSerializer.Serialize(scenario)));
        Assert.NotEqual(scenario, scenario with { Pinned = new Dictionary<string, int> { ["Cut"] = 2 } });
        Assert.Contains("Pinned = [Cut at 1], Required = [Shape]", scenario.ToString());
    }

    private static string Plan(Scenario scenario) => StartTimes.Of(Order.Solve(new() { Scenario = scenario }).Schedule);
}
