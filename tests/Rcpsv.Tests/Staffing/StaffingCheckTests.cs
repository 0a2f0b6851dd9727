using Rcpsv.Tests.Links;

namespace Rcpsv.Tests.PeopleAndMachines;

public class StaffingCheckTests
{
    private static readonly Shifts Weekdays = Shifts.Repeating(7, (0, 5));

    [Fact]
    public void Work_outside_its_shifts_is_reported_with_whose_they_are()
    {
        Term term = Pll(Activity("Pour", 3, "Crane"), Activity("Dig", 9).Pausable().During(Weekdays.Except(14, int.MaxValue)))
            .WithShifts("Crane", Weekdays);

        Assert.Empty(term.Check(Laid.Starts("Pour@2 Dig@1")));
        Assert.Equal(
            ["'Pour' starts at 3 and cannot pause, but 'Crane' does not work at 5."], term.Check(Laid.Starts("Pour@3 Dig@1")));
        Assert.Equal(
            [
                "'Dig' starts at 6, but its shifts allow no work then.",
                "'Dig' starts at 6, but too little working time is left to finish it.",
            ],
            term.Check(Laid.Starts("Pour@2 Dig@6")));
    }

    [Fact]
    public void A_changeover_counts_the_working_time_of_its_resource()
    {
        Term term = Pll(Activity("Sky", 4, "Press").InFamily("Blue"), Activity("Rose", 1, "Press").InFamily("Red"))
            .WithShifts("Press", Weekdays).WithChangeover("Press", "Blue", "Red", 2).WithChangeover("Press", null, "Red", 1);

        Assert.Empty(term.Check(Laid.Starts("Sky@0 Rose@8")));
        Assert.Equal(
            ["'Rose' starts at 7, but 'Press' needs 2 of its working time to change over from 'Sky', which ends at 4."],
            term.Check(Laid.Starts("Sky@0 Rose@7")));
        Assert.Equal(
            ["'Rose' starts at 0, but 'Press' needs 1 of its working time to change over from time 0."],
            term.Check(Laid.Starts("Sky@1 Rose@0")));
    }

    [Fact]
    public void A_counted_lag_passes_over_breaks_but_keeps_the_order()
    {
        Term term = Pll(Activity("Pour", 1), Activity("Strip", 1)).Link("Pour", "Strip", maxLag: 0, countedIn: Weekdays);

        Assert.Empty(term.Check(Laid.Starts("Pour@4 Strip@7")));
        Assert.Contains("in working time", Assert.Single(term.Check(Laid.Starts("Pour@4 Strip@8"))));
        Assert.Single(term.Check(Laid.Starts("Pour@5 Strip@5")));
    }

    [Fact]
    public void Dummies_that_push_each_other_for_ever_are_reported()
    {
        Term loop = Pll(Dummy.Named("A"), Dummy.Named("B"), Activity("Pour", 1))
            .Link("A", "B", lag: 3, maxLag: 2, countedIn: Weekdays);

        Assert.StartsWith("No times for the dummies keep", Assert.Single(loop.Check(Laid.Starts("Pour@0"))));
    }

    [Fact]
    public void Picks_must_be_a_matching()
    {
        Term lift = Activity("Lift", 1, "Di").UsesAnyOf(["Ann", "Bo", "Cy", "Di"]).UsesAnyOf(["Ann"]);

        Assert.All(["Ann+Bo", "Bo+Ann", "Ann+Cy"], picks => Assert.NotNull(Laid.Over(lift, "Lift@0+" + picks)));
        Assert.All(["Bo+Cy", "Ann+Ann", "Ann+Di", "Ann", "Ann+Bo+Cy"], picks => Assert.Null(Laid.Over(lift, "Lift@0+" + picks)));
    }

    [DataFact]
    public void Every_shared_witness_is_verified() => Assert.All(
        ScoredCase.Read("resources.jsonl").Concat(ScoredCase.Read("mixed.jsonl")).Where(it => it.Bookings is not null),
        it => Assert.Equal(it.Best, Laid.Over(it.Sketch.ToTerm(), it.Bookings!)?.Makespan));

    [Fact]
    public void The_verifier_agrees_with_the_checker_on_disturbed_schedules() => AssertAgreement((sample, starts, picks) =>
    {
        Dictionary<string, Booking> moved = starts.ToDictionary(at => at.Key, at => picks[at.Key] with { Start = at.Value });
        return (
            Checker.Accepts(sample.Sketch, starts, sample.Scenario, (id, it) => it.Picks.SequenceEqual(picks[id].Picks)),
            Laid.Over(sample.Sketch.ToTerm(), moved, sample.Scenario) is not null);
    });

    [Fact]
    public void Check_finds_the_picks_that_make_start_times_hold() => AssertAgreement((sample, starts, _) => (
        Checker.Accepts(sample.Sketch, starts, sample.Scenario),
        sample.Sketch.ToTerm().Check(starts, sample.Scenario).Count == 0));

    [Fact]
    public void Check_says_when_no_picks_suit()
    {
        Term term = Pll("ABC".Select(name => Activity($"{name}", 2).UsesAnyOf(["Ann", "Bo"])));

        Assert.Empty(term.Check(Laid.Starts("A@0 B@1 C@2")));
        Assert.StartsWith("No picks from the pools suit", Assert.Single(term.Check(Laid.Starts("A@0 B@1 C@1"))));
    }

    [Fact]
    public void The_papers_operations_refuse_each_addition_by_name()
    {
        GroundActivity pour = Activity("Pour", 2, "Crane");
        (string Builder, Term Term)[] additions =
        [
            ("UsesAnyOf", pour.UsesAnyOf(["Ann"], count: 0)), ("Pausable", pour.Pausable()), ("During", pour.During(Weekdays)),
            ("InFamily", pour.InFamily("Red")), ("WithShifts", pour.WithShifts("Crane", Weekdays)),
            ("WithChangeover", pour.WithChangeover("Crane", null, "Red", 1)),
        ];
        foreach ((string builder, Term term) in additions)
        {
            Schedule schedule = Laid.Over(term, "Pour@0")!;
            Term choice = Xor(term, Dummy);
            Func<object>[] operations =
            [
                term.ActiveSchedules, term.OptimalSchedules, term.ToRsv, schedule.ToRsv, schedule.Trace, choice.Normalize,
                choice.ReducedTerms, choice.Derivation, () => term.IsEquivalentTo(pour),
                () => term.Solve(new() { Method = SolveMethod.ScanLine }),
            ];

            Assert.All(operations, run => Assert.Contains($"uses {builder}", Assert.Throws<NotSupportedException>(run).Message));
        }
    }

    private static void AssertAgreement(
        Func<(Sketch Sketch, Scenario Scenario), Dictionary<string, int>, Dictionary<string, Booking>, (bool, bool)> judge)
    {
        int refused = 0;
        RandomStaffing.Small().Holds(300, sample =>
        {
            if (AllStartTimes.ShortestWithPicks(sample.Sketch, sample.Scenario) is not { } shortest)
                return;

            var random = new Random(shortest.Makespan);
            for (int reach = 0; reach < 6; reach++)
            {
                Dictionary<string, int> starts = shortest.Bookings.ToDictionary(
                    at => at.Key, at => Math.Max(0, at.Value.Start + (random.Next(2) * random.Next(-reach, reach + 1))));
                (bool holds, bool accepted) = judge(sample, starts, shortest.Bookings);
                refused += holds ? 0 : 1;
                Assert.True(holds == accepted, $"{StartTimes.Of(starts)} holds: {holds}");
            }
        });

        Assert.InRange(refused, 150, 1_200);
    }
}
