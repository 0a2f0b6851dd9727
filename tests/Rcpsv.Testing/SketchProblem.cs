namespace Rcpsv.Testing;

/// <summary>All that a solve is given: a term, a scenario, and objectives with the most important first.</summary>
public sealed record SketchProblem(Sketch Sketch, Scenario Scenario, params SketchObjective[] Objectives)
{
    /// <summary>For one thread and with no time limit, so that a solve repeats exactly.</summary>
    public SolveOptions ToOptions() => new()
    {
        Scenario = Scenario,
        Objectives = [.. Objectives.Select(objective => objective.ToObjective())],
        Threads = 1,
        TimeLimit = Timeout.InfiniteTimeSpan,
    };

    public override string ToString() => $"{Sketch}\n{Scenario}\nMinimise {string.Join(", then ", Objectives.AsEnumerable())}";
}
