namespace Rcpsv;

/// <summary>Makes an activity hold one unit each of some resources, which the solver picks.</summary>
/// <param name="resources">Those that are qualified: enum members or strings.</param>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Field, AllowMultiple = true)]
public sealed class UsesAnyOfAttribute(params object[] resources) : Attribute
{
    /// <summary>Those that are qualified.</summary>
    public IReadOnlyList<object> Resources { get; } = resources;

    /// <summary>The member that holds them instead, as a collection of strings or of an enum's members.</summary>
    public string? ResourcesFrom { get; set; }

    /// <summary>How many of them the activity takes: 1 unless set.</summary>
    public int Count { get; set; } = 1;

    /// <summary>The <see cref="int"/> member that holds the count, best written with <c>nameof</c>.</summary>
    public string? CountFrom { get; set; }
}
