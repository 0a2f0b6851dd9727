using Rcpsv.Formats;
using static Rcpsv.Terms;

namespace Rcpsv.Generator.Tests;

public class ObjectiveTests
{
    private const string Order = """
        [Hnet] public partial class Order
        {
            [Budget("Money")] int Money => 99;
            [Subproject] public Cut Cut => new();
            [Activity, After(nameof(Cut))] public virtual int Pack => 1;
            [DueBy(nameof(Cut), nameof(Pack), Weight = 2)] public virtual int Soon => 3;
            [DueBy(WeightFrom = nameof(Price))] public int Due { get; init; } = 9;
            public int Price { get; init; } = 5;
        }
        [Xor] public partial class Cut
        {
            [Activity, Consumes("Money", 9)] public int Laser => 1;
            [Activity, Consumes("Money", 2)] public int Saw => 4;
        }
        """;

    private const string Curve = "TradeOffs(Objective.Makespan, Objective.Spent(\"Money\"))";

    [Fact]
    public void Another_assembly_gets_due_dates_through_a_subproject_a_base_and_a_list()
    {
        var library = new Build(Build.Input([Order], "Library"));
        string[] sources =
        [
            """
            [Hnet] partial class Week
            {
                [Subproject] Rush Own => new();
                [Subprojects] Order[] Others => [new() { Due = 4, Price = 0 }];
                [DueBy(nameof(Others))] const int End = 20;
            }
            [Hnet] partial class Rush : Order { [Activity] public override int Pack => 7; }
            """,
            Build.Probe("new Week().ToTerm()"),
        ];

        Assert.Equal(
            Hnet(OrderTerm(7).DueBy(9, 5).Named("Own"), Pll("Others", OrderTerm(1).DueBy(4, 0).Named("0")).DueBy(20)),
            new Build(Build.Input(sources, "Consumer", library)).Run(library));
    }

    [Fact]
    public void Attributes_and_methods_have_the_scores_of_the_run_time_term()
    {
        List<Sketch> sketches = [];
        RandomObjectives.Larger(2, 5, StaffingFeatures.None).Holds(40, problem => sketches.Add(problem.Sketch));
        IEnumerable<string> sources = sketches.Select((sketch, i) => $"namespace Case{i}; "
            + sketch.ToTerm().ToCSharp("Marked").Replace("using Rcpsv;", "", StringComparison.Ordinal)
            + SketchSource.AsMethod(sketch, "Fluent"));
        IEnumerable<string> solves = sketches.Select((_, i) => $"new Case{i}.Marked().Solve(), new Case{i}.Fluent().Solve()");

        var solutions = (Solution[])Build.Of([.. sources, Build.Probe($"new Solution[] {{ {string.Join(", ", solves)} }}")])
            .RunDespiteWarnings();

        Assert.Equal(
            sketches.Select(sketch => sketch.ToTerm().Solve().ToString()).SelectMany(scores => new[] { scores, scores }),
            solutions.Select(solution => solution.ToString()));
        Assert.Contains(solutions, solution => solution.Scores is [{ Value: > 0 }, _]);
    }

    [Fact]
    public void Each_point_of_a_curve_has_a_typed_plan_also_in_a_class_derived_elsewhere()
    {
        var library = new Build(Build.Input([Order], "Library"));
        string points =
            $"System.Linq.Enumerable.Select(new Rush().{Curve}, it => $\"{{it.Plan.Cut.Chosen}} {{it.Plan.Ship.End}}\")";
        string[] sources =
        [
            "[Hnet] partial class Rush : Order { [Activity, After(nameof(Pack))] int Ship => 1; }",
            Build.Probe($"string.Join(\", \", {points})"),
        ];

        Assert.Equal("Laser 3, Saw 6", new Build(Build.Input(sources, "Consumer", library)).Run(library));
    }

