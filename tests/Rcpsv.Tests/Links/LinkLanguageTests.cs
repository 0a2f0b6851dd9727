using Rcpsv.CompilerServices;
using static Rcpsv.LinkKind;

namespace Rcpsv.Tests.Links;

public class LinkLanguageTests
{
    private static readonly GroundActivity Pour = Activity("Pour", 2), Trowel = Activity("Trowel", 1), Cure = Activity("Cure", 5);

    private static readonly Term Site = Pll(
        "Site",
        Xor("Walls", Activity("Brick", 6), Seq("Timber", Activity("Order", 2), Activity("Raise", 1))),
        Xor("Crane", Activity("Hired", 1), Activity("Own", 3), Dummy));

    [Fact]
    public void A_link_by_term_adds_its_vertices_and_may_run_against_their_order()
    {
        ProjectData project = ProjectData.Of(Hnet(Trowel).Link(Pour, Trowel, StartToStart, lag: null, maxLag: -3));

        Assert.Equal("Trowel Pour", string.Join(' ', project.Outline.Names[1..]));
        Assert.Equal([new(0, 2, 1, StartToStart)], project.Outline.Links);
        Assert.Equal((null, -3), project.LagsOf(0));
        Assert.Equal("the start-to-start link from 'Pour' to 'Trowel'", project.Outline.DescribeLink(0));
    }

    [Fact]
    public void Ids_are_those_inside_the_term_wherever_it_is_used()
    {
        Term slab = Pll(Pour, Trowel).Link("Pour", "Trowel", maxLag: 2);
        ProjectData project = ProjectData.Of(Hnet().Edge(slab.Named("North"), slab.Named("South"), lag: 4));

        Assert.Equal(
            [("North/Pour", "North/Trowel"), ("South/Pour", "South/Trowel")],
            project.Outline.Links.Select(link => (project.Outline.IdOf(link.Before), project.Outline.IdOf(link.After))));
        Assert.Equal((0, 2), project.LagsOf(1));
        Assert.Equal(4, project.LagOf(0));
    }

    [Fact]
    public void An_id_in_several_alternatives_is_linked_wherever_both_ends_can_run()
    {
        Term term = Pll(Xor(Seq(Pour, Trowel), Pll(Pour, Trowel)), Cure).Link("Pour", "Trowel").Link("Trowel", "Cure");

        Assert.Equal([(3, 4), (6, 7), (4, 8), (7, 8)], ProjectData.Of(term).Outline.Links.Select(it => (it.Before, it.After)));
    }

    [Fact]
    public void Dependencies_are_described_in_the_users_names()
    {
        Term term = Site.Requires("Walls/Timber", "Crane/Hired", "Crane/Own").Excludes("Walls/Brick", "Crane/Own");
        Outline outline = ProjectData.Of(term).Outline;

        Assert.Equal(
            [
                "the rule that 'Site/Walls/Timber' requires 'Site/Crane/Hired' or 'Site/Crane/Own'",
                "the rule that 'Site/Walls/Brick' excludes 'Site/Crane/Own'",
            ],
            outline.Dependencies.Select((_, index) => outline.DescribeDependency(index)));
    }

    [Fact]
    public void Terms_are_equal_only_with_the_same_relations()
    {
        Assert.Equal(Variations(), Variations());
        Assert.Equal(Variations().Select(term => term.GetHashCode()), Variations().Select(term => term.GetHashCode()));
        Assert.Equal(Variations().Length, Variations().Distinct().Count());

        static Term[] Variations() =>
        [
            Hnet(Pour, Trowel), Hnet().Edge(Pour, Trowel), Hnet().Link(Pour, Trowel), Hnet().Link(Pour, Trowel, StartToStart),
            Hnet().Link(Pour, Trowel, lag: null), Hnet().Link(Pour, Trowel, maxLag: 0), Hnet(Pour, Trowel).Link(Trowel, Pour),
            Site, Site.Link("Walls", "Crane"), Site.Requires("Walls", "Crane"), Site.Excludes("Walls", "Crane"),
            Site.Requires("Walls", "Crane", "Crane/Own"),
        ];
    }

    [Fact]
    public void Faults_in_relations_are_listed_in_the_users_names()
    {
        Assert.Equal(
            [
                "Link on 'Site' names 'Raise', but no term inside it has that id. Did you mean 'Walls/Timber/Raise'?",
                "Link on 'Site' names 'Site/Crane', but no term inside it has that id. Did you mean 'Crane'?",
                "A link leads from 'Site/Crane' to itself. Remove it.",
                "The link from 'Site/Walls' to 'Site/Walls/Brick' forms a cycle, since one is part of the other. Link two of the "
                    + "parts instead.",
                "Requires on 'Site' names nothing that 'Walls/Brick' requires. Add at least one id.",
                "Excludes on 'Site' names 'Crane/Hird', but no term inside it has that id. Did you mean 'Crane/Hired'?",
            ],
            Faults(Site.Link("Raise", "Site/Crane").Link("Crane", "Crane").Link("Walls", "Walls/Brick", StartToStart)
                .Requires("Walls/Brick").Excludes("Walls/Brick", "Crane/Hird")));
        Assert.Equal(
            ["Link on the project names 'Slab', but two terms that can both be carried out have that id. Rename one."],
            Faults(Pll(Seq("Slab", Pour), Seq("Slab", Trowel), Cure).Link("Slab", "Cure")));
        Assert.Contains("names 'Cure', but no term inside", Assert.Single(Faults(Pll(Pll(Pour).Link("Pour", "Cure"), Cure))));
    }

