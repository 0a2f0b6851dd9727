namespace Rcpsv.Generator.Tests;

public class MethodTests
{
    private const string Parts = """var a = Activity("A", 2); var b = Activity("B", Days);""";

    [Theory]
    [InlineData("""=> Hnet().Edge(Activity("A", 2), Activity("B", Days)).Add(Activity("B", Days));""")]
    [InlineData($$"""{ {{Parts}} return Hnet().Edge(lag: 0, after: b, before: a); }""")]
    [InlineData($$"""{ {{Parts}} var net = Hnet(b); net = net.Edge(a, b); return net; }""")]
    [InlineData($$"""{ {{Parts}} Term[] first = [a]; return Seq([.. first, b]); }""")]
    [InlineData($$"""{ {{Parts}} var both = new[] { b, a }; return Seq(both[1], both[0]); }""")]
    [InlineData($$"""{ {{Parts}} System.Collections.Generic.IEnumerable<Term> all = [a, b]; return Seq(all); }""")]
    [InlineData($$"""{ {{Parts}} return Then(a); Term Then(Term first) => Seq(first, b); }""")]
    [InlineData("""=> Seq(Work(nameof(A), 2), Work(days: Days, name: B)); const string A = "", B = "B";""")]
    [InlineData(
        """=> All(First, Work(Letter("B"), Days)); Term First => Work("A", 2); static string Letter(string s) => $"{s}" + "";""")]
    [InlineData("""{ int days = 0; for (int i = 0; i < Days; i++) days++; return Seq(Work("A", 2), Work("B", days)); }""")]
    [InlineData("""=> Seq(Activity("A", 2, System.DayOfWeek.Monday), Activity("B", (int)Job.ReducedTerms + 2).Uses("R"));""")]
    public void The_generator_follows_the_method(string body) =>
        Assert.Equal("B [2, 5)", Build.Value("new Job().Solve().Plan.B", Job(body)));

    [Theory]
    [InlineData(
        $$"""{ {{Parts}} var net = Hnet(); foreach (int _ in new[] { 1 }) net = net.Edge(a, b); return net; }""", "foreach")]
    [InlineData($$"""{ {{Parts}} if (Days > 9) return a; return Seq(a, b); }""", "if (Days")]
    [InlineData($$"""{ {{Parts}} return Days > 9 ? a : Seq(a, b); }""", "Days > 9 ?")]
    [InlineData($$"""{ {{Parts}} Term[] both = [a, a]; both[1] = b; return Seq(both); }""", "both")]
    [InlineData($$"""{ {{Parts}} Term t = a; Set(); return t; void Set() => t = Seq(a, b); }""", "t")]
    [InlineData($$"""{ {{Parts}} Term t = a; ref Term r = ref t; r = Seq(a, b); return t; }""", "t")]
    [InlineData($$"""{ {{Parts}} (a, b) = (b, a); return Seq(b, a); }""", "b")]
    [InlineData("""=> Seq(Work("A", 2), Work(Name, Days)); string Name { get; } = "B";""", "Name")]
    [InlineData("""=> Seq(Work("A", 2), Last()); protected virtual Term Last() => Work("B", Days);""", "Last()")]
    [InlineData("""=> Seq(Work("A", 2), Down(2)); Term Down(int n) => n == 0 ? Work("B", Days) : Down(n - 1);""", "n == 0")]
    public void What_it_cannot_follow_gets_a_warning_at_that_spot_and_solves_at_run_time(string body, string spot)
    {
        Build build = Build.Of(Job(body), Build.Probe("new Job().Solve()"));

        Diagnostic warning = Assert.Single(build.Ours());
        Assert.Equal("RCPSV015", warning.Id);
        Assert.StartsWith(spot, Build.TextAt(warning));
        Assert.Equal("B [2, 5)", Assert.IsType<Solution>(build.RunDespiteWarnings()).Schedule["B"].ToString());
    }