    [Theory]
    [InlineData("[Hnet] partial class Job { [Activity] public int TradeOffs => 1; }")]
    [InlineData("[Hnet] partial class Job { public string TradeOffs() => \"\"; }")]
    [InlineData("[Hnet] partial class Job { class TradeOffs; }")]
    [InlineData("[Hnet] partial class Job<TradeOffs>;")]
    [InlineData("[Hnet] partial class TradeOffs;")]
    [InlineData("class Base { public int TradeOffs => 1; } [Hnet] partial class Job : Base { int Read => TradeOffs; }")]
    [InlineData("[Hnet] partial class Job; class Derived : Job { public int TradeOffs => 1; }")]
    [InlineData("static class TradeOffs { public const int N = 1; } [Hnet] partial class Job { int Read => TradeOffs.N; }")]
    [InlineData("partial class Outer { const int TradeOffs = 1; [Hnet] partial class Job { int Read => TradeOffs; } }")]
    public void A_class_that_uses_the_name_of_the_new_method_compiles_as_before(string source)
    {
        Build build = Build.Of(source);

        Assert.Equal("RCPSV027", Assert.Single(build.Ours()).Id);
        Assert.Empty(build.Compilers());
    }

    [Fact]
    public void The_name_elsewhere_does_not_cost_a_class_its_method() => Assert.Empty(Build.Of(
        Order,
        $"class TradeOffs; class Report {{ object TradeOffs() => new Order().{Curve}; }}",
        $"public partial class Order {{ object Own => this.{Curve}; }}").Compilers());

    [Theory]
    [InlineData("003", "\"Pak\"", "mean 'Pack'?", """[DueBy("Pak")] int Due => 1;""")]
    [InlineData("003", "\"Prise\"", "mean 'Price'?", """[DueBy(WeightFrom = "Prise")] int Due => 1; int Price => 1;""")]
    [InlineData("007", "Due", "due date of 'Pack' is -1", """[DueBy("Pack")] int Due => -1;""")]
    [InlineData("007", "-2", "weight of the due date of the project is -2", "[DueBy(Weight = -2)] int Due => 1;")]
    [InlineData("010", "Due", "[DueBy] goes on an int", "[DueBy] double Due => 1;")]
    [InlineData("017", "DueBy(Weight = 2, WeightFrom = \"Pack\")", "both a number and WeightFrom",
        """[DueBy(Weight = 2, WeightFrom = "Pack")] int Due => 1;""")]
    [InlineData("034", "-3", "is -3", "Objective Goal => Objective.Lateness * -3;")]
    public void A_fault_is_reported_at_its_spot(string id, string spot, string message, string members) =>
        DiagnosticTests.Expect(id, spot, message, $"[Hnet] partial class Job {{ [Activity] int Pack => 1; {members} }}");

    [Fact]
    public void A_weight_is_checked_in_a_file_that_never_names_the_type()
    {
        Build build = Build.Of(
            "static class Goals { public static Objective Time => Objective.Makespan; }",
            "class Any { object Goal => 0 * Goals.Time; }");

        Assert.Equal("RCPSV034", Assert.Single(build.Ours()).Id);
    }

    [Fact]
    public void A_fault_in_a_method_is_reported_at_its_spot() => DiagnosticTests.Expect(
        "007",
        "-2",
        "weight of the due date of 'A'",
        """partial class Job { [Project] Term P() => Activity("A", 1).DueBy(3, -2); }""");

    [Fact]
    public void An_override_cannot_charge_for_a_due_date_twice() => DiagnosticTests.Expect(
        "017",
        "DueBy(nameof(Pack))",
        "already this due date",
        Order + "[Hnet] partial class Rush : Order { [DueBy(nameof(Pack))] public override int Soon => 2; }");

    private static Term OrderTerm(int packing) => Hnet()
        .Edge(
            Xor("Cut", Activity("Laser", 1).Consumes("Money", 9), Activity("Saw", 4).Consumes("Money", 2)).DueBy(3, 2),
            Activity("Pack", packing).DueBy(3, 2))
        .WithBudget("Money", 99);
}
