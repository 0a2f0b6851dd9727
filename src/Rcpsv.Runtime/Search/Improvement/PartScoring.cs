using Rcpsv.Model;
using Rcpsv.Search.Heuristics;

namespace Rcpsv.Search.Improvement;

/// <summary>
/// The scoring of a <see cref="Neighborhood"/> as an instance of its own: the due terms that finish in it and the old places of
/// its jobs, with each sum's limit less what the rest of the project adds. The makespan and the peaks are the frame's.
/// </summary>
internal sealed class PartScoring(Instance whole, Frame frame, Neighborhood part)
{
    private readonly Scoring _scoring = whole.Scoring!;
    private readonly ILookup<int, OldPlace> _placesByLead = whole.Scoring!.OldPlaces.Where(place => place.Modes.Length > 0)
        .ToLookup(place => whole.Modes[place.Modes[0]].Job);

    private Candidate Early => frame.Early;

    /// <summary>What is free of a resource without raising a peak.</summary>
    public int CapacityOf(int resource) =>
        Array.FindIndex(_scoring.Peaks, criterion => _scoring.Criteria[criterion].Subject == resource) is >= 0 and int peak
            ? Early.Aims!.Levels[peak]
            : whole.Capacities[resource];

    /// <summary>The part with its scoring, and the worst score of it that betters the whole.</summary>
    /// <param name="present">The part as it stands, without a scoring.</param>
    /// <param name="localJobs">By job of the whole: its number in the part.</param>
    /// <param name="wholeModes">By mode of the part.</param>
    public (Timing Present, long Limit) Apply(Timing present, int[] localJobs, List<int> wholeModes)
    {
        Due[] dues = [.. _scoring.Dues.Select(due => DueWithin(due, localJobs)).OfType<Due>()];
        OldPlace[] places = [.. part.Jobs.SelectMany(job => _placesByLead[job]).Select(place => PlaceWithin(place, wholeModes))];
        long[] counted = [.. _scoring.Criteria.Select((criterion, index) =>
            criterion.Kind is ObjectiveKind.Makespan or ObjectiveKind.Peak || !_scoring.Goal.Counts(index) ? 0L : 1L)];
        var scoring = new Scoring(_scoring.Criteria, new(counted, []), dues, places);
        long[] inside = Scorecard.Of(present with { Instance = new(present.Instance) { Scoring = scoring } }).Values;
        long[] totals = frame.Scorecard!.Values;
        long[] outside = [.. totals.Select((value, criterion) => value - (counted[criterion] * inside[criterion]))];
        outside[Criteria.Makespan] = Early.Score.IsFeasible ? frame.EndLimit : Early.Makespan;
        if (frame.Push.Due >= 0 && _scoring.Dues[frame.Push.Due] is { } pushed && Array.Exists(pushed.Jobs, RunsAfterPart))
            outside[_scoring.Lateness] -= (long)pushed.Weight * frame.Push.Gain;

        // In a broken solution only what is broken has to get better.
        int leastGain = part.Target < 0 ? 1 : 0;
        Ceiling[] ceilings = Array.ConvertAll(_scoring.Goal.Ceilings, ceiling =>
            Within(ceiling.Weights, Math.Max(ceiling.Limit, Goal.Sum(ceiling.Weights, totals) - leastGain)));
        Ceiling toBeat = Within(_scoring.Goal.Weights, Early.Score.Value - 1);
        var goal = new Goal(toBeat.Weights, ceilings);
        var instance = new Instance(present.Instance) { Scoring = new(_scoring.Criteria, goal, dues, places) };
        return (present with { Instance = instance }, Array.Exists(ceilings, ceiling => ceiling.Limit < 0) ? -1 : toBeat.Limit);

        Ceiling Within(long[] weights, long limit) =>
            new([.. weights.Zip(counted, (weight, counts) => weight * counts)], limit - Goal.Sum(weights, outside));
    }

    /// <summary>The latest end that keeps a job from holding up a term that finishes after the part.</summary>
    public IEnumerable<(int Job, int Deadline)> Deadlines()
    {
        for (int due = 0; due < _scoring.Dues.Length; due++)
        {
            int finish = Early.Aims!.Finishes[due] - (due == frame.Push.Due ? frame.Push.Gain : 0);
            int[] jobs = _scoring.Dues[due].Jobs;
            foreach (int job in jobs.Length > 1 && Array.Exists(jobs, RunsAfterPart) ? jobs.Where(RunsInPart) : [])
                yield return (job, finish);
        }
    }

    private static OldPlace PlaceWithin(OldPlace place, List<int> wholeModes) =>
        new(place.Criterion, place.Start, [.. place.Modes.Select(mode => wholeModes.IndexOf(mode)).Where(at => at >= 0).Order()]);

    private Due? DueWithin(Due due, int[] localJobs) =>
        Array.Exists(due.Jobs, RunsInPart) && !Array.Exists(due.Jobs, RunsAfterPart)
            ? new([.. due.Jobs.Where(RunsInPart).Select(job => localJobs[job])], due.Time, due.Weight)
            : null;

    private bool RunsInPart(int job) =>
        Early.Modes[job] != Timing.Absent && frame.PlaceOf(job) >= part.First && frame.PlaceOf(job) < part.End;

    private bool RunsAfterPart(int job) => Early.Modes[job] != Timing.Absent && frame.PlaceOf(job) >= part.End;
}
