using CsCheck;

namespace Rcpsv.Tests.Analysis;

/// <summary>A random project under a random scenario, with its schedule.</summary>
internal sealed record Solved(Sketch Sketch, Scenario Scenario, Schedule Schedule)
{
    public static Gen<Solved> Samples(Features features) => Gen.Int.Uniform.Select(seed =>
    {
        for (var random = new Random(seed); ;)
        {
            Sketch sketch = RandomTerms.Draw(random, random.Next(2, 8), features);
            Scenario scenario = RandomTerms.DrawScenario(random, sketch);
            if (sketch.ToTerm().Solve(new() { Scenario = scenario, Threads = 1 }) is { HasSchedule: true } solution)
                return new Solved(sketch, scenario, solution.Schedule);
        }
    });

    /// <summary>Whether brute force accepts the schedule with these delays, within the old makespan and pins.</summary>
    public bool Allows(Func<ScheduledActivity, int> delayOf)
    {
        Dictionary<string, int> starts = Schedule.Activities.ToDictionary(activity => activity.Id, a => a.Start + delayOf(a));
        IEnumerable<string> declared = Sketch.Descendants()
            .Where(term => term.Sketch.Kind == SketchKind.Activity).Select(term => term.Id!);
        Scenario fixedStarts =
            Scenario with { Pinned = starts, Forbidden = [.. Scenario.Forbidden, .. declared.Except(starts.Keys)] };
        return Scenario.Pinned.All(pin => starts[pin.Key] == pin.Value)
            && BruteForce.Optimum(Sketch, fixedStarts) <= Schedule.Makespan;
    }

    public override string ToString() => $"{Sketch}\n{Schedule}";
}
