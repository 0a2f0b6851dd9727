namespace Rcpsv;

/// <summary>How the elements of a member marked <see cref="SubprojectsAttribute"/> stand to each other.</summary>
public enum Combine
{
    /// <summary>In any order, or at the same time.</summary>
    Pll = 0,

    /// <summary>One after another.</summary>
    Seq = 1,

    /// <summary>Exactly one is carried out, and the plans of the others are null.</summary>
    Xor = 2,
}
