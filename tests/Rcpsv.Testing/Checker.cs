namespace Rcpsv.Testing;

/// <summary>Whether start times are a schedule of a small term, by trying every way to choose and every unit of time.</summary>
public static class Checker
{
    // More than the breaks of any test add to the wait of a dummy.
    private const int LongestWaitForShifts = 500;

    /// <summary>Whether any picks make these start times a schedule.</summary>
    public static bool Accepts(Sketch sketch, IReadOnlyDictionary<string, int> starts, Scenario? scenario = null) =>
        Readings(sketch, starts, scenario, (_, _) => true).Any();

    /// <summary>Whether any of the bookings that are meant, by id, make these start times a schedule.</summary>
    public static bool Accepts(
        Sketch sketch, IReadOnlyDictionary<string, int> starts, Scenario scenario, Func<string, Booking, bool> isMeant) =>
        Readings(sketch, starts, scenario, (step, booking) => isMeant(step.Id!, booking)).Any();

    /// <summary>Whether these start times are a schedule with just these picks and ends.</summary>
    public static bool Accepts(Sketch sketch, IReadOnlyDictionary<string, Booking> bookings, Scenario? scenario = null) =>
        Readings(sketch, bookings, scenario).Any();

    /// <summary>Whether a schedule holds, and tells the truth about its ends, pauses and resources.</summary>
    public static bool Accepts(Sketch sketch, Schedule schedule, Scenario? scenario = null) =>
        Readings(sketch, schedule, scenario).Any();

    /// <summary>Whether bookings are a schedule with these scores.</summary>
    public static bool Confirms(SketchProblem problem, IReadOnlyDictionary<string, Booking> bookings, long[] scores) =>
        Readings(problem.Sketch, bookings, problem.Scenario).Any(reading => reading.ScoresIn(problem).SequenceEqual(scores));

    /// <summary>Whether a solution's schedule holds and has the scores that it claims.</summary>
    public static bool Confirms(SketchProblem problem, Solution solution) => Readings(problem, solution).Any();

    /// <summary>
    /// An activity of a confirmed solution that can start earlier with its picks, while the others stay and no score gets worse;
    /// null if there is none.
    /// </summary>
    public static string? NeedlessWait(SketchProblem problem, Solution solution)
    {
        string?[] waits = [.. Readings(problem, solution).Select(reading => NeedlessWaits(problem, reading).FirstOrDefault())];
        return waits.Contains(null) ? null : waits[0];
    }

    private static IEnumerable<string> NeedlessWaits(SketchProblem problem, Reading reading)
    {
        (ReducedTerm term, Booking[] bookings) = reading;
        long[] scores = reading.ScoresIn(problem);
        Dictionary<string, Booking> given = term.Activities.ToDictionary(leaf => term.Leaves[leaf].Id!, leaf => bookings[leaf]);
        return
            from id in given.Keys
            from start in Enumerable.Range(0, given[id].Start)
            let starts = given.ToDictionary(at => at.Key, at => at.Key == id ? start : at.Value.Start)
            where Readings(term, starts, (step, booking) => booking.Picks.SequenceEqual(given[step.Id!].Picks))
                .Any(moved => Scoring.IsNoWorse(moved.ScoresIn(problem), scores))
            select $"{id} can start at {start} in {StartTimes.Of(given.ToDictionary(at => at.Key, at => at.Value.Start))}";
    }

    private static IEnumerable<Reading> Readings(SketchProblem problem, Solution solution) =>
        Readings(problem.Sketch, solution.Schedule, problem.Scenario)
            .Where(reading => reading.ScoresIn(problem).SequenceEqual(solution.Scores.Select(score => score.Value)));

    private static IEnumerable<Reading> Readings(Sketch sketch, IReadOnlyDictionary<string, Booking> given, Scenario? scenario) =>
        Readings(sketch, given.ToDictionary(at => at.Key, at => at.Value.Start), scenario, (step, booking) =>
            booking.End == given[step.Id!].End && booking.Picks.ToHashSet().SetEquals(given[step.Id!].Picks));

    private static IEnumerable<Reading> Readings(Sketch sketch, Schedule schedule, Scenario? scenario) =>
        schedule.Makespan != schedule.Activities.Select(activity => activity.End).DefaultIfEmpty().Max() ? []
        : Readings(sketch, schedule.Activities.ToDictionary(it => it.Id, it => it.Start), scenario, (step, booking) =>
            schedule[step.Id!] is var told && told.End == booking.End && told.Pauses.SequenceEqual(booking.Pauses)
            && told.Uses.ToHashSet().SetEquals(step.Term.Duration == 0 ? []
                : step.Term.Uses.Where(use => use.Value > 0).Concat(booking.Picks.Select(pick => KeyValuePair.Create(pick, 1)))));

    private static IEnumerable<Reading> Readings(
        Sketch sketch, IReadOnlyDictionary<string, int> starts, Scenario? scenario, Func<Step, Booking, bool> isMeant) =>
        ReducedTerm.All(sketch, scenario ?? new()).SelectMany(term => Readings(term, starts, isMeant));

    private static IEnumerable<Reading> Readings(
        ReducedTerm term, IReadOnlyDictionary<string, int> given, Func<Step, Booking, bool> isMeant)
    {
        if (term.Activities.Length != given.Count || !term.Activities.All(leaf => given.ContainsKey(term.Leaves[leaf].Id!)))
            return [];

        Booking[][] ways =
        [
            .. term.Leaves.Select((step, leaf) => step.IsActivity
                ? term.BookingsAt(leaf, given[step.Id!]).Where(booking => isMeant(step, booking)).ToArray()
                : [new(step.Release, step.Release, [])]),
        ];
        int last = given.Values.DefaultIfEmpty().Max() + term.Horizon + LongestWaitForShifts;
        var bookings = new Booking?[ways.Length];
        return Extend(0).Where(reading => KeepsGaps(term, reading.Bookings, last));

        IEnumerable<Reading> Extend(int leaf)
        {
            if (leaf == ways.Length)
            {
                yield return new(term, Array.ConvertAll(bookings, booking => booking!));
                yield break;
            }

            foreach (Booking booking in ways[leaf])
            {
                bookings[leaf] = booking;
                bool fits = term.Workplace.Fits(leaf, bookings) && term.Workplace.MayChangeOver(leaf, bookings);
                foreach (Reading reading in fits ? Extend(leaf + 1) : [])
                    yield return reading;
            }

            bookings[leaf] = null;
        }
    }

    // A dummy moves only when it must, so it ends up as early as it can be.
    private static bool KeepsGaps(ReducedTerm term, Booking[] bookings, int last)
    {
        while (Array.Find(term.Gaps, gap => gap.Shortfall(bookings) > 0) is { } broken)
        {
            int late = broken.To.Leaves[0];
            int time = bookings[late].Start + broken.Shortfall(bookings);
            if (term.Leaves[late].IsActivity || time > last)
                return false;
            bookings[late] = new(time, time, []);
        }

        return Enumerable.Range(0, bookings.Length).All(leaf => term.Admits(leaf, bookings[leaf]));
    }

    /// <summary>A way to choose and to book every leaf that fits some start times. Ids alone may leave several.</summary>
    private sealed record Reading(ReducedTerm Term, Booking[] Bookings)
    {
        public long[] ScoresIn(SketchProblem problem) => new Scoring(Term, problem.Objectives).Of(Bookings);
    }
}
