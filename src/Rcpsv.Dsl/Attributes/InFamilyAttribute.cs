namespace Rcpsv;

/// <summary>Says which changeovers an activity needs.</summary>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Field)]
public sealed class InFamilyAttribute : Attribute
{
    /// <summary>In the family that <see cref="FamilyFrom"/> names.</summary>
    public InFamilyAttribute()
    {
    }

    /// <summary>In a family that is the same for every instance.</summary>
    /// <param name="family">Its name.</param>
    public InFamilyAttribute(string family) => Family = family;

    /// <summary>The family, unless a member holds it.</summary>
    public string? Family { get; }

    /// <summary>The <see cref="string"/> member that holds the family, best written with <c>nameof</c>.</summary>
    public string? FamilyFrom { get; set; }
}
