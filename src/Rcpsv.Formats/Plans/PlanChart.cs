using Rcpsv.Formats.Calendar;

namespace Rcpsv.Formats.Plans;

/// <summary>How charts and exports show a plan as its file had it.</summary>
internal static class PlanChart
{
    public static ChartOptions OptionsFor(PlanTranslation plan)
    {
        Dictionary<string, DisplayUnit> amounts =
            plan.Loads.ToDictionary(load => load.Name, load => new DisplayUnit(100 / load.Scale, "%"));
        amounts.Add(plan.Resources.Budget, new((double)plan.Resources.CostUnit));
        Dictionary<string, (int Start, int End)> saved = [];
        foreach (PlanTask task in plan.Outline.Leaves)
        {
            if (task is { SavedStart: { } start, SavedFinish: { } finish })
                saved.Add(plan.Outline.IdOf(task), (plan.Scale.TimeOf(start), plan.Scale.TimeOf(DateSpan.Later(start, finish))));
        }

        WorkClock usual = plan.Rules.Clocks.Usual;
        bool hasOtherHours = plan.Scale.Axis != usual;
        double unitsPerDay = usual.Calendar.UsualDay.Minutes / plan.Scale.Unit.TotalMinutes;
        return new()
        {
            Baseline = saved.Count == 0 ? null : saved,
            DurationUnit = new(plan.Scale.Unit.TotalMinutes / usual.Calendar.UsualDay.Minutes, " d"),
            StatedDurations = plan.Outline.Leaves.ToDictionary(plan.Outline.IdOf, task => DurationOf(task, usual.Calendar)),
            UnitsPerDay = Math.Max(1, (int)Math.Round(unitsPerDay)),
            WorkBy = hasOtherHours ? WorkIn(usual) : null,
            WorkByResource = hasOtherHours ? plan.Loads.ToDictionary(load => load.Name, load => WorkIn(ClockOf(load))) : null,
            AmountUnits = amounts,
            Keys = plan.Outline.Leaves.ToDictionary(plan.Outline.IdOf, task => task.Key),
            Notes = plan.Notes,
        };

        Func<int, long> WorkIn(WorkClock clock) => time => clock.WorkBy(plan.Scale.EndOf(time)) / plan.Scale.Unit.Ticks;

        WorkClock ClockOf(ResourceLoad load) => load.Uses.Keys.Select(task => plan.Rules.Timings[task])
            .GroupBy(timing => timing.Clock).MaxBy(all => all.Sum(timing => timing.Work.TotalHours))?.Key ?? usual;
    }

    private static string DurationOf(PlanTask task, PlanCalendar usual)
    {
        PlanCalendar calendar = task.Calendar is { HasWorkingWeek: true } own ? own : usual;
        (TimeSpan length, string symbol) = task.DurationUnit
            ?? (task.Duration.IsElapsed ? (TimeSpan.FromDays(1), "ed") : (TimeSpan.FromMinutes(calendar.UsualDay.Minutes), "d"));
        return new DisplayUnit(1.0 / length.Ticks, $" {symbol}").Show(task.Duration.Length.Ticks);
    }
}
