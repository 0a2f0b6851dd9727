using Rcpsv.Formats.Plans;

namespace Rcpsv.Benchmarks.Experiments;

/// <summary>
/// Levels as planners' programs do: of the tasks whose predecessors are placed, the most urgent goes to the first time at which
/// its links hold and its resources are free.
/// </summary>
internal sealed class PriorityRule
{
    private readonly PlanTranslation _plan;
    private readonly Dictionary<PlanTask, DateSpan> _dates = [];
    private readonly Dictionary<string, int> _starts = [];
    private readonly ILookup<PlanTask, PlanLink> _linksInto;
    private readonly ILookup<PlanTask, PlanTask> _leaves;
    private readonly ILookup<PlanTask, (Profile Profile, int Units)> _uses;

    private PriorityRule(PlanTranslation plan)
    {
        _plan = plan;
        _leaves = plan.Outline.Leaves.SelectMany(PlanOutline.SelfAndParents, (leaf, around) => (leaf, around))
            .ToLookup(it => it.around, it => it.leaf);
        _linksInto = plan.Rules.Links.SelectMany(link => _leaves[link.After], (link, leaf) => (link, leaf))
            .ToLookup(it => it.leaf, it => it.link);
        _uses = plan.Loads.Select(load => (load, Profile: new Profile(load)))
            .SelectMany(it => it.load.Uses, (it, use) => (use, it.Profile))
            .ToLookup(it => it.use.Key, it => (it.Profile, it.use.Value));
    }

    private TimeScale Scale => _plan.Scale;

    /// <param name="plan">A plan with no choices.</param>
    /// <param name="urgency">By a task's id: the lower, the sooner it is placed.</param>
    public static (Dictionary<string, int> Starts, int Makespan) Level(PlanTranslation plan, Func<string, (int, int)> urgency)
    {
        var rule = new PriorityRule(plan);
        rule.Run(task => urgency(plan.Outline.IdOf(task)));
        return (rule._starts, rule._dates.Values.Max(dates => plan.Scale.TimeOf(dates.Finish)));
    }

    private void Run(Func<PlanTask, (int, int)> urgency)
    {
        PlanTask[] movable = [.. _plan.Outline.Leaves.Where(task => _plan.Rules.Timings[task].Fixed is null)];
        foreach (PlanTask task in _plan.Outline.Leaves.Except(movable))
            Book(task, _plan.Rules.Timings[task].Fixed!.Value);

        Dictionary<PlanTask, HashSet<PlanTask>> waiting = movable.ToDictionary(
            task => task,
            task => _linksInto[task].SelectMany(link => _leaves[link.Before]).Where(it => !_dates.ContainsKey(it)).ToHashSet());
        ILookup<PlanTask, PlanTask> successors = waiting.SelectMany(it => it.Value, (it, before) => (before, it.Key))
            .ToLookup(it => it.before, it => it.Key);
        PriorityQueue<PlanTask, (int, int)> ready =
            new(movable.Where(task => waiting[task].Count == 0).Select(it => (it, urgency(it))));
        while (ready.TryDequeue(out PlanTask? task, out _))
        {
            Book(task, Place(task));
            foreach (PlanTask next in successors[task].Where(next => waiting[next].Remove(task) && waiting[next].Count == 0))
                ready.Enqueue(next, urgency(next));
        }
    }

    private DateSpan Place(PlanTask task)
    {
        (WorkClock clock, TimeSpan work, DateTime release, _) = _plan.Rules.Timings[task];
        DateTime start = DateSpan.Later(release, Scale.EndOf(_plan.Scenario.Now));
        foreach (PlanLink link in _linksInto[task])
        {
            DateTime from =
                _leaves[link.Before].Select(leaf => _dates[leaf]).Aggregate((a, b) => a.Around(b)).At(link.IsFromStart);
            DateTime point = _plan.Rules.Clocks.Of(link).EndAfter(from, link.Lag.Length);
            bool isStart = link.IsToStart || work == default;
            start = DateSpan.Later(start, isStart ? point : clock.StartAfter(point, -work));
            if (!isStart && Scale.TimeOf(clock.EndAfter(start, work)) < Scale.TimeOf(point))
                start = clock.StartAfter(start, Scale.Unit);
        }

        while (true)
        {
            start = work == default && !task.IsStartMilestone ? start : clock.StartAfter(start, TimeSpan.Zero);
            var dates = new DateSpan(start, clock.EndAfter(start, work));
            int clash = _uses[task]
                .Select(use => use.Profile.LastClash(Scale.TimeOf(start), Scale.TimeOf(dates.Finish), use.Units))
                .Append(-1).Max();
            if (clash < 0)
                return dates;
            start = Scale.StartOf(clash + 1);
        }
    }

    private void Book(PlanTask task, DateSpan dates)
    {
        _dates.Add(task, dates);
        _starts.Add(_plan.Outline.IdOf(task), Scale.TimeOf(dates.Start));
        foreach ((Profile profile, int units) in _uses[task])
            profile.Take(Scale.TimeOf(dates.Start), Scale.TimeOf(dates.Finish), units);
    }

    /// <summary>The free units of a resource at each time.</summary>
    private sealed class Profile(ResourceLoad load)
    {
        private readonly Downtime[] _downtimes = [.. load.Downtimes];
        private readonly List<int> _free = [];

        public int LastClash(int from, int to, int units)
        {
            Reach(to);
            return to > from ? _free.FindLastIndex(to - 1, to - from, free => free < units) : -1;
        }

        public void Take(int from, int to, int units)
        {
            Reach(to);
            for (int time = from; time < to; time++)
                _free[time] -= units;
        }

        private void Reach(int end)
        {
            for (int time = _free.Count; time < end; time++)
                _free.Add(load.Capacity - _downtimes.Sum(away => away.From <= time && time < away.To ? away.Units!.Value : 0));
        }
    }
}