    [Fact]
    public void The_plan_follows_the_ids_and_makes_identifiers_of_names() => Assert.Equal(
        "Test/By script/7 [3, 4) True Ship [4, 6) Inner/Named/Only [0, 1)",
        Build.Value(
            """
            new Outer().Solve().Plan.Inner.Only is var only && new Job().Solve().Plan is var p
                ? $"{p.Test.ByScript!._7} {p.Test is { Chosen: JobPlan.TestChoice.ByScript, Manual: null }} {p.Ship} {only}" : ""
            """,
            Job("""
                => Seq(
                    Xor("Test").Or(Work("Manual", 9)).Or(Seq("By script", Work("Write", Days), Work("7", 1))),
                    Xor(Work("Ship", 5), Work("Ship", 2)));
                """),
            """
            [Hnet] partial class Outer { [Subproject] Inner Inner => new(); }
            partial class Inner { [Project] static Term Define() => Pll("Named", Activity("Only", 1)); }
            """));

    [Fact]
    public void Two_mentions_of_a_vertex_whose_numbers_turn_out_to_differ_are_refused_at_run_time() => Assert.Contains(
        "are named 'A'",
        Assert.Throws<InvalidProjectException>(
            () => Build.Value("new Job().Solve()", Job("""=> Hnet(Work("A", 2), Work("A", Days));"""))).Message);

    [Theory]
    [InlineData("Hnet().Edge(a, b).Edge(b, a).Validate();", "RCPSV001 Edge(b, a)")]
    [InlineData("var net = Hnet().Edge(a, b); net = net.Edge(b, a); net.Validate();", "RCPSV001 Edge(b, a)")]
    [InlineData("System.Action act = () => Seq(Hnet().Edge(b, b)).Validate(); act();", "RCPSV002 Edge(b, b)")]
    [InlineData("var net = Hnet(); net.Edge(a, b);", "RCPSV016 Edge(a, b)")]
    [InlineData("Xor()?.Or(a);", "RCPSV016 Or(a)")]
    [InlineData("""Use(); void Use() => a.Uses("R");""", """RCPSV016 Uses("R")""")]
    [InlineData("_ = Hnet().Add(a); new System.Collections.Generic.List<Term>().Add(b);", "")]
    [InlineData("var net = Hnet().Edge(a, b); _ = net.Edge(a, b); _ = Hnet().Edge(b, a);", "")]
    [InlineData("var net = Hnet().Edge(a, b); if (Days > 1) net = Hnet(); _ = net.Edge(b, a);", "")]
    [InlineData("var net = Hnet().Edge(a, b); var f = () => net.Edge(b, a); net = Hnet(); f();", "")]
    [InlineData("""_ = Hnet().Edge(a, b).Edge(b, Activity($"A{Days}", 2));""", "")]
    public void The_analyzer_reports_in_ordinary_code_only_what_is_sure(string statements, string expected)
    {
        Build build = Build.Of($"class Any {{ void Run(int Days) {{ {Parts} {statements} }} }}");

        Assert.Empty(build.Compilers());
        Assert.Equal(expected, string.Join('|', build.Ours().Select(found => $"{found.Id} {Build.TextAt(found)}")));
    }

    [Fact]
    public void The_analyzer_reads_field_initializers_and_top_level_statements()
    {
        const string Cyclic = """Hnet().Edge(Activity("A", 1), Activity("B", 1)).Edge(Activity("B", 1), Activity("A", 1))""";
        Build build =
            Build.Of($"{Cyclic}.Validate(); class Any {{ public Term Field = {Cyclic}; public Term Get => {Cyclic}; }}");

        Assert.Equal(["RCPSV001", "RCPSV001", "RCPSV001"], build.Ours().Select(found => found.Id));
    }

    [Fact]
    public void A_thrown_away_result_is_found_whatever_holds_the_term()
    {
        Build build = Build.Of("""
            class Any<T>(HnetTerm primary) where T : Term
            {
                HnetTerm _field = Hnet();
                System.Collections.Generic.List<Term> _list = [];
                HnetTerm? Property { get; set; }

                void Run(HnetTerm parameter, T generic, Term a)
                {
                    var local = Hnet();
                    primary.Add(a); _field.Add(a); Property.Add(a); parameter.Add(a); local.Add(a); generic.Named("A");
                    _list.Add(a);
                }

                void Hide(HnetTerm _list, Term a) => _list.Add(a);
            }
            """);

        Assert.Equal(Enumerable.Repeat("RCPSV016", 7), build.Ours().Select(found => found.Id));
    }

    private static string Job(string body) => $$"""
        partial class Job
        {
            int Days { get; } = 3;
            static Term Work(string name, int days) => Activity(name, days);
            static Term All(params Term[] parts) => Seq(parts);
            [Project] Term Define() {{body}}
        }
        """;
}
