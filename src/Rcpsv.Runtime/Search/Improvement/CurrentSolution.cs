using Rcpsv.Model;
using Rcpsv.Search.Heuristics;
using Rcpsv.Search.Variants;

namespace Rcpsv.Search.Improvement;

/// <summary>
/// The candidate that the local searches work from. It may be broken. A neighbour that is no worse takes its place, so that they
/// drift across the wide plateaus of the makespan.
/// </summary>
internal sealed class CurrentSolution(Instance instance, Construction construction)
{
    private readonly Candidate _candidate = new(instance);
    private readonly Candidate _neighbour = new(instance);

    /// <summary>It has had an exact forward pass, and is ordered by start and by end.</summary>
    public Candidate Candidate => _candidate;

    /// <summary>It rises with every change.</summary>
    public long Version { get; private set; }

    public Construction Construction => construction;

    public SerialScheduler Scheduler => construction.Scheduler;

    /// <summary>A copy to change and then <see cref="Offer"/>.</summary>
    public Candidate BeginNeighbour()
    {
        _neighbour.CopyFrom(_candidate);
        return _neighbour;
    }

    /// <summary>Schedules the neighbour in the order of its starts, and moves to it if it is no worse.</summary>
    public void OfferAsListed(SearchResult result, PassOptions options = default)
    {
        Scheduler.OrderByPriority(_neighbour);
        Scheduler.Prepare(_neighbour, repair: false);
        Scheduler.Forward(_neighbour, options);
        Consider(result);
    }

    /// <summary>The same, and then again once it is justified.</summary>
    public void Offer(SearchResult result, PassOptions options = default)
    {
        OfferAsListed(result, options);
        Scheduler.Justify(_neighbour, options with { KeepsStarts = false });
        Consider(result);
    }

    public void MoveTo(Candidate member)
    {
        _candidate.CopyFrom(member);
        Version++;
    }

    public void MoveTo(Timing timing, SearchResult result)
    {
        construction.Adopt(_neighbour, timing);
        Consider(result);
    }

    private void Consider(SearchResult result)
    {
        if (_neighbour.Score > _candidate.Score || _neighbour.Score == Score.Unknown)
            return;

        _neighbour.ReportTo(result);
        Scheduler.OrderByTimes(_neighbour);
        MoveTo(_neighbour);
    }
}
