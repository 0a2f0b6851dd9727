namespace Rcpsv;

/// <summary>
/// Marks the <see cref="int"/> member that says how much of a budget the whole project may use up. An outer class's word wins.
/// </summary>
/// <param name="budget">An enum member or a string.</param>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Field, AllowMultiple = true)]
public sealed class BudgetAttribute(object budget) : Attribute
{
    /// <summary>The budget, which is known by its name.</summary>
    public object Budget { get; } = budget;
}
