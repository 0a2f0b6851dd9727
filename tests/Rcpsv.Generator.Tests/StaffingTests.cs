using static Rcpsv.Terms;

namespace Rcpsv.Generator.Tests;

public class StaffingTests
{
    private const string Shop = """
        public enum Crew { Ann, Bob }

        [Hnet, Shifts(Crew.Ann, nameof(Week))]
        [Changeover("Press", "Red", "Blue", TimeFrom = nameof(Wash)), Changeover("Press", null, "Red", Time = 1)]
        [Changeovers("Press", nameof(Colours), nameof(Times))]
        public partial class Shop
        {
            public Shifts Week { get; init; } = Shifts.Repeating(7, (0, 5));
            public string[] Colours { get; init; } = ["Red", "Blue"];
            public int[,] Times { get; init; } = { { 0, 9 }, { 4, 0 } };
            public string Colour { get; init; } = "Blue";
            public Crew[] Qualified { get; init; } = [Crew.Ann];
            private int Wash => 2;

            [Activity("Press"), InFamily("Red"), UsesAnyOf(Crew.Ann, "Bob", CountFrom = nameof(Wash))] public int Print => 1;
            [Activity("Press"), InFamily(FamilyFrom = nameof(Colour)), During(nameof(Week))] public int Coat => 1;
            [Activity, Pausable, UsesAnyOf(ResourcesFrom = nameof(Qualified)), After(nameof(Print), Lag = 1)]
            [After(nameof(Coat), Lag = 1, CountedIn = nameof(Week))]
            public int Check => 6;
        }
        """;

    private static readonly Shifts Week = Shifts.Repeating(7, (0, 5));

    [Fact]
    public void Marks_state_what_the_builders_do() => Assert.Equal(ShopTerm(), Run("new Shop().ToTerm()", Shop));

    // Red at 1, a wash of 2 and blue at 4; one working day, and then six over a weekend.
    [Fact]
    public void A_typed_plan_shows_who_was_picked() => Assert.Equal(
        "Optimal 8 16 Ann",
        Build.Value(
            """
            new Shop().Solve() is { Plan.Check: var it } s
                ? $"{s.Status} {it.Start} {it.End} {string.Join(",", it.Uses.Keys)}" : ""
            """,
            Shop));

    [Fact]
    public void Another_assembly_gets_them_through_a_subproject_a_base_and_a_list()
    {
        var library = new Build(Build.Input([Shop], "Library"));
        string[] sources =
        [
            """
            [Hnet] partial class Site
            {
                [Activity] int Open => 1;
                [Subproject] Derived Own => new();
                [Subprojects] Shop[] Others => [new() { Colour = "Red" }];
            }
            [Hnet] partial class Derived : Shop;
            """,
            Build.Probe("new Site().ToTerm()"),
        ];

        Assert.Equal(
            Hnet(Activity("Open", 1), ShopTerm().Named("Own"), Pll("Others", ShopTerm("Red").Named("0"))),
            new Build(Build.Input(sources, "Consumer", library)).Run(library));
    }

    [Fact]
    public void A_table_of_a_hundred_families_adds_one_row_to_the_tables()
    {
        Build build = Build.Of(
            """
            using System.Linq;
            [Hnet, Changeovers("Press", nameof(Families), nameof(Times))] partial struct Job(int[,] times)
            {
                static System.Collections.Generic.IEnumerable<string> Families => Enumerable.Range(0, 100).Select(i => $"F{i}");
                int[,] Times => times;
                [Activity("Press"), InFamily("F99")] int A => 1;
                [Activity("Press"), InFamily("F98"), After(nameof(A))] int B => 1;
                public static int Run()
                {
                    int[,] times = new int[100, 100];
                    times[99, 98] = 7;
                    return new Job(times).Solve().Makespan;
                }
            }
            """,
            Build.Probe("Job.Run()"));

        Assert.Equal(9, build.Run());
        Assert.Equal(2, build.Generated.Split(": WithChangeovers").Length);
    }

    [Theory]
    [InlineData("Week = null!", "'Shop.Week' is null")]
    [InlineData("Colour = null!", "'Shop.Colour' is null")]
    [InlineData("Qualified = null!", "'Shop.Qualified' is null")]
    [InlineData("""Colours = ["Red", null!]""", "A name in 'Shop.Colours' is null")]
    [InlineData("""Colours = ["Red", "Red"]""", "'Shop.Colours' lists 'Red' twice")]
    [InlineData("Times = new int[2, 3]", "'Shop.Times' has 2 rows and 3 columns")]
    [InlineData("Times = new[,] { { 0, 0 }, { -1, 0 } }", "from 'Blue' to 'Red' is -1")]
    public void Bad_data_is_refused_in_the_users_names(string setting, string message) => Assert.Contains(
        message, Assert.Throws<InvalidProjectException>(() => Run($"new Shop {{ {setting} }}.Solve()", Shop)).Message);

    // The method's own ToTerm() is the method, so it is read back from the tables of a class around it.
    [Theory]
    [InlineData("""Pll(a.UsesAnyOf([Crew.Ann, Crew.Bob]).Pausable(), b.UsesAnyOf(count: Names.Length, resources: Names))""")]
    [InlineData("""Hnet().Edge(a.During(Week), b.InFamily(Names[0]), 2).WithShifts(Crew.Ann, Week.Except(1, 2))""")]
    [InlineData("""Seq(a, b).WithChangeover("P", null, "x", 1).WithChangeover(Crew.Bob, Names[0], Names[1], Names.Length)""")]
    [InlineData("""Seq(a, b).WithChangeovers("P", Names, new int[2, 2]).WithChangeovers("Q", [], new int[0, 0])""")]
    [InlineData("""Seq(a, b).WithChangeovers("P", Names[..0], new int[0, 0])""")]
    [InlineData("""Hnet().Link(a, b, countedIn: Week).Link("A", "B", lag: 1).Link("A", "B", lag: 2, countedIn: None)""")]
    [InlineData("""Hnet(a.UsesAnyOf(Names)).Edge(a.UsesAnyOf(Names), b)""")]
    public void A_method_is_followed_through_the_builders(string term)
    {
        var (built, tabled) = ((Term, Term))Run(
            "((Term)Hnet(new Job().ToTerm()), new Around().ToTerm())",
            $$"""
            enum Crew { Ann, Bob }
            partial class Job
            {
                string[] Names { get; } = ["x", "y"];
                Shifts Week { get; } = Shifts.Repeating(7, (0, 5));
                Shifts? None { get; }
                [Project] Term Define()
                {
                    GroundActivity a = Activity("A", 1), b = Activity("B", 2);
                    return {{term}};
                }
            }
            [Hnet] partial class Around { [Subproject(Name = "")] Job Job => new(); }
            """);

        Assert.Equal(built, tabled);
    }

    private static object Run(string expression, string source) => Build.Of(source, Build.Probe(expression)).Run();

    private static Term ShopTerm(string colour = "Blue")
    {
        Term print = Activity("Print", 1, "Press").InFamily("Red").UsesAnyOf(["Ann", "Bob"], 2);
        Term coat = Activity("Coat", 1, "Press").InFamily(colour).During(Week);
        Term check = Activity("Check", 6).Pausable().UsesAnyOf(["Ann"]);
        return Hnet(print, coat).Edge(print, check, 1).Link(coat, check, lag: 1, countedIn: Week)
            .WithChangeovers("Press", ["Red", "Blue"], new[,] { { 0, 9 }, { 4, 0 } }).WithShifts("Ann", Week)
            .WithChangeover("Press", "Red", "Blue", 2).WithChangeover("Press", null, "Red", 1);
    }
}
