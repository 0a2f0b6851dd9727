using Rcpsv.Metering;
using Rcpsv.Model;
using Rcpsv.Search.Variants;

namespace Rcpsv.Search.Heuristics;

/// <summary>
/// Refines candidates by <see cref="TabuSearch"/> for as long as that pays. The tabu search does not see downtimes, which spoil
/// its work if they are many and not if they are few. So its results decide whether it goes on, and no fact of the project does.
/// </summary>
internal sealed class Refinement(Variant variant, SerialScheduler scheduler, SeededRandom random, Meter meter)
{
    private const int MostCredit = 8;

    private readonly TabuSearch _tabuSearch = new(variant, random, meter);
    private readonly Candidate _best = new(variant.Instance);

    // It rises with each candidate that is bettered, and falls with each that is spoiled.
    private int _credit = MostCredit / 2;
    private Score _first;

    public bool Pays => _credit > 0;

    public static bool Suits(Instance instance) =>
        instance.ScoresMakespan && instance.Jobs.Length <= TabuSearch.MostJobs && MachineOrders.Suit(instance);

    /// <summary>Starts from a candidate straight after an exact forward pass.</summary>
    public void Begin(Candidate candidate, SearchResult result, int patience)
    {
        // Unless the instance is plain, the list may run against the arcs, which the machine orders must not.
        if (!variant.Instance.IsPlain)
            scheduler.OrderByPriority(candidate);
        else
            scheduler.OrderByTimes(candidate);
        _best.CopyFrom(candidate);
        _first = candidate.Score;
        int aim = result.Score.IsFeasible ? result.Score.AsMakespan - 1 : candidate.Makespan;
        _tabuSearch.Begin(candidate, Math.Min(aim, variant.Instance.TimeWindows.Horizon), patience);
    }

    /// <summary>Returns false if the meter ran out first. The candidate then stands as after a forward pass.</summary>
    public bool Continue(Candidate candidate, SearchResult result)
    {
        bool isDone = _tabuSearch.Continue(candidate);
        Schedule(candidate);
        candidate.ReportTo(result);
        bool isSpoiled = candidate.Score > _best.Score;
        if (!isSpoiled)
            _best.CopyFrom(candidate);
        if (!isDone)
            return false;

        if (_best.Score < _first)
            _credit = Math.Min(MostCredit, _credit + 1);
        else if (isSpoiled)
            _credit--;

        if (isSpoiled)
        {
            candidate.CopyFrom(_best);
            Schedule(candidate);
        }

        return true;
    }

    private void Schedule(Candidate candidate)
    {
        scheduler.Prepare(candidate, repair: false);
        scheduler.Forward(candidate);
    }
}
