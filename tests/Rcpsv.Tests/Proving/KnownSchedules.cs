using Rcpsv.Metering;
using Rcpsv.Model;
using Rcpsv.Search.Heuristics;
using Rcpsv.Search.Variants;
using Rcpsv.Tests.Solving;
using Rcpsv.Verification;

namespace Rcpsv.Tests.Proving;

/// <summary>
/// Schedules of an instance that the verifier accepts: short and long ones, and ones that are not active, since only work that
/// starts late can refute a wrong upper bound.
/// </summary>
internal static class KnownSchedules
{
    private const int Samples = 40;
    private const int MovesPerSample = 30;

    public static List<Timing> Of(Variant variant, Random random)
    {
        Meter meter = Examples.Unhurried();
        var construction = new Construction(variant, new(random.Next(), 0), meter);
        var candidate = new Candidate(variant.Instance);
        List<Timing> known = [];
        for (int sample = 0; sample < Samples; sample++)
        {
            construction.Sample(candidate, noise: 1);
            for (int round = 0; round < sample % 3; round++)
                construction.Scheduler.Justify(candidate);
            if (!candidate.Score.IsFeasible)
                continue;

            Timing first = candidate.ToTiming();
            known.AddRange(variant.Instance.IsPlain ? Walk(first, random) : Delay(first, construction, random));
        }

        return known;
    }

    /// <summary>Moves one activity at a time, and keeps each move that leaves a schedule.</summary>
    private static IEnumerable<Timing> Walk(Timing timing, Random random)
    {
        Timing moved = timing;
        for (int move = 0; move < MovesPerSample; move++)
        {
            Schedule schedule = moved.ToSchedule();
            moved = (moved with { Makespan = schedule.Makespan }).ScoredFor(timing.Instance);
            if (Verifier.Check(timing.Instance.Problem.Facts, schedule.Row, schedule.Starts).Count == 0 && MeetsCeilings(moved))
            {
                timing = moved;
                yield return timing;
            }

            int[] starts = [.. timing.Starts];
            int job = random.Next(starts.Length);
            starts[job] = Math.Max(0, starts[job] + random.Next(-1, 5));
            moved = timing with { Starts = starts };
            PlaceJunctions(moved);
        }
    }

    /// <summary>Where lags or shifts tie jobs together, a pass carries the others along with the one that is delayed.</summary>
    private static IEnumerable<Timing> Delay(Timing timing, Construction construction, Random random)
    {
        var candidate = new Candidate(timing.Instance);
        for (int move = 0; move < MovesPerSample; move++)
        {
            Verifier.Verified(timing.ToSchedule(), timing.Instance.Problem.Facts);
            yield return timing;

            int[] starts = [.. timing.Starts];
            int job = random.Next(starts.Length);
            starts[job] = Math.Max(0, starts[job] + random.Next(-1, 5));

            // The prover takes junctions to be as early as they can be.
            starts = [.. starts.Zip(
                timing.Instance.Jobs, (start, facts) => facts is { Kind: JobKind.Work, IsPinned: false } ? start : 0)];
            construction.Adopt(candidate, timing with { Starts = starts });
            timing = candidate.Score.IsFeasible ? candidate.ToTiming() : timing;
        }
    }

    /// <summary>The verifier knows nothing of them, whether they stand as sums, or as deadlines and capacities.</summary>
    private static bool MeetsCeilings(Timing timing)
    {
        Instance instance = timing.Instance;
        int[] running = [.. Enumerable.Range(0, timing.Modes.Length).Where(job => timing.Modes[job] != Timing.Absent)];
        return instance.Problem.Criteria is null || (timing.Score.IsFeasible && running.All(IsWithinLimits));

        bool IsWithinLimits(int job) => timing.EndOf(job) <= instance.Jobs[job].Deadline
            && instance.Demands[timing.Modes[job]].ToArray().All(demand => instance.Capacities[demand.Resource] >= running
                .Where(other => timing.Starts[other] <= timing.Starts[job] && timing.Starts[job] < timing.EndOf(other))
                .Sum(other => instance.UnitsOf(timing.Modes[other], demand.Resource)));
    }

    private static void PlaceJunctions(Timing timing)
    {
        Instance instance = timing.Instance;
        for (int job = 0; job < instance.Jobs.Length; job++)
        {
            if (instance.Jobs[job].Kind != JobKind.Work)
            {
                timing.Starts[job] = instance.Predecessors[job].ToArray().Where(arc => timing.Modes[arc.Job] != Timing.Absent)
                    .Select(arc => timing.EndOf(arc.Job) + arc.Lag).Append(instance.Jobs[job].Release).Max();
            }
        }
    }
}
