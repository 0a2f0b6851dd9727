namespace Rcpsv;

/// <summary>
/// Marks the parameterless method that builds a partial class's term with <see cref="Terms"/>. The generator reads it at
/// compile time, and the class gains <c>Solve()</c> and a typed plan. Structure and names must be known at compile time;
/// numbers can be any expression.
/// </summary>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
public sealed class ProjectAttribute : Attribute
{
    /// <inheritdoc cref="HnetAttribute.MaxRows"/>
    public int MaxRows { get; set; } = HnetAttribute.DefaultMaxRows;
}
