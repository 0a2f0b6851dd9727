using static Rcpsv.Formats.Plans.NoteList;

namespace Rcpsv.Formats.Plans;

/// <summary>
/// One resource in whole units, with what each task holds of it. Fixed tasks may overbook it. Those that do not fit then hold
/// nothing, and what they would have held is downtime, so that other work still keeps clear of them.
/// </summary>
internal sealed class ResourceLoad
{
    // A file gives a third as 0.33333333.
    private const double Tolerance = 1e-7;
    private const int FinestScale = 100_000;

    private readonly PlanRules _rules;
    private readonly TimeScale _scale;
    private readonly List<ProjectNote> _notes;
    private readonly List<(int From, int To, int Units)> _downtimes = [];

    /// <param name="name">Its name in the term.</param>
    /// <param name="supply">From each date on, the units that there are. The first date is before all work.</param>
    /// <param name="demands">The units of each task that holds some.</param>
    /// <param name="rules">The plan's rules of time.</param>
    /// <param name="scale">The plan's axis.</param>
    /// <param name="notes">Where to note what gives way.</param>
    public ResourceLoad(
        string name,
        (DateTime From, double Units)[] supply,
        Dictionary<PlanTask, double> demands,
        PlanRules rules,
        TimeScale scale,
        List<ProjectNote> notes)
    {
        Name = name;
        _rules = rules;
        _scale = scale;
        _notes = notes;
        double most = supply.Max(step => step.Units);
        Scale = ScaleFor([.. supply.Select(step => step.Units).Union(demands.Values.Select(units => Math.Min(units, most)))]);
        Capacity = Math.Max(1, Whole(most));
        foreach ((PlanTask task, double units) in demands)
        {
            if (units > most + Tolerance)
            {
                string detail = $"{Percent(units)} of '{name}', which has {Percent(most)}";
                notes.Add(task, "An assignment above its resource's capacity takes the whole resource.", detail);
            }

            Uses.Add(task, (int)Math.Clamp(Math.Ceiling((units - Tolerance) * Scale), 1, Capacity));
        }

        (int From, int Units)[] steps = [.. supply.Select(step => (scale.TimeOf(step.From), Whole(step.Units)))];
        KeepAvailable(supply, steps);
        Reserve(steps);
        KeepTasksWhole();
    }

    public string Name { get; }

    /// <summary>The whole units that make 100%.</summary>
    public double Scale { get; private set; }

    public int Capacity { get; private set; }

    public Dictionary<PlanTask, int> Uses { get; } = [];

    public IEnumerable<Downtime> Downtimes => _downtimes.Select(away => new Downtime(Name, away.From, away.To, away.Units));

    public List<PlanDueDate> DueDates { get; } = [];

    private static double ScaleFor(double[] amounts)
    {
        double finest = Math.Min(FinestScale, Limits.Time / Math.Max(1, amounts.Max()));
        for (int scale = 1; scale < finest; scale++)
        {
            if (IsWholeIn(scale))
                return scale;
        }

        return finest;

        bool IsWholeIn(int scale)
        {
            foreach (double amount in amounts)
            {
                if (Math.Abs((amount * scale) - Math.Round(amount * scale)) > Tolerance * scale)
                    return false;
            }

            return true;
        }
    }

    private int Whole(double units) => (int)Math.Floor((units + Tolerance) * Scale);

    // A resource that leaves for good could leave its work with no schedule at all.
    private void KeepAvailable((DateTime From, double Units)[] supply, (int From, int Units)[] steps)
    {
        int last = steps[^1].Units;
        foreach ((PlanTask task, int units) in Uses.Where(use => use.Value > last && _rules.Timings[use.Key].Fixed is null))
        {
            int enough = Array.FindLastIndex(steps, step => step.Units >= units && step.From < steps[^1].From);
            DateTime leaves = supply[Math.Min(enough + 1, supply.Length - 1)].From;
            _notes.Add(task, "The end of its resource's availability becomes a due date.", $"'{Name}' until {Show(leaves)}");
            DueDates.Add(new(task, leaves, IsFirm: true));
            steps[^1].Units = Math.Max(steps[^1].Units, units);
        }
    }

    private void Reserve((int From, int Units)[] steps)
    {
        List<(PlanTask Task, int From, int To)> pinned = [];
        foreach (PlanTask task in Uses.Keys)
        {
            if (_rules.Timings[task].Fixed is { } dates)
                pinned.Add((task, _scale.TimeOf(dates.Start), _scale.TimeOf(dates.Finish)));
        }

        int[] times = [.. steps.Select(step => step.From).Union(pinned.SelectMany(it => new[] { it.From, it.To })).Order()];
        long[] free = Array.ConvertAll(times, time => (long)steps.Last(step => step.From <= time).Units);
        int[] held = new int[times.Length];
        int[] room = Array.ConvertAll(free, units => (int)units);
        foreach ((PlanTask task, int from, int to) in pinned.OrderByDescending(it => it.To))
        {
            int first = Array.BinarySearch(times, from);
            IEnumerable<int> covered = Enumerable.Range(first, Array.BinarySearch(times, to) - first);
            int units = Uses[task];
            bool fits = covered.All(period => held[period] + units <= room[period]);
            foreach (int period in covered)
            {
                free[period] -= units;
                held[period] += fits ? units : 0;
            }

            if (!fits)
            {
                Uses.Remove(task);
                _notes.Add(task, "It has begun or keeps its dates, although that overbooks a resource.", $"'{Name}'");
            }
        }

        for (int period = 0; period < times.Length; period++)
        {
            int away = Capacity - held[period] - (int)Math.Max(0, free[period]);
            if (away > 0)
                _downtimes.Add((times[period], period + 1 < times.Length ? times[period + 1] : int.MaxValue, away));
        }
    }

    // Work that pauses over weekends would also pause over a downtime of the whole resource, which the planner's program would
    // not do. A sliver of capacity that is too small for any task makes every downtime a partial one.
    private void KeepTasksWhole()
    {
        if (!_downtimes.Exists(away => away.Units == Capacity) || Uses.Keys.All(task => _scale.ShiftsOf(_rules.Timings[task].Clock) is null))
            return;

        int factor = Math.Clamp(Limits.Time / Capacity, 2, FinestScale);
        Scale *= factor;
        Capacity = (Capacity * factor) + 1;
        foreach (PlanTask task in Uses.Keys.ToArray())
            Uses[task] *= factor;
        for (int i = 0; i < _downtimes.Count; i++)
            _downtimes[i] = _downtimes[i] with { Units = _downtimes[i].Units * factor };
    }
}
