using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.RegularExpressions;
using Rcpsv.Formats;
using static Rcpsv.Tests.Paper.Figures;

namespace Rcpsv.Tests.Paper;

public class NotationTests
{
    /// <summary>Users have files like this one. It must read as the same term for good.</summary>
    internal const string StoredInVersion1 = """
        rcpsv 1  # a kitchen
        Kitchen: hnet[let
          strip = (StripOut, Carpenter, 3) consumes 5 Money,
          wire = ("Wiring \"B\" \\ \u00e9", (2 Electrician, Ladder), 4) notBefore 2,
          fit = Cabinets: (xor (FlatPack, eu, 6) consumes Money uses 2 "3D printer", (seq (0, eu, 0), (pll))) finishBy 30;
          (strip, wire) lag 2, (strip, fit)] capacity Electrician = 2 budget Money = 9
        """;

    private static readonly string[] AwkwardNames =
    [
        "", "0", "-1", "007", "1.5", "eu", "EU", "Xor", "hnet", "LET", "rcpsv", "lag", "uses", "budget", "n1", "n2", "n2_", "a b",
        "a/b", "#", "\"", "\\", "\\u0041", "a\r\nb", "\0", "\u001b[2J", "\u202e", "\ufeff",
        "größe", "工事", "🔨", "\ud800", "ſeq", ":",
    ];

    [Fact]
    public void A_file_stored_in_version_1_reads_as_it_always_did()
    {
        Term strip = Activity("StripOut", 3, "Carpenter").Consumes("Money", 5);
        Term wire = Activity("Wiring \"B\" \\ é", 4).Uses("Electrician", 2).Uses("Ladder").NotBefore(2);
        Term fit = Xor("Cabinets", Activity("FlatPack", 6).Consumes("Money", 1).Uses("3D printer", 2), Seq(Dummy, Pll()));
        Term kitchen = Hnet("Kitchen").Edge(strip, wire, 2).Edge(strip, fit.FinishBy(30));

        Assert.Equal(kitchen.WithCapacity("Electrician", 2).WithBudget("Money", 9), Read(StoredInVersion1));
    }

    [Fact]
    public void The_compact_form_of_expression_5_takes_equal_terms_for_one_vertex()
    {
        Term one = Activity("1", 1, "a");
        Term two = Activity("2", 2, "a");
        Term three = Activity("3", 2, "b");
        Term four = Activity("4", 1, "d");

        Assert.Equal(Hnet().Edge(one, three).Edge(one, four).Edge(two, four), Read(Expression5));
        Assert.Equal(Hnet().Edge(Dummy, one).Edge(Dummy, two, 3), Read("hnet[((0,eu,0),(1,a,1)), ((0,eu,0),(2,a,2)) lag 3]"));
    }

    [Fact]
    public void Keywords_may_be_in_any_letter_case_under_any_culture()
    {
        CultureInfo.CurrentCulture = new("tr-TR");
        const string Text =
            "rcpsv 1 (xor (seq (0, eu, 0)) finishby 3, (pll) notbefore 1, hnet[let 1 = (1, eu, 2); (1, 1) lag 2])";

        Assert.Equal(Read(Text), Read(Text.ToUpperInvariant()));
    }

    [Fact]
    public void A_short_term_prints_on_one_line_and_a_long_one_with_a_part_on_each()
    {
        Assert.Equal("(xor (1, a, 2), (0, eu, 0))", Xor(Activity("1", 2, "a"), Dummy).ToString());
        Assert.Equal(
            """
            Kitchen: hnet[let
              StripOut = (StripOut, Carpenter, 3) consumes 5 Money,
              "Wiring \"B\" \\ é" = ("Wiring \"B\" \\ é", (2 Electrician, Ladder), 4) notBefore 2,
              Cabinets = Cabinets: (xor
                (FlatPack, eu, 6) consumes Money uses 2 "3D printer",
                (seq (0, eu, 0), (pll))) finishBy 30;
              (StripOut, "Wiring \"B\" \\ é") lag 2, (StripOut, Cabinets)] capacity Electrician = 2 budget Money = 9
            """.ReplaceLineEndings("\n"),
            Read(StoredInVersion1).ToString());
    }

