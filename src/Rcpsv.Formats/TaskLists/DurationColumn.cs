using System.Text.RegularExpressions;
using Rcpsv.Formats.Calendar;
using Rcpsv.Formats.Plans;
using Rcpsv.Formats.Tables;

namespace Rcpsv.Formats.TaskLists;

/// <summary>Gives each task its duration: as stated, from three estimates, or from its dates.</summary>
internal static partial class DurationColumn
{
    /// <param name="table">The table of tasks.</param>
    /// <param name="tasks">Its tasks, with their outline and dates.</param>
    /// <param name="plan">The plan.</param>
    /// <param name="unit">The word for the unit of a bare number.</param>
    public static void Read(Table table, TaskRow[] tasks, Plan plan, string unit)
    {
        var numbers = new NumberStyle(table.CellsOf(Field.Duration).Where(cell => !Estimates().IsMatch(cell.Text)));
        var units = new TimeUnits(numbers, DayOf(plan.Calendar), unit);
        HashSet<PlanTask?> summaries = [.. tasks.Select(each => each.Task.Parent)];
        WorkClock? clock = null;
        foreach ((Row row, PlanTask task) in tasks)
        {
            Cell cell = table[row, Field.Duration];
            if (!Table.SaysNothing(cell))
            {
                task.Duration = units.Read(cell) ?? MeanOf(cell, units, task, plan)
                    ?? throw table.Expected(row, Field.Duration, "a duration such as 3, 1.5 days or 4h");
            }
            else if (summaries.Contains(task))
            {
                continue;
            }
            else if (task is { SavedStart: { } start, SavedFinish: { } finish })
            {
                if (finish < start)
                    throw table.Error(row, Field.Finish, "The task finishes before it starts, and has no duration.");

                clock ??= new(plan.Calendar, DateOnly.FromDateTime(tasks.Min(each => each.Task.SavedStart)!.Value));
                task.Duration = new(clock.Between(start, finish));
                plan.Note(task, "It has no duration, so the working time from its start to its finish is taken.");
            }
            else
            {
                plan.Note(task, "It has no duration, so it is taken for a milestone.");
            }
        }

        Table.NoteGuess(plan, numbers);
    }

    public static TimeSpan DayOf(PlanCalendar calendar) => TimeSpan.FromMinutes(calendar.UsualDay.Minutes);

    // PERT's mean of the least, the likeliest and the most.
    private static PlanDuration? MeanOf(Cell cell, TimeUnits units, PlanTask task, Plan plan)
    {
        if (Estimates().Match(cell.Text).Groups["each"].Captures.Select(each => units.Read(new(each.Value.Trim()))).ToArray()
                is not [{ } least, { } likeliest, { } most]
            || least.Length > likeliest.Length || likeliest.Length > most.Length || least.IsElapsed != most.IsElapsed)
        {
            return null;
        }

        plan.Note(task, "Its duration is the PERT mean of its three estimates.", cell.Text);
        TimeSpan mean = (least.Length + (4 * likeliest.Length) + most.Length) / 6;
        return likeliest with { Length = TimeUnits.WholeMinutes(mean.TotalMinutes) };
    }

    [GeneratedRegex(
        @"^[(\[](?<each>[^,]+),(?<each>[^,]+),(?<each>[^,]+)[)\]]$|^[(\[](?<each>[^;]+);(?<each>[^;]+);(?<each>[^;]+)[)\]]$")]
    private static partial Regex Estimates();
}
