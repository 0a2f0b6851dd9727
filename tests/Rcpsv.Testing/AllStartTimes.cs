namespace Rcpsv.Testing;

/// <summary>
/// The least makespan of a small term by trying every way to choose and every start time of every activity and dummy. It assumes
/// nothing about which schedules are worth trying, so it holds with maximum lags too.
/// </summary>
public sealed class AllStartTimes
{
    private readonly ReducedTerm _term;
    private readonly ReducedTerm.Gap[][] _gapsOf;
    private readonly int?[] _starts;

    // The leaves that run out of times most often are tried first, so that a few that clash are not met again under all the rest.
    private readonly int[] _failures;

    private AllStartTimes(ReducedTerm term)
    {
        _term = term;
        _gapsOf = [.. term.Leaves.Select((_, leaf) => Array.FindAll(term.Gaps, gap => gap.Leaves.Contains(leaf)))];
        _starts = new int?[term.Leaves.Length];
        _failures = new int[term.Leaves.Length];
    }

    private IEnumerable<int> Leaves => Enumerable.Range(0, _starts.Length);

    public static int? Optimum(Sketch sketch, Scenario? scenario = null) => Shortest(sketch, scenario)?.Makespan;

    /// <summary>A shortest schedule, or null where there is none.</summary>
    public static (int Makespan, Dictionary<string, int> Starts)? Shortest(Sketch sketch, Scenario? scenario = null)
    {
        (int Makespan, Dictionary<string, int> Starts)? best = null;
        foreach (ReducedTerm term in ReducedTerm.All(sketch, scenario ?? new()))
        {
            while (best?.Makespan != 0 && new AllStartTimes(term).Find(best?.Makespan - 1 ?? term.Horizon) is { } shorter)
                best = shorter;
        }

        return best;
    }

    private (int Makespan, Dictionary<string, int> Starts)? Find(int lastEnd)
    {
        int[][] times =
        [
            .. _term.Leaves.Select((step, leaf) => Enumerable.Range(0, _term.Horizon + 1)
                .Where(start => _term.Admits(leaf, start) && (!step.IsActivity || start + step.Term.Duration <= lastEnd))
                .ToArray()),
        ];
        if (!Extend(times))
            return null;

        int[] activities = [.. Leaves.Where(leaf => _term.Leaves[leaf].IsActivity)];
        return (
            activities.Select(leaf => _term.EndOf(leaf, _starts)).DefaultIfEmpty().Max(),
            activities.ToDictionary(leaf => _term.Leaves[leaf].Id!, leaf => _starts[leaf]!.Value));
    }

    private bool Extend(int[][] times)
    {
        int[] open = [.. Leaves.Where(leaf => _starts[leaf] is null).OrderByDescending(leaf => _failures[leaf])];
        if (open.Length == 0)
            return true;

        int[][] left = [.. times];
        foreach (int leaf in open)
        {
            left[leaf] = Array.FindAll(times[leaf], start => Allows(leaf, start));
            if (left[leaf].Length == 0)
            {
                _failures[leaf]++;
                return false;
            }
        }

        int next = open.MinBy(leaf => left[leaf].Length / (1.0 + _failures[leaf]));
        foreach (int start in left[next])
        {
            _starts[next] = start;
            if (Extend(left))
                return true;
        }

        _starts[next] = null;
        return false;
    }

    private bool Allows(int leaf, int start)
    {
        _starts[leaf] = start;
        bool allows = _gapsOf[leaf].All(gap => gap.Leaves.Any(end => _starts[end] is null) || _term.Shortfall(gap, _starts) <= 0)
            && _term.Fits(leaf, _starts);
        _starts[leaf] = null;
        return allows;
    }
}
