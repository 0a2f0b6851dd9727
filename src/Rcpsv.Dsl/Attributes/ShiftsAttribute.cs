namespace Rcpsv;

/// <summary>Says when a resource works, in the whole project. An outer class's word wins.</summary>
/// <param name="resource">An enum member or a string.</param>
/// <param name="member">The member that holds the <see cref="Shifts"/>, best written with <c>nameof</c>.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, AllowMultiple = true, Inherited = false)]
public sealed class ShiftsAttribute(object resource, string member) : Attribute
{
    /// <summary>The resource, which is known by its name.</summary>
    public object Resource { get; } = resource;

    /// <summary>The member that holds the shifts.</summary>
    public string Member { get; } = member;
}
