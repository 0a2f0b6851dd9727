namespace Rcpsv.Derived.Analysis;

/// <summary>
/// The idle units of one resource at some point of a <see cref="SlackSweep"/>, in lots by when and by whom they are needed next.
/// Every lot but the last that a call touches is used up, so a call takes amortised logarithmic time.
/// </summary>
internal sealed class FreeUnits
{
    /// <summary>In place of an activity, for units that downtime needs next, or nothing.</summary>
    public const int NoActivity = -1;

    private readonly SortedSet<(int Time, int Activity)> _needs = [];
    private readonly Dictionary<(int Time, int Activity), int> _lots = [];

    public void Add(int units, int neededAt, int neededBy)
    {
        _needs.Add((neededAt, neededBy));
        _lots[(neededAt, neededBy)] = _lots.GetValueOrDefault((neededAt, neededBy)) + units;
    }

    /// <summary>
    /// Takes units for work that would like to keep them until a time, and gives the time until which it can. It gets those
    /// that only just last, which leaves the others for work that can use them for longer.
    /// </summary>
    /// <param name="units">How many.</param>
    /// <param name="until">The time.</param>
    /// <param name="heirs">Gains the activities that need these units next.</param>
    public int Take(int units, int until, List<int>? heirs = null)
    {
        while (units > 0)
        {
            (int Time, int Activity) latest = _needs.Max;
            until = Math.Min(until, latest.Time);
            (int Time, int Activity) need = _needs.GetViewBetween((until, NoActivity), latest).Min;
            int taken = Math.Min(units, _lots[need]);
            units -= taken;
            _lots[need] -= taken;
            if (need.Activity != NoActivity)
                heirs?.Add(need.Activity);
            if (_lots[need] == 0)
            {
                _lots.Remove(need);
                _needs.Remove(need);
            }
        }

        return until;
    }
}
