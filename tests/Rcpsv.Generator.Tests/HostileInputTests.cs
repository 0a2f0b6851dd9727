using System.Globalization;

namespace Rcpsv.Generator.Tests;

/// <summary>
/// Declarations of kinds that have broken well-known generators. Each legal one compiles with no warning and runs.
/// </summary>
public class HostileInputTests
{
    private const string Body = "{ [Activity] int A => 2; [Activity, After(nameof(A))] int B => 3; }";
    private const string Derived = """[Hnet] partial class Job : Base { [Activity, After("A")] int B => 3; }""";

    [Theory]
    [InlineData("new O.Job()", $"partial class O {{ [Hnet] public partial class Job {Body} }}")]
    [InlineData("new O.Job()", $"readonly partial struct O {{ [Hnet] public partial class Job {Body} }}")]
    [InlineData("new O.Job()", $"public partial record O {{ [Hnet] public partial class Job {Body} }}")]
    [InlineData("new O<int>.Job()", $"public partial interface O<T> {{ [Hnet] public partial class Job {Body} }}")]
    [InlineData(
        "new O<int>.Job<int>()", $"static partial class O<T> {{ [Hnet] public partial class Job<U> where U : T {Body} }}")]
    [InlineData("new Job()", $"[Hnet] public sealed partial record Job {Body}")]
    [InlineData("new Job()", $"[Hnet] public readonly partial struct Job {Body}")]
    [InlineData("new Job(2, 3)",
        """[Hnet] partial record struct Job([property: Activity] int A, [property: Activity, After("A")] int B);""")]
    [InlineData("new Job()", """
        partial class Job
        {
            [Project] Term Define() => Terms.Seq(Terms.Activity("get_B", 2), Terms.Activity("B", 3));
        }
        """)]
    [InlineData("new Job.Job()", $"namespace Job {{ [Hnet] public partial class Job {Body} }}")]
    [InlineData("new N.Job()",
        $"namespace N {{ class System; class Term; class Schedule; class Rcpsv; [Hnet] partial class Job {Body} }}")]
    [InlineData("new @class.@event()", $"namespace @class {{ [Hnet] public partial class @event {Body} }}")]
    [InlineData("new Küche.作業()", $"namespace Küche {{ [Hnet] public partial class 作業 {Body} }}")]
    [InlineData(
        "new Y.Job()", $"namespace X {{ [Hnet] partial class Job {Body} }} namespace Y {{ [Hnet] partial class Job {Body} }}")]
    [InlineData("new JOB()", $"[Hnet] partial class Job {Body} [Hnet] partial class JOB {Body}")]
    [InlineData("new Job()", "[Hnet] partial class Job { [Activity] int A => 2; }",
        "partial class Job { [Activity, After(nameof(A))] int B => 3; }")]
    [InlineData("new Job()", "class Base { [Activity] protected int A => 2; }", Derived)]
    [InlineData("new Job()", "[Hnet] partial class Base { [Activity] int A => 2; }", Derived)]
    [InlineData("new Job()", """
        [Hnet] abstract partial class Base { [Activity] protected abstract int A { get; }
            [Activity, After("A")] public virtual int B => 9; }
        [Hnet] partial class Job : Base { protected override int A => 2; [Activity("R")] public override int B => 3; }
        """)]
    [InlineData("new Job()", """
        using Needs = Rcpsv.UsesAttribute;
        static class Names { public const string First = "A", Crew = "Crew"; public const int One = 1; }
        [Rcpsv.HnetAttribute(MaxRows = Names.One)] partial class Job
        {
            [Activity(resource: Names.Crew)] const int A = 2;
            [Activity, Needs(units: Names.One, resource: Names.Crew), After(members: [Names.First])] static readonly int B = 3;
        }
        """)]
    [InlineData("new Job()", """
        [Hnet] partial class Job
        {
            [Activity, System.Obsolete("Gone", true)] int A => 2;
            [Activity, After("A"), System.Obsolete(DiagnosticId = "OLD1")] int B => 3;
            public int Solve(int overload) => overload;
        }
        """)]
    [InlineData("new Job()", $"#nullable disable\r\n[Hnet]\r\npublic partial class Job\r\n{Body}\r\n")]
    public void Unusual_declarations_compile_and_solve(string instance, params string[] sources) =>
        Assert.Equal("B [2, 5)", Build.Value($"{instance}.Solve().Plan.B", sources));

    [Fact]
    public void Generated_code_holds_under_checks_for_cls_compliance() => Assert.Equal("A [0, 2)", Build.Value(
        "new Job().Solve().Plan.A",
        "[assembly: System.CLSCompliant(true)] [Hnet] public partial class Job { [Activity] int A => 2; }"));

