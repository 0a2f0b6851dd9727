using Rcpsv.Metering;
using Rcpsv.Model;

namespace Rcpsv.Search.Heuristics;

/// <summary>The last step of a solve: no job can then start earlier, while the others stay, and keep the scores.</summary>
internal sealed class Tightening(Instance instance, Meter meter)
{
    // Each attempt is a pass, and the time limit has been reached by now.
    private const long MostTicksOnTies = 20_000_000;

    private readonly Construction _construction = new(new(instance, 0, meter), new(0, 0), meter);
    private readonly Candidate _candidate = new(instance);

    /// <param name="timing">Where its instance has a scoring, the ceilings of that hold every score.</param>
    /// <param name="meter">It is never interrupted.</param>
    public static Timing Of(Timing timing, Meter meter)
    {
        if (timing.Instance is { IsPlain: true, Scoring: null })
            return timing;

        var tightening = new Tightening(timing.Instance, meter);
        Timing tight = tightening.Tighten(timing, loosen: null)!;
        return timing.Instance.Scoring is { IsRegular: false } ? tightening.SettleTies(tight) : tight;
    }

    /// <summary>Null if loosening the aims breaks a ceiling.</summary>
    private Timing? Tighten(Timing timing, Action<Aims>? loosen)
    {
        // Only a new pass moves jobs that are tied to each other, but it may do worse.
        _construction.Adopt(_candidate, timing);
        _construction.Scheduler.Forward(_candidate);
        if (loosen is not null || _candidate.Score > timing.Score)
            _construction.Adopt(_candidate, timing);
        if (loosen is not null)
        {
            // The pass leaves its own aims behind.
            loosen(_candidate.Aims!);
            _construction.Scheduler.Forward(_candidate, new() { KeepsStarts = true });
            loosen(_candidate.Aims!);
        }

        if (_candidate.Score.IsFeasible)
            _construction.Scheduler.Tighten(_candidate);
        return _candidate.Score.IsFeasible ? _candidate.ToTiming() : null;
    }

    /// <summary>In a sum, what an earlier start gains may just pay for the old place it leaves, or a higher peak.</summary>
    private Timing SettleTies(Timing timing)
    {
        long end = meter.Ticks + MostTicksOnTies;
        bool moved = Array.Exists(instance.Scoring!.Goal.Ceilings, ceiling => ceiling.Weights.Count(weight => weight > 0) > 1);
        while (moved && meter.Ticks < end)
        {
            Timing before = timing;
            foreach (Action<Aims> loosen in Loosenings(before).TakeWhile(_ => meter.Ticks < end))
            {
                if (Tighten(timing, loosen) is { } tighter && SumOfStarts(tighter) < SumOfStarts(timing))
                    timing = tighter;
            }

            moved = timing != before;
        }

        return timing;
    }

    private IEnumerable<Action<Aims>> Loosenings(Timing timing)
    {
        Scoring scoring = instance.Scoring!;
        int[] jobs = [Scorecard.None, .. Scorecard.Of(timing).Keepers.Where(job => job != Scorecard.None)];
        int mostRise = scoring.Peaks.Length == 0 ? 0 : instance.Demands.Items.Select(demand => demand.Units).Append(0).Max();
        foreach (int job in jobs)
        {
            for (int rise = job == Scorecard.None ? 1 : 0; rise <= mostRise; rise++)
                yield return Loosening(job, rise);
        }
    }

    private Action<Aims> Loosening(int job, int rise) => aims =>
    {
        if (job != Scorecard.None)
            aims.Starts![job] = Aims.Any;
        for (int peak = 0; peak < aims.Levels.Length; peak++)
        {
            int resource = instance.Scoring!.ResourceOfPeak(peak);
            aims.Levels[peak] = (int)Math.Min((long)aims.Levels[peak] + rise, instance.Capacities[resource]);
        }
    };

    private static long SumOfStarts(Timing timing) =>
        timing.Starts.Where((_, job) => timing.Modes[job] != Timing.Absent).Sum(start => (long)start);
}
