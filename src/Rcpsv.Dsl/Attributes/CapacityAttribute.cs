namespace Rcpsv;

/// <summary>
/// Marks the <see cref="int"/> member that says how many units of a resource the whole project has. The default is 1, and an
/// outer class's word wins.
/// </summary>
/// <param name="resource">An enum member or a string.</param>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Field, AllowMultiple = true)]
public sealed class CapacityAttribute(object resource) : Attribute
{
    /// <summary>The resource, which is known by its name.</summary>
    public object Resource { get; } = resource;
}