    [Fact]
    public void A_private_project_serves_as_a_subproject_of_a_public_one() => Assert.Equal("In/B [2, 5)", Build.Value(
        "new Outer().Solve().Plan.In.B",
        $"[Hnet] public partial class Outer {{ [Subproject] Job In => new(); [Hnet] private partial class Job {Body} }}"));

    [Fact]
    public void Members_may_take_any_name_that_the_plan_does_not_need()
    {
        string[] names =
            ["@event", "Start", "End", "Plan", "Status", "Chosen", "Größe", "_reader", "reader", "numbers", "Nodes"];
        Assert.Equal("66", Build.Value(
            "new Job().Solve().Plan is var p ? 0" + string.Concat(names.Select(name => $" + p.{name}.Duration")) + " + "
            + "p.GetType.End : 0",
            "[Hnet] public partial class Job { [Activity] new const int GetType = 0; "
            + string.Concat(names.Select((name, i) => $"[Activity] int {name} => {i + 1};")) + "}"));
    }

    [Theory]
    [InlineData("say \"hi\"\\")]
    [InlineData("two\nlines\u2028and\u0085more\0")]
    [InlineData("<b> & */ ]]> {0}")]
    [InlineData("class")]
    [InlineData("Chosen")]
    public void A_name_given_as_a_string_stays_text(string name)
    {
        string text = SymbolDisplay.FormatLiteral(name, quote: true);
        Assert.Equal($"{name}|{name}/{name}", Build.Value(
            """new Marked().Solve().Plan.A.Id + "|" + new Fluent().Solve().Schedule.Activities[0].Id""",
            $"[Hnet] public partial class Marked {{ [Activity({text}, Name = {text})] int A => 1; }}",
            $"public partial class Fluent {{ [Project] Term Define() => Xor(Xor({text}, Activity({text}, 1, {text}))); }}"));
    }

    [Theory]
    [InlineData("[Hnet] partial class Job { [Activity(Missing.Crew), Uses(Unknown, 2)] int A => 1; }")]
    [InlineData(
        "[Hnet] partial class Job { [Activity, Uses, Consumes(\"M\", ), After(Lag = )] int A => 1; [Capacity] int C => 1; }")]
    [InlineData(
        "[Hnet] partial class Job { [Activity] int A => Missing; [Subproject] Nowhere S => new(); [Activity] Whole W => 1; }")]
    [InlineData("[Hnet(MaxRows = Many)] partial class Job : Nowhere { [Activity(Name = Missing), After(Missing)] int A => 1; }")]
    [InlineData("""
        partial class Job { [Project] Term Define() => Hnet().Edge(Activity("A", Missing), Activity("B", 1).Uses("R", )); }
        """)]
    public void Half_typed_code_gets_the_compilers_errors_and_no_more(string source)
    {
        Build build = Build.Of(source, Build.Probe("new Job().Solve().Plan.A.Start"));

        Assert.Empty(build.Ours());
        Assert.NotEmpty(build.Compilers());
        Assert.All(build.Compilers(), error => Assert.Equal("0.cs", error.Location.SourceTree!.FilePath));
    }

    [Fact]
    public void No_prefix_of_a_source_crashes_the_generator_or_the_analyzers()
    {
        const string Source = """
            [Xor] partial class Pick { [Activity("R"), Uses("S", 2)] int A => 1; [Subproject] Job J => new();
                [FinishBy("A")] int T => 3; }
            partial class Job { [Project] Term Define() { var a = Activity("A", 1, "R");
                return Hnet([a]).Edge(a, Xor("X").Or(Dummy), 2); } }
            """;
        for (int length = 8; length < Source.Length; length += 5)
            Assert.All(Build.Of(Source[..length]).Ours(), found => Assert.Matches("^RCPSV(?!024)", found.Id));
    }

    [Theory]
    [InlineData("fi-FI")]
    [InlineData("tr-TR")]
    public void The_output_is_the_same_in_every_culture_and_for_every_line_ending(string culture)
    {
        const string Source = """
            [Hnet] public partial class Iri { [Activity] int Işık => 1;
            [Subproject, After("Işık", Lag = 1000)] Fluent F => new(); }
            public partial class Fluent { [Project] Term Define() => Xor(Activity("fit in", 1), Dummy); }
            """;
        string expected = Build.Of(Source).Generated;
        CultureInfo before = CultureInfo.CurrentCulture;
        try
        {
            CultureInfo.CurrentCulture = new(culture);
            Assert.Equal(expected, Build.Of(Source.ReplaceLineEndings("\r\n")).Generated);
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }
}
