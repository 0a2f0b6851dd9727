using Rcpsv.Metering;
using Rcpsv.Model;
using Rcpsv.Search.Heuristics;
using Rcpsv.Search.Variants;

namespace Rcpsv.Search.Improvement;

/// <summary>
/// Local search aimed at the jobs that end last: they move ahead in the list with all that they wait for. A step costs a few
/// passes, and can move work across the whole project.
/// </summary>
internal sealed class PrioritySearch(Instance instance, CurrentSolution current, SeededRandom random, Meter meter)
    : ILocalSearch
{
    private const double ChanceOfNewModes = 0.7;

    private readonly List<int> _last = [];

    public void Step(SearchResult result)
    {
        Candidate neighbour = current.BeginNeighbour();
        FindLast(neighbour);
        int count = _last.Count == 0 ? 0 : random.AnyScaleUpTo(2 * _last.Count);
        for (int i = 0; i < count; i++)
            Promote(neighbour, _last[random.Below(_last.Count)]);
        PromotePredecessors(neighbour);
        meter.Spend(WorkCost.Prioritize(instance.Size));

        bool reconsiders = instance.Modes.Length > instance.Jobs.Length && random.Chance(ChanceOfNewModes);
        current.Offer(result, reconsiders ? new(1.0 / random.AnyScaleUpTo(16), current.Construction.PriceWeight()) : default);
    }

    private void FindLast(Candidate candidate)
    {
        _last.Clear();
        for (int job = 0; job < instance.Jobs.Length; job++)
        {
            if (candidate.EndOf(job) == candidate.Makespan)
                _last.Add(job);
        }
    }

    /// <summary>Moves a job ahead, but not to before it could start.</summary>
    private void Promote(Candidate neighbour, int job)
    {
        int start = current.Candidate.Starts[job];
        int room = start - instance.TimeWindows.Heads[job];
        neighbour.Starts[job] = room <= 0 ? start : start - random.Between(1, room);
    }

    private void PromotePredecessors(Candidate neighbour)
    {
        int[] starts = neighbour.Starts;
        for (int job = starts.Length - 1; job >= 0; job--)
        {
            if (starts[job] == current.Candidate.Starts[job])
                continue;

            foreach ((int before, int lag) in instance.Predecessors[job])
                starts[before] = Math.Clamp(starts[job] - lag - instance.TimeWindows.Shortest[before], 0, starts[before]);
        }
    }
}
