using Rcpsv.Metering;
using Rcpsv.Model;
using Rcpsv.Search.Heuristics;
using Rcpsv.Search.Variants;

namespace Rcpsv.Search.Improvement;

/// <summary>
/// Squeaky wheel optimisation, for a schedule that meets every deadline and betters the current one. Jobs are listed by when they
/// are due. After each pass, those that were late count as due sooner, with all that they wait for, however good that pass was.
/// </summary>
internal sealed class DeadlineRepair(Instance instance, CurrentSolution current, SeededRandom random, Meter meter)
    : ILocalSearch
{
    private const int PassesPerRun = 60;

    private readonly int[] _dueDates = new int[instance.Jobs.Length];
    private readonly int[] _blame = new int[instance.Jobs.Length];
    private int _passes;

    private int Aim =>
        Math.Min(instance.ScoresMakespan ? current.Candidate.Score.AsMakespan - 1 : int.MaxValue, instance.TimeWindows.Horizon);

    public void Step(SearchResult result)
    {
        if (_passes % PassesPerRun == 0)
            Restart();
        _passes++;

        Candidate neighbour = current.BeginNeighbour();
        _dueDates.CopyTo(neighbour.Starts, 0);
        meter.Spend(WorkCost.Prioritize(instance.Size));
        current.OfferAsListed(result, new(Reconsidered: 1, PriceWeight: 1));
        int aim = Aim;
        for (int job = _blame.Length - 1; job >= 0; job--)
        {
            int lateness = Math.Max(neighbour.LatenessOf(job), neighbour.EndOf(job) - aim);
            _blame[job] = lateness == 0 ? 0 : random.Between(1, lateness + 1);
            foreach (Arc arc in instance.Successors[job])
                _blame[job] = Math.Max(_blame[job], _blame[arc.Job]);
            _dueDates[job] = Math.Max(0, _dueDates[job] - _blame[job]);
        }
    }

    private void Restart()
    {
        // Work also waits for resources, by a share that only trying shows.
        double stretch = 0.5 + (2 * random.Fraction());
        int horizon = instance.TimeWindows.Horizon;

        // This leaves room to move ahead of work that is due at once.
        long offset = Math.Min(horizon, int.MaxValue - horizon);
        for (int job = _dueDates.Length - 1; job >= 0; job--)
        {
            Job facts = instance.Jobs[job];
            double due = offset + Math.Min(Math.Min(facts.Deadline, facts.LatestStart), Aim);
            foreach (Arc arc in instance.Successors[job])
                due = Math.Min(due, _dueDates[arc.Job] - (stretch * arc.Lag));
            _dueDates[job] = (int)Math.Max(0, due - (stretch * instance.TimeWindows.Shortest[job]));
        }
    }
}
