using static Rcpsv.LinkKind;

namespace Rcpsv.Tests.Links;

public class LinkCheckTests
{
    private static readonly GroundActivity Pour = Activity("Pour", 2), Trowel = Activity("Trowel", 1), Cure = Activity("Cure", 5);

    [Fact]
    public void A_broken_link_is_reported_with_its_times()
    {
        Term slab = Pll(Pll("Slab", Pour, Trowel), Cure).Link("Slab", "Cure", StartToStart, lag: 1, maxLag: 3);

        Assert.Empty(slab.Check(Laid.Starts("Slab/Pour@9 Slab/Trowel@4 Cure@7")));
        Assert.Equal(
            ["A link says that 'Cure' starts at most 3 after 'Slab' starts, but those times are 8 and 4."],
            slab.Check(Laid.Starts("Slab/Pour@7 Slab/Trowel@4 Cure@8")));
        Assert.Equal(["'Cure' has no start time."], slab.Check(Laid.Starts("Slab/Pour@7 Slab/Trowel@4")));
    }

    [Fact]
    public void A_dummy_takes_whatever_time_keeps_its_links()
    {
        Term loop = Pll(Seq(Dummy.Named("A"), Dummy.Named("B")), Pour).Link("A", "B", lag: null, maxLag: -1);
        Term relay = Hnet().Link(Pour, Dummy, maxLag: 2).Link(Dummy, Trowel, maxLag: 3);

        Assert.Empty(relay.Check(Laid.Starts("Pour@0 Trowel@7")));
        Assert.Single(relay.Check(Laid.Starts("Pour@0 Trowel@8")));
        Assert.Equal(
            ["No times for the dummies keep the finish-to-start link from 'A' to 'B'."], loop.Check(Laid.Starts("Pour@0")));
    }

    [Fact]
    public void Broken_dependencies_are_reported()
    {
        Term term = Pll(Xor(Pour, Trowel), Xor(Cure, Activity("Heat", 1))).Requires("Pour", "Cure").Excludes("Trowel", "Cure");

        Assert.Equal(["'Pour' is carried out without 'Cure', which it requires."], term.Check(Laid.Starts("Pour@0 Heat@0")));
        Assert.Equal(
            ["'Trowel' and 'Cure' exclude each other, but both are carried out."], term.Check(Laid.Starts("Trowel@0 Cure@0")));
    }

    [DataFact]
    public void Every_shared_witness_passes() => Assert.All(
        ScoredCase.Read("links.jsonl").Where(it => it.Witness is not null),
        it => Assert.Empty(it.Sketch.ToTerm().Check(it.Witness!)));

    [Fact]
    public void The_verifier_agrees_with_the_checker_on_disturbed_schedules() =>
        AssertAgreement((term, starts, scenario) => Laid.Over(term, starts, scenario) is not null);

    [Fact]
    public void Check_finds_the_alternatives_that_make_start_times_hold() =>
        AssertAgreement((term, starts, scenario) => term.Check(starts, scenario).Count == 0);

    [Fact]
    public void The_papers_operations_refuse_a_link_by_name()
    {
        Term term = Hnet().Link(Pour, Trowel, StartToStart);
        Schedule schedule = Laid.Over(term, Laid.Starts("Pour@0 Trowel@0"))!;
        Func<object>[] operations =
        [
            term.ActiveSchedules, term.OptimalSchedules, term.ToRsv, schedule.ToRsv, schedule.Trace,
            () => term.IsEquivalentTo(Pour), () => term.Solve(new() { Method = SolveMethod.ScanLine }),
        ];

        Assert.All(operations, run => Assert.Contains("uses Link", Assert.Throws<NotSupportedException>(run).Message));
    }

    private static void AssertAgreement(Func<Term, Dictionary<string, int>, Scenario, bool> accepts)
    {
        int refused = 0;
        RandomLinks.Small().Holds(600, sample =>
        {
            if (AllStartTimes.Shortest(sample.Sketch, sample.Scenario) is not { } shortest)
                return;

            var random = new Random(shortest.Makespan);
            for (int reach = 0; reach < 6; reach++)
            {
                Dictionary<string, int> starts = shortest.Starts.ToDictionary(
                    at => at.Key, at => Math.Max(0, at.Value + (random.Next(2) * random.Next(-reach, reach + 1))));
                bool holds = Checker.Accepts(sample.Sketch, starts, sample.Scenario);
                refused += holds ? 0 : 1;
                Assert.True(holds == accepts(sample.Sketch.ToTerm(), starts, sample.Scenario), StartTimes.Of(starts));
            }
        });

        Assert.InRange(refused, 200, 2_000);
    }
}
