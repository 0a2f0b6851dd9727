using Rcpsv.Model;
using Rcpsv.Search.Variants;

namespace Rcpsv.Search.Heuristics;

/// <summary>An activity list with a branch for every choice, and the schedule that they last gave.</summary>
internal sealed class Candidate(Instance instance)
{
    /// <summary>All the jobs, those that do not run included, each after its predecessors.</summary>
    public readonly int[] Order = new int[instance.Jobs.Length];

    /// <summary>For a member of a population, whose <see cref="Order"/> is by start: the same jobs by end.</summary>
    public readonly int[] OrderByEnd = new int[instance.Jobs.Length];

    /// <summary>By choice: the branch that is taken if the choice is reached.</summary>
    public readonly int[] Picks = new int[instance.Choices.Length];

    /// <summary>By job, as follows from the picks: the mode, or <see cref="Timing.Absent"/>.</summary>
    public readonly int[] Modes = new int[instance.Jobs.Length];

    /// <summary>By job. One that does not run takes no time and keeps a place between its neighbours.</summary>
    public readonly int[] Starts = new int[instance.Jobs.Length];

    /// <summary>Null for an instance without a scoring.</summary>
    public readonly Aims? Aims = instance.Scoring is null ? null : new(instance);

    public Score Score = Score.Unknown;

    /// <summary>The end of the last activity, after a forward pass.</summary>
    public int Makespan;

    /// <summary>Whether the last forward pass cut a job short. Then the starts are no schedule, and the score a guess.</summary>
    public bool IsApproximate;

    /// <summary>A job that does not run takes no time.</summary>
    public int EndOf(int job) => instance.EndOf(job, Modes, Starts[job]);

    public int TimeOf(TimePoint point) => point.IsEnd ? EndOf(point.Job) : Starts[point.Job];

    /// <summary>By how much a job misses its deadline or its pin.</summary>
    public int LatenessOf(int job) => Modes[job] == Timing.Absent ? 0
        : Math.Max(0, Math.Max(EndOf(job) - instance.Jobs[job].Deadline, Starts[job] - instance.Jobs[job].LatestStart));

    /// <summary>Sets a job's mode, and the pick that stands for it.</summary>
    public void SetMode(int job, int mode)
    {
        Modes[job] = mode;
        int branch = instance.Modes[mode].Branch;
        if (instance.Jobs[job].ModeCount > 1)
            Picks[instance.Branches[branch].Choice] = branch;
    }

    public void CopyFrom(Candidate other)
    {
        other.Order.CopyTo(Order, 0);
        other.OrderByEnd.CopyTo(OrderByEnd, 0);
        other.Picks.CopyTo(Picks, 0);
        other.Modes.CopyTo(Modes, 0);
        other.Starts.CopyTo(Starts, 0);
        Aims?.CopyFrom(other.Aims!);
        Score = other.Score;
        Makespan = other.Makespan;
        IsApproximate = other.IsApproximate;
    }

    /// <summary>Straight after a forward pass: passes it on if it is the best so far, unless it is approximate.</summary>
    public void ReportTo(SearchResult result)
    {
        if (Score < result.Score && !IsApproximate)
            result.Improve(Score, Score.IsFeasible ? ToTiming() : null);
    }

    /// <summary>Only for a candidate that is neither broken nor approximate, after a forward pass.</summary>
    public Timing ToTiming() => new(instance, [.. Modes], [.. Starts], Makespan) { Score = Score };
}
