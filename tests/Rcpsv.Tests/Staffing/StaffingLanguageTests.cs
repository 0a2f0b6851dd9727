using Rcpsv.CompilerServices;

namespace Rcpsv.Tests.PeopleAndMachines;

public class StaffingLanguageTests
{
    private static readonly Shifts Weekdays = Shifts.Repeating(7, (0, 5));
    private static readonly GroundActivity Print = Activity("Print", 2, "Press").InFamily("Red");

    private enum Shop
    {
        Ann,
        Bo,
        Press,
    }

    [Fact]
    public void Terms_that_differ_in_any_addition_are_unequal_and_print_as_version_2()
    {
        Term[] terms = Variants();

        Assert.Equal(terms, Variants());
        Assert.Distinct(terms);
        Assert.Distinct(terms.Select(term => term.ToString()));
        Assert.All(terms, term => Assert.StartsWith("rcpsv 2\n", term.ToString()));
    }

    [Fact]
    public void A_term_comes_back_from_its_tables() => Assert.All(Variants(), term =>
    {
        var project = ProjectData.Of(term);

        Assert.Equal(term, Raising.ToTerm(project.Outline, project.Numbers));
        Assert.False(project.Outline.Staffing.IsEmpty);
    });

    [Fact]
    public void An_enum_member_serves_as_a_resource() => Assert.Equal(
        Print.UsesAnyOf(["Ann", "Bo"], 2).WithShifts("Ann", Weekdays).WithChangeover("Press", null, "Red", 1)
            .WithChangeovers("Press", ["Red"], new[,] { { 3 } }),
        Print.UsesAnyOf([Shop.Ann, Shop.Bo], 2).WithShifts(Shop.Ann, Weekdays).WithChangeover(Shop.Press, null, "Red", 1)
            .WithChangeovers(Shop.Press, ["Red"], new[,] { { 3 } }));

    [Fact]
    public void Long_shifts_are_printed_once_and_a_table_by_rows()
    {
        Shifts leave = Weekdays.Except(14, 21).Including(26, int.MaxValue);
        Term term = Pll(Activity("Review", 8).UsesAnyOf(["Ann", "Bo B"], 2).Pausable().During(leave), Print.During(Weekdays))
            .WithShifts("Ann", leave).WithChangeover("Press", null, "Red", 1)
            .WithChangeovers("Press", ["Red", "Blue"], new[,] { { 0, 3 }, { 2, 0 } }).Link("Review", "Print", countedIn: leave);

        Assert.Equal(
            """
            rcpsv 2
            let shifts1 = every 7 (0, 5) except (14, 21) including (26, none)
            (pll
              (Review, eu, 8) usesAnyOf 2 (Ann, "Bo B") pausable during shifts1,
              (Print, Press, 2) family Red during every 7 (0, 5))
              shifts Ann = shifts1
              changeover Press to Red = 1
              changeovers Press [
                Red (0, 3),
                Blue (2, 0)]
              link (Review, Print) FS countedIn shifts1
            """.ReplaceLineEndings("\n"),
            term.ToString());
    }

    [Fact]
    public void A_table_of_a_hundred_families_is_one_statement()
    {
        string[] families = [.. Enumerable.Range(0, 100).Select(i => $"F{i}")];
        int[,] times = new int[100, 100];
        for (int i = 0; i < times.Length; i++)
            times[i / 100, i % 100] = i;
        Term term = Print.WithChangeovers("Press", families, times);
        times[12, 34] = 0;
        var project = ProjectData.Of(term);
        string[] known = project.Outline.Staffing.Families;

        Assert.Equal(9_999, project.Changeovers.Length);
        Assert.Equal(1_234, project.ChangeoverOf(0, Array.IndexOf(known, "F12"), Array.IndexOf(known, "F34")));
        Assert.Equal(103, term.ToString().Split('\n').Length);
    }

    [Fact]
    public void An_outer_or_later_word_wins()
    {
        Shifts sundays = Shifts.Repeating(7, (6, 7));
        Term inner = Print.InFamily("Blue").WithShifts("Press", sundays).WithChangeover("Press", null, "Blue", 5);
        var project = ProjectData.Of(Pll(inner).WithShifts("Press", sundays).WithShifts("Press", Weekdays)
            .WithChangeover("Press", null, "Blue", 4).WithChangeover("Press", null, "Blue", 3));

        Assert.Equal(Weekdays, project.ShiftsOf(0));
        Assert.Equal([(0, -1, project.FamilyOf(1), 3)], project.Changeovers);
        Assert.Equal("Blue", project.Outline.Staffing.Families[project.FamilyOf(1)]);
    }

