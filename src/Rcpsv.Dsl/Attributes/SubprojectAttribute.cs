namespace Rcpsv;

/// <summary>
/// Makes a property or field a part of the project. Its type is a class marked <see cref="HnetAttribute"/> or
/// <see cref="XorAttribute"/>, or one with a <see cref="ProjectAttribute"/> method, and its value supplies the numbers.
/// </summary>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Field)]
public sealed class SubprojectAttribute : Attribute
{
    /// <summary>Stands in ids in place of the member's name. The empty string adds nothing to ids.</summary>
    public string? Name { get; set; }
}
