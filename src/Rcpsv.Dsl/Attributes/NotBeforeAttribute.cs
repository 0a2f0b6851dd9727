namespace Rcpsv;

/// <summary>Marks the <see cref="int"/> member that holds the time before which some work may not start.</summary>
/// <param name="members">The members that wait, best written with <c>nameof</c>. With none, the whole class waits.</param>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Field, AllowMultiple = true)]
public sealed class NotBeforeAttribute(params string[] members) : Attribute
{
    /// <summary>The members that wait; none for the whole class.</summary>
    public IReadOnlyList<string> Members { get; } = members;
}
