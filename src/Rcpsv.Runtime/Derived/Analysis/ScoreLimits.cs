using Rcpsv.Verification;

namespace Rcpsv.Derived.Analysis;

/// <summary>
/// What a delay must keep so that a schedule is worth no less: a term that is on time stays so, one that is late gets no later,
/// and a peak that was minimised gets no higher.
/// </summary>
internal sealed class ScoreLimits
{
    private readonly int[]? _latestEnds;

    public ScoreLimits(Schedule schedule)
    {
        Outline outline = schedule.Project.Outline;
        Capacities = [.. schedule.Project.Capacities];
        foreach (Summand summand in schedule.Objectives.SelectMany(objective => objective.Summands))
        {
            if (summand.Kind == ObjectiveKind.Peak)
                Capacities[summand.SubjectIn(outline)] = (int)Scorer.ValueOf(Objective.Peak(summand.Name!), schedule);
        }

        DueTerm[] priced = Array.FindAll(Scorer.DueTerms(schedule), term => term.Due.Weight > 0);
        Points = [.. priced.Where(term => !term.HasWork).Select(term => (term.Due.Node, term.Due.Time + term.Late))];
        if (priced.Length == 0)
            return;

        _latestEnds = new int[outline.Count];
        Array.Fill(_latestEnds, int.MaxValue);
        foreach (DueTerm term in priced.Where(term => term.HasWork))
            _latestEnds[term.Due.Node] = (int)Math.Min(_latestEnds[term.Due.Node], term.Due.Time + term.Late);
        for (int node = 1; node < outline.Count; node++)
            _latestEnds[node] = Math.Min(_latestEnds[node], _latestEnds[outline.Parents[node]]);
    }

    /// <summary>By resource: the most units that may be held at once.</summary>
    public readonly int[] Capacities;

    /// <summary>The terms that are due though no activity runs in them, each with its latest time.</summary>
    public readonly (int Node, long Latest)[] Points;

    public int LatestEndOf(int activity) => _latestEnds?[activity] ?? int.MaxValue;
}