    [Fact]
    public void A_cycle_through_links_is_spelled_out_at_any_depth()
    {
        Assert.StartsWith(
            "The links form a cycle: Pour → Trowel → Pour. Remove one of them",
            Assert.Single(Faults(Hnet().Link(Pour, Trowel, StartToStart).Link(Trowel, Pour, StartToStart, lag: -5))));
        Assert.StartsWith(
            "The edges and links form a cycle: Slab → Cure → Slab/Trowel, which is part of Slab.",
            Assert.Single(Faults(Seq(Pll("Slab", Pour, Trowel), Cure).Link("Cure", "Slab/Trowel", FinishToFinish))));
        Pll(Seq("A", Pour, Trowel), Seq("B", Pour, Trowel)).Link("A/Pour", "B/Pour").Link("B/Trowel", "A/Trowel").Validate();
    }

    [Fact]
    public void Lags_are_held_to_the_limits_on_time()
    {
        Hnet().Link(Pour, Trowel, lag: -1_000_000_000, maxLag: 1_000_000_000).Link(Pour, Cure, lag: 3, maxLag: 2).Validate();

        Assert.StartsWith(
            "The maximum lag of the finish-to-start link from 'Pour' to 'Trowel' is -2,147,483,648, past the limit",
            Assert.Single(Faults(Hnet().Link(Pour, Trowel, maxLag: int.MinValue))));
        Assert.StartsWith(
            "Durations and lags sum to 1,200,000,008",
            Assert.Single(Faults(Hnet().Link(Pour, Trowel, lag: 600_000_000).Link(Pour, Cure, maxLag: -600_000_000))));
    }

    [Fact]
    public void Ids_in_many_alternatives_cannot_multiply_without_limit()
    {
        Term term = Pll(Xor(Enumerable.Repeat(Pour, 4_000)), Xor(Enumerable.Repeat(Cure, 4_000))).Link("Pour", "Cure");

        Assert.Contains("more pairs of terms than the limit of 10,000,000", Assert.Single(Faults(term)));
    }

    [Fact]
    public void Bad_arguments_are_refused_at_the_call()
    {
        Assert.Throws<ArgumentOutOfRangeException>("kind", () => Hnet().Link(Pour, Trowel, (LinkKind)4));
        Assert.Throws<ArgumentNullException>("after", () => Hnet().Link(Pour, null!));
        Assert.Throws<ArgumentNullException>("anyOf", () => Site.Requires("Walls", "Crane", null!));
    }

    [Fact]
    public void The_calculus_keeps_relations_or_refuses_them_by_name()
    {
        Term plain = Seq("Slab", Pour, Hnet().Link(Trowel, Cure, StartToStart)).Link("Pour", "Trowel", maxLag: 1);

        Assert.Equal([plain], plain.ReducedTerms());
        Assert.Equal(Xor(plain), plain.Normalize());
        Assert.Equal(ProjectData.Of(plain).Outline.Links, ProjectData.Of(plain.ToRcpsv()).Outline.Links);
        Assert.Equal(6, Site.Excludes("Walls/Brick", "Crane/Own").CountReducedTerms());
        Assert.Contains("uses Link", Assert.Throws<NotSupportedException>(Site.Link("Walls", "Crane").Normalize).Message);
        Assert.Contains("Requires", Assert.Throws<NotSupportedException>(Site.Requires("Walls", "Crane").ReducedTerms).Message);
        Assert.Contains("Excludes", Assert.Throws<NotSupportedException>(Site.Excludes("Walls", "Crane").Derivation).Message);
    }

    [Fact]
    public void An_outline_is_raised_to_a_term_with_the_same_relations() => RandomLinks.Larger(2, 20).Holds(200, sketch =>
    {
        ProjectData project = ProjectData.Of(sketch.ToTerm());
        ProjectData again = ProjectData.Of(Raising.ToTerm(project.Outline, project.Numbers));

        Assert.Equal(project.Outline.Links, again.Outline.Links);
        Assert.Equal(project.Numbers, again.Numbers);
        Assert.Equal(project.Outline.Relations.StatedDependencies, again.Outline.Relations.StatedDependencies);
    });

    private static IReadOnlyList<string> Faults(Term term) => Assert.Throws<InvalidProjectException>(term.Validate).Faults;
}
