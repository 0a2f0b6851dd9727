namespace Rcpsv;

/// <summary>Makes an <see cref="int"/> property, field or constant an activity. Its value is the duration.</summary>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Field)]
public sealed class ActivityAttribute : Attribute
{
    /// <summary>An activity that needs only what <see cref="UsesAttribute"/> says.</summary>
    public ActivityAttribute()
    {
    }

    /// <summary>An activity that holds one unit of a resource.</summary>
    /// <param name="resource">An enum member or a string.</param>
    public ActivityAttribute(object resource) => Resource = resource;

    /// <summary>The resource of which it holds one unit, if any.</summary>
    public object? Resource { get; }

    /// <summary>Stands in ids in place of the member's name. Other attributes and the plan still use the member's.</summary>
    public string? Name { get; set; }
}
