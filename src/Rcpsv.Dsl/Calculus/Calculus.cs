using System.Numerics;

namespace Rcpsv;

/// <summary>The paper's calculus, which moves every choice to the outside of a term.</summary>
public static class Calculus
{
    /// <summary>The number of ways to choose among the term's alternatives, feasible or not.</summary>
    /// <exception cref="InvalidProjectException">The term is malformed.</exception>
    public static BigInteger CountReducedTerms(this Term term) => NormalForm.CountRows(ProjectData.Of(term).Outline);
}
