namespace Rcpsv.Derived.Analysis;

/// <summary>
/// The idle units of one resource at some point of a <see cref="SlackSweep"/>, in lots by the time at which they are needed
/// next. Every lot but the last that a call touches is used up, so a call takes amortised logarithmic time.
/// </summary>
internal sealed class FreeUnits
{
    private readonly SortedSet<int> _times = [];
    private readonly Dictionary<int, int> _lots = [];

    public void Add(int units, int neededAt)
    {
        _times.Add(neededAt);
        _lots[neededAt] = _lots.GetValueOrDefault(neededAt) + units;
    }

    /// <summary>
    /// Takes units for work that would like to keep them until a time, and gives the time until which it can. It gets those
    /// that only just last, which leaves the others for work that can use them for longer.
    /// </summary>
    public int Take(int units, int until)
    {
        while (units > 0)
        {
            int latest = _times.Max;
            until = Math.Min(until, latest);
            int neededAt = _times.GetViewBetween(until, latest).Min;
            int taken = Math.Min(units, _lots[neededAt]);
            units -= taken;
            _lots[neededAt] -= taken;
            if (_lots[neededAt] == 0)
            {
                _lots.Remove(neededAt);
                _times.Remove(neededAt);
            }
        }

        return until;
    }
}
