namespace Rcpsv.Generator.Tests;

public class TemplateTests
{
    private const string Kitchen = """
        enum Crew { Carpenter, Electrician }
        [Hnet] partial class Kitchen
        {
            public int Rooms { get; set; } = 1;
            [Subproject, After(nameof(StripOut))] public Cabinets Cabinets { get; init; } = new();
            [Capacity(Crew.Electrician)] public int Electricians { get; init; } = 2;
            [Activity, Uses(Crew.Electrician, 2), After(nameof(StripOut))] public int Wiring => 2 * Rooms;
            [Activity(Crew.Carpenter)] public int StripOut => 3;
        }
        [Xor] partial class Cabinets
        {
            [Activity(Crew.Carpenter)] public int FlatPack { get; init; } = 6;
            [Subproject] public Bespoke Bespoke { get; init; } = new();
        }
        [Hnet] partial class Bespoke
        {
            [Activity] public int Order => 3;
            [Activity(Crew.Carpenter), After(nameof(Order))] public int Fit => 2;
        }
        """;

    [Theory]
    [InlineData("Rooms = 2", "8 Wiring [3, 7) Bespoke Cabinets/Bespoke/Fit [6, 8) ")]
    [InlineData("Cabinets = new() { FlatPack = 1 }", "5 Wiring [3, 5) FlatPack  Cabinets/FlatPack [3, 4)")]
    public void The_plan_follows_the_numbers_of_the_instance(string numbers, string expected) =>
        Assert.Equal(expected, Build.Value(
        $$"""
        new Kitchen { {{numbers}} }.Solve() is { Plan: var p } s
            ? $"{s.Makespan} {p.Wiring} {p.Cabinets.Chosen} {p.Cabinets.Bespoke?.Fit} {p.Cabinets.FlatPack}" : ""
        """,
        Kitchen));

    [Fact]
    public void Numbers_are_read_at_the_call_even_where_the_work_comes_later() => Assert.Equal("(8, 8, 21)", Build.Value(
        "Later.Run()",
        Kitchen,
        """
        static class Later
        {
            public static object Run()
            {
                var kitchen = new Kitchen();
                var (task, lazy) = (kitchen.SolveAsync(), kitchen.OptimalSchedules());
                kitchen.Rooms = 9;
                return (task.Result.Makespan, System.Linq.Enumerable.First(lazy).Makespan, kitchen.Solve().Makespan);
            }
        }
        """));

    [Theory]
    [InlineData("Rooms = -1", "The duration of 'Wiring' is -2")]
    [InlineData("Cabinets = null!", "The subproject 'Kitchen.Cabinets' is null")]
    [InlineData("Cabinets = new Fancy()", "'Kitchen.Cabinets' is used as a 'Cabinets' but is a 'Fancy'")]
    public void A_bad_instance_is_refused_in_the_users_names(string numbers, string message) => Assert.StartsWith(
        message,
        Assert.Throws<InvalidProjectException>(() => Build.Value(
            $"new Kitchen {{ {numbers} }}.Solve()",
            Kitchen,
            "[Xor] partial class Fancy : Cabinets { [Activity] int Oak => 1; }")).Message);

    [Fact]
    public void A_scenario_names_members_by_their_ids() => Assert.Equal("FlatPack", Build.Value(
        """new Kitchen().Solve(new() { Scenario = new() { Forbidden = ["Cabinets/Bespoke"] } }).Plan.Cabinets.Chosen""",
        Kitchen));

    [Theory]
    [InlineData(9, 20, "Fast: Work/Fast [7, 8)")]
    [InlineData(8, 20, "Slow: Work/Slow [7, 12)")]
    [InlineData(8, 11, "Infeasible")]
    public void Lags_times_and_budgets_come_from_attributes(int money, int due, string expected) =>
        Assert.Equal(expected, Build.Value(
        """
        new Site().Solve() is var s && s.HasSchedule
            ? $"{s.Plan.Work.Chosen}: {s.Plan.Work.Fast ?? s.Plan.Work.Slow}" : $"{s.Status}"
        """,
        $$"""
        [Hnet] partial class Site
        {
            [NotBefore] const int Opens = 2;
            [Budget("Money")] int Money { get; } = {{money}};
            [FinishBy(nameof(Work))] int Due => {{due}};
            [Activity] int Pour => 1;
            [Subproject, After(nameof(Pour), Lag = 4)] Work Work => new();
        }
        [Xor] partial class Work { [Activity, Consumes("Money", 9)] int Fast => 1; [Activity] int Slow => 5; }
        """));

    [Fact]
    public void Names_replace_members_in_ids_and_a_dummy_makes_work_optional() => Assert.Equal("7 [0, 2) Skip", Build.Value(
        """new Outer().Solve().Plan is var p ? $"{p.In.Job} {p.Extra.Chosen}" : null!""",
        """
        [Hnet] partial class Outer { [Subproject(Name = "")] Inner In => new(); [Subproject] Extra Extra => new(); }
        [Hnet] partial class Inner { [Activity(Name = "7")] int Job => 2; }
        [Xor] partial class Extra { [Activity] int Polish => 3; [Dummy] public const int Skip = 0; }
        """));

    [Fact]
    public void Generated_code_says_which_reduced_term_a_row_is_and_describes_the_project()
    {
        string generated = Build.Of(Kitchen).Generated;

        Assert.Contains("// Reduced term 2: Cabinets/Bespoke\n", generated);
        Assert.Contains("/// Kitchen has 5 activities, 1 choice and 2 reduced terms.\n", generated);
        Assert.Contains("///   Wiring (Electrician), after StripOut\n", generated);
    }

    // Assemblies hold what the first generator wrote, so these literal tables must go on working.
    [Fact]
    public void Tables_in_the_first_layout_still_solve() => Assert.Equal("(b/y [5, 6), 1)", Build.Value(
        """
        new Rcpsv.CompilerServices.ProjectTables<Old>(
            [2, -1, 0, 0, 3, 0, 0, 2, 0, 2], [null, "a", "b", "x", "y"], [1, 2],
            [3, 0, 0, ~2, 0, 1, 0, 0, 1, 1, 0, ~2, 7, 2, 0, ~3, 0, 3, 0, 1, 0, 4, 0, 2], ["r"], [], [3, -1, 4, -1], 7)
        .Solve(new Old(), plan => (plan.Activity(4), plan.At(2).Chosen), null, default).Plan
        """,
        """
        class Old : Rcpsv.CompilerServices.IProjectClass<Old>
        {
            public ulong Fingerprint => 7;
            public ulong ReadNumbers(Rcpsv.CompilerServices.NumberList n) { n.Add(2); n.Add(4); n.Add(1); return 7; }
        }
        """));
}
