using Rcpsv.Model.Timelines;

namespace Rcpsv.Search.Bounds;

/// <summary>
/// The first stretches between a resource's breaks, as bins for work that cannot pause. Lengths are rounded by
/// <see cref="Measure.Round(long, long, int)"/>, so that time which no job can fill does not count: a day of eight hours holds
/// one job of five. Of the time after these stretches it knows nothing, so all that is left may be done as they end.
/// </summary>
internal sealed class StretchSupply : ISupply
{
    private readonly int[] _starts;
    private readonly int[] _lengths;
    private readonly long[] _workBefore;
    private readonly int _longest;
    private readonly int _capacity;
    private readonly int _rounding;

    /// <param name="stretches">At least one, in order of time.</param>
    /// <param name="capacity">Each unit has every stretch to itself.</param>
    /// <param name="rounding">From 1 to <see cref="Measure.Roundings"/>.</param>
    public StretchSupply(List<(int Start, int Length)> stretches, int capacity, int rounding)
    {
        _starts = [.. stretches.Select(stretch => stretch.Start)];
        _lengths = [.. stretches.Select(stretch => stretch.Length)];
        _longest = _lengths.Max();
        _capacity = capacity;
        _rounding = rounding;
        _workBefore = new long[_starts.Length + 1];
        for (int stretch = 0; stretch < _starts.Length; stretch++)
            _workBefore[stretch + 1] = _workBefore[stretch] + WorkIn(_lengths[stretch]);
    }

    public int CalendarCount => 0;

    public long WorkBy(int time)
    {
        if (time <= _starts[0])
            return 0;

        int stretch = Branchless.LastUpTo(_starts, _starts.Length, time);
        return _workBefore[stretch] + WorkIn(Math.Min(time - _starts[stretch], _lengths[stretch]));
    }

    public long TimeFor(long work) => ISupply.Bisect(this, work, early: 0, enough: _starts[^1] + _lengths[^1]);

    private long WorkIn(int length) => _capacity * Measure.Round(length, _longest, _rounding);
}
