using Rcpsv.Metering;
using Rcpsv.Model;
using Rcpsv.Search.Heuristics;
using Rcpsv.Search.Variants;

namespace Rcpsv.Search.Improvement;

/// <summary>
/// Local search for fewer changes to an old plan. Some activities that have moved claim their old places back. The others have
/// moved anyway, so they go as late in the list as their successors let them, and fill the gaps between those that stay.
/// </summary>
internal sealed class OldPlaceSearch(Instance instance, CurrentSolution current, SeededRandom random, Meter meter) : ILocalSearch
{
    private readonly OldPlace[] _places = Array.FindAll(instance.Scoring!.OldPlaces, place => place.Modes.Length > 0);
    private readonly List<OldPlace> _lost = [];

    public static bool Suits(Instance instance) => instance.Scoring is { OldPlaces.Length: > 0 };

    public void Step(SearchResult result)
    {
        Candidate neighbour = current.BeginNeighbour();
        int[] aims = neighbour.Aims!.Starts!;
        meter.Spend(2 * WorkCost.Prioritize(instance.Size));
        _lost.Clear();
        _lost.AddRange(
            _places.Where(place => aims[LeadOf(place)] == Aims.Any && neighbour.Modes[LeadOf(place)] != Timing.Absent));
        if (_lost.Count == 0)
            return;

        // They are in order of time, and those that are near each other hold each other up.
        int first = random.Below(_lost.Count);
        int end = Math.Min(_lost.Count, first + random.AnyScaleUpTo(_lost.Count));
        double share = random.Chance(0.5) ? 1 : random.Fraction();
        for (int i = first; i < end; i++)
        {
            if (i == first || random.Chance(share))
                Reclaim(neighbour, aims, _lost[i]);
        }

        MakeWay(neighbour, aims, yields: random.Chance(0.5));
        current.OfferAsListed(result, new(Reconsidered: random.Chance(0.5) ? 1 : 0, PriceWeight: 1));
    }

    private int LeadOf(OldPlace place) => instance.Modes[place.Modes[0]].Job;

    private void Reclaim(Candidate neighbour, int[] aims, OldPlace place)
    {
        int lead = LeadOf(place);
        for (int i = place.Modes.Length - 1; i >= 0; i--)
        {
            int job = instance.Modes[place.Modes[i]].Job;
            if (instance.LeadOf(job) == lead)
                neighbour.SetMode(job, place.Modes[i]);
        }

        neighbour.Starts[lead] = Math.Max(0, place.Start - 1);
        aims[lead] = place.Start;
    }

    /// <summary>Lists the jobs that have moved no later than their successors need them, and with a yield no sooner.</summary>
    private void MakeWay(Candidate neighbour, int[] aims, bool yields)
    {
        int[] starts = neighbour.Starts;
        for (int job = starts.Length - 1; job >= 0; job--)
        {
            if (aims[job] != Aims.Any)
                continue;

            long latest = yields ? instance.TimeWindows.LatestEnds[job] - (long)instance.TimeWindows.Shortest[job] : starts[job];
            foreach ((int next, int lag) in instance.Successors[job])
                latest = Math.Min(latest, (long)starts[next] - lag - instance.TimeWindows.Shortest[job]);
            starts[job] = (int)Math.Clamp(latest, 0, Math.Min(2L * neighbour.Makespan, ProcessingTime.EndOfTime));
        }
    }
}
