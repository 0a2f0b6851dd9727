namespace Rcpsv;

/// <summary>Lets an activity be worked on only in some shifts, besides any others that it must keep.</summary>
/// <param name="member">The member that holds the <see cref="Shifts"/>, best written with <c>nameof</c>.</param>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Field, AllowMultiple = true)]
public sealed class DuringAttribute(string member) : Attribute
{
    /// <summary>The member that holds the shifts.</summary>
    public string Member { get; } = member;
}
