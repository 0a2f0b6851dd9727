namespace Rcpsv.Formats.Plans;

/// <summary>How charts and exports show a plan as its file had it.</summary>
internal static class PlanChart
{
    public static ChartOptions OptionsFor(PlanTranslation plan)
    {
        Dictionary<string, DisplayUnit> amounts = plan.Loads.ToDictionary(load => load.Name, load => new DisplayUnit(100 / load.Scale, "%"));
        amounts.Add(plan.Resources.Budget, new((double)plan.Resources.CostUnit));
        Dictionary<string, (int Start, int End)> saved = [];
        foreach (PlanTask task in plan.Outline.Leaves)
        {
            if (task is { SavedStart: { } start, SavedFinish: { } finish })
                saved.Add(plan.Outline.IdOf(task), (plan.Scale.TimeOf(start), plan.Scale.TimeOf(DateSpan.Later(start, finish))));
        }

        return new()
        {
            Baseline = saved.Count == 0 ? null : saved,
            DurationUnit = new(plan.Scale.Unit.TotalMinutes / plan.Rules.Clocks.Usual.Calendar.UsualDay.Minutes, " d"),
            AmountUnits = amounts,
            Keys = plan.Outline.Leaves.ToDictionary(plan.Outline.IdOf, task => task.Key),
            Notes = plan.Notes,
        };
    }
}
