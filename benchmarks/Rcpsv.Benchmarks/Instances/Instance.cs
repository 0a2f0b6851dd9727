namespace Rcpsv.Benchmarks.Instances;

/// <summary>One way to do a job, under the id that a schedule gives it. Demands and costs are by index.</summary>
internal sealed record Mode(string Id, int Duration, int[] Demands, int[] Costs);

/// <summary>Work that is done in one of its modes. Successors are indices of jobs.</summary>
internal sealed record Job(Mode[] Modes, int[] Successors)
{
    /// <summary>In ASLIB, the branches of which any makes the job run; empty for a job that always does.</summary>
    public int[] Branches { get; init; } = [];
}

/// <summary>In ASLIB, branches of which one is taken when the principal job runs, and none otherwise.</summary>
internal sealed record Subgraph(int Principal, int[] Branches);

/// <summary>A benchmark problem as its file states it. Nothing in this folder uses the library under test.</summary>
internal sealed record Instance(Job[] Jobs, int[] Capacities, int[] Budgets)
{
    public Subgraph[] Subgraphs { get; init; } = [];
}
