namespace Rcpsv;

/// <summary>
/// Lets nothing in this member of a network start until all of some other members have ended. With <see cref="Kind"/>, a
/// maximum lag or <see cref="CountedIn"/> it states a link from each of them instead, as <see cref="LinkAttribute"/> does.
/// </summary>
/// <param name="members">The members that come first, best written with <c>nameof</c>.</param>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Field, AllowMultiple = true)]
public sealed class AfterAttribute(params string[] members) : Attribute
{
    /// <summary>The members that come first.</summary>
    public IReadOnlyList<string> Members { get; } = members;

    /// <summary>The time that must pass after each of them ends: 0 or more, unless this is a link.</summary>
    public int Lag { get; set; }

    /// <summary>The <see cref="int"/> member that holds the lag, best written with <c>nameof</c>.</summary>
    public string? LagFrom { get; set; }

    /// <inheritdoc cref="LinkAttribute.Kind"/>
    public LinkKind Kind { get; set; }

    /// <inheritdoc cref="LinkAttribute.MaxLag"/>
    public int MaxLag { get; set; } = LinkRelation.NoMaxLag;

    /// <inheritdoc cref="LinkAttribute.MaxLagFrom"/>
    public string? MaxLagFrom { get; set; }

    /// <inheritdoc cref="LinkAttribute.CountedIn"/>
    public string? CountedIn { get; set; }
}
