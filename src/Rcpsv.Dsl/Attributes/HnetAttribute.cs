namespace Rcpsv;

/// <summary>
/// Makes a partial class a precedence network. Its vertices are the members marked <see cref="ActivityAttribute"/>,
/// <see cref="SubprojectAttribute"/> or <see cref="DummyAttribute"/>, and <see cref="AfterAttribute"/> gives its edges. The
/// class gains <c>Solve()</c>, and a typed plan beside it.
/// </summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class HnetAttribute : Attribute
{
    internal const int DefaultMaxRows = 4096;

    /// <summary>
    /// The most reduced terms that the generator lists, 4,096 unless set. With more, it writes the choices factored and the
    /// search decides them.
    /// </summary>
    public int MaxRows { get; set; } = DefaultMaxRows;
}
