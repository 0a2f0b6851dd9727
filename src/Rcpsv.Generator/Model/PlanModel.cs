namespace Rcpsv.Generator.Model;

/// <summary>A typed plan.</summary>
/// <param name="Name">The name of its class.</param>
/// <param name="Label">The user's name for the term.</param>
/// <param name="Properties">One for each named part.</param>
/// <param name="Choice">For a choice, the name of the enum of its alternatives.</param>
/// <param name="Alternatives">The members of that enum.</param>
internal sealed record PlanModel(
    string Name, string Label, EquatableArray<PlanProperty> Properties, string? Choice, EquatableArray<string> Alternatives);

/// <summary>A property of a typed plan.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Label">The user's name for the part.</param>
/// <param name="Plan">The full name of the part's plan, or null for an activity.</param>
/// <param name="Nodes">Counted from the plan's own. An activity has several where alternatives share its id.</param>
/// <param name="IsOptional">Whether it lies in an alternative.</param>
/// <param name="IsPublic">False where its type is less visible than the plan.</param>
internal sealed record PlanProperty(
    string Name, string Label, string? Plan, EquatableArray<int> Nodes, bool IsOptional, bool IsPublic = true)
{
    /// <summary>For a list of subprojects, which has one plan for each element.</summary>
    public PlanCollection? Collection { get; init; }
}

/// <summary>Whether the plans of a list's elements go by key, and whether all but one are null.</summary>
internal sealed record PlanCollection(bool IsKeyed, bool IsChoice);
