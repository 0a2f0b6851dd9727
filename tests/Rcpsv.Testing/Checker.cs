namespace Rcpsv.Testing;

/// <summary>Whether start times are a schedule of a small term, by trying every way to choose and every unit of time.</summary>
public static class Checker
{
    public static bool Accepts(Sketch sketch, IReadOnlyDictionary<string, int> starts, Scenario? scenario = null) =>
        ReducedTerm.All(sketch, scenario ?? new()).Any(term => Holds(term, starts));

    public static bool Accepts(Sketch sketch, Schedule schedule, Scenario? scenario = null) =>
        Accepts(sketch, schedule.Activities.ToDictionary(activity => activity.Id, activity => activity.Start), scenario);

    private static bool Holds(ReducedTerm term, IReadOnlyDictionary<string, int> given)
    {
        Step[] activities = Array.FindAll(term.Leaves, step => step.IsActivity);
        if (activities.Length != given.Count || !activities.All(step => given.ContainsKey(step.Id!)))
            return false;

        // A dummy moves only when it must, so it ends up as early as it can be.
        int?[] starts = Array.ConvertAll(term.Leaves, step => (int?)(step.IsActivity ? given[step.Id!] : step.Release));
        int last = given.Values.DefaultIfEmpty().Max() + term.Horizon;
        while (Array.Find(term.Gaps, gap => term.Shortfall(gap, starts) > 0) is { } broken)
        {
            int late = broken.To.Leaves[0];
            starts[late] += term.Shortfall(broken, starts);
            if (term.Leaves[late].IsActivity || starts[late] > last)
                return false;
        }

        return Enumerable.Range(0, starts.Length).All(leaf => term.Admits(leaf, starts[leaf]!.Value) && term.Fits(leaf, starts));
    }
}
