namespace Rcpsv;

/// <summary>Marks the <see cref="int"/> member that holds a time which some work may miss, at a price.</summary>
/// <param name="members">The members that are due, each for itself. With none, the whole class is due.</param>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Field, AllowMultiple = true)]
public sealed class DueByAttribute(params string[] members) : Attribute
{
    /// <summary>The members that are due; none for the whole class.</summary>
    public IReadOnlyList<string> Members { get; } = members;

    /// <summary>What each unit of time after the date adds to the project's lateness: 1 unless set.</summary>
    public int Weight { get; set; } = 1;

    /// <summary>The <see cref="int"/> member that holds the weight, best written with <c>nameof</c>.</summary>
    public string? WeightFrom { get; set; }
}
