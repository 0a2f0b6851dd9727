using Rcpsv.Formats;
using static Rcpsv.LinkKind;

namespace Rcpsv.Tests.Links;

public class LinkNotationTests
{
    private static readonly GroundActivity A = Activity("a", 1), B = Activity("b c", 2);

    [Fact]
    public void A_term_with_a_relation_at_any_depth_prints_as_version_2()
    {
        Assert.Equal("(pll (a, eu, 1))", Pll(A).ToString());
        Assert.Equal(
            "rcpsv 2\n(seq hnet[let a = (a, eu, 1), n2 = (0, eu, 0); (a, n2), (a, n2) SS lag none maxLag -2])",
            Seq(Hnet().Link(A, Dummy, StartToStart, lag: null, maxLag: -2).Edge(A, Dummy)).ToString());
        Assert.Equal(
            "rcpsv 2\n(pll (a, eu, 1), (\"b c\", eu, 2)) link (a, \"b c\") FS lag 1 requires (a, \"b c\") excludes (a, a)",
            Pll(A, B).Link("a", "b c", lag: 1).Requires("a", "b c").Excludes("a", "a").ToString());
    }

    [Fact]
    public void A_printed_term_reads_back_equal() => RandomLinks.Larger(2, 30).Holds(300, sketch =>
        Assert.Equal(sketch.ToTerm(), NotationReader.Read(sketch.ToString(), "")));

    [Fact]
    public void The_compact_form_takes_links_and_the_new_words_remain_names() => Assert.Equal(
        Hnet().Link(Activity("link", 1), Activity("SS", 2), FinishToFinish, maxLag: 4).Requires("link", "SS"),
        NotationReader.Read("rcpsv 2 hnet[((link, eu, 1), (SS, eu, 2)) ff MAXLAG 4] requires (link, SS)", ""));

    [Theory]
    [InlineData("(pll) link (a, b) FS", 7, "Begin the file with 'rcpsv 2'.")]
    [InlineData("rcpsv 1 hnet[let a = (pll); (a, a) SS]", 36, "Begin the file with 'rcpsv 2'.")]
    [InlineData("rcpsv 2 (pll) link (a, b) lag 1", 27, "Expected the link's kind: FS, SS, FF or SF but found 'lag'.")]
    [InlineData("rcpsv 2 (pll) excludes (a, b, c)", 29, "Expected ')' but found ','.")]
    [InlineData("rcpsv 2 hnet[let a = (pll); (a, a) maxLag 1]", 36, "a link has FS, SS, FF or SF, then lag, then maxLag")]
    public void A_mistake_is_located_and_explained(string text, int column, string message)
    {
        ProjectFileException error = Assert.Throws<ProjectFileException>(() => NotationReader.Read(text, "plan.rcpsv"));

        Assert.Equal(column, error.Column);
        Assert.Contains(message, error.Message);
    }
}
