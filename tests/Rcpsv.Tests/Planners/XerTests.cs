using Rcpsv.Formats;
using static Rcpsv.Tests.Planners.PlanText;

namespace Rcpsv.Tests.Planners;

/// <summary>What Primavera's XER means. 1 March 2027 is a Monday.</summary>
public class XerTests : Levelling
{
    [Theory]
    [InlineData("rcal_Predecessor", "09 06:00-09 14:00")]
    [InlineData("rcal_Successor", "07 06:00-07 14:00")]
    [InlineData("rcal_ProjDefault", "09 06:00-09 14:00")]
    [InlineData("rcal_24Hour", "06 06:00-06 14:00")]
    public void A_lag_counts_in_the_calendar_that_the_options_name(string option, string expected) =>
        Assert.Equal(expected, Days(Open(Xer("1,TT_Task,1,40; 2,TT_Task,2,8", "1,2,PR_FS,8", lagCalendar: option)))[1]);

    [Fact]
    public void Two_tasks_can_have_two_links_and_a_calendar_has_its_holidays() => Assert.Equal(
        ["02 08:00-05 16:00", "03 08:00-06 16:00"],
        Days(Open(Xer("1,TT_Task,3,24; 2,TT_Task,3,24", "1,2,PR_SS,0; 1,2,PR_FF,8"))));

    [Theory]
    [InlineData("TT_Mile", "08 08:00-09 08:00")]
    [InlineData("TT_FinMile", "06 06:00-06 14:00")]
    public void Only_a_start_milestone_waits_for_its_calendar(string type, string expected) =>
        Assert.Equal(expected, Days(Open(Xer($"1,TT_Task,1,40; 2,{type},1,0; 3,TT_Task,2,8", "1,2,PR_FS,0; 2,3,PR_FS,0")))[2]);

    [Fact]
    public void A_finish_that_is_due_in_a_break_needs_no_work_after_it()
    {
        string path = Write("plan.xer", Xer("1,TT_Task,2,48; 2,TT_Task,1,8; 3,TT_Task,2,8", "1,2,PR_FF,0; 2,3,PR_FS,0"));

        Assert.Equal(["01 06:00-06 14:00", "05 08:00-05 17:00", "07 06:00-07 14:00"], Days(ProjectFile.Open(path)));
        Level(path);
    }

    [Theory]
    [InlineData("N", "03 08:00-03 17:00", "Only the rest")]
    [InlineData("Y", "25 08:00-01 17:00", "ahead of a predecessor")]
    public void Work_begun_out_of_sequence_follows_the_option_for_progress(string overrides, string expected, string note)
    {
        ProjectDocument document =
            Open(Xer("1,TT_Task,1,16; 2,TT_Task,1,8,,,2027-02-25 08:00", "1,2,PR_FS,0", overrides: overrides));

        Assert.Equal(expected, Days(document)[1]);
        AssertNote(document, "A2", note);
    }

    [Fact]
    public void A_level_of_effort_is_no_work()
    {
        ProjectDocument document = Open(Xer("1,TT_LOE,1,400; 2,TT_Task,1,8", "1,2,PR_FS,0", "1,1; 2,1"));

        Assert.Equal(["01 08:00-01 17:00"], Days(document));
        AssertNote(document, "A1", "level of effort");
    }

    [Fact]
    public void A_delayed_activity_is_held_and_keeps_its_latest_date_as_the_second_constraint()
    {
        const string Tasks = "1,TT_Task,1,8,CS_MEOB,2027-03-01 17:00; 2,TT_Task,1,8,CS_MEOB,2027-03-05 17:00; 3,TT_Task,1,8";

        string levelled = Level(Write("plan.xer", Xer(Tasks, "1,3,PR_FS,8", "1,1; 2,1")));

        Assert.Equal(
            ["CS_MEOB 2027-03-01 17:00  ", "CS_MSOA 2027-03-02 08:00 CS_MEOB 2027-03-05 17:00", "   "],
            SavedXer.Load(levelled)["TASK"]
                .Select(row => $"{row["cstr_type"]} {row["cstr_date"]} {row["cstr_type2"]} {row["cstr_date2"]}"));
    }
}
