using Rcpsv.Formats;

namespace Rcpsv.Tests.CSharp;

public class CSharpWriterTests
{
    [Fact]
    public void A_term_becomes_classes_that_read_as_if_typed()
    {
        Term strip = Activity("StripOut", 3, "Carpenter");
        Term wiring = Activity("2", 4).Uses("Electrician", 2).Consumes("Cash", 5);
        Term fit = Xor("Cabinets", Seq(Activity("order", 1), Activity("Fit", 2)), Dummy).FinishBy(9);
        Term kitchen = Hnet().Edge(strip, wiring).Edge(strip, fit, lag: 1).Edge(wiring, fit)
            .WithCapacity("Electrician", 2).WithBudget("Cash", 8);

        Assert.Equal(
            """
            using Rcpsv;

            [Hnet]
            public partial class MyKitchen
            {
                [Capacity("Electrician")]
                public int CapacityElectrician { get; init; } = 2;

                [Capacity("Carpenter")]
                public int CapacityCarpenter { get; init; } = 1;

                [Budget("Cash")]
                public int BudgetCash { get; init; } = 8;

                [Activity("Carpenter")]
                public int StripOut { get; init; } = 3;

                [Activity(Name = "2"), Uses("Electrician", 2), Consumes("Cash", 5), After(nameof(StripOut))]
                public int Activity2 { get; init; } = 4;

                [Subproject, After(nameof(StripOut), Lag = 1), After(nameof(Activity2))]
                public MyKitchenCabinets Cabinets { get; init; } = new();

                [FinishBy(nameof(Cabinets))]
                public int CabinetsDeadline { get; init; } = 9;
            }

            [Xor]
            public partial class MyKitchenCabinets
            {
                [Subproject(Name = "")]
                public MyKitchenPart Part { get; init; } = new();

                [Dummy(Name = "")]
                public const int Dummy = 0;
            }

            [Hnet]
            public partial class MyKitchenPart
            {
                [Activity(Name = "order")]
                public int Order { get; init; } = 1;

                [Activity, After(nameof(Order))]
                public int Fit { get; init; } = 2;
            }

            """,
            kitchen.ToCSharp("my kitchen"));
    }

    [Theory]
    [InlineData("a\"; } /* \\", @"Name = ""a\""; } /* \\""", "A")]
    [InlineData("line\nbreak\u2028\u202E", @"Name = ""line\u000Abreak\u2028\u202E""", "LineBreak")]
    [InlineData("event", @"Name = ""event""", "Event")]
    [InlineData("__arglist", @"Name = ""__arglist""", "Activity__arglist")]
    [InlineData("Solve", @"Name = ""Solve""", "Solve_2")]
    [InlineData("Project", @"Name = ""Project""", "Project_2")]
    [InlineData("über 2", @"Name = ""über 2""", "Über2")]
    public void A_name_that_is_no_identifier_stays_text(string name, string argument, string member) =>
        Assert.Contains($"    [Activity({argument})]\n    public int {member} {{", Activity(name, 1).ToCSharp());

    [Fact]
    public void A_shared_term_is_one_class()
    {
        Term order = Seq("Order", Activity("Cut", 1));

        Assert.Equal(4, Pll(Seq("A", order), Seq("B", order)).ToCSharp().Split("partial class").Length - 1);
    }

    [Fact]
    public void A_term_too_wide_for_a_class_is_refused_by_name()
    {
        Term wide = Pll("Batch", Enumerable.Range(0, 30_001).Select(i => Activity($"a{i}", 1)));

        Assert.Contains(
            "'Batch' would have 30,001 members", Assert.Throws<InvalidProjectException>(() => wide.ToCSharp()).Message);
    }

    [Fact]
    public void A_malformed_term_is_refused() => Assert.Throws<InvalidProjectException>(() => Xor("Empty").ToCSharp());
}