    [Fact]
    public void Every_well_formed_term_survives_print_and_read() =>
        RandomTerms.Sketches(1, 40).Holds(300, sketch => Assert.Equal(sketch.ToTerm(), Read(sketch.ToTerm().ToString())));

    [Fact]
    public void Malformed_terms_with_awkward_names_survive_being_saved_as_UTF8()
    {
        var random = new Random(4);
        for (int i = 0; i < 2_000; i++)
        {
            Term term = Awkward(random, 3);
            string text = Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(term.ToString()));

            Assert.Equal(term, Read(text));
            Assert.True(NotationReader.Recognizes(text), text);
            Assert.DoesNotContain(text, c => char.IsControl(c) && c != '\n');
        }
    }

    [Fact]
    public void A_term_at_the_limit_of_nesting_survives_and_one_past_it_is_cut_short()
    {
        Term deepest = Enumerable.Range(0, 1_000).Aggregate(Dummy, (term, i) => i % 2 == 0 ? Hnet(term) : Seq(term));
        Term tooDeep = Enumerable.Range(0, 100_000).Aggregate(deepest, (term, _) => Pll(term));
        Term doubled = Enumerable.Range(0, 200).Aggregate(Dummy, (term, _) => Seq(term, term));

        Assert.Equal(deepest, Read(deepest.ToString()));
        Assert.All([tooDeep.ToString(), doubled.ToString()], text =>
        {
            Assert.InRange(text.Length, 100, 3_000);
            Assert.EndsWith("too large to write out.", text);
            Assert.Throws<ProjectFileException>(() => Read(text));
        });
    }

    [Theory]
    [InlineData("\ufeff# a plan\n (1, a, 2)", true)]
    [InlineData("RCPSV 7 anything", true)]
    [InlineData("\"My plan\": hnet[]", true)]
    [InlineData("", false)]
    [InlineData("# ft06\n6 6\n2 1 0 3", false)]
    [InlineData("*********\nfile with basedata : j30.bas", false)]
    [InlineData("jobs  (incl. supersource/sink ):\t52", false)]
    [InlineData("projects : 1", false)]
    [InlineData("\"unclosed", false)]
    public void The_notation_is_told_from_other_formats(string text, bool expected) =>
        Assert.Equal(expected, NotationReader.Recognizes(text));

    [Fact]
    public void The_manuals_examples_are_well_formed_projects()
    {
        MatchCollection examples = Regex.Matches(File.ReadAllText(Manual()), "```rcpsv(.*?)```", RegexOptions.Singleline);

        Assert.NotEmpty(examples);
        Assert.All(examples, example => Assert.True(Read(example.Groups[1].Value).Solve().HasSchedule));

        static string Manual([CallerFilePath] string here = "") =>
            Path.Combine(Path.GetDirectoryName(here)!, "..", "..", "..", "docs", "notation.md");
    }

    private static Term Awkward(Random random, int depth)
    {
        Term[] parts = [.. Enumerable.Range(0, depth == 0 ? 0 : random.Next(4)).Select(_ => Awkward(random, depth - 1))];
        Term term = random.Next(7) switch
        {
            0 => Dummy,
            1 => Xor(parts),
            2 => Seq(parts),
            3 => new HnetTerm(null, parts, [.. parts.Select((_, i) => new Edge(random.Next(parts.Length), i, Number()))]),
            _ => Activity(Name(), Number()),
        };
        while (random.Next(3) > 0)
        {
            term = (random.Next(8), term) switch
            {
                ( < 2, GroundActivity activity) => activity.Uses(Name(), Number()),
                (2, GroundActivity activity) => activity.Consumes(Name(), Number()),
                (3, _) => term.WithCapacity(Name(), Number()),
                (4, _) => term.WithBudget(Name(), Number()),
                (5, _) => term.NotBefore(Number()),
                (6, _) => term.FinishBy(Number()),
                _ => term.Named(Name()),
            };
        }

        return term;

        string Name() => AwkwardNames[random.Next(AwkwardNames.Length)];

        int Number() => random.GetItems([0, 0, 1, 1, 2, -3, int.MinValue, int.MaxValue], 1)[0];
    }
}
