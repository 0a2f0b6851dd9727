using Rcpsv.Metering;
using Rcpsv.Model;
using Rcpsv.Search.Heuristics;
using Rcpsv.Search.Variants;

namespace Rcpsv.Search.Driver;

/// <summary>
/// Carries a schedule over to a problem that may have changed since: takes the alternatives that match it best by id, and
/// schedules their activities in its order. While the schedule still fits, no activity ends up later than in it.
/// </summary>
internal sealed class HintReader(Problem problem, Schedule hint)
{
    private readonly Outline _outline = problem.Outline;

    public Timing? Read(SeededRandom random, Meter meter)
    {
        int[] row = _outline.ClosestRow(problem.Allows, MeritOf);
        Timing? matched = Reschedule(row, random, meter);

        // Alternatives that hold the same ids can only be told apart by where they stand.
        if (!hint.Project.Outline.Kinds.AsSpan().SequenceEqual(_outline.Kinds)
            || !hint.Project.Outline.Parents.AsSpan().SequenceEqual(_outline.Parents)
            || hint.Row.AsSpan().SequenceEqual(row) || !Array.TrueForAll(hint.Row, problem.Allows))
        {
            return matched;
        }

        Timing? same = Reschedule(hint.Row, random, meter);
        return matched is null || same?.Score <= matched.Score ? same : matched;
    }

    private long MeritOf(int activity)
    {
        string id = _outline.IdOf(activity);
        if (!hint.Contains(id))
            return -2;

        return hint[id].Equals(new ScheduledActivity(problem.Project, activity, hint[id].Start)) ? 2 : 1;
    }

    private Timing? Reschedule(int[] row, SeededRandom random, Meter meter)
    {
        Instance instance = new InstanceBuilder(problem).Build(row);
        int[] modes = Array.ConvertAll(instance.Jobs, job => job.FirstMode);

        // New work and junctions get time 0, and so follow straight on their predecessors.
        int[] starts = Array.ConvertAll(
            modes, mode => instance.Modes[mode].Node is >= 0 and int node && hint.Contains(_outline.IdOf(node))
                ? hint[_outline.IdOf(node)].Start : 0);
        var candidate = new Candidate(instance);
        new Construction(new(instance, 0, meter), random, meter).Adopt(candidate, new(instance, modes, starts, hint.Makespan));
        return candidate.Score.IsFeasible ? candidate.ToTiming() : null;
    }
}
