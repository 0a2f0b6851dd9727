using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Microsoft.VisualBasic.FileIO;
using Rcpsv.Formats;
using Rcpsv.Formats.Drawing;

namespace Rcpsv.Tests.Charts;

public class HostileNameTests
{
    private static readonly Solution Flat = Seq(Plans.HostileNames.Select(name => Activity(name, 1, name))).Solve();
    private static readonly string[] Shown = Array.ConvertAll(Plans.HostileNames, UserText.Printable);

    [Fact]
    public void No_output_holds_a_character_that_steers_a_terminal()
    {
        Solution solution = Plans.Hostile.Solve(new() { WorkLimit = 10_000 });
        var options = new ChartOptions { Title = string.Concat(Plans.HostileNames) };
        IEnumerable<string> charts = Enum.GetValues<ScheduleFormat>().Select(format => solution.Render(format, options));

        Assert.All([.. charts, Plans.Hostile.ToMermaid(), Plans.Hostile.ToDot()], text =>
            Assert.DoesNotMatch("[\u001b\u202E]|two\nlines", text));
    }

    [Fact]
    public void Json_gives_each_name_back_exactly_and_can_stand_in_a_script_element()
    {
        string json = Flat.Render(ScheduleFormat.Json);

        Assert.Equal(
            Plans.HostileNames, JsonNode.Parse(json)!["activities"]!.AsArray().Select(activity => (string)activity!["id"]!));
        Assert.DoesNotContain('<', json);
    }

    [Fact]
    public void Csv_keeps_each_name_in_its_cell_and_none_is_a_formula()
    {
        using var parser = new TextFieldParser(new StringReader(Flat.Render(ScheduleFormat.Csv))) { Delimiters = [","] };
        parser.ReadFields();
        foreach (string name in Shown)
        {
            string[] cells = parser.ReadFields()!;
            string expected = "=+-@".Contains(name[0]) ? $"'{name}" : name;
            Assert.Equal((8, expected, expected), (cells.Length, cells[0], cells[6]));
        }
    }

    [Fact]
    public void The_picture_is_well_formed_and_holds_each_name_as_text()
    {
        XElement svg = XElement.Parse(Flat.Render(ScheduleFormat.Svg, new() { Title = "\uFFFF \uD800 <b>" }));

        Assert.Subset(svg.Descendants(svg.Name.Namespace + "text").Select(text => text.Value).ToHashSet(), Shown.ToHashSet());
        Assert.Equal(
            ["g", "path", "rect", "style", "text", "title"], svg.Descendants().Select(e => e.Name.LocalName).Distinct().Order());
    }

    [Fact]
    public void Mermaid_tasks_hold_no_syntax_and_decode_to_their_names()
    {
        string[] tasks = [.. Flat.Render(ScheduleFormat.Mermaid).Split('\n')[5..^1].Select(line => line.Split(" :crit")[0][4..])];

        Assert.All(tasks, task =>
            Assert.DoesNotMatch(@"[:;#%<>""`]|^title|^\d{4}-|^-|^1\.|direction ", Regex.Replace(task, @"#\d+;", "_")));
        Assert.Equal(Shown, tasks.Select(task => Regex.Replace(task, @"#(\d+);", Decode)));

        static string Decode(Match code) => char.ConvertFromUtf32(int.Parse(code.Groups[1].Value, CultureInfo.InvariantCulture));
    }

    [Fact]
    public void Dot_escapes_quotes_backslashes_and_entities() =>
        Assert.Contains("""label="a\"\\N&amp;lt;\ntakes 1",""", Activity("""a"\N&lt;""", 1).ToDot());

    [Fact]
    public void Wide_and_long_names_keep_the_text_chart_aligned()
    {
        string[] lines = Seq(Activity("日本語", 1), Activity(new string('x', 99) + "!", 1)).Solve().Render().Split('\n');

        Assert.StartsWith("日本語" + new string(' ', 34) + "      0", lines[3]);
        Assert.StartsWith($"{new string('x', 20)}…{new string('x', 18)}!      1", lines[4]);
    }

    [Theory]
    [InlineData("Tür", 3)]
    [InlineData("Tu\u0308r", 3)]
    [InlineData("План", 4)]
    [InlineData("한글", 4)]
    [InlineData("\u1112\u1161\u11AB", 2)]
    [InlineData("ＡＢ", 4)]
    [InlineData("ｱｲ", 2)]
    [InlineData("𠮷", 2)]
    [InlineData("🙂", 2)]
    [InlineData("👩\u200D🔧", 2)]
    [InlineData("🇩🇪", 2)]
    [InlineData("\u2764", 1)]
    [InlineData("\u2764\uFE0F", 2)]
    [InlineData("a\u200Bb", 2)]
    public void A_name_is_as_wide_as_a_terminal_shows_it(string name, int columns) =>
        Assert.Equal(columns, TextWidth.Columns(name));
}
