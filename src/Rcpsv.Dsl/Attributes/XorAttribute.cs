namespace Rcpsv;

/// <summary>
/// Makes a partial class a choice of exactly one of the members marked <see cref="ActivityAttribute"/>,
/// <see cref="SubprojectAttribute"/> or <see cref="DummyAttribute"/>. The class gains <c>Solve()</c>, and beside it a typed
/// plan and an enum of the alternatives.
/// </summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class XorAttribute : Attribute
{
    /// <inheritdoc cref="HnetAttribute.MaxRows"/>
    public int MaxRows { get; set; } = HnetAttribute.DefaultMaxRows;
}
