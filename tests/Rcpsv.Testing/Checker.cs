namespace Rcpsv.Testing;

/// <summary>Whether start times are a schedule of a small term, by trying every way to choose and every unit of time.</summary>
public static class Checker
{
    public static bool Accepts(Sketch sketch, IReadOnlyDictionary<string, int> starts, Scenario? scenario = null) =>
        BruteForce.ReducedTerms(sketch, scenario ?? new()).Any(steps => Holds(sketch, steps, starts, scenario ?? new()));

    private static bool Holds(Sketch root, Step[] steps, IReadOnlyDictionary<string, int> starts, Scenario scenario)
    {
        Step[] activities = Array.FindAll(steps, step => step.IsActivity);
        if (activities.Length != starts.Count || !activities.All(step => starts.ContainsKey(step.Id!)))
            return false;

        Dictionary<object, Step> leaves = steps.Where(step => step.IsLeaf).ToDictionary(step => step.Key);
        int last = activities.Select(EndOf).DefaultIfEmpty().Max();
        return leaves.Values.All(step => StartOf(step) >= ReadyTime(step) && EndOf(step) <= step.Deadline)
            && activities.All(step =>
                scenario.Pinned.TryGetValue(step.Id!, out int pin) ? StartOf(step) == pin : StartOf(step) >= scenario.Now)
            && activities.SelectMany(step => step.Term.Uses.Keys).Distinct().All(resource =>
                Enumerable.Range(0, last).All(time => Held(resource, time) <= root.Available(resource, time, scenario)));

        int ReadyTime(Step step) => step.Waits.Select(wait => EndOf(leaves[wait.Key]) + wait.Lag).Append(step.Release).Max();

        int StartOf(Step step) => step.IsActivity ? starts[step.Id!] : ReadyTime(step);

        int EndOf(Step step) => StartOf(step) + step.Term.Duration;

        int Held(string resource, int time) => activities.Where(step => StartOf(step) <= time && time < EndOf(step))
            .Sum(step => step.Term.Uses.GetValueOrDefault(resource));
    }
}
