namespace Rcpsv.Tests.Language;

public class TermTests
{
    private enum Crew
    {
        Carpenter,
    }

    [Fact]
    public void Terms_shared_by_networks_that_are_built_at_once_keep_their_own_edges_in_each()
    {
        Term[] shared = [.. Enumerable.Range(0, 200).Select(i => Activity($"A{i}", 1))];
        Parallel.For(0, 400, seed =>
        {
            Term[] chain = [.. shared];
            new Random(seed).Shuffle(chain);
            HnetTerm network = chain.Zip(chain.Skip(1))
                .Aggregate(seed % 2 == 0 ? Hnet(shared) : Hnet(), (built, pair) => built.Edge(pair.First, pair.Second));

            Assert.Equal(chain.Select(term => term.Name), ProjectData.Of(network).Outline.Names.Skip(1));
        });
    }

    [Fact]
    public void A_builder_call_leaves_the_term_it_was_called_on_as_it_was()
    {
        GroundActivity a = Activity("A", 1);
        GroundActivity b = Activity("B", 2);
        HnetTerm loose = Hnet(a, b);
        XorTerm one = Xor(b);

        Assert.Equal([3, 2, 1, 2], new Term[] { loose.Edge(a, b), loose, one.Or(a), one }.Select(term => term.Solve().Makespan));
    }

    [Fact]
    public void A_vertex_is_known_by_name_and_a_resource_by_its_name()
    {
        Term term =
            Hnet().Edge(Activity("A", 1), Activity("B", 2, Crew.Carpenter)).Edge(Activity("A", 1), Activity("C", 2, "Carpenter"));

        Assert.Equal(["A@0 B@1 C@3", "A@0 B@3 C@1"], StartTimes.OfAll(term.ActiveSchedules()));
    }

    [Fact]
    public void The_dummy_passes_precedence_on_and_adds_nothing_to_the_makespan()
    {
        Term a = Activity("A", 2);
        Term b = Activity("B", 1);

        Assert.Equal("A@0 B@3", StartTimes.Of(Hnet().Edge(a, Dummy, lag: 1).Edge(Dummy, b).Solve().Schedule));
        Assert.Equal(2, Seq(Dummy, a, Dummy, Dummy.NotBefore(50)).Solve().Makespan);
        Assert.Empty(Xor(a, Dummy).Solve().Schedule.Activities);
    }

    [Fact]
    public void Repeated_uses_add_up_and_no_time_holds_no_resource()
    {
        Schedule schedule = Pll(Activity("A", 1, "Crew").Uses("Crew", 2), Activity("B", 0).Uses("Crew", 9))
            .WithCapacity("Crew", 3).Solve().Schedule;

        Assert.Equal(3, schedule["A"].Uses["Crew"]);
        Assert.Empty(schedule["B"].Uses);
    }

    [Fact]
    public void Terms_declared_alike_are_equal_even_when_sharing_makes_them_huge()
    {
        static Term Doubled(int duration) =>
            Enumerable.Range(0, 80).Aggregate((Term)Activity("A", duration), (term, _) => Pll(term, term));

        Assert.True(Doubled(1).Equals(Doubled(1)));
        Assert.False(Doubled(1).Equals(Doubled(2)));
    }

    [Fact]
    public void A_schedule_prints_as_a_table_and_explains_an_id_it_lacks()
    {
        Term term = Seq(Activity("Strip", 10).Uses("Crew", 2), Xor("Floor", Activity("Tile", 5), Activity("Vinyl", 1, "Crew")));
        Schedule schedule = term.WithCapacity("Crew", 2).Solve().Schedule;

        Assert.Equal(
            ["Activity     Start  End  Uses", "Strip            0   10  2 Crew", "Floor/Vinyl     10   11  Crew"],
            schedule.ToString().Split(Environment.NewLine));
        Assert.Equal("Floor: Vinyl", Assert.Single(schedule.Choices).ToString());
        Assert.Contains("not taken", Assert.Throws<KeyNotFoundException>(() => schedule["Floor/Tile"]).Message);
        Assert.Contains("around activities", Assert.Throws<KeyNotFoundException>(() => schedule["Floor"]).Message);
        Assert.EndsWith("Did you mean 'Floor/Vinyl'?", Assert.Throws<KeyNotFoundException>(() => schedule["Vinyl"]).Message);
    }
}
