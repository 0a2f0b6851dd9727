namespace Rcpsv.Formats.Curves;

/// <summary>A range of round numbers around some scores.</summary>
internal sealed class ScoreAxis
{
    private readonly long _low;
    private readonly long _high;

    public ScoreAxis(decimal least, decimal most, int mostSteps)
    {
        long step = 1;
        for (int i = 0; (most - least) / step >= mostSteps; i++)
            step = i % 3 == 1 ? step / 2 * 5 : step * 2;

        // Room on both sides keeps the outer points off the frame, unless they lie at 0.
        _low = Math.Max(0, (long)Math.Ceiling(least) - 1) / step * step;
        _high = (((long)most / step) + 1) * step;
        Ticks = [.. Enumerable.Range(0, (int)((_high - _low) / step) + 1).Select(index => _low + (index * step))];
    }

    public long[] Ticks { get; }

    /// <summary>Where a score lies, from 0 to 1.</summary>
    public double ShareOf(decimal score) => (double)(score - _low) / (_high - _low);
}
