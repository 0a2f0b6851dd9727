using System.Numerics;

namespace Rcpsv.Model;

/// <summary>Where one resource's units stand in the word of its group.</summary>
internal readonly struct PackedLane(int shift, int mask)
{
    public readonly int Shift = shift;
    public readonly int Mask = mask;

    /// <summary>The lanes below a word's guard bits, the lowest first.</summary>
    public static PackedLane[] Under(ulong guards)
    {
        var lanes = new PackedLane[BitOperations.PopCount(guards)];
        for (int i = 0, shift = 0; i < lanes.Length; i++, guards &= guards - 1)
        {
            int guard = BitOperations.TrailingZeroCount(guards);
            lanes[i] = new(shift, (int)((1L << (guard - shift)) - 1));
            shift = guard + 1;
        }

        return lanes;
    }

    public int AmountIn(ulong word) => (int)(word >> Shift) & Mask;
}
