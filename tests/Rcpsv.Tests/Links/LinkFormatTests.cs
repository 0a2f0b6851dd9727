using System.Text.Json;
using Rcpsv.Formats;
using static Rcpsv.LinkKind;

namespace Rcpsv.Tests.Links;

public class LinkFormatTests
{
    private static readonly GroundActivity Pour = Activity("Pour", 2), Trowel = Activity("Trowel", 1), Cure = Activity("Cure", 5);

    [Fact]
    public void A_drawing_shows_each_link_with_its_kind_and_lags_at_the_right_end_of_a_group()
    {
        Term term = Pll(Seq("Slab", Pour, Trowel), Xor(Cure, Activity("Heat", 1)))
            .Link("Slab", "Cure", StartToStart, lag: -1, maxLag: 3).Link("Slab", "Heat", FinishToFinish, lag: null, maxLag: 0)
            .Requires("Slab/Pour", "Cure", "Heat").Excludes("Heat", "Slab");

        Assert.EndsWith(
            """
                n2 -->|SS lag -1 max 3| n5
                n3 -->|FF max 0| n6
                n2 -.->|requires 1 of 2| n5
                n2 -.->|requires 1 of 2| n6
                n6 -.->|excludes| n2

            """,
            term.ToMermaid());
        Assert.Contains("n2 -> n5 [label=\"SS lag -1 max 3\"];", term.ToDot());
        Assert.Contains("n6 -> n2 [label=\"excludes\", style=dashed, constraint=false];", term.ToDot());
    }

    [Fact]
    public void A_link_to_parallel_work_ends_at_a_junction_before_all_of_it() => Assert.EndsWith(
        "n2 --> n3\n    n2 --> n4\n    n1 -->|FS lag 0| n2\n", Hnet().Link(Cure, Pll(Pour, Trowel)).ToMermaid());

    [Fact]
    public void Classes_state_links_between_members_on_the_member_and_those_by_id_on_the_class()
    {
        string source = Hnet().Link(Pour, Xor(Trowel, Cure), StartToStart, lag: null, maxLag: -2)
            .Link("Pour", "Cure", lag: 1).Requires("Cure", "Pour").Excludes("Pour", "Trowel").ToCSharp();

        Assert.Contains(
            "After(nameof(Pour), Kind = global::Rcpsv.LinkKind.StartToStart, Lag = int.MinValue, MaxLag = -2)", source);
        Assert.Contains(
            """
            [Hnet]
            [Link("Pour", "Cure", Kind = global::Rcpsv.LinkKind.FinishToStart, Lag = 1)]
            [Requires("Cure", "Pour")]
            [Excludes("Pour", "Trowel")]
            public partial class Project
            """,
            source);
    }

    [Fact]
    public void A_stored_schedule_has_the_slack_of_its_links_and_keeps_them_only_while_they_hold()
    {
        Term term = Hnet(Cure).Link(Pour, Trowel, StartToStart, lag: 3);
        string json = Laid.Over(term, Laid.Starts("Pour@0 Trowel@3 Cure@0"))!.Render(ScheduleFormat.Json);
        JsonElement pour = JsonSerializer.Deserialize<JsonElement>(json).GetProperty("activities").EnumerateArray()
            .Single(activity => activity.GetProperty("id").GetString() == "Pour");

        Assert.Equal(1, pour.GetProperty("slack").GetInt32());
        Assert.Equal(1, ScheduleFile.Parse(json, term).SlackOf("Pour"));
        Assert.Equal(3, ScheduleFile.Parse(json, term.Link("Pour", "Trowel", maxLag: 0)).SlackOf("Pour"));
    }
}
