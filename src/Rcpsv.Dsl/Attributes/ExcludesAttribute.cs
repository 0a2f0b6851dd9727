namespace Rcpsv;

/// <summary>Two terms in this class are not both carried out.</summary>
/// <param name="id">One of them. A path such as <c>"Roof/Slate"</c> reaches into a subproject.</param>
/// <param name="other">The id of the other.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, AllowMultiple = true, Inherited = false)]
public sealed class ExcludesAttribute(string id, string other) : Attribute
{
    /// <summary>The id of one term.</summary>
    public string Id { get; } = id;

    /// <summary>The id of the other.</summary>
    public string Other { get; } = other;
}
