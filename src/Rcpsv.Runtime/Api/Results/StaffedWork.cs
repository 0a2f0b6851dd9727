namespace Rcpsv;

/// <summary>A changeover that a schedule needs on a resource, between two activities that are neighbours there.</summary>
internal readonly struct Changeover(int resource, int before, int after, int time)
{
    /// <summary>Its index.</summary>
    public readonly int Resource = resource;

    /// <summary>The node of the earlier activity, or -1 for time 0.</summary>
    public readonly int Before = before;

    /// <summary>The node of the later one.</summary>
    public readonly int After = after;

    /// <summary>The working time that it takes, above 0.</summary>
    public readonly int Time = time;
}

/// <summary>
/// What follows from the starts and picks of a project with staffing: when each activity can be worked on, when it ends, and the
/// changeovers between them. It judges nothing, so it serves start times that are no schedule as well.
/// </summary>
internal sealed class StaffedWork
{
    /// <summary>The end of work that its shifts never finish.</summary>
    public const int Endless = int.MaxValue;

    private readonly ProjectData _project;
    private readonly int[] _starts;
    private readonly int[]?[]? _picks;
    private readonly int[] _ends;
    private readonly CommonTime?[] _times;
    private Changeover[]? _changeovers;

    public StaffedWork(ProjectData project, Scenario? scenario, int[] starts, int[]?[]? picks)
    {
        _project = project;
        _starts = starts;
        _picks = picks;
        _ends = new int[starts.Length];
        _times = new CommonTime?[starts.Length];
        Calendars = new(project, scenario);
        Dictionary<WorkingTime[], CommonTime> shared = new(EqualityComparer<WorkingTime[]>.Create(
            (left, right) => left!.SequenceEqual(right!), calendars => TermEquality.Mix(0, calendars)));
        foreach (int node in Running)
        {
            WorkingTime[] calendars = project.DurationOf(node) == 0 ? [] : CalendarsOf(node);
            if (calendars.Length > 0 && !shared.TryGetValue(calendars, out _times[node]))
            {
                _times[node] = new(calendars);
                shared.Add(calendars, _times[node]!);
            }

            _ends[node] = (int)Math.Min(EndFrom(node, starts[node]), Endless);
        }
    }

    public readonly ProjectCalendars Calendars;

    /// <summary>The nodes of the activities that run.</summary>
    public IEnumerable<int> Running => Enumerable.Range(0, _starts.Length).Where(node => _starts[node] != Schedule.Absent);

    /// <summary>By resource, and then in order of time.</summary>
    public Changeover[] Changeovers => _changeovers ??= _project.Changeovers.Length == 0 ? [] : [.. FindChangeovers()];

    public int[] PicksOf(int activity) => _picks?[activity] ?? [];

    public int EndOf(int activity) => _ends[activity];

    /// <summary>The resources that an activity holds, each once.</summary>
    public List<int> HeldBy(int activity)
    {
        if (_project.DurationOf(activity) == 0)
            return [];

        List<int> held = [.. PicksOf(activity)];
        for (int s = _project.Outline.FirstSlot(activity); s < _project.Outline.FirstSlot(activity + 1); s++)
        {
            (QuantityKind kind, _, int resource) = _project.Outline.Slots[s];
            if (kind == QuantityKind.Uses && _project.Numbers[s] > 0 && !held.Contains(resource))
                held.Add(resource);
        }

        return held;
    }

    public IEnumerable<(int From, int To)> PausesOf(int activity) =>
        _ends[activity] - _starts[activity] == _project.DurationOf(activity) ? []
        : _times[activity]!.Breaks(_starts[activity], _ends[activity]);

    /// <summary>When an activity would end, with the same picks, from another start.</summary>
    public long EndFrom(int activity, long start) => _times[activity] is { } time && _project.IsPausable(activity)
        ? time.EndFrom(start, _project.DurationOf(activity))
        : start + _project.DurationOf(activity);

    /// <summary>The last start that an activity's calendars allow if it is to end by a time. It may be negative.</summary>
    public long LastStartToEndBy(int activity, long time) =>
        _times[activity] is not { } common ? time - _project.DurationOf(activity)
        : _project.IsPausable(activity) ? common.Joined.Before(time, _project.DurationOf(activity))
        : common.Joined.LastUnbroken(time, _project.DurationOf(activity));

    /// <summary>The last start up to a time that an activity's calendars allow. It may be negative.</summary>
    public long LastStartBy(int activity, long time) => _times[activity] is { } common && _project.IsPausable(activity)
        ? common.Joined.Before(time + 1, 1)
        : LastStartToEndBy(activity, time + _project.DurationOf(activity));

    /// <summary>The first time at which a changeover can be over.</summary>
    public long EarliestEndOf(Changeover change) =>
        Calendars.OfResource(change.Resource).After(change.Before < 0 ? 0 : _ends[change.Before], change.Time);

    /// <summary>The last time at which a changeover can begin if it is to be over by a time.</summary>
    public long LatestStartOf(Changeover change, long time) => Calendars.OfResource(change.Resource).Before(time, change.Time);

    /// <summary>Where a chart shows a changeover: as late as it can be. It may span breaks of its resource.</summary>
    public (int From, int To) PlaceOf(Changeover change)
    {
        long from = LatestStartOf(change, _starts[change.After]);
        return ((int)from, (int)Calendars.OfResource(change.Resource).After(from, change.Time));
    }

    private WorkingTime[] CalendarsOf(int activity) =>
    [
        .. _project.DuringOf(activity).Select(Calendars.Of).Concat(HeldBy(activity).Select(Calendars.OfResource))
            .Where(calendar => calendar != WorkingTime.Always).Distinct(),
    ];

    private IEnumerable<Changeover> FindChangeovers()
    {
        ILookup<int, int> holders = Running.OrderBy(node => _starts[node])
            .SelectMany(HeldBy, (node, resource) => (Node: node, Resource: resource)).ToLookup(it => it.Resource, it => it.Node);
        foreach (int resource in _project.Changeovers.Select(entry => entry.Resource).Distinct())
        {
            int before = -1;
            foreach (int after in holders[resource])
            {
                int from = before < 0 ? -1 : _project.FamilyOf(before);
                int time = before >= 0 && from < 0 ? 0 : _project.ChangeoverOf(resource, from, _project.FamilyOf(after));
                if (time > 0)
                    yield return new(resource, before, after, time);
                before = after;
            }
        }
    }
}
