namespace Rcpsv;

/// <summary>If one term in this class is carried out, so is at least one of some others.</summary>
/// <param name="id">The term that depends on the others. A path such as <c>"Walls/Timber"</c> reaches into a subproject.</param>
/// <param name="anyOf">The ids of the others.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, AllowMultiple = true, Inherited = false)]
public sealed class RequiresAttribute(string id, params string[] anyOf) : Attribute
{
    /// <summary>The id of the term that depends on the others.</summary>
    public string Id { get; } = id;

    /// <summary>The ids of the others.</summary>
    public IReadOnlyList<string> AnyOf { get; } = anyOf;
}
