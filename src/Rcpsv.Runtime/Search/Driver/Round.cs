using Rcpsv.Metering;
using Rcpsv.Model;
using Rcpsv.Search.Heuristics;

namespace Rcpsv.Search.Driver;

/// <summary>The plan for one round of the search. It depends on counted work alone.</summary>
internal readonly struct Round(long quota, double provingShare, bool together)
{
    public const long SmallestQuota = 60_000;

    // A solve that is over by this much work starts no thread.
    private const long TicksBeforeThreads = 2_500_000;

    // On a small project the prover is done before there is even a population.
    private const long TicksOfQuickProofs = 1_000_000;

    // Most proofs that come at all have come by now.
    private const long TicksOfEvenShares = 250_000_000;

    private const double MostJobsInReach = 64;
    private const double FurtherReach = 3;
    private const double WidestGapInReach = 0.015;
    private const double WidestGapOfSum = 0.1;

    // Even then a prover raises the bound.
    private const double LeastReach = 0.15;

    /// <summary>The ticks for each worker.</summary>
    public readonly long Quota = quota;

    /// <summary>The share of the work that goes to proofs; the rest improves schedules.</summary>
    public readonly double ProvingShare = provingShare;

    /// <summary>Whether every worker takes part, or only the first.</summary>
    public readonly bool Together = together;

    /// <param name="spent">The ticks so far.</param>
    /// <param name="lastGain">The ticks at which the score last fell by enough to count.</param>
    /// <param name="gainFromProof">Whether a prover did that.</param>
    public static Round After(long spent, long lastGain, bool gainFromProof)
    {
        // Short rounds spread news quickly, and long ones lose less to waiting for the slowest worker.
        bool together = spent >= TicksBeforeThreads;
        long quota = Math.Clamp(spent / (together ? 16 : 3), SmallestQuota, Pause.MostTicksBetween);

        // The longer the best schedule has stood, the likelier it is optimal, and only a proof is missing.
        double share = (spent / (lastGain + 1.0)) switch
        {
            _ when spent < TicksOfQuickProofs => 1,
            > 20 when spent > TicksOfEvenShares / 4 => 0.9,
            _ when spent < TicksOfEvenShares || gainFromProof => 0.5,
            > 8 => 0.5,
            _ => 0.15,
        };
        return new(quota, share, together);
    }

    /// <summary>
    /// How likely a proof is beside one for a small project. It has to rule out all that lies between the bound and the best
    /// score, which on a large project is out of reach unless that gap is narrow.
    /// </summary>
    public static double ReachOfProof(Instance instance, Score bound, Score best, long spent)
    {
        double gap = 1 - ((double)bound.Value / best.Value);
        double bySize = Math.Pow(MostJobsInReach / instance.Jobs.Length, 2);

        // An early try costs little, and on machines the order of each pair settles much at once.
        if (instance.ScoresMakespan && best.IsFeasible && (spent < TicksOfEvenShares || MachineOrders.Suit(instance)))
            bySize *= FurtherReach;

        // The bound on a sum can stay far off until the very end of a proof, but not for long in one that comes at all.
        if (!instance.ScoresMakespan && best.IsFeasible)
            bySize = Math.Min(4 * bySize, spent < TicksOfEvenShares ? 1 : WidestGapOfSum / gap);

        // Of an old plan, only what moves has to be searched.
        if (instance.Scoring is { OldPlaces.Length: > 0 } && best.IsFeasible)
            bySize = Math.Max(bySize, Math.Pow(MostJobsInReach / best.Value, 2));
        return Math.Clamp(Math.Max(bySize, WidestGapInReach / gap), LeastReach, 1);
    }

    public Round Within(double reach) => new(Quota, ProvingShare * reach, Together);
}
