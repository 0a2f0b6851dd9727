using System.Text;
using Rcpsv.Formats.Plans;
using static Rcpsv.Tests.TaskLists.TaskList;

namespace Rcpsv.Tests.TaskLists;

public class LayoutTests
{
    [Theory]
    [InlineData("ID,Task,Duration,Predecessors\n1,Dig,2,\n2,Pour,1.5,1\n")]
    [InlineData("\uFEFFPREDECESSORS ;duration;TASK;Id\r\n;2;Dig;1\r\n1;1,5;Pour;2")]
    [InlineData("sep=\t\nID\tTask\tDuration\tAfter\n1\tDig\t2\n\n2\tPour\t1.5\t1\n\t\t\t\n")]
    [InlineData("Site plan, March\nName,The yard\n\nID, Task, Duration, Depends on\n1, \"Dig\", 2,\n2, \"Pour\", 1.5, \"1\"\n")]
    [InlineData("ID,General,,Relations\n,Name,Duration,Predecessors\n1,Dig,2,-\n2,Pour,1.5,1\nTotal,,3.5,\n")]
    [InlineData("ID|Task|Duration (hours)|Predecessors\n1|Dig|16|\n2|Pour|12|1\n")]
    [InlineData("ID,Task,Duration,Predecessors\n,,[weeks],\n1,Dig,0.4,\n2,Pour,0.3,1.0\n")]
    [InlineData("ID,Task,After,Days,Notes\n1,Dig,,2,by hand, if dry\n2,Pour,1,1.5,\n")]
    [InlineData("```\nID,Task,Days,After,Cost\n-,-,-,-,EUR\n1,Dig,2,,\n2,Pour,1.5,1,\n```\n")]
    [InlineData("Task_Name,Duration in days,Successors\nDig,２,2\nPour,15e-1,\n")]
    [InlineData("Nombre de tarea;Duracio\u0301n;Predecesoras\nDig;2 días;\nPour;1,5 días?;1FC\n")]
    [InlineData("Nr.;Vorgangsname;Dauer;Vorgänger\n1;Dig;2 Tage;\n2;Pour;12 Std.;1EA\n")]
    [InlineData("N°;Nom de la tâche;Durée;Prédécesseurs\n1;Dig;2 jours;\n2;Pour;1,5 jr;1FD\n")]
    [InlineData("ID;Nome attività;Durata;Predecessori\n1;Dig;2 g;\n2;Pour;1,5 g;1FI\n")]
    [InlineData("Id;Nome da tarefa;Duração;Predecessoras\n1;Dig;2 dias;\n2;Pour;1,5 dias;1TI\n")]
    public void The_same_list_is_read_however_it_is_laid_out(string text)
    {
        Plan plan = Read(text);

        Assert.Equal(("Dig 16; Pour 12", "1>2"), (plan.Work(), plan.Order()));
    }

    [Theory]
    [InlineData(1200, "Task,Duration\n掘削,2\n", "掘削 16")]
    [InlineData(1252, "Tâche;Durée\nDémolir;2 jours\n", "Démolir 16")]
    [InlineData(1251, "Название задачи;Длительность\nКотлован;2 дней\n", "Котлован 16")]
    [InlineData(932, "タスク名,期間\n掘削,2日\n", "掘削 16")]
    [InlineData(936, "任务名称,工期\n挖掘,2 个工作日\n", "挖掘 16")]
    [InlineData(949, "이름,기간\n굴착,2\n", "굴착 16")]
    public void The_headings_settle_the_code_page(int codePage, string text, string work) =>
        Assert.Equal(work, Open(Encoded(text, codePage)).Plan().Work());

    [Fact]
    public void A_code_page_that_the_headings_leave_open_is_refused() => Assert.Contains(
        "line 2: The text is neither",
            Assert.ThrowsAny<FormatException>(() => Open(Encoded("Task,Days\nКотлован,2\n", 1251))).Message);

    [Theory]
    [InlineData("Task,Duration,Outline Level\nHouse,9,1\nWalls,9,2\nRaise,2,3\nRoof,1,2\nGarden,3,1\n")]
    [InlineData("Task,Duration,WBS\nHouse,,１\nWalls,,1.1\nRaise,2,1.1.1\nRoof,1,1.2\nGarden,3,2\n")]
    [InlineData("Task,Duration\nHouse,\n  Walls,\n    Raise,2\n  Roof,1\n Garden,3\n")]
    [InlineData("ID,Task,Duration\n1.1.1,Raise,2\n1.0,House,\n1.1,Walls,\n1.2,Roof,1\n2.0,Garden,3\n")]
    public void The_outline_comes_from_levels_codes_indents_or_ids(string text) =>
        Assert.Equal("House/Walls/Raise 16; House/Roof 8; Garden 24", Read(text).Work());

