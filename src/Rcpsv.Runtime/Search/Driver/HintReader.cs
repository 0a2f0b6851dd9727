using Rcpsv.Metering;
using Rcpsv.Model;
using Rcpsv.Search.Heuristics;
using Rcpsv.Search.Variants;

namespace Rcpsv.Search.Driver;

/// <summary>
/// Carries a schedule over to a problem that may have changed since: takes the alternatives that match it best by id, and
/// schedules their activities in its order. While the schedule still fits, no activity ends up later than in it.
/// </summary>
/// <param name="problem">The problem as it is now.</param>
/// <param name="hint">The old schedule.</param>
/// <param name="open">The instance to schedule, with every choice open; or null for one of just the alternatives taken.</param>
internal sealed class HintReader(Problem problem, Schedule hint, Instance? open = null)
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
        Instance instance = open ?? new InstanceBuilder(problem).Build(row);
        int[] modes = ModesOf(instance, row);

        // New work and junctions get time 0, and so follow straight on their predecessors.
        int[] starts = Array.ConvertAll(modes, mode => OldActivity(instance, mode)?.Start ?? 0);
        for (int job = 0; problem.Workforce is not null && job < modes.Length; job = instance.CrewEndOf(job))
            KeepCrew(instance, job, modes);

        var candidate = new Candidate(instance);
        var construction = new Construction(new(instance, 0, meter), random, meter);
        construction.Adopt(candidate, new(instance, modes, starts, hint.Makespan));
        if (!candidate.Score.IsFeasible && !instance.IsPlain)
            construction.Scheduler.Forward(candidate, new(Reconsidered: 1, PriceWeight: 1));
        return candidate.Score.IsFeasible ? candidate.ToTiming() : null;
    }

    /// <summary>By job. Where the row says nothing, as of picks from a pool, the first mode serves.</summary>
    private static int[] ModesOf(Instance instance, int[] row)
    {
        HashSet<int> alternatives = [.. row];
        bool[] taken = new bool[instance.Branches.Length];
        taken[0] = true;
        foreach (OpenChoice choice in instance.Choices)
        {
            int count = choice.EndBranch - choice.FirstBranch;
            int chosen = Array.FindIndex(instance.Branches, choice.FirstBranch, count, each => alternatives.Contains(each.Node));
            taken[Math.Max(choice.FirstBranch, chosen)] = taken[choice.Parent];
        }

        return Array.ConvertAll(instance.Jobs, job =>
            Array.FindIndex(instance.Modes, job.FirstMode, job.ModeCount, mode => taken[mode.Branch]));
    }

    private ScheduledActivity? OldActivity(Instance instance, int mode) =>
        mode != Timing.Absent && instance.Modes[mode].Node is >= 0 and int node && hint.Contains(_outline.IdOf(node))
            ? hint[_outline.IdOf(node)]
            : null;

    /// <summary>Gives a lead and its seats the modes of those who did the work in the hint, if they still can.</summary>
    private void KeepCrew(Instance instance, int lead, int[] modes)
    {
        Workforce workforce = problem.Workforce!;
        if (OldActivity(instance, modes[lead]) is not { Uses: var used }
            || workforce.AssignmentOf(instance.Modes[modes[lead]].Node) is not { Seats: [_, ..] seats })
        {
            return;
        }

        int[]? picks = Seating.Match(
            seats, resource => (workforce.Alike[resource] ?? [resource]).Count(one => used.ContainsKey(_outline.Resources[one])));
        for (int seat = 0; picks is not null && seat < seats.Length; seat++)
            modes[lead + seat] += Array.IndexOf(seats[seat], picks[seat]);
    }
}
