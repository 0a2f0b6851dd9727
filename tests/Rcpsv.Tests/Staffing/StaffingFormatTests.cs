using System.Text.Json.Nodes;
using System.Xml.Linq;
using Rcpsv.Formats;

namespace Rcpsv.Tests.PeopleAndMachines;

public class StaffingFormatTests
{
    private static readonly Shifts Weekdays = Shifts.Repeating(7, (0, 5));

    // Only Ana ever works. She draws from 0 to 10, and the changeover takes 10, 11 and, after the weekend, 14.
    private static readonly Term Job = Seq(
            Activity("Draw", 8, "Press").UsesAnyOf(["Ana", "Ben"]).Pausable().InFamily("Blue"),
            Activity("Print", 2, "Press").InFamily("<Red>"))
        .WithShifts("Ana", Weekdays).WithShifts("Ben", Shifts.Repeating(7)).WithShifts("Press", Weekdays)
        .WithChangeover("Press", "Blue", "<Red>", 3);

    private static Schedule Plan => Job.Solve().Schedule;

    [Fact]
    public void Json_has_pauses_picks_and_changeovers()
    {
        JsonNode json = JsonNode.Parse(Plan.Render(ScheduleFormat.Json))!;
        JsonNode draw = json["activities"]![0]!;

        Assert.Equal((10, 8), ((int)draw["end"]!, (int)draw["duration"]!));
        Assert.Equal("""{"Ana":1,"Press":1}""", draw["uses"]!.ToJsonString());
        Assert.Equal("""[{"start":5,"end":7}]""", draw["pauses"]!.ToJsonString());
        Assert.True(JsonNode.DeepEquals(
            JsonNode.Parse("""[{"from":"Blue","to":"<Red>","before":"Print","start":10,"end":15,"duration":3}]"""),
            json["resources"]![2]!["changeovers"]));
    }

    [Fact]
    public void Csv_gains_two_columns() => Assert.Equal(
        ["uses,consumes,pauses,changeovers", "\"Ana, Press\",,5 to 7,", "Press,,,Press from Blue to <Red> (10 to 15)"],
        Plan.Render(ScheduleFormat.Csv).TrimEnd().Split("\r\n").Select(line => line.Split(',', 7)[6]));

    [Fact]
    public void The_text_chart_marks_pauses_changeovers_and_time_off()
    {
        string chart = Plan.Render(options: new() { Width = 40 }).Replace('▒', '█');

        Assert.Contains("█████░░███ ", chart.Replace('·', ' '));
        Assert.Contains(" ≈≈  ≈██  Press", chart);
        Assert.Contains("█████××███≈≈××≈██  77% of 1", chart);
        Assert.Contains("░ pause  ≈ changeover  × off shift", chart);
    }

    [Fact]
    public void The_picture_and_the_page_draw_a_changeover_on_both_sides_of_a_break()
    {
        XElement picture = XElement.Parse(Plan.Render(ScheduleFormat.Svg));
        string page = Plan.Render(ScheduleFormat.Html);

        // Twice in the activity's row, twice in the resource's, and once in the key.
        Assert.Equal(5, picture.Descendants().Count(shape => (string?)shape.Attribute("class") == "changeover"));
        Assert.Contains("Duration 8", picture.Value);
        Assert.Contains("Picked Ana; Pauses 5 to 7", picture.Value);
        Assert.Contains("Changeover Press from Blue to <Red> takes 3", picture.Value);
        Assert.Contains("viewBox='0 0 10 2' preserveAspectRatio='none'>\n<path d='M5 1h2'/>", page);
        Assert.Contains("<i class='changeover' style='left:82.353%;width:5.882%'>", page);
        Assert.DoesNotContain("<Red>", page);
    }

    [Fact]
    public void Mermaid_names_picks_and_pauses_and_gives_a_changeover_a_bar()
    {
        string[] tasks = Plan.Render(ScheduleFormat.Mermaid).TrimEnd().Split('\n')[^3..];

        Assert.Matches("Draw .*Ana.* pauses 5 to 7.* 0, 10ms$", tasks[0]);
        Assert.Matches("Changeover of Press from Blue to [^<]* :done, a2c0, 10, 5ms$", tasks[1]);
    }

    [Fact]
    public void A_drawing_spells_each_of_its_shifts_once()
    {
        string dot = Job.Link("Draw", "Print", lag: 1, countedIn: Weekdays).ToDot();

        Assert.Contains(@"uses any 1 of Ana, Ben\npausable\nfamily Blue", dot);
        Assert.Contains("[label=\"FS lag 1 in shifts 1\"]", dot);
        Assert.Contains("Ben: works shifts 2", dot);
        Assert.Contains(@"changeover from Blue to <Red> takes 3\nshifts 1: every 7 (0, 5)\nshifts 2: every 7""", dot);
    }

    [Fact]
    public void Classes_hold_shifts_in_properties_and_settled_changeovers_on_the_first()
    {
        string source = Job.Link("Draw", "Print", countedIn: Weekdays).ToCSharp();

        Assert.Contains("LinkKind.FinishToStart, CountedIn = nameof(Shifts))]", source);
        Assert.Contains("[Shifts(\"Ben\", nameof(Shifts_2))]", source);
        Assert.Contains("[Changeover(\"Press\", \"Blue\", \"<Red>\", Time = 3)]", source);
        Assert.Contains("[Activity(\"Press\"), UsesAnyOf(\"Ana\", \"Ben\"), Pausable, InFamily(\"Blue\")]", source);
        Assert.Contains("Shifts { get; init; } = global::Rcpsv.Shifts.Repeating(7, (0, 5));", source);
    }

    [Fact]
    public void A_stored_schedule_reads_back_equal_and_every_format_draws_it() => RandomStaffing.Small().Holds(150, sample =>
    {
        Term term = sample.Sketch.ToTerm();
        if (term.Solve(new() { Scenario = sample.Scenario, Threads = 1 }) is not { HasSchedule: true, Schedule: var plan })
            return;

        Assert.Equal(plan, ScheduleFile.Parse(plan.Render(ScheduleFormat.Json), term));
        Assert.All(Enum.GetValues<ScheduleFormat>(), format => Assert.NotEmpty(plan.Render(format)));
    });

    [Theory]
    [InlineData("""[{"start":5,"end":6}]""", "must be 9, as 'Draw' runs from 0 to 10 and pauses for 1")]
    [InlineData("""[{"start":8,"end":10}]""", "The pause from 8 to 10 does not fit an activity that runs from 0 to 10.")]
    [InlineData("""[{"start":5,"end":6},{"start":2,"end":3}]""", "The pause from 2 to 3 does not fit")]
    public void Stored_pauses_that_do_not_fit_are_refused(string pauses, string message)
    {
        string json = $$"""{"activities":[{"id":"Draw","start":0,"end":10,"duration":8,"pauses":{{pauses}}}]}""";

        Assert.Contains(message, Assert.Throws<ProjectFileException>(() => ScheduleFile.Parse(json, Job)).Message);
    }
}
