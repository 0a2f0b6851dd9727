namespace Rcpsv;

/// <summary>Bounds the time from a point of one term in this class to a point of another, if both are carried out.</summary>
/// <param name="before">The id of the first term. A path such as <c>"Walls/Raise"</c> reaches into a subproject.</param>
/// <param name="after">The id of the second term.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, AllowMultiple = true, Inherited = false)]
public sealed class LinkAttribute(string before, string after) : Attribute
{
    /// <summary>The id of the first term.</summary>
    public string Before { get; } = before;

    /// <summary>The id of the second term.</summary>
    public string After { get; } = after;

    /// <summary>Which point of each: from the finish of the first to the start of the second, unless set.</summary>
    public LinkKind Kind { get; set; }

    /// <summary>
    /// The least that the second point less the first may be. It may be negative, or <see cref="int.MinValue"/> for no limit.
    /// </summary>
    public int Lag { get; set; }

    /// <summary>The <see cref="int"/> member that holds the lag. One that is nullable gives null for no limit.</summary>
    public string? LagFrom { get; set; }

    /// <summary>The most that the second point less the first may be. It may be negative, and has no limit unless set.</summary>
    public int MaxLag { get; set; } = LinkRelation.NoMaxLag;

    /// <summary>The <see cref="int"/> member that holds the maximum lag. One that is nullable gives null for no limit.</summary>
    public string? MaxLagFrom { get; set; }

    /// <summary>The member that holds the <see cref="Shifts"/> whose working time the lags count. All time, unless set.</summary>
    public string? CountedIn { get; set; }
}
