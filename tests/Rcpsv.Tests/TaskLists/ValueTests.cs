using System.Globalization;
using Rcpsv.Formats.Plans;
using static Rcpsv.Tests.TaskLists.TaskList;

namespace Rcpsv.Tests.TaskLists;

public class ValueTests
{
    [Theory]
    [InlineData("16,7 días", "133.6")]
    [InlineData("1d 4h", "12")]
    [InlineData("2 wks?", "80")]
    [InlineData("1 mon", "160")]
    [InlineData("90m", "1.5")]
    [InlineData("2 edays", "48e")]
    [InlineData("1 fWoche", "168e")]
    [InlineData("0,125", "1")]
    [InlineData("(2, 3, 10)", "32")]
    [InlineData("", "0")]
    public void Durations_are_read_in_working_hours(string cell, string hours) =>
        Assert.Equal($"A {hours}", Read($"Task\tDuration\tStart\nA\t{cell}\t2027-03-01\n").Work());

    [Theory]
    [InlineData("-1")]
    [InlineData("2-3")]
    [InlineData("2 3")]
    [InlineData("1/2")]
    [InlineData("about 2")]
    [InlineData("2 sprints")]
    [InlineData("NaN")]
    [InlineData("#REF!")]
    [InlineData("1e300")]
    [InlineData("1.2.3")]
    [InlineData("(9, 3, 1)")]
    public void What_is_no_duration_is_refused(string cell) =>
        Assert.Contains("is not a duration", Refusal($"Task\tDuration\nA\t{cell}\n"));

    [Theory]
    [InlineData("1;2", "1>3; 2>3")]
    [InlineData("1,2", "1>3; 2>3")]
    [InlineData("1 2", "1>3; 2>3")]
    [InlineData("dig, Pour", "1>3; 2>3")]
    [InlineData("1SS+2d", "1>3 StartToStart 16")]
    [InlineData("1FF-50%;2", "1>3 FinishToFinish -16; 2>3")]
    [InlineData("1FS+1,2SF", "1>3 8; 2>3 StartToFinish")]
    [InlineData("1CC+1,5 días;2CF", "1>3 StartToStart 12; 2>3 StartToFinish")]
    [InlineData("1НН−4 ч", "1>3 StartToStart -4")]
    [InlineData("1FS+2 edays", "1>3 48e")]
    [InlineData("1+2d", "1>3 16")]
    [InlineData("1-FS=P2D;2-SS>P-1D", "1>3 16; 2>3 StartToStart -8")]
    [InlineData("SS1+1d", "1>3 StartToStart 8")]
    [InlineData("none", "")]
    public void Links_have_kinds_and_lags(string cell, string links) => Assert.Equal(links, Read(Linked(cell)).Order());

    [Theory]
    [InlineData("7", "'7' under 'After' names no task")]
    [InlineData("1-2", "names no task")]
    [InlineData("1.2", "names no task")]
    [InlineData("1XX", "names no task")]
    [InlineData("?", "names no task")]
    [InlineData("1;2...", "names no task")]
    [InlineData("3", "is the task itself")]
    [InlineData("1FS+2 sprints", "is not a lag")]
    public void A_link_that_is_not_understood_is_refused(string cell, string message) =>
        Assert.Contains(message, Refusal(Linked(cell)));

    [Fact]
    public void Without_ids_links_go_by_position_unless_they_are_codes()
    {
        const string Rows = "WBS,Task,Days,After\n1,Walls,,\n1.1,Dig,1,\n2,Roof,1,\n";

        Assert.Equal("Dig", Read(Rows + "3,Paint,1,2\n").Links.Single().Before.Name);
        Assert.Equal(["Roof", "Dig"], Read(Rows + "3,Paint,1,2;1.1\n").Links.Select(link => link.Before.Name));
        Assert.Equal("2>1", Read("WBS,Task,Days,After\n2,Dig,1,\n1,Pour,1,2\n").Order());
        Assert.Equal("1>2", Read("Task,Days,After,Outline Level\nAll,,,0\nDig,1,,1\nPour,1,1,1\n").Order());
    }

    [Fact]
    public void A_name_that_two_tasks_have_is_no_link() =>
        Assert.Contains("could be any of 2 tasks", Refusal("Task,Days,After\nDig,1,\nDig,1,\nPour,1,Dig\n"));

