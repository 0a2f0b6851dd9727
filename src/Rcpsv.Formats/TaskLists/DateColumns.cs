using System.Globalization;
using Rcpsv.Formats.Calendar;
using Rcpsv.Formats.Plans;
using Rcpsv.Formats.Tables;

namespace Rcpsv.Formats.TaskLists;

/// <summary>
/// Reads a task list's dates and progress. A start is mostly the result of an old calculation, and binds nothing.
/// </summary>
internal static class DateColumns
{
    private const string GiveAStart = "Give --start, or a date under 'Start'.";

    private static readonly Field[] Fields = [Field.Start, Field.Finish, Field.NotBefore, Field.Deadline];

    /// <summary>Microsoft Project's standard day, which its exports show by the hour at which work starts.</summary>
    private static readonly DayHours OfficeHours = DayHours.Of([(8 * 60, 12 * 60), (13 * 60, 17 * 60)]);

    public static void Read(Table table, TaskRow[] tasks, TaskListOptions options, Plan plan)
    {
        Field[] counted =
            Array.FindAll([Field.Start, Field.Finish], field => table.Has(field) && table.CellsOf(field).All(IsCount));
        foreach (Field field in counted)
            plan.Note(null, "This column holds numbers and not dates, so it is not read.", Table.Shown(table.HeadingOf(field)));

        var style = new DateStyle([.. Fields.SelectMany(table.CellsOf)]);
        foreach ((Row row, PlanTask task) in tasks)
        {
            task.SavedStart = DateIn(row, Field.Start);
            task.SavedFinish = EndOf(DateIn(row, Field.Finish));
            task.Deadline = EndOf(DateIn(row, Field.Deadline));
            if (DateIn(row, Field.NotBefore) is { } release)
                task.Constraints.Add(new(ConstraintKind.StartNoEarlierThan, release));
        }

        plan.Start = tasks.Min(each => each.Task.SavedStart);
        if (options.Calendar is { } calendar)
            plan.Calendar = WorkingTimeOf(calendar);
        else if (plan.Start?.TimeOfDay == TimeSpan.FromHours(8))
            plan.Calendar = PlanCalendar.Weekdays(OfficeHours);

        if (options.Calendar?.Start is { } first)
            plan.Start = first.ToDateTime(default);
        foreach ((Row row, PlanTask task) in tasks.Where(each => plan.Start is null))
        {
            if (task.Deadline is not null || task.Constraints.Count > 0)
            {
                throw table.Error(row, task.Deadline is null ? Field.NotBefore : Field.Deadline,
                    $"The list has this date, but none on which work begins. {GiveAStart}");
            }
        }

        DateTime? DateIn(Row row, Field field)
        {
            Cell cell = table[row, field];
            if (Table.SaysNothing(cell) || counted.Contains(field))
                return null;

            if (style.IsAmbiguous(cell))
            {
                throw table.Error(row, field, $"{Table.Shown(cell.Text)} may have the day or the month first, and no other "
                    + "date tells. Write the dates as year, month and day, such as 2027-03-22.");
            }

            return style.Read(cell) ?? throw table.Expected(row, field, "a date such as 2027-03-22");
        }
    }

    /// <summary>Settles what the dates bind, once durations, the outline and links are known.</summary>
    public static void Apply(Table table, TaskRow[] tasks, Plan plan)
    {
        HashSet<PlanTask?> summaries = [.. plan.Tasks.Select(task => task.Parent)];
        HashSet<PlanTask> followers = [.. plan.Links.Select(link => link.After)];
        foreach (PlanTask task in plan.Tasks.Where(task => task.Parent is not null && followers.Contains(task.Parent)))
            followers.Add(task);

        PlanTask? elapsed =
            plan.Tasks.Find(task => task.Duration.IsElapsed) ?? plan.Links.Find(link => link.Lag.IsElapsed)?.After;
        if (plan.Start is null && Array.Find(tasks, each => each.Task == elapsed) is { } timed)
            throw table.Sheet.Error(timed.Row, null, $"Time by the clock runs over nights and weekends. {GiveAStart}");

        DateTime? earliest = tasks.Min(each => each.Task.SavedStart);
        var numbers = new NumberStyle(table.CellsOf(Field.Complete));
        bool inFractions = table.CellsOf(Field.Complete).All(cell => numbers.Split(cell) is not ( > 1, _, ""));
        foreach ((Row row, PlanTask task) in tasks)
        {
            double done = ShareDone(table, row, numbers, inFractions);
            if (summaries.Contains(task))
                continue;

            if (task.Duration.Length == TimeSpan.Zero)
                task.SavedFinish = task.SavedStart;

            if (task.SavedStart is not { } start)
            {
                if (done > 0)
                    plan.Note(task, "It has progress but no start date, so it is planned in full.");
            }
            else if (done > 0)
            {
                DateTime? finish = done == 1 && task.SavedFinish >= start ? task.SavedFinish : null;
                task.Progress = new(start, finish, TimeUnits.WholeMinutes(task.Duration.Length.TotalMinutes * (1 - done)));
            }
            else if (start.Date > earliest?.Date && start > plan.Start && !followers.Contains(task))
            {
                task.Constraints.Add(new(ConstraintKind.StartNoEarlierThan, start));
                plan.Note(task, "It follows no task, so it starts no earlier than the list says.", NoteList.Show(start));
            }
        }
    }

    // A night shift is split at midnight, and its morning goes to the next day.
    private static PlanCalendar WorkingTimeOf(WorkCalendar calendar)
    {
        (int From, int To)[] shifts = [.. calendar.WorkingHours.Select(shift =>
            (Minutes(shift.From.Ticks), Minutes(shift.From.Ticks + WorkCalendar.LengthOf(shift))))];
        HashSet<DateOnly> holidays = [.. calendar.Holidays];
        DayHours[] week = [.. Enumerable.Range(0, 7).Select(day => HoursOf(Works(day), Works(day + 6)))];
        return new(week, holidays.Union(holidays.Select(date => date.AddDays(1)))
            .ToDictionary(date => date, date => HoursOf(WorksOn(date), WorksOn(date.AddDays(-1)))));

        static int Minutes(long ticks) => (int)(ticks / TimeSpan.TicksPerMinute);

        bool Works(int day) => calendar.WorkingDays.Contains((DayOfWeek)(day % 7));

        bool WorksOn(DateOnly date) => Works((int)date.DayOfWeek) && !holidays.Contains(date);

        DayHours HoursOf(bool today, bool yesterday) => DayHours.Of(
            shifts.Where(_ => today).Select(shift => (shift.From, Math.Min(shift.To, DayHours.MinutesInDay)))
                .Concat(shifts.Where(_ => yesterday).Select(shift => (0, shift.To - DayHours.MinutesInDay))));
    }

    // A workbook stores 25% as 0.25.
    private static double ShareDone(Table table, Row row, NumberStyle numbers, bool inFractions) =>
        Table.SaysNothing(table[row, Field.Complete]) ? 0 : numbers.Split(table[row, Field.Complete]) switch
        {
            (var share, "", "") when inFractions => share,
            ( <= 100 and var percent, "", "" or "%") => percent / 100,
            _ => throw table.Expected(row, Field.Complete, "a percentage up to 100"),
        };

    private static bool IsCount(Cell cell) =>
        double.TryParse(cell.Text, CultureInfo.InvariantCulture, out double count) && count < 10_000;

    // A day with no time is meant whole.
    private static DateTime? EndOf(DateTime? date) => date?.TimeOfDay == TimeSpan.Zero ? date.Value.AddDays(1) : date;
}
