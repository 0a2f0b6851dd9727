namespace Rcpsv;

/// <summary>Marks the <see cref="int"/> member that holds the time by which some work must end.</summary>
/// <param name="members">The members that are due, best written with <c>nameof</c>. With none, the whole class is due.</param>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Field, AllowMultiple = true)]
public sealed class FinishByAttribute(params string[] members) : Attribute
{
    /// <summary>The members that are due; none for the whole class.</summary>
    public IReadOnlyList<string> Members { get; } = members;
}
