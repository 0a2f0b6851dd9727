namespace Rcpsv;

/// <summary>
/// Gives a resource of capacity 1 a changeover for every pair of some families. A <see cref="ChangeoverAttribute"/> on the same
/// class wins over the table.
/// </summary>
/// <param name="resource">An enum member or a string.</param>
/// <param name="families">The member that holds the families, as a collection of strings.</param>
/// <param name="times">The <c>int[,]</c> member that holds the gap from the family of each row to that of each column.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, AllowMultiple = true, Inherited = false)]
public sealed class ChangeoversAttribute(object resource, string families, string times) : Attribute
{
    /// <summary>The resource, which is known by its name.</summary>
    public object Resource { get; } = resource;

    /// <summary>The member that holds the families.</summary>
    public string Families { get; } = families;

    /// <summary>The member that holds the table.</summary>
    public string Times { get; } = times;
}
