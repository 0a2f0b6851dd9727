namespace Rcpsv.Model;

/// <summary>Says in terms of an instance's jobs and modes what the criteria of its problem measure.</summary>
internal static class ScoringBuilder
{
    /// <summary>Its goal counts every criterion once. <see cref="GoalSetting"/> narrows that.</summary>
    public static Scoring Build(Instance instance, Criteria criteria, Due[] dues)
    {
        List<OldPlace> places = [];
        ILookup<string, int>? modesById = null;
        for (int criterion = 0; criterion < criteria.Measures.Length; criterion++)
        {
            if (criteria.Measures[criterion].Baseline is not { } baseline)
                continue;

            modesById ??= Enumerable.Range(0, instance.Modes.Length).Where(mode => instance.Modes[mode].Node >= 0)
                .ToLookup(mode => instance.Problem.Outline.IdOf(instance.Modes[mode].Node));
            foreach ((string id, BaselineActivity old) in baseline.OrderBy(old => old.Value.Start))
            {
                if (old.Start > Limits.Time)
                    throw new InvalidProjectException([TooLate(id, old.Start)]);

                IEnumerable<int> modes = old.Start < 0 ? [] : modesById[id].SelectMany(mode => Keeping(instance, mode, old));
                places.Add(new(criterion, Math.Max(0, old.Start), [.. modes.Distinct().Order()]));
            }
        }

        return new(criteria.All, new(Array.ConvertAll(criteria.All, _ => 1L), []), dues, [.. places]);
    }

    private static string TooLate(string id, int start) =>
        $"The old plan starts {UserText.Quote(id)} at {UserText.Grouped(start)}. Changes are counted only for starts up to "
        + $"{UserText.Grouped(Limits.Time)}.";

    /// <summary>A mode, with those of its seats that leave the work to the same resources as before; or none.</summary>
    private static IEnumerable<int> Keeping(Instance instance, int mode, BaselineActivity old)
    {
        int lead = instance.Modes[mode].Job;
        int end = instance.CrewEndOf(lead);
        int firstOfSeats = instance.Jobs[lead].EndMode;
        IEnumerable<int> seats = Enumerable.Range(firstOfSeats, instance.Jobs[end - 1].EndMode - firstOfSeats);
        if (old.Resources is not { } names)
            return seats.Prepend(mode);

        // No resource fills two places, so a crew of the old size that is drawn from the old one is the old one.
        string[] resources = instance.Problem.Outline.Resources;
        ReadOnlySpan<Demand> held = instance.Demands[mode];
        bool isSame = held.Length + (end - lead - 1) == names.Length;
        foreach (Demand demand in held)
            isSame &= names.Contains(resources[demand.Resource]);
        return isSame ? seats.Where(seat => names.Contains(resources[instance.PickOf(seat)])).Prepend(mode) : [];
    }
}
