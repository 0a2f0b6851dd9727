namespace Rcpsv.Testing;

/// <summary>
/// The best scores of a small term by trying every way to choose and every start time and pick of every activity and dummy.
/// It assumes nothing about which schedules are worth trying, so it holds with maximum lags and changeovers too.
/// </summary>
public sealed class AllStartTimes
{
    private static readonly Comparer<long[]> InTurn = Comparer<long[]>.Create((a, b) => a.AsSpan().SequenceCompareTo(b));

    private readonly ReducedTerm _term;
    private readonly ReducedTerm.Gap[][] _gapsOf;
    private readonly Booking?[] _bookings;
    private readonly Scoring _scoring;
    private readonly List<Found> _front;

    // The leaves that run out of times most often are tried first, so that a few that clash are not met again under all the rest.
    private readonly int[] _failures;

    private AllStartTimes(ReducedTerm term, SketchObjective[] objectives, List<Found> front)
    {
        _term = term;
        _scoring = new(term, objectives);
        _front = front;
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
        Sketch sketch, Scenario? scenario = null) =>
        Search(new(sketch, scenario ?? new(), SketchObjective.Makespan)) is [var only]
            ? ((int)only.Scores[0], only.Bookings)
            : null;

    /// <summary>The best score for each objective in turn, or null where there is no schedule.</summary>
    public static long[]? Best(SketchProblem problem) => Front(problem).FirstOrDefault();

    /// <summary>All scores that no schedule betters in one without worsening another, by the rising first and so on.</summary>
    public static long[][] Front(SketchProblem problem) => [.. Search(problem).Select(found => found.Scores).Order(InTurn)];

    private static List<Found> Search(SketchProblem problem)
    {
        (Sketch sketch, Scenario scenario, SketchObjective[] objectives) = problem;
        int lastOld = objectives.SelectMany(sum => sum.Summands).SelectMany(it => it.OldStarts.Values).DefaultIfEmpty().Max();
        List<Found> front = [];
        foreach (ReducedTerm term in ReducedTerm.All(sketch, scenario))
        {
            int horizon = !sketch.KeepsShiftsOrChangesOver ? Math.Min(term.Horizon + lastOld, sketch.FinishBy ?? int.MaxValue)
                : sketch.FinishBy ?? throw new ArgumentException("The term has no deadline.", nameof(problem));
            Booking[][] all =
            [
                .. term.Leaves.Select((_, leaf) =>
                    Enumerable.Range(0, horizon + 1).SelectMany(start => term.BookingsAt(leaf, start)).ToArray()),
            ];
            while (new AllStartTimes(term, objectives, front).Find(all) is { } better)
            {
                front.RemoveAll(found => Scoring.IsNoWorse(better.Scores, found.Scores));
                front.Add(better);
            }
        }

        return front;
    }

    /// <summary>A schedule that is better in some score than each found so far.</summary>
    private Found? Find(Booking[][] all) => Extend(all)
        ? new(_scoring.Of(_bookings), _term.Activities.ToDictionary(leaf => _term.Leaves[leaf].Id!, leaf => _bookings[leaf]!))
        : null;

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
            && MayBeBetter() && _term.Workplace.Fits(leaf, _bookings) && _term.Workplace.MayChangeOver(leaf, _bookings);
        _bookings[leaf] = null;
        return allows;
    }

    private bool MayBeBetter()
    {
        long[] least = _scoring.Of(_bookings);
        return !_front.Exists(found => Scoring.IsNoWorse(found.Scores, least));
    }

    private sealed record Found(long[] Scores, Dictionary<string, Booking> Bookings);
}
