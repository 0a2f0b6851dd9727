namespace Rcpsv;

/// <summary>
/// Makes a list or array of a template, or a dictionary from <see cref="string"/> to one, a part of the project. Ids take each
/// element's index, from 0, or its key. An empty one is no work.
/// </summary>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Field)]
public sealed class SubprojectsAttribute : Attribute
{
    /// <summary>How the elements stand to each other: in parallel, unless set.</summary>
    public Combine As { get; set; }

    /// <inheritdoc cref="SubprojectAttribute.Name"/>
    public string? Name { get; set; }
}
