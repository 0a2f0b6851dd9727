using Rcpsv.Benchmarks.Instances;

namespace Rcpsv.Benchmarks.Plans;

/// <summary>Units of a resource that are away over [From, To); all of them if null.</summary>
internal sealed record PlanDowntime(string Resource, int From, int To, int? Units);

/// <summary>The time from a point of one term to a point of another, if both are carried out. Null is no limit.</summary>
internal sealed record PlanLink(PlanPoint Before, PlanPoint After, int? Lag, int? MaxLag, PlanShifts? Counted = null);

/// <summary>A change from one family to another on a resource; with no first family, from time 0.</summary>
internal readonly record struct PlanChange(string Resource, string? From, string To);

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

    /// <summary>The shifts of resources.</summary>
    public Dictionary<string, PlanShifts> Works { get; init; } = [];

    public Dictionary<PlanChange, int> Changeovers { get; init; } = [];

    /// <summary>The parts of the sum to minimise.</summary>
    public PlanObjective[] Objective { get; init; } = [new(PlanCriterion.Makespan)];

    /// <summary>The old starts, from which changes are counted.</summary>
    public Dictionary<string, int> Baseline { get; init; } = [];

    public int Now { get; init; }

    public Dictionary<string, int> Pinned { get; init; } = [];

    public PlanDowntime[] Downtimes { get; init; } = [];

    /// <summary>A latest end for CP-SAT's variables. It is no part of the project.</summary>
    public int? Horizon { get; init; }

    /// <summary>Starts for CP-SAT to try first in place of the baseline's. They are no part of the project either.</summary>
    public Dictionary<string, int>? Hint { get; init; }

    public BestKnown? Known { get; init; }

    public IEnumerable<PlanActivity> Activities => Term.DescendantsAndSelf().OfType<PlanActivity>();

    public int CapacityOf(string resource) => Capacities.GetValueOrDefault(resource, 1);

    /// <summary>The shifts that an activity keeps with some picks.</summary>
    public PlanShifts[] ShiftsOf(PlanActivity activity, IEnumerable<string> picks) => activity.Duration == 0 ? [] :
        [.. activity.Held.Concat(picks).Select(Works.GetValueOrDefault).Append(activity.During).OfType<PlanShifts>().Distinct()];

    /// <summary>The least working time between two neighbours on a resource; with no first, from time 0.</summary>
    public int ChangeoverOf(string resource, PlanActivity? before, PlanActivity after) =>
        before is { Family: null } || after.Family is null ? 0
        : Changeovers.GetValueOrDefault(new(resource, before?.Family, after.Family));
}
