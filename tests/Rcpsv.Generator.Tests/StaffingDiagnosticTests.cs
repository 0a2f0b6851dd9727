namespace Rcpsv.Generator.Tests;

public class StaffingDiagnosticTests
{
    private const string Data = """
        Shifts Week => Shifts.Repeating(7, (0, 5));
        string[] Names { get; set; } = [];
        string Colour { get; set; } = "";
        int[,] Times { get; set; } = { };
        int Open { get; set; }
        """;

    [Theory]
    [InlineData("003", "\"Wek\"", "Did you mean 'Week'?", """During("Wek")""")]
    [InlineData("010", "nameof(Names)", "'string[]' and not Shifts", "During(nameof(Names))")]
    [InlineData("010", "nameof(Colour)", "not a collection of strings", "UsesAnyOf(ResourcesFrom = nameof(Colour))")]
    [InlineData("010", "nameof(Open)", "and not string", "InFamily(FamilyFrom = nameof(Open))")]
    [InlineData("010", "nameof(Open)", "and not Shifts", """After("B", CountedIn = nameof(Open))""")]
    [InlineData("007", "-1", "takes from a pool is -1", """UsesAnyOf("R", Count = -1)""")]
    [InlineData("017", null, "needs its resources", "UsesAnyOf")]
    [InlineData("017", null, "both its resources and ResourcesFrom", """UsesAnyOf("R", ResourcesFrom = nameof(Names))""")]
    [InlineData("017", null, "both a number and CountFrom", """UsesAnyOf("R", Count = 1, CountFrom = nameof(Open))""")]
    [InlineData("017", null, "needs a family", "InFamily")]
    [InlineData("018", "2", "names a resource", """UsesAnyOf("R", "S", 2)""")]
    [InlineData("018", null, "empty name", """InFamily("")""")]
    [InlineData("031", null, "takes 3 from a pool, but only 2", """UsesAnyOf("R", "S", "R", Count = 3)""")]
    [InlineData("031", """UsesAnyOf("R")""", "uses the rest anyway", """Uses("R"), UsesAnyOf("R")""")]
    [InlineData("031", """UsesAnyOf("S")""", "3 from its pools", """UsesAnyOf("R", "S", Count = 2), UsesAnyOf("S")""")]
    public void A_fault_in_a_mark_on_an_activity_is_reported_at_its_spot(string id, string? spot, string message, string mark) =>
        DiagnosticTests.Expect(
            id,
            spot ?? mark,
            message,
            $"[Hnet] partial class Job {{ {Data} [Activity, {mark}] int A => 1; [Dummy] int B => 0; }}");

    [Theory]
    [InlineData("003", "\"Wek\"", "Did you mean 'Week'?", """Shifts(member: "Wek", resource: "Press")""")]
    [InlineData("010", "nameof(Open)", "not int[,]", """Changeovers("Press", nameof(Names), nameof(Open))""")]
    [InlineData("007", "-1", "from time 0 to 'Green' is -1", """Changeover("Press", null, "Green", Time = -1)""")]
    [InlineData("017", null, "needs a Time", """Changeover("Press", null, "Green")""")]
    [InlineData("017", """Shifts("R", "Week")""", "stated twice", """Shifts("R", nameof(Week)), Shifts("R", "Week")""")]
    [InlineData("018", null, "empty name", """Changeover("Press", null, null!, Time = 1)""")]
    [InlineData("021", null, "Did you mean 'Press'?", """Shifts("Pres", nameof(Week))""")]
    [InlineData("021", null, "Did you mean 'Press'?", """Changeovers("Pres", nameof(Names), nameof(Times))""")]
    [InlineData("021", null, "Did you mean 'Green'?", """Changeover("Press", null, "Gren", Time = 1)""")]
    [InlineData("032", null, "a capacity of 2", """Changeover("Oven", null, "Green", Time = 1)""")]
    [InlineData("032", null, "a capacity of 2", """Changeovers("Oven", nameof(Names), nameof(Times))""")]
    public void A_fault_in_a_mark_on_the_class_is_reported_at_its_spot(string id, string? spot, string message, string mark) =>
        DiagnosticTests.Expect(id, spot ?? mark, message, $$"""
            [Hnet, {{mark}}] partial class Job
            {
                {{Data}}
                [Capacity("Oven")] int Ovens => 2;
                [Activity("Press"), InFamily("Green")] int A => 1;
            }
            """);

