using Rcpsv.Formats;
using static Rcpsv.Tests.Planners.PlanText;

namespace Rcpsv.Tests.Planners;

/// <summary>What Microsoft Project XML means. 1 March 2027 is a Monday.</summary>
public class ProjectXmlTests : Levelling
{
    [Fact]
    public void The_outline_becomes_named_terms_and_names_that_repeat_take_their_keys()
    {
        string tasks = Task(0, 0, level: 0) + Task(1, 0) + Task(2, 8, level: 2) + Task(3, 8, level: 2) + Task(4, 8) + Task(5, 8);

        ProjectDocument document = Open(Xml(tasks.Replace("T3", "T2").Replace("T4<", "T1/T2 (2)<").Replace("T5", "")));

        Assert.Equal(
            ["(5)", "T1/T2 (2)", "T1/T2 (2) (4)", "T1/T2 (3)"],
            document.Term.Activities().Select(it => it.Id).Order(StringComparer.Ordinal));
        Assert.Equal("1", document.KeyOf("T1"));
        Assert.Empty(document.Notes);
    }

    [Theory]
    [InlineData(1, 4800, 7, "08 08:00-08 17:00")]
    [InlineData(1, -2400, 5, "04 13:00-05 12:00")]
    [InlineData(3, 4800, 7, "02 08:00-02 17:00")]
    [InlineData(0, 0, 7, "04 08:00-04 17:00")]
    [InlineData(2, 9600, 7, "02 08:00-02 17:00")]
    [InlineData(3, 50, 19, "03 08:00-03 17:00")]
    [InlineData(1, 43200, 8, "08 08:00-08 17:00")]
    [InlineData(1, 57600, 40, "09 08:00-09 17:00")]
    public void Links_of_every_kind_count_their_lags(int type, int lag, int format, string expected) =>
        Assert.Equal(expected, Days(Open(Xml(Task(1, 32) + Task(2, 8, After(1, type, lag, format)))))[1]);

    [Theory]
    [InlineData(8, 16, "1.00:00:00")]
    [InlineData(8, 12, "04:00:00")]
    [InlineData(1.5, 8, "00:30:00")]
    public void The_unit_is_the_coarsest_that_loses_nothing(double one, double other, string unit) =>
        Assert.Equal(TimeSpan.Parse(unit, null), Open(Xml(Task(1, one) + Task(2, other))).Calendar!.Unit);

    [Theory]
    [InlineData("2027-03-02T00:00:00", "2027-03-03T23:59:00", "", "03-02 03-03")]
    [InlineData("2027-03-01T23:00:00", "2027-03-02T22:59:00", "", "03-02")]
    [InlineData("2027-03-02T12:00:00", "2027-03-03T11:59:00", "", "03-02")]
    [InlineData("2027-03-02T00:00:00", "2027-03-09T23:59:00", "<Type>7</Type><Period>3</Period>", "03-02 03-05 03-08")]
    [InlineData("2027-03-02T00:00:00", "2027-03-20T23:59:00", "<Type>6</Type><Period>2</Period><DaysOfWeek>34</DaysOfWeek>",
        "03-05 03-15 03-19")]
    [InlineData(
        "2027-03-01T00:00:00", "2027-05-31T23:59:00", "<Type>4</Type><Period>2</Period><MonthDay>11</MonthDay>", "03-11 05-11")]
    [InlineData("2027-03-01T00:00:00", "2027-04-30T23:59:00",
        "<Type>5</Type><MonthItem>4</MonthItem><MonthPosition>4</MonthPosition>", "03-29 04-26")]
    [InlineData("2020-01-01T00:00:00", "2027-12-31T23:59:00", "<Type>2</Type><Month>11</Month><MonthDay>24</MonthDay>", "12-24")]
    [InlineData("2020-01-01T00:00:00", "2027-12-31T23:59:00",
        "<Type>3</Type><Month>10</Month><MonthItem>7</MonthItem><MonthPosition>3</MonthPosition>", "11-25")]
    public void Exceptions_recur_and_survive_a_shift_of_zone(string from, string to, string fields, string expected)
    {
        WorkCalendar calendar = Open(Xml(Task(1, 8), calendar: Holiday(from, to, fields))).Calendar!;

        Assert.Equal(expected, string.Join(' ', calendar.Holidays.Select(day => day.ToString("MM-dd", null))));
    }

