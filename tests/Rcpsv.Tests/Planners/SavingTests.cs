using System.Text;
using System.Xml.Linq;
using Rcpsv.Formats;
using static Rcpsv.Tests.Planners.PlanText;

namespace Rcpsv.Tests.Planners;

public class SavingTests : Levelling
{
    private static readonly string Clash = Xml(
        Task(1, 8, On("Start", "01T08") + On("Finish", "01T17") + "<!-- Größe --><Mine a='1'>&#65;</Mine>")
        + Task(2, 8, On("Start", "01T08") + On("Finish", "01T17") + "<ConstraintType/><Notes />")
        + Task(3, 8, On("Start", "02T08") + On("Finish", "02T17") + After(1)),
        Ana((1, 1), (2, 1)));

    [Theory]
    [InlineData("utf-8", "\n")]
    [InlineData("utf-8", "\r\n")]
    [InlineData("utf-16", "\r\n")]
    [InlineData("iso-8859-1", "\r")]
    public void No_byte_changes_but_those_of_the_task_that_waits(string name, string lineEnding)
    {
        Encoding encoding = Encoding.GetEncoding(name);
        string text = Clash.Replace("UTF-8", name).ReplaceLineEndings(lineEnding);
        File.WriteAllText(PathOf("plan.xml"), text, encoding);
        string expected = text.Replace(
            On("Start", "01T08") + On("Finish", "01T17") + "<ConstraintType/>",
            On("Start", "02T08") + On("Finish", "02T17") + Constraint(4, "02T08"));

        Assert.Equal([.. encoding.GetPreamble(), .. encoding.GetBytes(expected)], File.ReadAllBytes(Level(PathOf("plan.xml"))));
    }

    [Fact]
    public void An_assignment_and_its_work_by_day_move_with_the_task_and_an_old_delay_is_cleared()
    {
        string dates = On("Start", "01T08") + On("Finish", "02T17");
        string work = $"<TimephasedData><Type>1</Type>{On("Start", "02T08")}{On("Finish", "02T17")}</TimephasedData>";
        string text = Xml(Task(1, 16, dates + "<LevelingDelay>14400</LevelingDelay>" + Constraint(4, "05T08")), Ana((1, 1)));

        XElement saved = SavedXml.Load(
            Level(Write("plan.xml", text.Replace("</Units>", $"</Units>{dates}{work}{work.Replace(">1<", ">4<")}"))));

        Assert.Equal(["05T08", "05T08", "08T08", "02T08"], saved.Descendants("Start").Select(it => it.Value[8..13]));
        Assert.Equal(["08T17", "08T17", "08T17", "02T17"], saved.Descendants("Finish").Select(it => it.Value[8..13]));
        Assert.Equal("0", saved.Descendants("LevelingDelay").Single().Value);
    }

    [Fact]
    public void A_constraint_that_gives_way_is_kept_as_the_deadline_and_is_told_of()
    {
        ProjectDocument document = Open(Xml(Task(1, 24) + Task(2, 8, Constraint(2, "02T08") + After(1))));

        IReadOnlyList<ProjectNote> notes = document.Save(document.Solve(Quick).Schedule, PathOf("out.xml"));

        Assert.Contains(
            Constraint(4, "04T08") + On("Deadline", "02T17") + "<PredecessorLink>", File.ReadAllText(PathOf("out.xml")));
        Assert.Equal(["2", "2"], notes.Select(note => note.Key));
    }

    [Fact]
    public void The_source_is_never_replaced_and_a_refusal_leaves_the_old_output()
    {
        ProjectDocument document = ProjectFile.Open(Write("plan.xml", Clash));
        Schedule schedule = document.Solve(Quick).Schedule;

        Assert.Throws<ArgumentException>(() => document.WithoutResources().Save(schedule, PathOf("x/../plan.xml")));
        Assert.Throws<ArgumentException>(() => document.Save(Activity("Other", 1).Solve().Schedule, Write("old.xml", "old")));
        Assert.Throws<ArgumentException>(() => document.Save(Activity("T1", 1).Solve().Schedule, PathOf("old.xml")));
        Assert.Throws<NotSupportedException>(() => document.Save(schedule, PathOf("plan.xer")));
        Assert.Equal([Clash, "old"], Directory.GetFiles(PathOf("")).OrderDescending().Select(File.ReadAllText));
    }

    [Fact]
    public void Any_schedule_with_a_calendar_is_written_as_a_new_document()
    {
        const string Hostile = "<b>&\"]]>\u0001\uD800";
        Term project = Seq(
                Pll(Activity("Dig", 10, "Crew"), Activity(Hostile, 3, "Crew")),
                Dummy,
                Xor("Walls", Activity("Brick", 30), Seq("Timber", Activity("Order", 2), Activity("Raise", 9).Uses("Crew", 1))),
                Activity("Done", 0))
            .WithCapacity("Crew", 1);
        var nights = new WorkCalendar(new(2027, 3, 1), TimeSpan.FromHours(1))
        {
            WorkingHours = [(new(22, 0), new(6, 0))],
            Holidays = [new(2027, 3, 2)],
        };
        Schedule schedule = project.Solve().Schedule;

        string path = Write("new.xml", schedule.ToProjectXml(nights, Hostile));

        SavedPlan saved = SavedPlan.Read(path);
        Assert.Equal(
            schedule.Activities.Select(it => nights.EndOf(it.End).DateTime).Order(), saved.Tasks.Select(it => it.Finish).Order());
        Assert.Equal((3, 3), (saved.Links.Length, saved.Uses.Length));
        Assert.Empty(saved.Faults());
        Assert.Empty(NotReproduced(path));
        Assert.Contains(ProjectFile.Read(path).Activities(), it => it.Id == "Group/<b>&\"]]>\\u0001\uFFFD");
    }

    [Fact]
    public void Json_has_keys_and_notes()
    {
        ProjectDocument document = Open(Xml(Task(7, 8), Ana((7, 2))));

        string json = document.Solve(Quick).Render(ScheduleFormat.Json, document.ChartOptions);

        System.Text.Json.Nodes.JsonNode result = System.Text.Json.Nodes.JsonNode.Parse(json)!;
        Assert.Equal(("7", "T7"), ((string?)result["activities"]![0]!["key"], (string?)result["notes"]![0]!["task"]));
        Assert.Equal(1, ScheduleFile.Parse(json, document.Term).Makespan);
    }
}
