namespace Rcpsv.Model;

/// <summary>What an activity asks beyond its duration and its own demands.</summary>
internal sealed class Assignment(ProcessingTime time, int family, int[][] seats, Demand[] settled)
{
    /// <summary>With the shifts of all that it is sure to hold.</summary>
    public readonly ProcessingTime Time = time;

    /// <summary>Or <see cref="ChangeoverTable.NoFamily"/>.</summary>
    public readonly int Family = family;

    /// <summary>For each unit that is still to be picked: the resources that can fill it.</summary>
    public readonly int[][] Seats = seats;

    /// <summary>What its pools leave no choice about.</summary>
    public readonly Demand[] Settled = settled;
}

/// <summary>
/// A problem's people and machines as the search sees them. A pool becomes a seat for each unit that it asks for. People whom no
/// pool, shift or downtime tells apart become one resource, with a unit for each. Where work can pause over a downtime of a whole
/// resource, or that has a calendar anyway, the downtime moves into the calendar.
/// </summary>
internal sealed class Workforce
{
    private readonly Problem _problem;
    private readonly ProjectData _project;
    private readonly Assignment?[] _assignments;
    private readonly Dictionary<int, int[]>? _pinnedPicks;
    private readonly WorkingTime?[] _ofLinks;
    private readonly HashSet<int> _ruledOut = [];

    /// <param name="problem">Of it, only the facts and the conditions are read.</param>
    /// <param name="capacities">By resource.</param>
    /// <param name="outages">Merged.</param>
    public Workforce(Problem problem, int[] capacities, Outage[] outages)
    {
        _problem = problem;
        _project = problem.Project;
        _assignments = new Assignment[problem.Outline.Count];
        _pinnedPicks = problem.Facts.Source?.PinnedPicks(_project);
        Capacities = [.. capacities];
        Changeovers = new ChangeoverTable[capacities.Length];
        CalendarOf = new WorkingTime[capacities.Length];
        foreach ((int resource, int from, int to, int time) in _project.Changeovers)
        {
            if (!problem.Binds(ConditionKind.Changeovers, resource) || !problem.Binds(ConditionKind.Capacity, resource))
                continue;

            ChangeoverTable table = Changeovers[resource] ?? new(_project, resource);
            table.Set(from, to, time);
            Changeovers[resource] = table;
            LongestChangeover = Math.Max(LongestChangeover, time);
        }

        _ofLinks = new WorkingTime[problem.Outline.Links.Length];
        for (int link = 0; link < _ofLinks.Length; link++)
            _ofLinks[link] = _project.CountedIn(link) is { } shifts ? Calendars.Of(shifts) : null;

        int[] activities = [.. problem.Outline.ActivityNodes().Where(node => _project.DurationOf(node) > 0)];
        Outages = SetCalendars(activities, outages);
        foreach (int activity in activities)
            _assignments[activity] = Assign(activity);

        Alike = AlikePeople.Find(_assignments, CanBeCounted(activities), CalendarOf);
        SeatLimits = Array.ConvertAll(Alike, people => people?.Length ?? 1);
        for (int resource = 0; resource < Alike.Length; resource++)
            Capacities[resource] = Alike[resource]?.Length ?? Capacities[resource];
        foreach (int activity in activities)
        {
            if (_assignments[activity] is { Seats.Length: > 0 } assignment)
                _assignments[activity] = Settle(assignment);
        }
    }

    public readonly CalendarSet Calendars = new();

    /// <summary>By resource, as all the arrays here.</summary>
    public readonly int[] Capacities;

    public readonly Outage[] Outages;

    public readonly WorkingTime?[] CalendarOf;

    public readonly ChangeoverTable?[] Changeovers;

    public readonly int LongestChangeover;

    /// <summary>The people who are counted with it, the first of whom stands for all; null for one that is itself.</summary>
    public readonly int[]?[] Alike;

    /// <summary>How many seats of one activity it can fill.</summary>
    public readonly int[] SeatLimits;

    /// <summary>Whether work and lags, one after another in the thinnest shifts, could run past the end of time.</summary>
    public bool MayOutlastTime => Calendars.Period > 0 && Calendars.RegularFrom + TimeOfWork + TimeOfLags > Limits.Time;

    private double TimeOfWork =>
        _assignments.OfType<Assignment>().Sum(work => InThinnestShifts((double)work.Time.Duration + LongestChangeover));

    private double TimeOfLags => Enumerable.Range(0, _problem.Outline.Edges.Length).Sum(edge => (double)_project.LagOf(edge))
        + Enumerable.Range(0, _ofLinks.Length).Sum(TimeOfLink);

    /// <summary>Null for any other term than an activity that takes time.</summary>
    public Assignment? AssignmentOf(int node) => _assignments[node];

    public WorkingTime? CalendarOfLink(int link) => _ofLinks[link];

    private double InThinnestShifts(double work) => (2.0 * Calendars.Period) + (work * Calendars.MostTimePerWork);

    private double TimeOfLink(int link)
    {
        (int? least, int? most) = _project.LagsOf(link);
        double wait = Math.Max(0, Math.Max(least ?? 0, -(most ?? 0)));
        return _ofLinks[link] is null ? wait : InThinnestShifts(wait);
    }

    /// <summary>Whether an activity's pools or shifts leave no way to do it.</summary>
    public bool RulesOut(int node) => _ruledOut.Contains(node);