    [Theory]
    [InlineData("Fitter[200%];Van", "2 of 2 Fitter; 1 of 1 Van")]
    [InlineData("Fitter [0,5], Van", "0.5 of 1 Fitter; 1 of 1 Van")]
    [InlineData("Smith, Jo; Van (50%)", "1 of 1 Smith, Jo; 0.5 of 1 Van")]
    [InlineData("Mason[2,00 #4]", "2 of 2 Mason")]
    [InlineData("Cement[5 tons];Van", "1 of 1 Van")]
    public void Resources_have_units(string cell, string uses) =>
        Assert.Equal(uses, Read($"Task\tDays\tResources\nA\t1\t{cell}\n").Tasks[0].Uses());

    [Fact]
    public void Capacities_come_from_a_table_below_the_tasks()
    {
        Plan plan =
            Read("Task,Days,Resources\nA,1,fitter;Sand;Vann\n\nResource,Capacity,Type\nFitter,300%\nSand,,Material\nVan,2\n");

        Assert.Equal("1 of 3 Fitter; 1 of 1 Vann", plan.Tasks.Single().Uses());
        plan.AssertNoted("Sand: It uses a material");
        plan.AssertNoted("'Vann': No capacity is listed");
    }

    [Fact]
    public void The_people_under_a_GanttProject_export_are_no_tasks() =>
        Assert.Equal("Dig 8", Read("ID,Name,Duration,Resources\n0,Dig,1,Jo\n\n\nID,Name,e-mail,Phone\n0,Jo,,\n").Work());

    [Theory]
    [InlineData("$1,200", "$3.50", "1200 3.5")]
    [InlineData("1.200 €", "3,50 €", "1200 3.5")]
    [InlineData("1.250", "3.5", "1.25 3.5")]
    [InlineData("1\u00A0200,50", "EUR 1.000.000", "1200.5 1000000")]
    [InlineData("1,200", "-", "1200 0")]
    public void One_cost_shows_how_the_others_are_typed(string first, string second, string costs) => Assert.Equal(
        costs,
        string.Join(' ', Read($"Task\tDays\tCost\nA\t1\t{first}\nB\t1\t{second}\n").Tasks.Select(
            task => task.Cost.ToString(CultureInfo.InvariantCulture))));

    [Theory]
    [InlineData("-5")]
    [InlineData("(5)")]
    [InlineData("5k")]
    public void What_is_no_cost_is_refused(string cell) =>
        Assert.Contains("is not an amount", Refusal($"Task,Days,Cost\nA,1,{cell}\n"));

    [Fact]
    public void A_summarys_cost_counts_once() => Assert.Equal(
        [0, 3, 4, 0, 9, 0],
            Read("Task,Days,Cost\nSum,,7\n  A,1,3\n  B,1,4\nLump,,9\n  C,1,\n  D,1,\n").Tasks.Select(task => (int)task.Cost));

    [Theory]
    [InlineData("2027-03-02", "2027-03-22T17:00:00Z")]
    [InlineData("2/3/27", "22/3/27 17:00")]
    [InlineData("Tue 3/2/27", "Mon 3/22/27 5:00 PM")]
    [InlineData("02.03.2027", "22.03.2027 17:00")]
    [InlineData("March 2, 2027", "22 March 2027 17:00")]
    [InlineData("mar 2 mar 2027", "22-Mrz-27 17:00")]
    [InlineData("27/03/02 (火)", "2027년 3월 22일 오후 5:00")]
    [InlineData("46448", "46468,708333")]
    public void Dates_are_read_as_the_others_show(string start, string finish)
    {
        Plan plan = Read($"Task\tStart\tFinish\nA\t{start}\t{finish}\n");

        Assert.Equal((new DateTime(2027, 3, 2), new DateTime(2027, 3, 22, 17, 0, 0)), (plan.Start, plan.Tasks[0].SavedFinish));
        Assert.Equal("A 120", plan.Work());
    }

    [Theory]
    [InlineData("2/3/27", "4/3/27", "may have the day or the month first")]
    [InlineData("13/3/27", "3/14/27", "is not a date")]
    [InlineData("2027-02-30", "", "is not a date")]
    [InlineData("2027-03-09", "2027-03-01", "finishes before it starts")]
    public void A_date_in_doubt_is_refused(string start, string finish, string message) =>
        Assert.Contains(message, Refusal($"Task,Start,Finish\nA,{start},{finish}\n"));

    private static string Linked(string cell) =>
        $"ID\tTask\tDays\tAfter\tStart\n1\tDig\t4\t\t2027-03-01\n2\tPour\t1\n3\tCure\t1\t{cell}\n";
}
