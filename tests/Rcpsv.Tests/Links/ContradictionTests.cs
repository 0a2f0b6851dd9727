using static Rcpsv.LinkKind;

namespace Rcpsv.Tests.Links;

public class ContradictionTests
{
    private static readonly GroundActivity Pour = Activity("Pour", 2), Level = Activity("Level", 4);
    private static readonly GroundActivity Trowel = Activity("Trowel", 1);

    [Fact]
    public void A_loop_of_lags_is_spelled_out() => Assert.Equal(
        "These cannot all hold: 'Level' follows 'Pour'; 'Level' takes 4; 'Trowel' follows 'Level'; 'Trowel' starts at most 3 "
            + "after 'Pour' finishes. Loosen them by 1 in all.",
        Find(Seq(Pour, Level, Trowel).Link("Pour", "Trowel", maxLag: 3))?.Message);

    [Fact]
    public void Windows_take_part_in_a_loop() => Assert.Equal(
        "These cannot all hold: 'Trowel' starts no sooner than 9; 'Trowel' starts at most 3 after 'Pour' finishes; 'Pour' "
            + "finishes by 4. Loosen them by 2 in all.",
        Find(Hnet().Link(Pour.FinishBy(4), Trowel.NotBefore(9), maxLag: 3))?.Message);

    [Fact]
    public void A_loop_that_a_choice_can_avoid_rules_out_only_that_alternative()
    {
        ProjectData project = ProjectData.Of(Seq(Pour, Xor(Level, Dummy), Trowel).Link("Pour", "Trowel", maxLag: 3));
        int level = Array.IndexOf(project.Outline.Names, "Level");

        Assert.Null(LagContradiction.Find(project.Outline, slot => project.Numbers[slot]));
        Assert.NotNull(LagContradiction.Find(project.Outline, slot => project.Numbers[slot], assumed: level));
    }

    [Fact]
    public void An_unknown_number_proves_nothing()
    {
        ProjectData project = ProjectData.Of(Seq(Pour, Trowel).Link("Pour", "Trowel", StartToStart, maxLag: 1));

        Assert.NotNull(LagContradiction.Find(project.Outline, slot => project.Numbers[slot]));
        Assert.Null(LagContradiction.Find(project.Outline, slot => project.Numbers[slot] is 2 ? null : project.Numbers[slot]));
    }

    [Fact]
    public void A_loop_through_ten_thousand_activities_is_abridged()
    {
        Term chain = Seq(Enumerable.Range(1, 10_000).Select(i => Activity($"A{i}", 1))).Link("A1", "A10000", maxLag: 9_997);

        Assert.Contains("; 19,978 more steps; ", Find(chain)?.Message);
    }

    [Fact]
    public void No_term_with_a_schedule_has_a_contradiction()
    {
        int found = 0;
        RandomLinks.Small().Holds(800, sample =>
        {
            if (Find(sample.Sketch.ToTerm()) is null)
                return;

            found++;
            Assert.Null(AllStartTimes.Optimum(sample.Sketch));
        });

        Assert.InRange(found, 40, 400);
    }

    private static Fault? Find(Term term)
    {
        ProjectData project = ProjectData.Of(term);
        return LagContradiction.Find(project.Outline, slot => project.Numbers[slot]);
    }
}
