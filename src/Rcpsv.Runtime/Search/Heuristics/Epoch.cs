namespace Rcpsv.Search.Heuristics;

/// <summary>
/// One run of an evolution from variety to convergence. Each is larger than the last, so the evolution suits any time limit
/// without knowing it.
/// </summary>
internal struct Epoch(int number, int size, long length)
{
    /// <summary>How many came before.</summary>
    public int Number = number;

    /// <summary>The size of the population.</summary>
    public int Size = size;

    /// <summary>How many candidates it makes, the first population included.</summary>
    public long Length = length;

    public long Offspring;

    /// <summary>How far apart the members must be at first; 0 until the first population shows what is usual.</summary>
    public double FirstRadius;

    public readonly bool IsSampling => Offspring < Size;

    /// <summary>It shrinks to nothing a little before the end, which leaves time to make the most of the best.</summary>
    public readonly double Radius => FirstRadius * Math.Max(0, 1 - (1.1 * Offspring / Length));

    /// <summary>A tabu search on every child makes each one dear, and so calls for few generations.</summary>
    public static Epoch Of(int number, int size, bool refined) =>
        new(number, size, (long)(size * (1 + (refined ? size : 25 * Math.Sqrt(size)))));
}
