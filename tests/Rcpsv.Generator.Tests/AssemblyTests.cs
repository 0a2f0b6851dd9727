namespace Rcpsv.Generator.Tests;

public class AssemblyTests
{
    private const string Source = """
        [Hnet] public partial class Base<T>
        {
            [Capacity("R")] private int Crew => 2;
            [Activity, Uses("R", 2)] private int Secret => 2;
            [Subproject, After(nameof(Secret), Lag = 1)] private Hidden Inside => new();
        }
        [Xor] internal partial class Hidden { [Activity] int Slow => 5; [Activity] int Fast => 1; }
        public partial class Fluent { [Project] private Term Define() => Seq(Activity("One", 1), Activity("Two", 2)); }
        """;

    private const string Consumer = """
        [Hnet] public partial class Job : Base<int>
        {
            [Subproject, After("Inside")] Fluent Fluent => new();
            [Subproject, After(nameof(Fluent))] Base<string> Again => new();
        }
        """;

    [Fact]
    public void Bases_and_subprojects_from_another_assembly_bring_their_private_members()
    {
        Build library = Library(Source);

        Assert.Equal("Again/Secret [7, 9) 11", Use(library, "s.Plan.Again.Secret + \" \" + s.Makespan").Run(library));
    }

    [Fact]
    public void A_friend_assembly_sees_the_plans_of_internal_classes()
    {
        Build library = Library("""[assembly: System.Runtime.CompilerServices.InternalsVisibleTo("Consumer")]""" + Source);

        Assert.Equal("Inside/Fast [3, 4)", Use(library, "s.Plan.Inside.Fast + \"\"").Run(library));
    }

    [Fact]
    public void A_library_may_change_its_numbers_without_a_rebuild_of_its_users() =>
        Assert.Equal(13, Use(Library(Source), "s.Makespan").Run(Library(Source.Replace("Secret => 2", "Secret => 3"))));

    [Fact]
    public void A_library_whose_structure_changed_is_refused_rather_than_misread() => Assert.Contains(
        "'Fluent' has changed",
        Assert.Throws<InvalidProjectException>(
            () => Use(Library(Source), "s.Makespan").Run(Library(Source.Replace("Seq(", "Pll(")))).Message);

    // A compiled library holds its fingerprint, and its plans hold node numbers that its users' tables must share.
    [Fact]
    public void Later_generators_keep_the_fingerprints_and_the_order_of_nodes_of_the_first()
    {
        string generated = Library("""
            namespace Renovation;
            enum Crew { Decorator }
            [Xor] partial class Finish
            {
                [Activity(Crew.Decorator), Consumes("Money", 3)] int Brushed => 3;
                [Activity, Consumes("Money", 9)] int Sprayed => 2;
            }
            [Hnet] partial class Bespoke
            {
                [Activity] int Draw => 2;
                [Activity, Consumes("Money", 45), After(nameof(Draw))] int Build => 6;
                [Subproject, After(nameof(Build))] Finish Finish => new();
            }
            [Hnet] partial class Order
            {
                [Activity, After("D", "C")] int A => 1; [Activity] int B => 1; [Activity] int C => 1; [Activity] int D => 1;
            }
            """).Generated;

        Assert.Contains("Fingerprint => 0x12FBE96D8D29BCFA;", generated);
        Assert.Matches("""null,\s+"D",\s+"C",\s+"A",\s+"B",""", generated);
    }

    private static Build Library(string source) => new(Build.Input([source], "Library"));

    private static Build Use(Build library, string expression) =>
        new(Build.Input([Consumer, Build.Probe($"new Job().Solve() is var s ? {expression} : default!")], libraries: library));
}
