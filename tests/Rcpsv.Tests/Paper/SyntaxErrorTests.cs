using Rcpsv.Formats;
using static Rcpsv.Tests.Paper.Figures;

namespace Rcpsv.Tests.Paper;

public class SyntaxErrorTests
{
    [Theory]
    [InlineData("", 1, 1, "Expected a term but found the end of the file.")]
    [InlineData("(seq (1, a, 2)\r\n  (2, a, 1))", 2, 3, "Expected ',' or ')' but found '('.")]
    [InlineData("# one\r# two\n(1, a, 2.5)", 3, 8, "Expected a duration but found '2.5'. It must be a whole number")]
    [InlineData("(1, a, 9999999999)", 1, 8, "at most 2,147,483,647")]
    [InlineData("(seq (1, a, 2),)", 1, 16, "Expected a term but found ')'.")]
    [InlineData("(seq 1, 2)", 1, 6, "Expected a term but found '1'.")]
    [InlineData("(sek (1, a, 2))", 1, 6, "Expected ',' after the activity's name 'sek' but found '('.")]
    [InlineData("(1, (2, 0, 1), 3)", 1, 7, "Expected the name of a resource but found ','.")]
    [InlineData("(let, a, 1)", 1, 2, "a keyword needs quotes")]
    [InlineData("(\"open, a, 1)\n", 1, 14, "to close the name but found the end of the line.")]
    [InlineData("(\"a\\b\", a, 1)", 1, 5, "after a backslash but found 'b'.")]
    [InlineData("(\"\\u12\", a, 1)", 1, 7, "four hexadecimal digits")]
    [InlineData("(“a”, a, 1)", 1, 2, "found '“' (U+201C).")]
    [InlineData("(\u001b, a, 1)", 1, 2, "found '\\u001B'.")]
    [InlineData("(1, a, 2) (2, a, 2)", 1, 11, "Expected a clause or the end of the file but found '('.")]
    [InlineData("(1, a, 2) deadline 4", 1, 11, "finishBy")]
    [InlineData("(seq) uses a", 1, 7, "Only an activity")]
    [InlineData("b: (1, a, 2)", 1, 1, "no name before an activity")]
    [InlineData("hnet[let x = (1, a, 2), x = (2, a, 2)]", 1, 25, "Expected a new label but found 'x'.")]
    [InlineData("hnet[let wire = (1, a, 2), x = (2, a, 2); (x, wier)]", 1, 47, "found 'wier'. Did you mean 'wire'?")]
    [InlineData("hnet[((1, a, 1), (2, a, 1)), ((1, a, 7), (3, a, 1))]", 1, 31, "a different term of that name")]
    [InlineData("(hnet[(1, a, 1), (3, b, 2)], ((1, a, 1), (4, d, 1)))", 1, 8, "Expected a term but found '1'.")]
    [InlineData("rcpsv 3\n{ new syntax }", 1, 7, "Expected version 1 or 2 of the notation but found '3'. Update Rcpsv")]
    [InlineData("rcpsv 3 \"new syntax", 1, 7, "Update Rcpsv")]
    public void An_error_says_where_what_was_expected_and_what_was_found(string text, int line, int column, string cause)
    {
        var error = Assert.Throws<ProjectFileException>(() => Read(text));

        Assert.Equal((line, column), (error.Line, error.Column));
        Assert.Contains(cause, error.Message);
    }

    [Theory]
    [InlineData("(seq ")]
    [InlineData("hnet[(")]
    [InlineData("n: (hnet[let n = ")]
    public void Endless_nesting_is_refused_by_the_limit(string opening)
    {
        string text = string.Concat(Enumerable.Repeat(opening, 100_000));

        Assert.Contains("1,000 levels", Assert.Throws<ProjectFileException>(() => Read(text)).Message);
    }

    [Fact]
    public void A_mutated_file_gives_a_term_or_a_syntax_error_and_nothing_else()
    {
        string[] originals = [NotationTests.StoredInVersion1, Expression5, Expression6, Figure2.ToString()];
        string[] pieces =
            [.. "()[],;:=#\"\\\n\r-0 \0\ud800é".Select(char.ToString), "\\u", "xor", "hnet[", "let", " lag ", "99999999999"];
        var random = new Random(5);
        int read = 0;
        int refused = 0;
        for (int i = 0; i < 10_000; i++)
        {
            string text = originals[i % originals.Length];
            for (int mutations = random.Next(1, 4); mutations > 0; mutations--)
            {
                int at = random.Next(text.Length + 1);
                int end = Math.Min(text.Length, at + random.Next(12));
                text = random.Next(7) switch
                {
                    0 => text[..at],
                    < 3 => text[..at] + text[end..],
                    3 => text[..end] + text[at..],
                    _ => text.Insert(at, pieces[random.Next(pieces.Length)]),
                };
            }

            bool recognized = NotationReader.Recognizes(text);
            try
            {
                Term term = Read(text);
                Assert.True(recognized, text);
                Assert.Equal(term, Read(term.ToString()));
                read++;
            }
            catch (ProjectFileException error)
            {
                Assert.Matches(@"^plan\.rcpsv, line [1-9]\d*, column [1-9]\d*: Expected .+ but found .+$", error.Message);
                refused++;
            }
        }

        Assert.True(read > 200 && refused > 200, $"{read} read and {refused} refused");
    }
}
