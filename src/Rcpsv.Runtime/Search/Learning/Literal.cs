namespace Rcpsv.Search.Learning;

/// <summary>
/// The statement <c>[Variable ≥ Bound]</c>. Variables come in pairs, <c>v</c> and <c>v ^ 1</c>, each the other's negative, so
/// an upper bound is a lower bound too. A Boolean is a variable from 0 to 1. Variable 0 is the constant 0.
/// </summary>
internal readonly record struct Literal(int Variable, int Bound)
{
    public static Literal True => new(0, 0);

    public static Literal False => new(0, 1);

    public static Literal operator !(Literal literal) => new(literal.Variable ^ 1, 1 - literal.Bound);

    public static Literal AtMost(int variable, int bound) => new(variable ^ 1, -bound);
}
