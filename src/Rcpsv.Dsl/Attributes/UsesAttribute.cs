namespace Rcpsv;

/// <summary>Makes an activity hold units of a resource while it runs. Repeated uses of one resource add up.</summary>
/// <param name="resource">An enum member or a string.</param>
/// <param name="units">How many units it holds.</param>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Field, AllowMultiple = true)]
public sealed class UsesAttribute(object resource, int units = 1) : Attribute
{
    /// <summary>The resource, which is known by its name.</summary>
    public object Resource { get; } = resource;

    /// <summary>How many units the activity holds.</summary>
    public int Units { get; } = units;

    /// <summary>The <see cref="int"/> member that holds the units, best written with <c>nameof</c>.</summary>
    public string? UnitsFrom { get; set; }
}
