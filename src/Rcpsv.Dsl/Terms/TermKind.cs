namespace Rcpsv;

/// <summary>The operators of the language. Generated tables store these values, so they never change.</summary>
internal enum TermKind : byte
{
    Activity = 0,
    Dummy = 1,
    Hnet = 2,
    Xor = 3,
    Seq = 4,
    Pll = 5,
}
