using System.Collections.Immutable;

namespace Rcpsv.Formats.Plans;

/// <summary>What the user says in place of the file.</summary>
internal sealed record PlanSettings
{
    /// <summary>Links, constraints and calendars only: the dates that the planner's program shows before levelling.</summary>
    public bool IgnoresResources { get; init; }

    /// <summary>By a resource's name in the term, the units that there are at all times: 1 is 100%.</summary>
    public ImmutableDictionary<string, double> Capacities { get; init; } = ImmutableDictionary<string, double>.Empty;
}