    [Fact]
    public void A_work_week_changes_the_hours_of_its_days()
    {
        const string Week =
            "<WorkWeeks><WorkWeek><TimePeriod><FromDate>2027-03-01T00:00:00</FromDate><ToDate>2027-03-07T23:59:00</ToDate>"
            + "</TimePeriod><WeekDays><WeekDay><DayType>7</DayType><DayWorking>1</DayWorking><WorkingTimes><WorkingTime>"
            + "<FromTime>09:00:00</FromTime><ToTime>11:00:00</ToTime></WorkingTime></WorkingTimes></WeekDay>"
            + "</WeekDays></WorkWeek></WorkWeeks>";

        Assert.Equal(
            ["01 08:00-06 11:00", "08 08:00-15 10:00"], Days(Open(Xml(Task(1, 42) + Task(2, 42, After(1)), calendar: Week))));
    }

    [Fact]
    public void A_task_pauses_while_its_resource_is_on_leave()
    {
        string leave = "<Calendars><Calendar><UID>2</UID><BaseCalendarUID>1</BaseCalendarUID>"
            + Holiday("2027-03-02T00:00:00", "2027-03-03T23:59:00") + "</Calendar></Calendars>";

        ProjectDocument document =
            Open(Xml(Task(1, 16) + Task(2, 16), leave + Resource(1, "Ana", "<CalendarUID>2</CalendarUID>", (1, 1))));

        Assert.Equal(["01 08:00-04 17:00", "01 08:00-02 17:00"], Days(document));
    }

    [Fact]
    public void Fractions_of_a_resource_share_it_and_more_than_all_of_it_takes_the_whole()
    {
        const double Third = 0.33333333;
        ProjectDocument document =
            Open(Xml(Task(1, 8) + Task(2, 8) + Task(3, 8) + Task(4, 8), Ana((1, Third), (2, Third), (3, Third), (4, 2.5))));

        Assert.Equal(2, document.Solve(Quick).Makespan);
        Assert.Equal(1, document.WithCapacity("Ana", 3.5).Solve(Quick).Makespan);
        Assert.Equal(1, document.WithoutResources().Solve(Quick).Makespan);
        AssertNote(document, "4", "takes the whole resource");
        Assert.Contains("Did you mean 'Ana'?", Assert.Throws<ArgumentException>(() => document.WithCapacity("Anna", 1)).Message);
    }

    [Fact]
    public void Work_waits_until_its_resource_is_available_and_is_still_planned_after_it_leaves()
    {
        string period = $"<AvailabilityPeriods><AvailabilityPeriod>{On("AvailableFrom", "03T00")}"
            + "<AvailableTo>2027-03-04T23:59:00</AvailableTo><AvailableUnits>1</AvailableUnits>"
            + "</AvailabilityPeriod></AvailabilityPeriods>";

        ProjectDocument document = Open(Xml(Task(1, 24), Resource(1, "Ana", period, (1, 1))));

        Assert.Equal(["03 08:00-05 17:00"], Days(document));
        AssertNote(document, "1", "availability becomes a due date");
    }

    [Fact]
    public void What_has_happened_stands_out_of_sequence_and_over_capacity_and_other_work_keeps_clear_of_it()
    {
        string tasks = Task(1, 8) + Task(2, 24, On("ActualStart", "01T08") + After(1)) + Task(3, 24, On("ActualStart", "02T08"));

        ProjectDocument document = Open(Xml(tasks, Ana((1, 1), (2, 1), (3, 1))));

        Assert.Equal(["05 08:00-05 17:00", "01 08:00-03 17:00", "02 08:00-04 17:00"], Days(document));
        AssertNote(document, "2", "ahead of a predecessor");
        AssertNote(document, "2", "overbooks");
    }

    [Fact]
    public void Progress_needs_no_actual_start_and_1970_is_no_date()
    {
        string begun =
            $"{On("Start", "02T08")}<PercentComplete>50</PercentComplete><ActualStart>1970-01-01T00:00:00</ActualStart>";

        Assert.Equal(1, Open(Xml(Task(1, 16, begun))).Scenario.Pinned["T1"]);
    }

