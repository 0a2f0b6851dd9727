namespace Rcpsv.Search.Improvement;

/// <summary>
/// Divides work among methods by what they have gained of late. Each gets work in proportion to its recent gains plus a prior,
/// so the one that gains most for its work takes over, and all come back to their priors when none gains.
/// </summary>
/// <param name="trial">The ticks that it takes to try a method. Any but the first waits until its share covers that.</param>
/// <param name="priors">By method: its share when nothing pays.</param>
internal sealed class AdaptiveMix(long trial, double[] priors)
{
    // What is remembered fades over this part of all the work so far.
    private const double Memory = 0.15;

    private readonly double[] _ticks = new double[priors.Length];
    private readonly double[] _gains = new double[priors.Length];
    private double _allTicks;
    private double _typicalGain;

    public int Next()
    {
        int next = 0;
        for (int method = 1; method < priors.Length; method++)
        {
            if (ClaimOf(method) > ClaimOf(next))
                next = method;
        }

        return next;
    }

    public void Record(int method, long ticks, double gain)
    {
        _allTicks += ticks + 1;
        double kept = 1 / (1 + (ticks / (Memory * _allTicks)));
        for (int each = 0; each < priors.Length; each++)
        {
            _ticks[each] *= kept;
            _gains[each] *= kept;
        }

        _ticks[method] += ticks + 1;
        if (gain <= 0)
            return;

        // Gains are counted in what is typical by now, since they shrink as the search goes on.
        _typicalGain = _typicalGain == 0 ? gain : (0.7 * _typicalGain) + (0.3 * gain);
        _gains[method] += gain / _typicalGain;
    }

    private double ClaimOf(int method) =>
        method > 0 && _allTicks * priors[method] < trial ? 0 : (_gains[method] + priors[method]) / (_ticks[method] + 1);
}
