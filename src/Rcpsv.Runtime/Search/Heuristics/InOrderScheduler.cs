using System.Runtime.CompilerServices;
using Rcpsv.Metering;
using Rcpsv.Model;
using Rcpsv.Model.Timelines;
using Rcpsv.Search.Variants;

namespace Rcpsv.Search.Heuristics;

/// <summary>
/// The serial pass for a plain instance: each job in turn goes to its earliest fit, and stays there. It sets the candidate's
/// starts and the given ends, in the time of the pass.
/// </summary>
internal sealed class InOrderScheduler
{
    private const int JobsInBatch = 128;

    private readonly Instance _instance;
    private readonly JobPlacer _placer;
    private readonly int[] _ends;
    private readonly int[] _latestEnds;
    private readonly Meter _meter;
    private readonly Prefetcher? _prefetcher;
    private readonly long _ticksPerJob;
    private long _effort;

    public InOrderScheduler(Variant variant, JobPlacer placer, int[] ends, int[] latestEnds, Meter meter)
    {
        _instance = variant.Instance;
        _placer = placer;
        _ends = ends;
        _latestEnds = latestEnds;
        _meter = meter;
        _prefetcher = ends.Length < Prefetcher.LeastJobs ? null : new(variant, ends);
        _ticksPerJob = WorkCost.PlaceOneJob(ends.Length, _instance.Predecessors.Items.Length);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void CountEnd(in Job facts, int end, ref int makespan, ref long lateness)
    {
        lateness += Math.Max(0, end - facts.Deadline);
        makespan = Math.Max(makespan, facts.Kind == JobKind.Work ? end : 0);
    }

    /// <summary>The last end of all, that of the work, and by how much dates are missed; or null if interrupted.</summary>
    public (int Length, int Makespan, long Lateness)? Forward(Candidate candidate, PassOptions options)
    {
        long lateness = _placer.BeginPass(candidate, TimeAxis.NoMirror);
        int[] order = candidate.Order;
        int[] modes = candidate.Modes;
        int[] starts = candidate.Starts;
        int[] ends = _ends;
        Job[] jobs = _instance.Jobs;
        Table<Arc> predecessors = _instance.Predecessors;
        int[]? oldStarts = candidate.Aims?.Starts;
        int makespan = 0;
        int length = 0;
        for (int i = 0; i < order.Length; i++)
        {
            if (i % JobsInBatch == 0 && !BeginBatch(candidate, i, Math.Min(i + JobsInBatch, order.Length), predecessors) && i > 0)
                return null;

            int job = order[i];
            ref Job facts = ref jobs[job];
            int start = ReadyTime(predecessors[job], modes[job] == Timing.Absent);
            int end = start;
            if (modes[job] != Timing.Absent)
            {
                int cut = 0;
                start = Math.Max(start, facts.Release);
                int ready = oldStarts is null ? start : Math.Max(start, oldStarts[job]);
                if (facts.IsPinned)
                    lateness += start - facts.LatestStart;
                else if (_placer.Place(candidate, job, ready, options, out cut) is not Timeline.Never and int fit)
                    start = fit;
                else
                    lateness += Limits.Time;

                candidate.IsApproximate |= cut > 0;
                end = _instance.Modes[modes[job]].EndFrom(start) - cut;
                CountEnd(facts, end, ref makespan, ref lateness);
            }

            starts[job] = start;
            ends[job] = end;
            length = Math.Max(length, end);
        }

        return (length, makespan, lateness);
    }

    /// <summary>Returns false if the meter is interrupted.</summary>
    public bool Backward(Candidate candidate, int mirror, PassOptions options)
    {
        _placer.BeginPass(candidate, mirror);
        int[] order = candidate.Order;
        int[] modes = candidate.Modes;
        int[] starts = candidate.Starts;
        int[] ends = _ends;
        Table<Arc> successors = _instance.Successors;
        for (int i = 0; i < order.Length; i++)
        {
            int left = order.Length - i;
            if (i % JobsInBatch == 0 && !BeginBatch(candidate, Math.Max(0, left - JobsInBatch), left, successors) && i > 0)
                return false;

            int job = order[left - 1];
            int start = ReadyTime(successors[job], modes[job] == Timing.Absent);
            int end = start;
            if (modes[job] != Timing.Absent)
            {
                int cut = 0;
                if (mirror > 0)
                    start = Math.Max(start, mirror - Math.Max(0, _latestEnds[job]));
                if (_instance.TimeWindows.HasDeadlines && _instance.Jobs[job].IsPinned)
                    start = Math.Max(start, _placer.PinnedStart(job, modes[job], mirror));
                else
                    start = _placer.Place(candidate, job, start, options, out cut);
                end = _instance.Modes[modes[job]].EndFrom(start) - cut;
            }

            starts[job] = start;
            ends[job] = end;
        }

        return true;
    }

    /// <summary>
    /// Pays for a part of the order in advance, and for the steps that the last part had to look at. Returns false if the
    /// meter is interrupted.
    /// </summary>
    private bool BeginBatch(Candidate candidate, int from, int to, Table<Arc> arcs)
    {
        _prefetcher?.Fetch(candidate, candidate.Order.AsSpan(from..to), arcs);
        long before = _effort;
        _effort = _placer.Occupancy.Effort;
        return !_meter.IsInterruptedAfter(WorkCost.PlaceJobs(to - from, _ticksPerJob, _effort - before));
    }

    private int ReadyTime(ReadOnlySpan<Arc> arcs, bool absent)
    {
        int[] ends = _ends;
        int ready = 0;
        int lagMask = absent ? 0 : -1;
        foreach (Arc arc in arcs)
            ready = Branchless.Max(ready, ends[arc.Job] + (arc.Lag & lagMask));
        return ready;
    }
}