    [Fact]
    public void Levelling_begins_nothing_before_the_status_date()
    {
        ProjectDocument document = Open(Xml(Task(1, 8, On("Start", "01T08")), On("StatusDate", "03T17")));

        Assert.Equal(["04 08:00-04 17:00"], Days(document));
        Assert.Equal(["01 08:00-01 17:00"], Days(document.WithoutResources()));
        AssertNote(document, "1", "status date");
    }

    [Fact]
    public void The_rest_of_a_task_that_is_behind_goes_on_after_the_status_date()
    {
        string begun =
            On("Start", "01T08") + On("Finish", "02T17") + On("ActualStart", "01T08") + "<PercentComplete>50</PercentComplete>";
        string path = Write("plan.xml", Xml(Task(1, 16, begun), On("StatusDate", "03T17")));

        Assert.Equal(["01 08:00-04 17:00"], Days(ProjectFile.Open(path)));
        Assert.Contains(On("Stop", "01T17") + On("Resume", "04T08"), File.ReadAllText(Level(path)));
    }

    [Theory]
    [InlineData(2, "03T08", "03 08:00-04 17:00")]
    [InlineData(3, "08T17", "05 08:00-08 17:00")]
    [InlineData(4, "06T08", "08 08:00-09 17:00")]
    [InlineData(6, "03T12", "01 13:00-03 12:00")]
    [InlineData(7, "10T17", "01 08:00-02 17:00")]
    public void Constraints_hold(int type, string date, string expected) =>
        Assert.Equal([expected], Days(Open(Xml(Task(1, 16, Constraint(type, date))))));

    [Fact]
    public void A_constraint_that_cannot_be_met_becomes_a_due_date()
    {
        ProjectDocument document = Open(Xml(Task(1, 24) + Task(2, 8, Constraint(2, "02T08") + After(1))));

        Assert.Equal("04 08:00-04 17:00", Days(document)[1]);
        Assert.Equal(2, document.Solve(Quick).Scores[0].Value);
        AssertNote(document, "2", "cannot be met");
    }

    [Fact]
    public void A_constraint_is_met_before_a_deadline_and_at_the_cost_of_a_longer_plan()
    {
        string tasks = Task(1, 8, On("Deadline", "01T17")) + Task(2, 24, Constraint(7, "03T17")) + Task(3, 40, After(1));

        Assert.Equal(
            ["04 08:00-04 17:00", "01 08:00-03 17:00", "05 08:00-11 17:00"], Days(Open(Xml(tasks, Ana((1, 1), (2, 1))))));
    }

    [Fact]
    public void A_link_to_a_summary_binds_its_tasks_but_for_one_that_is_placed_by_hand()
    {
        string manual = $"<Manual>1</Manual>{On("Start", "02T08")}";

        ProjectDocument document =
            Open(Xml(Task(1, 16) + Task(2, 0, After(1)) + Task(3, 8, level: 2) + Task(4, 8, manual, level: 2)));

        Assert.Equal(["01 08:00-02 17:00", "03 08:00-03 17:00", "02 08:00-02 17:00"], Days(document));
        AssertNote(document, "1", "becomes a due date");
    }

    [Fact]
    public void Inactive_tasks_loops_and_references_to_nothing_are_passed_over_with_notes()
    {
        string tasks = Task(1, 8, After(2)) + Task(2, 8, After(1)) + Task(3, 80, "<Active>0</Active>")
            + Task(4, 8, "<CalendarUID>9</CalendarUID>" + After(3) + After(99)) + Task(5, 0) + Task(6, 8, After(5), level: 2);

        ProjectDocument document = Open(Xml(tasks));

        Assert.Equal(2, document.Solve(Quick).Makespan);
        Assert.Equal(["2", "3", "4", "4", "4", "6"], document.Notes.Select(note => note.Key).Order());
    }

    [Fact]
    public void Costs_are_a_budget_in_whole_money() =>
        Assert.Equal(1235, Open(Xml(Task(1, 8, "<Cost>123456</Cost>"))).Solve(Quick).Schedule["T1"].Consumes["Cost"]);
}
