namespace Rcpsv.Model;

internal enum ConditionKind
{
    /// <summary>Activities share a resource's units. The index is the resource.</summary>
    Capacity,

    /// <summary>A <c>NotBefore</c> or <c>FinishBy</c>. The index is its slot.</summary>
    Window,

    /// <summary>The index is the budget.</summary>
    Budget,

    /// <summary>A demand above capacity, or pools of too few, rule an activity out. The index is the activity's node.</summary>
    Demand,

    /// <summary>The index is that of the statement, as for a dependency.</summary>
    Link,
    Dependency,

    /// <summary>The index is the resource, as for changeovers.</summary>
    Shifts,
    Changeovers,

    /// <summary>An activity's own shifts. The index is its node.</summary>
    During,

    Now,

    /// <summary>The index is a position in the list of that name in <see cref="ScenarioFacts"/>, as for those below.</summary>
    Downtime,
    Pin,
    Required,
    Forbidden,
}

/// <summary>One thing that a user asked for and that can help to make a project infeasible.</summary>
internal readonly record struct Condition(ConditionKind Kind, int Index = 0);