    [Theory]
    [InlineData("015", "Colour", "not known", "a.WithShifts(Colour, Week)")]
    [InlineData("007", "-2", "is -2", """a.WithChangeover("R", null, "x", -2)""")]
    [InlineData("006", """Activity("A", 1)""", "Two different", """Hnet(a.InFamily("x"), a.InFamily("y"))""")]
    [InlineData("020", """WithChangeover("R", "x", "y", 2)""", "Make them agree",
        """Pll(a.WithChangeover("R", "x", "y", 1), Pll().WithChangeover("R", "x", "y", 2))""")]
    [InlineData("031", """UsesAnyOf(["R"], 2)""", "only 1", """a.UsesAnyOf(["R"], 2)""")]
    [InlineData("031", """UsesAnyOf(["R"])""", "capacity of 0", """a.UsesAnyOf(["R"]).WithCapacity("R", 0)""")]
    [InlineData("032", """WithChangeovers("R", Names, Times)""", "capacity of 3",
        """a.WithChangeovers("R", Names, Times).WithCapacity("R", 3)""")]
    [InlineData("033", "Repeating(7, (5, 9))", "ends after the period of 7", "a.During(Shifts.Repeating(7, (5, 9)))")]
    [InlineData("033", "Except(4, 2)", "ends before it starts", "a.During(Week.Except(4, 2))")]
    public void A_fault_in_a_method_is_reported_at_its_spot(string id, string spot, string message, string term) =>
        DiagnosticTests.Expect(id, spot, message, Method(term));

    [Theory]
    [InlineData("017", "Pausable", "goes on an activity", "[Hnet] partial class Job { [Dummy, Pausable] int A => 0; }")]
    [InlineData("017", "A", "No project reads 'A'", "sealed class Job { [Pausable] int A => 0; }")]
    [InlineData("017", "Job", "[Shifts] on 'Job'", """[Shifts("R", "Week")] sealed class Job;""")]
    [InlineData("017", """Shifts("R", "Week")""", "Call its builder",
        """[Shifts("R", "Week")] partial class Job { [Project] Term Define() => Dummy; }""")]
    [InlineData("016", "Pausable()", "no effect", "class Job { void Run(GroundActivity a) { a.Pausable(); } }")]
    [InlineData("016", "Except(1, 2)", "changes nothing", "class Job { void Run(Shifts week) { week.Except(1, 2); } }")]
    [InlineData("013", "UsesAnyOf(B.Saw)", "are one resource",
        "enum A { Saw } enum B { Saw } [Hnet] partial class Job { [Activity(A.Saw)] int X => 1; "
        + "[Activity, UsesAnyOf(B.Saw)] int Y => 1; }")]
    public void What_would_have_no_effect_or_another_is_reported(string id, string spot, string message, string source) =>
        DiagnosticTests.Expect(id, spot, message, source);

    [Theory]
    [InlineData("""Pll(a.Uses("Anne"), b.UsesAnyOf(["Anna"])).WithCapacity("Anna", 2).WithShifts("Anna", Week)""")]
    [InlineData("""Pll(a.Uses("Anne"), b.UsesAnyOf(Names, 9)).WithCapacity("Anna", 2).WithShifts("Anna", Week)""")]
    [InlineData("""Pll(a.InFamily("Green"), b.InFamily(Colour)).WithChangeover("R", null, "Greek", 1)""")]
    [InlineData("""Pll(a.WithChangeover("R", "x", "y", 1), b.WithChangeover("R", "x", "y", Open))""")]
    [InlineData("""Pll(a.WithShifts("R", Week), b.WithShifts("R", Week.Except(Open, 1)))""")]
    [InlineData("""a.WithChangeover("R", "x", "y", 1).WithCapacity("R", Open)""")]
    [InlineData("""Pll(a.WithChangeover("R", "x", "y", 1).WithCapacity("R", 2)).WithCapacity("R", 1)""")]
    [InlineData("""Pll(a.UsesAnyOf(["R"], Open).Uses("R", Open), b.UsesAnyOf(["R"]).Uses("R", Open)).WithCapacity("R", Open)""")]
    [InlineData("""Activity("C", 0).UsesAnyOf(["R"], 2)""")]
    [InlineData("""Seq(a, b).Link("A", "B", maxLag: 0, countedIn: Week).Link("A", "B", lag: 2)""")]
    [InlineData("""
        Pll(a, b.Pausable(), Activity("C", 1)).Link("A", "B", maxLag: 0).Link("B", "C", maxLag: 0).Link("A", "C", lag: 3)
        """)]
    public void What_data_or_shifts_can_make_right_raises_no_alarm(string term) => Assert.Empty(Build.Of(Method(term)).Ours());

    [Theory]
    [InlineData("""[Shifts("R")]""", "")]
    [InlineData("""[Changeover("R", Missing, "x", Time = )]""", "")]
    [InlineData("""[Changeovers(null, null, null)]""", ", During(null), InFamily(null), UsesAnyOf(null)")]
    [InlineData("", ", During, InFamily(Missing), UsesAnyOf(Missing.Ann, Count = )")]
    public void Half_typed_marks_do_not_crash_the_generator(string onClass, string onActivity) => Assert.DoesNotContain(
        Build.Of($"[Hnet] {onClass} partial class Job {{ [Activity{onActivity}] int A => 1; }}").Ours(),
        found => found.Id == "RCPSV024");

    private static string Method(string term) => $$"""
        partial class Job
        {
            {{Data}}
            [Project] Term Define()
            {
                GroundActivity a = Activity("A", 1), b = Activity("B", 1);
                return {{term}};
            }
        }
        """;
}
