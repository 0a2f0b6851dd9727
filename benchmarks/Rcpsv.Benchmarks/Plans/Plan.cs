using Rcpsv.Benchmarks.Instances;

namespace Rcpsv.Benchmarks.Plans;

/// <summary>Units of a resource that are away over [From, To); all of them if null.</summary>
internal sealed record PlanDowntime(string Resource, int From, int To, int? Units);

/// <summary>The time from a point of one term to a point of another, if both are carried out. Null is no limit.</summary>
internal sealed record PlanLink(PlanPoint Before, PlanPoint After, int? Lag, int? MaxLag);

/// <summary>The start of the first activity that runs in a term, or the end of the last.</summary>
internal readonly record struct PlanPoint(PlanTerm Term, bool IsFinish);

/// <summary>A project and its scenario as one line of a file states them. Nothing in this folder uses the library.</summary>
internal sealed record Plan(string Name, PlanTerm Term)
{
    public Dictionary<string, int> Capacities { get; init; } = [];

    public Dictionary<string, int> Budgets { get; init; } = [];

    public PlanLink[] Links { get; init; } = [];

    /// <summary>Each a term, and then those of which it needs one.</summary>
    public PlanTerm[][] Requires { get; init; } = [];

    /// <summary>Pairs of terms.</summary>
    public PlanTerm[][] Excludes { get; init; } = [];

    public int Now { get; init; }

    public Dictionary<string, int> Pinned { get; init; } = [];

    public PlanDowntime[] Downtimes { get; init; } = [];

    /// <summary>A latest end for CP-SAT's variables. It is no part of the project.</summary>
    public int? Horizon { get; init; }

    public BestKnown? Known { get; init; }

    public IEnumerable<PlanActivity> Activities => Term.DescendantsAndSelf().OfType<PlanActivity>();

    public int CapacityOf(string resource) => Capacities.GetValueOrDefault(resource, 1);
}
