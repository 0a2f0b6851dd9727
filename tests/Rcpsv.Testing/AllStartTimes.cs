namespace Rcpsv.Testing;

/// <summary>
/// The least makespan of a small term by trying every way to choose and every start time and pick of every activity and dummy.
/// It assumes nothing about which schedules are worth trying, so it holds with maximum lags and changeovers too.
/// </summary>
public sealed class AllStartTimes
{
    private readonly ReducedTerm _term;
    private readonly ReducedTerm.Gap[][] _gapsOf;
    private readonly Booking?[] _bookings;

    // The leaves that run out of times most often are tried first, so that a few that clash are not met again under all the rest.
    private readonly int[] _failures;

    private AllStartTimes(ReducedTerm term)
    {
        _term = term;
        _gapsOf = [.. term.Leaves.Select((_, leaf) => Array.FindAll(term.Gaps, gap => gap.Leaves.Contains(leaf)))];
        _bookings = new Booking?[term.Leaves.Length];
        _failures = new int[term.Leaves.Length];
    }

    private IEnumerable<int> Leaves => Enumerable.Range(0, _bookings.Length);

    public static int? Optimum(Sketch sketch, Scenario? scenario = null) => Shortest(sketch, scenario)?.Makespan;

    /// <summary>The start times of a shortest schedule, or null where there is none.</summary>
    public static (int Makespan, Dictionary<string, int> Starts)? Shortest(Sketch sketch, Scenario? scenario = null) =>
        ShortestWithPicks(sketch, scenario) is (int makespan, var bookings)
            ? (makespan, bookings.ToDictionary(at => at.Key, at => at.Value.Start))
            : null;

    /// <summary>A shortest schedule, or null where there is none. With shifts or changeovers the term needs a deadline.</summary>
    public static (int Makespan, Dictionary<string, Booking> Bookings)? ShortestWithPicks(
        Sketch sketch, Scenario? scenario = null)
    {
        (int Makespan, Dictionary<string, Booking> Bookings)? best = null;
        foreach (ReducedTerm term in ReducedTerm.All(sketch, scenario ?? new()))
        {
            int horizon = !sketch.KeepsShiftsOrChangesOver ? term.Horizon
                : sketch.FinishBy ?? throw new ArgumentException("The term has no deadline.", nameof(sketch));
            Booking[][] all =
            [
                .. term.Leaves.Select((_, leaf) =>
                    Enumerable.Range(0, horizon + 1).SelectMany(start => term.BookingsAt(leaf, start)).ToArray()),
            ];
            while (best?.Makespan != 0 && new AllStartTimes(term).Find(all, best?.Makespan - 1 ?? horizon) is { } shorter)
                best = shorter;
        }

        return best;
    }

    private (int Makespan, Dictionary<string, Booking> Bookings)? Find(Booking[][] all, int lastEnd)
    {
        if (!Extend([.. _term.Leaves.Zip(all, (step, ways) => Array.FindAll(ways, it => !step.IsActivity || it.End <= lastEnd))]))
            return null;

        int[] activities = [.. Leaves.Where(leaf => _term.Leaves[leaf].IsActivity)];
        return (
            activities.Select(leaf => _bookings[leaf]!.End).DefaultIfEmpty().Max(),
            activities.ToDictionary(leaf => _term.Leaves[leaf].Id!, leaf => _bookings[leaf]!));
    }

    private bool Extend(Booking[][] ways)
    {
        int[] open = [.. Leaves.Where(leaf => _bookings[leaf] is null).OrderByDescending(leaf => _failures[leaf])];
        if (open.Length == 0)
            return true;

        Booking[][] left = [.. ways];
        foreach (int leaf in open)
        {
            left[leaf] = Array.FindAll(ways[leaf], booking => Allows(leaf, booking));
            if (left[leaf].Length == 0)
            {
                _failures[leaf]++;
                return false;
            }
        }

        int next = open.MinBy(leaf => left[leaf].Length / (1.0 + _failures[leaf]));
        foreach (Booking booking in left[next])
        {
            _bookings[next] = booking;
            if (Extend(left))
                return true;
        }

        _bookings[next] = null;
        return false;
    }

    private bool Allows(int leaf, Booking booking)
    {
        _bookings[leaf] = booking;
        bool allows = _gapsOf[leaf].All(gap => gap.Leaves.Any(end => _bookings[end] is null) || gap.Shortfall(_bookings) <= 0)
            && _term.Workplace.Fits(leaf, _bookings) && _term.Workplace.MayChangeOver(leaf, _bookings);
        _bookings[leaf] = null;
        return allows;
    }
}
