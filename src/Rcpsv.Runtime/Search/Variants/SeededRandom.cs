namespace Rcpsv.Search.Variants;

/// <summary>SplitMix64. The search has its own generator so that a seed means the same on every version of .NET.</summary>
internal sealed class SeededRandom(int seed, int stream)
{
    private ulong _state = ((ulong)(uint)seed << 32) | (uint)stream;

    /// <summary>From 0 up to, but not including, a positive bound.</summary>
    public int Below(int bound) => (int)(((Next() >> 32) * (uint)bound) >> 32);

    public int Between(int least, int most) => least + Below(most - least + 1);

    /// <summary>From 0 up to, but not including, 1.</summary>
    public double Fraction() => (long)(Next() >> 11) * (1.0 / (1L << 53));

    /// <summary>From 1 up to a positive bound, with each order of size as likely as any other.</summary>
    public int AnyScaleUpTo(int most) => Between(1, Math.Max(1, most >> Below(int.Log2(most) + 1)));

    public bool Chance(double probability) => Fraction() < probability;

    private ulong Next()
    {
        _state += 0x9E3779B97F4A7C15;
        ulong mixed = _state;
        mixed = (mixed ^ (mixed >> 30)) * 0xBF58476D1CE4E5B9;
        mixed = (mixed ^ (mixed >> 27)) * 0x94D049BB133111EB;
        return mixed ^ (mixed >> 31);
    }
}