    [Fact]
    public void An_outline_that_was_guessed_is_noted_and_can_be_switched_off()
    {
        const string Text = "ID,Task,Duration\n1,Dig,2\n1.1,Pour,1\n";

        Read(Text).AssertNoted("dotted ids, first under 'Dig'");
        Assert.Equal("Dig 16; Pour 8", Read(Text, "wbs=").Work());
    }

    [Fact]
    public void A_column_in_doubt_is_named_by_its_heading_or_its_letter()
    {
        const string Text = "Job,Duration (best),Duration (worst),Colour\nDig,1,3,red\n";

        Assert.Contains("--column name=HEADING", Refusal(Text));
        Assert.Contains("Both 'Duration (best)' (B) and 'Duration (worst)' (C)", Refusal(Text, "name=job"));
        Assert.Contains("No column for duration is called 'Lenght'", Refusal(Text, "name=job", "duration=Lenght"));
        Plan plan = Read(Text, "name=job", "duration=C");
        Assert.Equal("Dig 24", plan.Work());
        plan.AssertNoted("'Duration (best)' (B), 'Colour' (D): These columns are not read.");
    }

    [Theory]
    [InlineData("ID,Task,Duration\n", "line 1: There are no tasks")]
    [InlineData("Task,Length\nDig,2\n", "line 1: No column is known to hold the duration")]
    [InlineData("Task,Duration\n\"Dig\ndeep\",2\nPour,soon\n", "line 4, column B: 'soon' under 'Duration' is not a duration")]
    [InlineData("Task,Duration\nDig,2\n\"Pour,1\n", "line 3, column A: A quote opens here")]
    [InlineData("Task,Duration\n\"Dig,2\nPour,1\n\"Cure\",1\n", "line 2, column A: A quote opens here")]
    [InlineData("ID,Task,Duration,After\n1,A,1,\n2,B,1,\n3,C,1,1,2\n", "line 4: The row has 5 cells")]
    [InlineData("ID,Task,After,Days,Notes\n1,A,,1,\n2,B,,1,\n3,C,1,2,5 days,wet\n", "line 4: The row has 6 cells")]
    [InlineData("ID,Task,Days,After,Notes\n1,A,1,,\n2,B,1,,\n3,C,1,1,2,\n", "line 4: The row has 6 cells")]
    [InlineData("ID,Task,Days,After,Who\n1,A,1\n2,B,1\n3,C,1,1,2\n", "line 4, column E: '2' under 'Who' is not a list")]
    [InlineData("ID,Task,Duration\n1,Dig,2\n1,Pour,1\n", "line 3, column A: '1' is also the id in line 2")]
    [InlineData("Task,Duration,After\nA,1,\n\nB,1,\nC,1,2\n", "line 3: Links go by the tasks' positions")]
    [InlineData("Item,Task,Days,After\n2,A,1,\n1,B,1,\n3,C,1,2\n", "line 2, column A: Links could go by this column")]
    [InlineData("Task,Duration\nDig,\u001B[31m\n", @"line 2, column B: '\u001B[31m'")]
    public void A_fault_is_told_with_its_file_and_place(string text, string message) =>
        Assert.StartsWith($"tasks.csv, {message}", Refusal(text));

    [Fact]
    public void A_first_task_is_never_taken_for_the_header() =>
        Assert.Contains("This is a task and not a header", Refusal("Dig,2\nPour,1\n", "name=A", "duration=B"));

    [Fact]
    public void Inactive_tasks_are_left_out_with_a_note()
    {
        Plan plan = Read("ID,Active,Name,Duration,Predecessors\n1,Yes,Dig,1,\n2,No,Pile,5,1\n3,Yes,Pour,1,1;2\n");

        Assert.Equal(("Dig 8; Pour 8", "1>3"), (plan.Work(), plan.Order()));
        plan.AssertNoted("'Pile' (2): It is inactive");
    }

    private static byte[] Encoded(string text, int codePage)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        return [.. encoding.GetPreamble(), .. encoding.GetBytes(text)];
    }
}
