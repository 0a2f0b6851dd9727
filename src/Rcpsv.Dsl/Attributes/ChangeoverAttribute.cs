namespace Rcpsv;

/// <summary>
/// Says how long a resource of capacity 1 needs between an activity of one family and the very next on it, in the whole project.
/// An outer class's word wins.
/// </summary>
/// <param name="resource">An enum member or a string.</param>
/// <param name="from">The family of the earlier activity, or null for the gap from time 0 to the first.</param>
/// <param name="to">The family of the later activity.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, AllowMultiple = true, Inherited = false)]
public sealed class ChangeoverAttribute(object resource, string? from, string to) : Attribute
{
    /// <summary>The resource, which is known by its name.</summary>
    public object Resource { get; } = resource;

    /// <summary>The family of the earlier activity, or null for time 0.</summary>
    public string? From { get; } = from;

    /// <summary>The family of the later activity.</summary>
    public string To { get; } = to;

    /// <summary>The least gap, in the resource's working time.</summary>
    public int Time { get; set; }

    /// <summary>The <see cref="int"/> member that holds the time, best written with <c>nameof</c>.</summary>
    public string? TimeFrom { get; set; }
}