    /// <summary>Whether an activity's pools hold too few, whatever their shifts.</summary>
    public bool IsShortOfPeople(int activity) => _project.DurationOf(activity) > 0 && SeatsOf(activity, _ => true) is null;

    /// <summary>Returns the outages that remain.</summary>
    private Outage[] SetCalendars(int[] activities, Outage[] outages)
    {
        for (int resource = 0; resource < CalendarOf.Length; resource++)
        {
            if (_project.ShiftsOf(resource) is { } shifts && _problem.Binds(ConditionKind.Shifts, resource))
                CalendarOf[resource] = Calendars.Of(shifts);
        }

        HashSet<int> paused = outages.Length == 0 ? [] : [.. activities.Where(_project.IsPausable).SelectMany(activity =>
            _project.HeldBy(activity).Concat(_project.PoolsOf(activity).SelectMany(pool => pool.Resources)))];
        ILookup<bool, Outage> isBreak = outages.ToLookup(outage => outage.Units == Capacities[outage.Resource]
            && (paused.Contains(outage.Resource) || CalendarOf[outage.Resource] is not null
                || Changeovers[outage.Resource] is not null));
        foreach (IGrouping<int, Outage> breaks in isBreak[true].GroupBy(outage => outage.Resource))
        {
            WorkingTime usual = CalendarOf[breaks.Key] ?? WorkingTime.Always;
            CalendarOf[breaks.Key] = Calendars.Add(usual.Without(breaks.Select(outage => (outage.From, outage.To))));
        }

        return [.. isBreak[false]];
    }

    private Assignment Assign(int activity)
    {
        var time = new ProcessingTime(_project.DurationOf(activity), null, _project.IsPausable(activity));
        int[] held = _project.HeldBy(activity);
        foreach (int resource in held)
            time = Within(time, CalendarOf[resource]);
        foreach (Shifts shifts in _problem.Binds(ConditionKind.During, activity) ? _project.DuringOf(activity) : [])
            time = Within(time, Calendars.Of(shifts));

        int[][]? seats = SeatsOf(activity, resource => HasRoom(Within(time, CalendarOf[resource])));
        if (seats is null && !_problem.Binds(ConditionKind.Demand, activity) && IsShortOfPeople(activity))
            seats = [];
        if (seats is null || !HasRoom(time))
            _ruledOut.Add(activity);

        var assignment = new Assignment(time, _project.FamilyOf(activity), seats ?? [], []);
        foreach (int resource in LongestChangeover == 0 ? [] : held.Concat(assignment.Seats.SelectMany(seat => seat)))
            Changeovers[resource]?.Admit(assignment.Family, time.Duration);
        return assignment;
    }

    private ProcessingTime Within(ProcessingTime time, WorkingTime? calendar) =>
        time with { Calendar = Calendars.Both(time.Calendar, calendar) };

    private static bool HasRoom(ProcessingTime time) => time.FirstRun(0).End <= ProcessingTime.EndOfTime;

    /// <summary>Null if they cannot all be filled. Work that has begun keeps those who began it.</summary>
    private int[][]? SeatsOf(int activity, Func<int, bool> isAvailable)
    {
        (int[] Resources, int Count)[] pools = _project.PoolsOf(activity);
        if (pools.Length == 0)
            return [];

        int[] held = _project.HeldBy(activity);
        int[]? began = _problem.PinOf(activity) >= 0 ? _pinnedPicks?.GetValueOrDefault(activity) : null;
        List<int[]> seats = [];
        foreach ((int[] members, int count) in pools)
        {
            int[] candidates = Array.FindAll(members, member => _project.Capacities[member] > 0 && !held.Contains(member)
                && began?.Contains(member) != false && isAvailable(member));
            if (count > candidates.Length)
                return null;
            seats.AddRange(count == candidates.Length ? candidates.Chunk(1) : Enumerable.Repeat(candidates, count));
        }

        return seats.Count == 1 || Seating.Match(seats, _ => 1) is not null ? [.. seats] : null;
    }

    private bool[] CanBeCounted(int[] activities)
    {
        bool[] can = new bool[Capacities.Length];
        for (int resource = 0; resource < can.Length; resource++)
        {
            bool isSingledOut = _problem.Criteria?.SinglesOut(resource) == true;
            can[resource] = Capacities[resource] == 1 && Changeovers[resource] is null && !isSingledOut;
        }

        foreach (Outage outage in Outages)
            can[outage.Resource] = false;
        foreach (int resource in activities.SelectMany(_project.HeldBy))
            can[resource] = false;
        return can;
    }

    /// <summary>Lets the first of people who are alike stand for all, and takes out the seats left with no choice.</summary>
    private Assignment Settle(Assignment assignment)
    {
        int[][] seats = Array.ConvertAll(
            assignment.Seats, seat => seat.Select(member => Alike[member]?[0] ?? member).Distinct().ToArray());
        HashSet<int> contested = seats.Length == 1 ? [] : [.. seats.Where(seat => seat.Length > 1).SelectMany(seat => seat)];
        ILookup<bool, int[]> isSettled = seats.ToLookup(seat => seat is [int only] && !contested.Contains(only));
        Demand[] settled = [.. isSettled[true].GroupBy(seat => seat[0]).Select(same => new Demand(same.Key, same.Count()))];
        ProcessingTime time = settled.Aggregate(assignment.Time, (sure, demand) => Within(sure, CalendarOf[demand.Resource]));
        return new(time, assignment.Family, [.. isSettled[false]], settled);
    }
}
