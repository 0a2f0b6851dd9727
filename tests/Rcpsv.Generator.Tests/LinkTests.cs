using static Rcpsv.LinkKind;
using static Rcpsv.Terms;

namespace Rcpsv.Generator.Tests;

/// <summary>A template with links and dependencies is the term that the builders give.</summary>
public class LinkTests
{
    private const string Site = """
        [Hnet, Link("Walls/Timber", "Roof", Kind = LinkKind.FinishToFinish, Lag = -2, MaxLagFrom = nameof(Wait))]
        [Requires("Walls/Timber", "Crane/Hired", "Crane/Own"), Excludes("Walls/Brick", "Crane/Own")]
        public partial class Site
        {
            public int? Wait { get; init; }
            [Activity, After(nameof(Pour), LagFrom = nameof(Pour), MaxLag = 3)] int Trowel => 1;
            [Activity] public int Pour { get; init; } = 2;
            [Subproject, After(nameof(Pour), nameof(Trowel), Kind = LinkKind.StartToStart)] Walls Walls => new();
            [Subproject] Crane Crane => new();
            [Activity, After(nameof(Crane), Lag = 1)] int Roof => 2;
        }
        [Xor] public partial class Walls { [Activity] int Timber => 3; [Activity] int Brick => 9; }
        [Xor] public partial class Crane { [Activity] int Hired => 1; [Activity] int Own => 2; [Dummy] const int None = 0; }
        """;

    [Theory]
    [InlineData(null)]
    [InlineData(4)]
    public void Attributes_state_what_the_builders_do(int? wait) =>
        Assert.Equal(SiteTerm(wait), TermOf($"new Site {{ Wait = {wait?.ToString(null, null) ?? "null"} }}", Site));

    [Fact]
    public void Another_assembly_inherits_them_and_links_into_them()
    {
        Build library = new(Build.Input([Site], "Library"));
        Build user = new(Build.Input(
            [
                """
                [Hnet] partial class Plot : Site;
                [Hnet, Link("North/Walls/Brick", "South/Pour", Lag = int.MinValue, MaxLag = -1)] partial class Street
                {
                    [Subproject] Site North => new();
                    [Subproject] Plot South => new() { Wait = 7 };
                }
                """,
                Build.Probe("new Street().ToTerm()"),
            ],
            libraries: library));

        Assert.Equal(
            Hnet(SiteTerm(null).Named("North"), SiteTerm(7).Named("South"))
                .Link("North/Walls/Brick", "South/Pour", lag: null, maxLag: -1),
            user.Run(library));
    }

    [Fact]
    public void The_elements_of_a_list_bring_their_own_and_the_list_may_be_an_end()
    {
        Term term = TermOf("new Town { Sites = [new(), new() { Wait = 5 }] }", Site, """
            [Hnet, Link("Sites", "Fete/Band", Kind = LinkKind.StartToStart, Lag = 2), Requires("Fete/Band", "Sites")]
            partial class Town
            {
                [Subprojects(As = Combine.Seq)] public Site[] Sites { get; init; } = [];
                [Subproject, After(nameof(Sites), MaxLag = 9)] Fete Fete => new();
            }
            [Hnet, Requires("Band", "Tent")] partial class Fete
            {
                [Activity] int Tent => 1;
                [Activity, After(nameof(Tent), Kind = LinkKind.FinishToStart, Lag = -1)] int Band => 2;
            }
            """);

        Term sites = Seq("Sites", SiteTerm(null).Named("0"), SiteTerm(5).Named("1"));
        Term fete = Hnet("Fete").Link(Activity("Tent", 1), Activity("Band", 2), lag: -1).Requires("Band", "Tent");
        Assert.Equal(
            Hnet().Link(sites, fete, maxLag: 9).Link("Sites", "Fete/Band", StartToStart, 2).Requires("Fete/Band", "Sites"), term);
    }

    [Fact]
    public void An_unmarked_base_passes_them_on() => Assert.Equal(
        Hnet(Activity("A", 1), Activity("B", 2)).Link("A", "B", maxLag: 3),
        TermOf("new Job()", """
            [Link("A", "B", MaxLagFrom = nameof(Wait))] abstract class Plain { protected int Wait => 3; }
            [Hnet] partial class Job : Plain { [Activity] int A => 1; [Activity] int B => 2; }
            """));

    // The method's own ToTerm() is the method, so it is read back from the tables of a class around it.
    [Theory]
    [InlineData("Hnet().Link(a, b)")]
    [InlineData("Hnet().Link(maxLag: Days, after: b, before: a, lag: null).Edge(a, c, 2).Link(b, c, LinkKind.StartToFinish, -1)")]
    [InlineData("""Seq(a, Pll("G", b, c)).Link("A", "G/C", LinkKind.StartToStart, None, default).FinishBy(Days + 9)""")]
    [InlineData("""Pll(Xor(a, Dummy), Xor(b, c)).Requires("A", ["B", "C"]).Excludes("A", "C").Requires("C", "C")""")]
    [InlineData("""Hnet(Tied(a, b), c).Edge(Tied(a, b), c)""")]
    public void A_method_is_followed_through_the_new_builders(string term)
    {
        var (built, tabled) = ((Term, Term))Build.Of(
            $$"""
            partial class Job
            {
                int Days { get; } = 3;
                int? None => null;
                static Term Tied(Term a, Term b) => Hnet("Tied").Link(a, b, maxLag: 0);
                [Project] Term Define()
                {
                    Term a = Activity("A", 1), b = Activity("B", 2), c = Activity("C", 3);
                    return {{term}};
                }
            }
            [Hnet] partial class Around { [Subproject(Name = "")] Job Job => new(); }
            """,
            Build.Probe("((Term)Hnet(new Job().ToTerm()), new Around().ToTerm())")).Run();

        Assert.Equal(built, tabled);
    }

    private static Term TermOf(string instance, params string[] sources) =>
        (Term)Build.Of([.. sources, Build.Probe(instance + ".ToTerm()")]).Run();

    private static Term SiteTerm(int? wait)
    {
        Term trowel = Activity("Trowel", 1);
        Term pour = Activity("Pour", 2);
        Term walls = Xor("Walls", Activity("Timber", 3), Activity("Brick", 9));
        Term crane = Xor("Crane", Activity("Hired", 1), Activity("Own", 2), Dummy.Named("None"));
        return Hnet(trowel, pour, walls).Edge(crane, Activity("Roof", 2), 1)
            .Link(pour, trowel, lag: 2, maxLag: 3).Link(pour, walls, StartToStart).Link(trowel, walls, StartToStart)
            .Link("Walls/Timber", "Roof", FinishToFinish, -2, wait)
            .Requires("Walls/Timber", "Crane/Hired", "Crane/Own").Excludes("Walls/Brick", "Crane/Own");
    }
}
