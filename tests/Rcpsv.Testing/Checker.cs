namespace Rcpsv.Testing;

/// <summary>Whether start times are a schedule of a small term, by trying every way to choose and every unit of time.</summary>
public static class Checker
{
    // More than the breaks of any test add to the wait of a dummy.
    private const int LongestWaitForShifts = 500;

    /// <summary>Whether any picks make these start times a schedule.</summary>
    public static bool Accepts(Sketch sketch, IReadOnlyDictionary<string, int> starts, Scenario? scenario = null) =>
        AnyHolds(sketch, starts, scenario, (_, _) => true);

    /// <summary>Whether any of the bookings that are meant, by id, make these start times a schedule.</summary>
    public static bool Accepts(
        Sketch sketch, IReadOnlyDictionary<string, int> starts, Scenario scenario, Func<string, Booking, bool> isMeant) =>
        AnyHolds(sketch, starts, scenario, (step, booking) => isMeant(step.Id!, booking));

    /// <summary>Whether these start times are a schedule with just these picks and ends.</summary>
    public static bool Accepts(Sketch sketch, IReadOnlyDictionary<string, Booking> bookings, Scenario? scenario = null) =>
        AnyHolds(sketch, bookings.ToDictionary(at => at.Key, at => at.Value.Start), scenario, (step, booking) =>
            booking.End == bookings[step.Id!].End && booking.Picks.ToHashSet().SetEquals(bookings[step.Id!].Picks));

    /// <summary>Whether a schedule holds, and tells the truth about its ends, pauses and resources.</summary>
    public static bool Accepts(Sketch sketch, Schedule schedule, Scenario? scenario = null) =>
        schedule.Makespan == schedule.Activities.Select(activity => activity.End).DefaultIfEmpty().Max()
        && AnyHolds(sketch, schedule.Activities.ToDictionary(it => it.Id, it => it.Start), scenario, (step, booking) =>
            schedule[step.Id!] is var told && told.End == booking.End && told.Pauses.SequenceEqual(booking.Pauses)
            && told.Uses.ToHashSet().SetEquals(step.Term.Duration == 0 ? []
                : step.Term.Uses.Where(use => use.Value > 0).Concat(booking.Picks.Select(pick => KeyValuePair.Create(pick, 1)))));

    private static bool AnyHolds(
        Sketch sketch, IReadOnlyDictionary<string, int> starts, Scenario? scenario, Func<Step, Booking, bool> isMeant) =>
        ReducedTerm.All(sketch, scenario ?? new()).Any(term => Holds(term, starts, isMeant));

    private static bool Holds(ReducedTerm term, IReadOnlyDictionary<string, int> given, Func<Step, Booking, bool> isMeant)
    {
        Step[] activities = Array.FindAll(term.Leaves, step => step.IsActivity);
        if (activities.Length != given.Count || !activities.All(step => given.ContainsKey(step.Id!)))
            return false;

        Booking[][] ways =
        [
            .. term.Leaves.Select((step, leaf) => step.IsActivity
                ? term.BookingsAt(leaf, given[step.Id!]).Where(booking => isMeant(step, booking)).ToArray()
                : [new(step.Release, step.Release, [])]),
        ];
        var bookings = new Booking?[ways.Length];
        return Extend(0);

        bool Extend(int leaf)
        {
            if (leaf == ways.Length)
                return KeepsGaps(term, [.. bookings], given.Values.DefaultIfEmpty().Max() + term.Horizon + LongestWaitForShifts);

            foreach (Booking booking in ways[leaf])
            {
                bookings[leaf] = booking;
                if (term.Workplace.Fits(leaf, bookings) && term.Workplace.MayChangeOver(leaf, bookings) && Extend(leaf + 1))
                    return true;
            }

            bookings[leaf] = null;
            return false;
        }
    }

    // A dummy moves only when it must, so it ends up as early as it can be.
    private static bool KeepsGaps(ReducedTerm term, Booking?[] bookings, int last)
    {
        while (Array.Find(term.Gaps, gap => gap.Shortfall(bookings) > 0) is { } broken)
        {
            int late = broken.To.Leaves[0];
            int time = bookings[late]!.Start + broken.Shortfall(bookings);
            if (term.Leaves[late].IsActivity || time > last)
                return false;
            bookings[late] = new(time, time, []);
        }

        return Enumerable.Range(0, bookings.Length).All(leaf => term.Admits(leaf, bookings[leaf]!));
    }
}
