using Rcpsv.Formats;

namespace Rcpsv.Tests.PeopleAndMachines;

public class StaffingNotationTests
{
    private static readonly Shifts Long = Shifts.Repeating(7, (0, 2), (3, 5)).Except(9, 11).Including(20, int.MaxValue);

    [Fact]
    public void A_printed_term_reads_back_equal() =>
        RandomStaffing.Larger(2, 30).Holds(300, sample => AssertReadsBack(sample.Sketch.ToTerm()));

    [Fact]
    public void The_term_after_labelled_shifts_may_look_like_more_of_them()
    {
        AssertReadsBack(Activity("1", 2, "none").During(Long));
        AssertReadsBack(Activity("1", 2).Uses("a", 3).During(Long));
        AssertReadsBack(Activity("1", 2, "a").Uses("b").During(Long));
        AssertReadsBack(Dummy.WithShifts("a", Long));
        AssertReadsBack(Pll().WithShifts("a", Long));
        AssertReadsBack(Pll("except", Activity("a", 1).During(Long)));
    }

    [Fact]
    public void The_new_words_remain_names() => AssertReadsBack(
        Activity("every", 1).UsesAnyOf(["pausable", "2", "a b"], 2).UsesAnyOf([], 0).InFamily("family")
            .During(Shifts.Repeating(3)).WithChangeover("from", "to", "from", 1).WithChangeover("to", null, "to", 2)
            .WithChangeovers("x", ["7"], new[,] { { 1 } }));

    [Fact]
    public void A_table_of_a_hundred_families_reads_back_equal()
    {
        int[,] times = new int[100, 100];
        for (int entry = 0; entry < times.Length; entry++)
            times[entry / 100, entry % 100] = entry;

        AssertReadsBack(Activity("a", 1, "M").WithChangeovers("M", Enumerable.Range(0, 100).Select(row => $"F{row}"), times));
    }

    [Theory]
    [InlineData("(a, eu, 1) pausable", "pausable", "Begin the file with 'rcpsv 2'.")]
    [InlineData("let w = every 7 (pll)", "let", "Begin the file with 'rcpsv 2'.")]
    [InlineData("rcpsv 2 (pll) family Red", "family", "Only an activity has that.")]
    [InlineData("rcpsv 2 let week = every 7 (pll) shifts A = weak", "weak", "Did you mean 'week'?")]
    [InlineData("rcpsv 2 let w = every 7 let w = every 8 (pll)", "w = every 8", "Other shifts have that one.")]
    [InlineData("rcpsv 2 (pll) shifts A = every 0", "0", "a period from 1 to 1,000,000,000")]
    [InlineData("rcpsv 2 (pll) shifts A = every 7 (5, 9)", "9", "an end within the period of 7")]
    [InlineData("rcpsv 2 (pll) shifts A = every 7 except (5, 3)", "3", "an end no earlier than 5")]
    [InlineData("rcpsv 2 (pll) shifts A = every 7 including (-1, 3)", "-1", "a time from 0")]
    [InlineData("rcpsv 2 (pll) changeover M Red = 1", "Red", "Expected 'from' or 'to'")]
    [InlineData("rcpsv 2 (pll) changeovers M [A (0, 1), B (1)]", "B", "It has 1, and the table has 2.")]
    [InlineData("rcpsv 2 (pll) changeovers M [A (0, 1), A (1, 0)]", "A (1", "An earlier row of this table has that one.")]
    [InlineData("rcpsv 2 (a, eu, 1) usesAnyOf Ana", "Ana", "Expected '(' or a count")]
    public void A_mistake_is_located_and_explained(string text, string spot, string message)
    {
        ProjectFileException error = Assert.Throws<ProjectFileException>(() => NotationReader.Read(text, "plan.rcpsv"));

        Assert.True(NotationReader.Recognizes(text));
        Assert.Equal(text.IndexOf(spot, StringComparison.Ordinal) + 1, error.Column);
        Assert.Contains(message, error.Message);
    }

    private static void AssertReadsBack(Term term) => Assert.Equal(term, NotationReader.Read(term.ToString(), ""));
}