    [Fact]
    public void Mistakes_are_reported_in_the_users_names()
    {
        Term other = Activity("Other", 1);
        (Term Term, string Message)[] mistakes =
        [
            (Print.UsesAnyOf(["Ann"], -1), "The number that 'Print' takes from a pool is -1."),
            (Print.UsesAnyOf(["Ann", ""]), "A resource of 'Print' has an empty name."),
            (Print.InFamily(""), "A family of 'Print' has an empty name."),
            (Print.WithChangeover("Press", null, "Red", -2), "The changeover on 'Press' from time 0 to 'Red' is -2."),
            (Print.WithChangeover("Press", "Red", "Red", 1).WithCapacity("Press", 2),
                "'Press' has changeovers and a capacity of 2"),
            (Print.WithChangeover("Press", null, "Red", 999_999_999), "changeovers can sum to 1,000,000,001"),
            (Pll(Print.WithShifts("Ann", Weekdays), other.WithShifts("Ann", Weekdays.Except(1, 2))),
                "The shifts of 'Ann' in 'Print' differ from those in 'Other'."),
            (Pll(Print.WithChangeover("Press", "Blue", "Red", 1), other.WithChangeover("Press", "Blue", "Red", 2)),
                "The changeover on 'Press' from 'Blue' to 'Red' is 1 in 'Print' but 2 in 'Other'."),
        ];

        Assert.All(mistakes, it => Assert.Contains(it.Message, Assert.Throws<InvalidProjectException>(it.Term.Validate).Message));
    }

    [Fact]
    public void A_table_must_suit_its_families()
    {
        Assert.Contains("'Red' is listed twice", Refusal(["Red", "Red"], new int[2, 2]));
        Assert.Contains("2 rows and 3 columns", Refusal(["Red", "Blue"], new int[2, 3]));

        static string Refusal(string[] families, int[,] times) =>
            Assert.Throws<ArgumentException>(() => Print.WithChangeovers("Press", families, times)).Message;
    }

    [Fact]
    public void Near_misses_of_people_machines_and_families_are_warned_of() => Assert.Equal(
        [
            "Nothing uses 'Annabell', so its shifts have no effect. Did you mean 'Annabel'?",
            "Nothing uses 'press', so its changeovers have no effect. Did you mean 'Press'?",
            "Nothing is in the family 'red', so its changeovers have no effect. Did you mean 'Red'?",
        ],
        NearMisses.Of(Print.UsesAnyOf(["Annabel", "Crew"]).WithCapacity("Crew", 2).WithShifts("Annabell", Weekdays)
            .WithChangeover("press", null, "red", 1)));

    [Fact]
    public void A_contradiction_is_claimed_only_where_there_is_no_schedule()
    {
        Term pour = Activity("Pour", 2).Pausable().During(Weekdays);
        Term stretched = Pll(pour, Print).Link("Pour", "Print", LinkKind.StartToStart, 3).Link("Pour", "Print", maxLag: 0);
        Term counted = Pll(pour, Print).Link("Pour", "Print", lag: 2).Link("Pour", "Print", maxLag: 0, countedIn: Weekdays);
        Term impossible = Pll(pour, Print).Link("Pour", "Print", maxLag: 1).Link("Pour", "Print", lag: 2, countedIn: Weekdays);

        Assert.Null(Find(stretched));
        Assert.Null(Find(counted));
        Assert.NotNull(Find(impossible));

        static Fault? Find(Term term)
        {
            var project = ProjectData.Of(term);
            return LagContradiction.Find(project.Outline, slot => project.Numbers[slot]);
        }
    }

    [Fact]
    public void ToRcpsv_keeps_the_additions() => Assert.Equal(
        Hnet(Print).WithShifts("Press", Weekdays), Seq(Print).WithShifts("Press", Weekdays).ToRcpsv());

    private static Term[] Variants()
    {
        GroundActivity cut = Activity("Cut", 1);
        return
        [
            cut.UsesAnyOf(["Ann", "Bo"]), cut.UsesAnyOf(["Ann", "Bo"], 2), cut.UsesAnyOf(["Ann", "Cy"]), cut.Pausable(),
            cut.During(Weekdays), cut.During(Weekdays.Except(1, 2)), cut.InFamily("Red"), cut.InFamily("Blue"),
            cut.WithShifts("Ann", Weekdays), cut.WithShifts("Bo", Weekdays), cut.WithChangeover("Saw", null, "Red", 1),
            cut.WithChangeover("Saw", "Red", "Red", 1), cut.WithChangeover("Saw", "Red", "Red", 2),
            cut.WithChangeovers("Saw", ["Red", "Blue"], new[,] { { 0, 1 }, { 2, 0 } }),
            Hnet().Link(cut, Activity("Fit", 1), countedIn: Weekdays),
            Hnet().Link(cut, Activity("Fit", 1), countedIn: Weekdays.Except(1, 2)),
            Hnet().Edge(cut, Print.UsesAnyOf(["Ann"]), lag: 2),
        ];
    }
}
