using Rcpsv.Model;
using Rcpsv.Search.Heuristics;
using Rcpsv.Search.Variants;

namespace Rcpsv.Search.Improvement;

/// <summary>What a <see cref="Frame"/> asks of the work after a part, so that the part has something to gain.</summary>
/// <param name="Gain">By how much a part must lessen what is broken, or bring a due term forward.</param>
/// <param name="EndGain">How much sooner all work must be over: negative where a part may buy other gains with time.</param>
/// <param name="Due">The due date to bring forward, or -1.</param>
internal readonly record struct Push(int Gain, int EndGain, int Due = -1)
{
    // Where time is free, the room to move in.
    private const int PartsInSpareTime = 8;

    /// <summary>Aims at one of the things that the score of a candidate is made of.</summary>
    public static Push Draw(Instance instance, Candidate candidate, int gain, SeededRandom random)
    {
        if (instance.ScoresMakespan)
            return new(gain, gain);

        Goal goal = instance.Scoring!.Goal;
        Due[] dues = instance.Scoring.Dues;
        long room = Math.Min(goal.MostOf(Criteria.Makespan), instance.TimeWindows.Horizon) - candidate.Makespan;
        int spare = goal.Weights[Criteria.Makespan] > 0 ? 0 : (int)Math.Min(room, (candidate.Makespan / PartsInSpareTime) + 1);
        int due = dues.Length == 0 ? -1 : random.Below(dues.Length);
        if (due >= 0 && candidate.Aims!.Finishes[due] - dues[due].Time is > 0 and int late && random.Chance(0.7))
            return new(Math.Min(gain, late), -spare, due);
        if (goal.Weights[Criteria.Makespan] == 0)
            return new(gain, -spare);

        return new(gain, random.Below(4) switch { 0 => -(int)Math.Min(room, gain), 1 => 0, _ => gain });
    }
}
