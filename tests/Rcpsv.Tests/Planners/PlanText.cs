using static System.FormattableString;

namespace Rcpsv.Tests.Planners;

/// <summary>Small planners' files. They start on Monday 1 March 2027, and work from 8 to 12 and from 13 to 17.</summary>
internal static class PlanText
{
    /// <param name="tasks">The tasks.</param>
    /// <param name="rest">Further elements of the project.</param>
    /// <param name="calendar">Further elements of its calendar.</param>
    public static string Xml(string tasks, string rest = "", string calendar = "") => $"""
        <?xml version="1.0" encoding="UTF-8"?>
        <Project xmlns="http://schemas.microsoft.com/project">
        <StartDate>2027-03-01T08:00:00</StartDate><CalendarUID>1</CalendarUID>
        <Calendars><Calendar><UID>1</UID><IsBaseCalendar>1</IsBaseCalendar>{calendar}</Calendar></Calendars>
        <Tasks>
        {tasks}</Tasks>
        {rest}</Project>
        """;

    /// <summary>Of a field that stands twice the first counts, so <paramref name="fields"/> can replace those after it.</summary>
    public static string Task(int uid, double hours, string fields = "", int level = 1) =>
        Invariant($"<Task><UID>{uid}</UID><Name>T{uid}</Name><OutlineLevel>{level}</OutlineLevel>")
        + Invariant($"<Duration>PT{60 * hours}M</Duration>{fields}</Task>\n");

    public static string After(int uid, int type = 1, int lag = 0, int format = 7) => Invariant(
        $"<PredecessorLink><PredecessorUID>{uid}</PredecessorUID><Type>{type}</Type><LinkLag>{lag}</LinkLag>")
        + Invariant($"<LagFormat>{format}</LagFormat></PredecessorLink>");

    /// <summary>A field with a date in March, such as <c>"02T08"</c>.</summary>
    public static string On(string field, string dayAndHour) => $"<{field}>2027-03-{dayAndHour}:00:00</{field}>";

    public static string Constraint(int type, string dayAndHour) =>
        Invariant($"<ConstraintType>{type}</ConstraintType>") + On("ConstraintDate", dayAndHour);

    public static string Resource(int uid, string name, string fields, params (int Task, double Units)[] assignments) =>
        Invariant($"<Resources><Resource><UID>{uid}</UID><Name>{name}</Name>{fields}<MaxUnits>1</MaxUnits></Resource>")
        + "</Resources><Assignments>"
        + string.Concat(assignments.Select(it => Invariant($"<Assignment><TaskUID>{it.Task}</TaskUID>")
            + Invariant($"<ResourceUID>{uid}</ResourceUID><Units>{it.Units}</Units></Assignment>")))
        + "</Assignments>";

    public static string Ana(params (int Task, double Units)[] assignments) => Resource(1, "Ana", "", assignments);

    public static string Holiday(string from, string to, string fields = "") =>
        $"<Exceptions><Exception><TimePeriod><FromDate>{from}</FromDate><ToDate>{to}</ToDate></TimePeriod>{fields}"
        + "<DayWorking>0</DayWorking></Exception></Exceptions>";

    /// <summary>
    /// Calendar 1 is the usual one, 2 works 6 to 14 every day, and 3 works 8 to 16 from Tuesday to Saturday but for 4 March. Rows
    /// are set apart by semicolons and fields by commas.
    /// </summary>
    /// <param name="tasks">Id, type, calendar, hours left, constraint, its date, actual start and actual finish.</param>
    /// <param name="links">Predecessor, successor, kind and lag.</param>
    /// <param name="uses">Task and units of the one resource, which has 1.</param>
    /// <param name="lagCalendar">The option for lags.</param>
    /// <param name="overrides">Whether progress overrides logic.</param>
    public static string Xer(
        string tasks, string links = "", string uses = "", string lagCalendar = "rcal_Predecessor", string overrides = "N") =>
        "ERMHDR\t20.12\r\n"
        + Table("PROJECT", "proj_id,proj_short_name,clndr_id,last_recalc_date,export_flag", ["1,P,1,2027-03-01 00:00,Y"])
        + Table("SCHEDOPTIONS", "proj_id,sched_calendar_on_relationship_lag,sched_progress_override",
            [$"1,{lagCalendar},{overrides}"])
        + Table("CALENDAR", "clndr_id,clndr_data", [
            "1," + Week("23456", "(0||0(s|08:00|f|12:00)())(0||1(f|17:00|s|13:00)())"),
            "2," + Week("1234567", "(0||0(s|06:00|f|14:00)())"),
            "3," + Week("34567", "(0||0(s|08:00|f|16:00)())", "(0||0(d|46450)())")])
        + Table("RSRC", "rsrc_id,rsrc_name,rsrc_type", ["1,Ana,RT_Labor"])
        + Table("RSRCRATE", "rsrc_id,max_qty_per_hr,start_date", ["1,1,2020-01-01 00:00"])
        + Table(
            "TASK",
            "proj_id,task_code,task_name,early_start_date,early_end_date,suspend_date,resume_date,cstr_type2,cstr_date2,"
            + "task_id,task_type,clndr_id,remain_drtn_hr_cnt,cstr_type,cstr_date,act_start_date,act_end_date",
            Rows(tasks).Select(row => $"1,A{row.Split(',')[0]},Work,2027-03-01 08:00,2027-03-01 08:00,,,,,{row}"
                + new string(',', 8 - row.Split(',').Length)))
        + Table("TASKPRED", "proj_id,pred_task_id,task_id,pred_type,lag_hr_cnt", Rows(links).Select(row => "1," + row))
        + Table("TASKRSRC", "rsrc_id,rsrc_type,task_id,remain_qty_per_hr", Rows(uses).Select(row => "1,RT_Labor," + row))
        + "%E\r\n";

    private static string[] Rows(string text) =>
        text.Split(';', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);

    private static string Table(string name, string fields, IEnumerable<string> rows) =>
        $"%T\t{name}\r\n%F\t{fields}\r\n{string.Concat(rows.Select(row => $"%R\t{row}\r\n"))}".Replace(',', '\t');

    private static string Week(string days, string hours, string exceptions = "") =>
        $"(0||CalendarData()(\x7F\x7F  (0||DaysOfWeek()("
        + string.Concat("1234567".Select(day => $"(0||{day}()({(days.Contains(day) ? hours : "")}))"))
        + $"))(0||Exceptions()({exceptions}))))";
}
