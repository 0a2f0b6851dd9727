using Rcpsv.Formats;
using Rcpsv.Formats.Plans;
using static Rcpsv.Tests.TaskLists.TaskList;

namespace Rcpsv.Tests.TaskLists;

public class SolvedListTests
{
    private const string Roof = """
        ID,Task,Days,After,Who,Choice,Alternative
        1,Walls,4,,Mason,,
        2,Battens,1,1,Joiner,Roof,Slate
        3,Slates,2,2,Roofer,Ｒoof.,slate
        4,Thatch,4,1,Thatcher,Roof,
        5,Paint,1,Roof,,,
        6,Church roof,6,,Roofer,,
        """;

    private static readonly SolveOptions Briefly = new() { WorkLimit = 0, Threads = 1 };

    [Fact]
    public void The_best_alternative_depends_on_who_is_free()
    {
        ProjectDocument document = Open(Roof.Replace("Church roof,6", "Church roof,8"));
        Solution busy = document.Solve();
        Solution free = document.WithCapacity("Roofer", 2).Solve();

        Assert.Equal((9, "Thatch"), (busy.Makespan, busy.Schedule.Choices.Single().Chosen));
        Assert.Equal((8, 5), (free.Makespan, free.Schedule["Roof/Slate/Slates"].Start));
    }

    [Fact]
    public void A_summary_is_an_alternative_with_all_that_is_under_it()
    {
        Plan plan = Read("Task,Days,Choice\nBuild,,Shed\n  Frame,2,Shed\n  Felt,1,Cover\n  Tin,2,Cover\nBuy,4,Shed\n");

        Assert.Equal("Shed/Build/Frame 16; Shed/Build/Cover/Felt 8; Shed/Build/Cover/Tin 16; Shed/Buy 32", plan.Work());
        Assert.Equal(["Shed", "Cover"], plan.Tasks.Where(task => task.IsChoice).Select(task => task.Name));
    }

    [Theory]
    [InlineData("A,1,,Slate\n", "'Slate' is an alternative of no choice")]
    [InlineData("X,,,\n  A,1,Roof,\nY,,,\n  B,1,Roof,\n", "stand under different summaries")]
    [InlineData("X,,Roof,\n  A,1,Roof,Slate\n  B,1,Roof,Tile\n", "Name the choice in the alternatives' rows alone")]
    public void A_choice_that_is_not_clear_is_refused(string rows, string message) =>
        Assert.Contains(message, Refusal("Task,Days,Choice,Alternative\n" + rows));

    [Fact]
    public void A_start_binds_only_what_has_begun_or_follows_nothing()
    {
        Schedule schedule = Open("""
            ID,Task,Days,After,Start,% Complete,Not before
            1,Dig,2,,2027-03-01,,
            2,Pour,1,1,2027-03-15,,
            3,Deliver,1,,2027-03-08,,
            4,Fence,4,1,2027-03-02,50%,
            5,Seed,1,1,,,2027-03-05
            """).Solve().Schedule;

        Assert.Equal([2, 5, 1, 4], new[] { "Pour", "Deliver", "Fence", "Seed" }.Select(id => schedule[id].Start));
    }

    [Fact]
    public void Bare_times_that_are_not_days_are_noted()
    {
        Assert.Empty(Open("Task,Days\nDig,2\n").Notes);
        Assert.Equal("240 minutes", Open("Task,Days\nDig,1.5\n").Notes.Single().Detail);
    }

    [Fact]
    public void A_calendar_gives_the_first_day_the_length_of_a_day_and_the_holidays()
    {
        var calendar = new WorkCalendar(new(2027, 3, 1), TimeSpan.FromHours(1))
        {
            WorkingHours = [(new(7, 0), new(13, 0))],
            Holidays = [new(2027, 3, 2)],
        };
        ProjectDocument document =
            ProjectFile.Open(new MemoryStream("Task,Days\nDig,1.5\n"u8.ToArray()), new TaskListOptions { Calendar = calendar });

        Assert.Equal(new DateTime(2027, 3, 3, 10, 0, 0), document.Calendar!.EndOf(document.Solve().Makespan).DateTime);
    }

    [Theory]
    [InlineData("Task,Days,Deadline\nDig,1,2027-03-01\n")]
    [InlineData("Task,Days\nCure,2 edays\n")]
    [InlineData("Task,Days,After\nPour,1,\nStrip,1,1FS+2ed\n")]
    public void Dates_and_time_by_the_clock_need_a_start(string text) => Assert.Contains("Give --start", Refusal(text));

    // The rows are as the collection's index has them, and the links were counted by another reader, less one to "Start".
    [DataTheory]
    [InlineData("aspose-export.xlsx", 10, 5)]
    [InlineData("dcollao-control.xlsx", 18, 12)]
    [InlineData("ganttproject-ko.csv", 27, 18)]
    [InlineData("greenfield-automotive.xlsx", 284, 294)]
    [InlineData("jetvision.csv", 71, 77)]
    [InlineData("mail-order.xlsx", 4, 6)]
    [InlineData("pmconverter.xlsx", 59, 67)]
    [InlineData("villa.xlsx", 63, 99)]
    public void Planners_lists_are_read_whole_and_solved(string file, int rows, int links)
    {
        ProjectDocument document = Shared(file);

        Assert.Equal((rows, links), (document.Plan().Tasks.Count, document.Plan().Links.Count));
        Assert.True(document.Solve(Briefly).HasSchedule);
    }

    // Their own programs calculated these dates from the links. One export rounds durations to a hundredth of a day.
    [DataTheory]
    [InlineData("ganttproject-ko.csv", 0)]
    [InlineData("pmconverter.xlsx", 0)]
    [InlineData("greenfield-automotive.xlsx", 30)]
    public void Without_resources_the_saved_starts_come_back(string file, int minutes)
    {
        ProjectDocument document = Shared(file).WithoutResources();
        Schedule schedule = document.Solve(Briefly).Schedule;
        PlanTranslation plan = document.Translation!;

        Assert.All(plan.Outline.Leaves, task => Assert.InRange(
            (schedule[plan.Outline.IdOf(task)].Start - plan.Scale.TimeOf(task.SavedStart!.Value)) * plan.Scale.Unit.TotalMinutes,
            -minutes,
            minutes));
    }

    private static ProjectDocument Shared(string file)
    {
        string path = SharedData.Data("..", "planners", "sheets", file);
        return file.EndsWith(".csv", StringComparison.Ordinal) ? ProjectFile.Open(path) : Workbook.Open(path);
    }
}
