using System.ComponentModel;

namespace Rcpsv.CompilerServices;

/// <summary>
/// For generated code only: a project class's structure, for the generator to read when another assembly uses the class as a
/// subproject or a base. The compiler shows no private members or method bodies of a referenced assembly.
/// </summary>
/// <param name="shape">The structure, in the generator's encoding.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class ProjectShapeAttribute(string shape) : Attribute
{
    /// <summary>The structure, in the generator's encoding.</summary>
    public string Shape { get; } = shape;
}
