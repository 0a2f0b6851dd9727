namespace Rcpsv.Generator.Tests;

/// <summary>Units, amounts and lags that come from members.</summary>
public class NumberSourceTests
{
    private const string Order = """
        public class Sized(int size) { protected int Size => size; }
        [Hnet] public partial class Order(int size) : Sized(size)
        {
            private readonly int _price = 10 * size;
            [Activity] int Cut => 1;
            [Activity, Uses("Hands", UnitsFrom = nameof(Size)), Consumes("Money", AmountFrom = nameof(_price))]
            [After(nameof(Cut), LagFrom = nameof(Size))] int Pack => 1;
            [Capacity("Hands")] const int Hands = 3;
            [Budget("Money")] const int Money = 99;
        }
        """;

    private const string Outer = "[Hnet] partial class Job { [Activity] int A => 7; [Subproject] Order In => new(2); }";

    [Theory]
    [InlineData(0)]
    [InlineData(3)]
    public void Each_number_is_read_from_the_instance(int size)
    {
        Term expected = Terms.Hnet()
            .Edge(Terms.Activity("Cut", 1), Terms.Activity("Pack", 1).Uses("Hands", size).Consumes("Money", 10 * size), size)
            .WithCapacity("Hands", 3).WithBudget("Money", 99);

        Assert.Equal(expected, Build.Of(Order, Build.Probe($"new Order({size}).ToTerm()")).Run());
    }

    [Fact]
    public void So_it_is_in_a_subproject_from_another_assembly()
    {
        var library = new Build(Build.Input([Order], "Library"));
        var build = new Build(Build.Input([Outer, Build.Probe("new Job().Solve().Plan.In.Pack.Start")], libraries: library));

        Assert.Equal(3, build.Run(library));
    }

    [Fact]
    public void A_negative_one_is_refused_by_name() => Assert.Contains(
        "The lag from 'Cut' to 'Pack' is -1",
        Assert.Throws<InvalidProjectException>(() => Build.Value("new Order(-1).Solve()", Order)).Message);

    [Theory]
    [InlineData("003", "\"Sise\"", "not a member of this class. Did you mean 'Size'?", """Uses("Sise", UnitsFrom = "Sise")""")]
    [InlineData("003", "null", "not a member", """Uses("R", UnitsFrom = null)""")]
    [InlineData("010", "nameof(Sizes)", "'double' and not int. Did you mean 'Size'?", """After("A", LagFrom = nameof(Sizes))""")]
    [InlineData("010", "nameof(Count)", "not a property", """Consumes("M", AmountFrom = nameof(Count))""")]
    [InlineData("010", "nameof(Unread)", "'Job' cannot read", """Uses("R", UnitsFrom = nameof(Unread))""")]
    [InlineData("007", "Less", "is -1", """Uses("R", UnitsFrom = nameof(Less))""")]
    [InlineData("008", "Size", "needs 2 R", """Uses("R", UnitsFrom = nameof(Size))""")]
    [InlineData("017", null, "both a number and UnitsFrom", """Uses("R", 1, UnitsFrom = "A")""")]
    [InlineData("017", null, "both a number and LagFrom", """After("A", Lag = 0, LagFrom = "A")""")]
    [InlineData("017", null, "does not say how much", """Consumes("M")""")]
    public void A_fault_is_reported_at_its_spot(string id, string? spot, string message, string mark)
    {
        Build build = Build.Of($$"""
            [Hnet] partial class Job
            {
                int Size => 2; double Sizes => 2; int Count() => 2; int Unread { set { } } const int Less = -1;
                [Activity] int A => 1;
                [Activity, {{mark}}] int B => 1;
            }
            """);

        Diagnostic found = Assert.Single(build.Ours());
        Assert.Equal(("RCPSV" + id, spot ?? mark), (found.Id, Build.TextAt(found)));
        Assert.Contains(message, Build.MessageOf(found));
        Assert.Empty(build.Compilers());
    }
}
