using System.Text.RegularExpressions;

namespace Rcpsv.Generator.Tests;

public partial class DiagnosticTests
{
    public static TheoryData<string> Rules => [.. Directory.GetFiles(AppContext.BaseDirectory, "AnalyzerReleases.*.md")
        .SelectMany(File.ReadLines).Where(line => line.StartsWith("RCPSV", StringComparison.Ordinal)).Select(line => line[..8])];

    [Theory]
    [MemberData(nameof(Rules))]
    public void The_manual_has_an_example_that_fails_with_just_this_rule_and_one_that_is_mended(string id)
    {
        string section = File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "diagnostics.md")).Split("\n## ")
            .Single(text => text.StartsWith(id, StringComparison.Ordinal));
        Build[] examples = [.. CodeBlock().Matches(section).Select(match => Build.Of(match.Groups[1].Value))];

        // No source shows a project's language version, or a failure of the generator.
        string[][] expected = id is "RCPSV023" or "RCPSV024" ? [] : [[id], []];
        Assert.Equal(expected, examples.Select(example => example.Ours().Select(found => found.Id).ToArray()));
        Assert.All(examples, example => Assert.Empty(example.Compilers()));
    }

    [Theory]
    [InlineData("002", """After("A")""", "from 'A' to itself", """[Activity, After("A")] int A => 1;""")]
    [InlineData(
        "003", "\"Wirng\"", "mean 'Wiring'?", """[Activity] int Wiring => 1; [Activity, After("Wiring", "Wirng")] int B => 1;""")]
    [InlineData("003", "nameof(C)", "mean 'A'?", "[Activity] int A => 1; int C => 1; [FinishBy(nameof(C))] int Due => 1;")]
    [InlineData("004", "Again", "Job → Job", "[Subproject] Job Again => new();")]
    [InlineData("006", "B", "the id 'A'", """[Activity] int A => 1; [Activity(Name = "A")] int B => 1;""")]
    [InlineData("007", "A", "duration of 'A' is -1", "[Activity] int A => -1;")]
    [InlineData(
        "007", "-2", "lag from 'A' to 'B' is -2", """[Activity] int A => 1; [Activity, After("A", Lag = -2)] int B => 1;""")]
    [InlineData("008", """Uses("R", 2)""", "needs 3 R but the capacity is 2",
        """[Activity("R"), Uses("R", 2), Capacity("R")] const int A = 2;""")]
    [InlineData("009", """Consumes("M", 1)""", "consumes 'M'", """[Activity, Consumes("M", 1)] int A => 1;""")]
    [InlineData("010", "A", "type 'double'", "[Activity] double A => 1;")]
    [InlineData("010", "S", "type 'string'", "[Subproject] string S => \"\";")]
    [InlineData("010", "A", "cannot be read", "[Activity] int A { set { } }")]
    [InlineData("012", "Solve", "a member that 'Job' gains", "[Activity] int Solve => 1;")]
    [InlineData("012", "JobPlan", "the plan of 'Job'", "[Activity] int JobPlan => 1;")]
    [InlineData("017", """Uses("R")""", "not marked [Activity]", """[Uses("R")] int A => 1;""")]
    [InlineData("017", "Project", "already declared by [Hnet]", "[Project] Term Define() => Dummy;")]
    [InlineData("018", "7", "member of an enum", "[Activity(7)] int A => 1;")]
    [InlineData("021", "C", "mean 'Crew'?", """[Activity("Crew")] int A => 1; [Capacity("crew")] int C => 2;""")]
    public void A_fault_in_a_member_is_reported_at_its_spot(string id, string spot, string message, string members) =>
        Expect(id, spot, message, $"[Hnet] partial class Job {{ {members} }}");

    [Theory]
    [InlineData("001", "Edge(b, a)", "A → B → A", "Hnet().Edge(a, b).Edge(b, a).Add(Dummy)")]
    [InlineData("005", """Xor("X")""", "no alternative in 'X'", """Seq(a, b, Xor("X"))""")]
    [InlineData("006", """Activity("A", 2)""", "named 'A'", """Hnet(a, b, Activity("A", 2))""")]
    [InlineData("007", "-1", "lag from 'A' to 'B' is -1", "Hnet().Edge(a, b, -1)")]
    [InlineData("008", "5", "needs 5 M but the budget is 4", """Seq(a, b.Consumes("M", 5)).WithBudget("M", 4)""")]
    [InlineData("021", "2", "mean 'Crew'?", """Seq(a, b.Uses("Crew")).WithCapacity("Crews", 2)""")]
    public void A_fault_in_a_method_is_reported_at_its_spot(string id, string spot, string message, string term) => Expect(
        id,
        spot,
        message,
        $$"""
        partial class Job { [Project] Term Define() { var a = Activity("A", 1); var b = Activity("B", 1); return {{term}}; } }
        """);

    [Theory]
    [InlineData("004", "Back", "A → B → A",
        "[Hnet] partial class A { [Subproject] B B => new(); } [Xor] partial class B { [Subproject] A Back => new(); }")]
    [InlineData("007", "N", "is -1",
        "[Hnet] partial class A { [Subproject] B B => new(); } [Hnet] partial class B { [Activity] int N => -1; }")]
    [InlineData("010", "Define", "no parameters", "partial class Job { [Project] Term Define(int days) => Dummy; }")]
    [InlineData("011", "Outer", "'Outer' is not partial", "class Outer { [Hnet] partial class Job; }")]
    [InlineData("012", "Chosen", "the plan of 'Job'", "[Xor] partial class Job { [Activity] int Chosen => 1; }")]
    [InlineData("012", "KitchenPlan", "the plan of 'Kitchen'", "[Hnet] partial class Kitchen; class KitchenPlan;")]
    [InlineData("012", "Job", "another 'Job'", "[Hnet] partial class Job; [Hnet] partial class Job<T>;")]
    [InlineData("017", "Job", "not static", "[Hnet] static partial class Job;")]
    [InlineData("017", "A", "No project reads 'A'", "class Base { [Activity] int A => 1; } [Hnet] partial class Job : Base;")]
    public void A_fault_in_a_class_is_reported_once_at_its_spot(string id, string spot, string message, string source) =>
        Expect(id, spot, message, source);

    [Fact]
    public void A_misspelt_nameof_gets_the_nearest_match_beside_the_compilers_error() => Assert.EndsWith(
        "Did you mean 'Wiring'?",
        Build.MessageOf(Assert.Single(Build.Of(
            "[Hnet] partial class Job { [Activity] int Wiring => 1; [Activity, After(nameof(Wirng))] int B => 1; }").Ours())));

    [Fact]
    public void A_subproject_may_leave_its_capacity_and_budget_to_the_class_around_it() => Assert.Empty(Build.Of("""
        [Hnet] partial class Inner { [Activity, Uses("R", 2), Consumes("M", 1)] int A => 1; }
        [Hnet] partial class Outer { [Subproject] Inner In => new(); [Capacity("R"), Budget("M")] int Plenty { get; set; } }
        """).Ours());

    internal static void Expect(string id, string spot, string message, string source)
    {
        Build build = Build.Of(source);

        Diagnostic found = Assert.Single(build.Ours());
        Assert.Equal(("RCPSV" + id, spot), (found.Id, Build.TextAt(found)));
        Assert.Contains(message, Build.MessageOf(found));
        Assert.Empty(build.Compilers());
    }

    [GeneratedRegex("```csharp(.*?)```", RegexOptions.Singleline)]
    private static partial Regex CodeBlock();
}
