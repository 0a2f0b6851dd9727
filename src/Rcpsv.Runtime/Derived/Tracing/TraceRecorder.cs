using Rcpsv.Derived.Analysis;
using Rcpsv.Enumeration;

namespace Rcpsv.Derived.Tracing;

/// <summary>
/// Tells a <see cref="Replay"/> as the paper would. The diagram parks an activity past the scan-line while its resource is
/// blocked, where the paper leaves it out. So an activity counts as attached only once it starts before the next stop.
/// </summary>
internal static class TraceRecorder
{
    public static IReadOnlyList<ScanLineStop> Record(ScheduleNetwork target)
    {
        var replay = new Replay(target);
        Diagram diagram = replay.Diagram;
        int[] work = [.. target.Jobs.Where(job => target.NodeOf(job) >= 0)];

        // The diagram is done with these within a step, so they are never seen among its movable activities.
        Queue<int> instants = new(work.Where(job => target.DurationOf(job) == 0).OrderBy(job => target.Starts[job]));
        Dictionary<int, int> shownAt = [];
        List<ScanLineStop> stops = [];
        for (int unfrozen = work.Length; ; replay.Settle())
        {
            int time = diagram.Time;
            List<int> frozen = [.. replay.Frozen];
            ScheduledActivity[] chosen = replay.Standing(replay.Combination);
            int[] moved = [.. shownAt.Keys.Where(job => shownAt[job] != diagram.StartOf(job))];
            bool isLast = diagram.IsComplete;
            if (!isLast)
                replay.MoveScanLine();

            List<int> attached =
                [.. diagram.Movable.Where(job => !shownAt.ContainsKey(job) && diagram.StartOf(job) < diagram.Time)];
            foreach (int job in moved.Concat(attached))
                shownAt[job] = diagram.StartOf(job);
            frozen.ForEach(job => shownAt.Remove(job));
            while (instants.TryPeek(out int job) && (isLast || target.Starts[job] < diagram.Time))
            {
                attached.Add(job);
                frozen.Add(instants.Dequeue());
            }

            if (frozen.Exists(job => diagram.StartOf(job) != target.Starts[job]))
                throw Replay.NotActive();

            stops.Add(new(time)
            {
                Combinations = chosen.Length == 0 ? [] : Replay.Combinations(target, time),
                Chosen = chosen,
                Frozen = replay.Standing(frozen),
                Moved = replay.Standing(moved),
                Attached = replay.Standing(attached),
            });
            unfrozen -= frozen.Count;
            if (unfrozen == 0)
                return stops.AsReadOnly();
        }
    }
}
