using CsCheck;

namespace Rcpsv.Tests.Replanning;

public class CheckTests
{
    private static readonly Term Shed = Seq(
            Activity("Pour", 2, "Crew").NotBefore(1),
            Xor("Walls", Activity("Brick", 6, "Crew").Consumes("Money", 4), Activity("Timber", 1, "Crew").Consumes("Money", 9)),
            Activity("Roof", 2, "Crew"))
        .FinishBy(12).WithBudget("Money", 8);

    [Theory]
    [InlineData(Features.Paper, false)]
    [InlineData(Features.All, false)]
    [InlineData(Features.All, true)]
    public void It_agrees_with_the_checker_on_sound_and_broken_schedules(Features features, bool scenarios)
    {
        int sound = 0;
        int broken = 0;
        Gen.Select(RandomTerms.Sketches(2, 9, features), Gen.Int.Uniform).Holds(500, sample =>
        {
            (Sketch sketch, int seed) = sample;
            var random = new Random(seed);
            Scenario? scenario = scenarios ? RandomTerms.DrawScenario(random, sketch) : null;
            Term term = sketch.ToTerm();
            string[] ids = [.. term.Activities().Select(activity => activity.Id)];
            Solution solution = term.Solve(new() { Scenario = random.Next(4) == 0 ? null : scenario });
            for (int changes = 0; changes < 5; changes++)
            {
                Dictionary<string, int> starts =
                    solution.HasSchedule ? solution.Schedule.Activities.ToDictionary(a => a.Id, a => a.Start) : [];
                for (int i = 0; i < (changes + 1) / 2; i++)
                    Disturb(starts, ids[random.Next(ids.Length)], random);

                bool holds = Checker.Accepts(sketch, starts, scenario);
                Assert.Equal(holds, term.Check(starts, scenario).Count == 0);
                sound += holds ? 1 : 0;
                broken += holds ? 0 : 1;
            }
        });

        Assert.InRange(Math.Min(sound, broken), 250, 2_500);
    }

    [Fact]
    public void Every_broken_rule_is_named()
    {
        Assert.Empty(Shed.Check(Starts(("Pour", 1), ("Walls/Brick", 4), ("Roof", 10))));
        Assert.Equal(
            [
                "The project has no activity 'Rof'. Did you mean 'Roof'?",
                "'Pour' starts at 0, but must not start before 1.",
                "'Walls/Timber' starts at 1, but must wait for 'Pour', which ends at 2.",
                "The project must finish by 12, but 'Roof' ends at 13.",
                "The activities consume 9 of 'Money', but the budget is 8.",
                "At 1, 2 of 'Crew' would be held by 'Pour', 'Walls/Timber', but it has 1.",
            ],
            Shed.Check(Starts(("Pour", 0), ("Walls/Timber", 1), ("Roof", 11), ("Rof", 3))));
        Assert.Equal(
            [
                "'Pour' starts at -4. A start must be from 0 to 1,000,000,000.",
                "'Pour' starts at 0, but must not start before 1.",
                "'Roof' has no start time.",
                "'Walls/Timber' and 'Walls/Brick' belong to different alternatives, and only one can be taken.",
            ],
            Shed.Check(Starts(("Pour", -4), ("Walls/Brick", 3), ("Walls/Timber", 9))));
    }

    [Fact]
    public void Each_broken_edge_and_each_stretch_of_overload_is_its_own_rule()
    {
        Term last = Activity("C", 5, "Saw");
        Term term = Hnet().Edge(Activity("A", 2), last, lag: 3).Edge(Activity("B", 4), last);
        var scenario = new Scenario { Downtimes = [new("Saw", 0, 2), new("Saw", 2, 3), new("Saw", 5, int.MaxValue)] };

        Assert.Equal(
            [
                "'C' starts at 1, but must wait for 'B', which ends at 4.",
                "'C' starts at 1, but must wait until 5, which is 3 after 'A' ends.",
                "At 1, 1 of 'Saw' would be held by 'C', but it has 0.",
                "At 5, 1 of 'Saw' would be held by 'C', but it has 0.",
            ],
            term.Check(Starts(("A", 0), ("B", 0), ("C", 1)), scenario).Order(StringComparer.Ordinal));
    }

    [Fact]
    public void Ids_that_stand_in_several_alternatives_are_sound_if_any_way_to_choose_is()
    {
        Term term = Pll(Enumerable.Range(0, 3).Select(i => Xor(Activity($"J{i}", 2, "Saw"), Activity($"J{i}", 2, "Mill"))));

        Assert.Empty(term.Check(Starts(("J0", 0), ("J1", 1), ("J2", 2))));
        Assert.NotEmpty(term.Check(Starts(("J0", 0), ("J1", 1), ("J2", 1))));
    }

    [Fact]
    public void A_term_lists_the_activities_of_every_alternative()
    {
        IReadOnlyList<DeclaredActivity> activities = Shed.Activities();

        Assert.Equal(["Pour (2)", "Walls/Brick (6)", "Walls/Timber (1)", "Roof (2)"], activities.Select(a => a.ToString()));
        Assert.Equal((1, 9), (activities[2].Uses["Crew"], activities[2].Consumes["Money"]));
    }

    private static Dictionary<string, int> Starts(params (string Id, int Start)[] starts) => starts.ToDictionary();

    private static void Disturb(Dictionary<string, int> starts, string id, Random random)
    {
        if (random.Next(8) == 0)
            starts.Remove(id);
        else if (starts.ContainsKey(id) || random.Next(3) == 0)
            starts[id] = Math.Max(0, starts.GetValueOrDefault(id) + random.Next(-2, 5));
    }
}
