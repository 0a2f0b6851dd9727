namespace Rcpsv;

/// <summary>
/// The activities that run and when. Two schedules are equal when they hold equal activities, whichever terms they came from.
/// </summary>
public sealed partial class Schedule : IEquatable<Schedule>
{
    /// <summary>Stands in place of a start time for an activity that does not run.</summary>
    internal const int Absent = -1;

    private readonly int[] _starts;
    private ScheduledActivity[]? _activities;
    private Dictionary<string, ScheduledActivity>? _byId;
    private Choice[]? _choices;

    /// <param name="project">The project that was solved.</param>
    /// <param name="scenario">The scenario it was solved under.</param>
    /// <param name="row">The alternatives taken, as a row of the <see cref="NormalForm"/>.</param>
    /// <param name="starts">By node: the start of each activity that runs, and <see cref="Absent"/> for every other node.</param>
    /// <param name="picks">By node: the resources picked for the pools of each activity that runs, in any order.</param>
    internal Schedule(ProjectData project, Scenario? scenario, int[] row, int[] starts, int[]?[]? picks = null)
    {
        Project = project;
        Scenario = scenario;
        Row = row;
        _starts = starts;
        Staffed = project.Outline.Staffing.IsEmpty ? null : new(project, scenario, starts, picks);
        for (int node = 0; node < starts.Length; node++)
        {
            if (starts[node] != Absent)
                Makespan = Math.Max(Makespan, EndOf(node));
        }
    }

    /// <summary>The activities that run, by start time.</summary>
    public IReadOnlyList<ScheduledActivity> Activities => _activities ??=
        [.. Enumerable.Range(0, _starts.Length).Select(ActivityAt).OfType<ScheduledActivity>()
            .OrderBy(activity => activity.Start)];

    /// <summary>The time at which the last activity ends.</summary>
    public int Makespan { get; }

    /// <summary>The choices that were reached, outer ones first, each with the alternative taken.</summary>
    public IReadOnlyList<Choice> Choices => _choices ??= Array.ConvertAll(Row, taken => new Choice(Project.Outline, taken));

    internal ProjectData Project { get; }

    internal Scenario? Scenario { get; }

    internal int[] Row { get; }

    /// <summary>By node.</summary>
    internal int[] Starts => _starts;

    /// <summary>Null for a project without staffing.</summary>
    internal StaffedWork? Staffed { get; }

    private Dictionary<string, ScheduledActivity> ById =>
        _byId ??= Activities.ToDictionary(activity => activity.Id, StringComparer.Ordinal);

    /// <summary>The activity with an id.</summary>
    /// <exception cref="KeyNotFoundException">No such activity runs in this schedule.</exception>
    public ScheduledActivity this[string id] => ById.TryGetValue(id, out ScheduledActivity? found) ? found : throw NotFound(id);

    /// <summary>Whether an activity with this id runs.</summary>
    public bool Contains(string id) => ById.ContainsKey(id);

    /// <inheritdoc/>
    public bool Equals(Schedule? other) =>
        other is not null && Makespan == other.Makespan && Activities.Count == other.Activities.Count
        && Activities.All(activity => activity.Equals(other.ById.GetValueOrDefault(activity.Id)));

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Schedule);

    /// <inheritdoc/>
    public override int GetHashCode() => Activities.Aggregate(0, (hash, activity) => hash ^ activity.GetHashCode());

    /// <summary>A table of the activities with their times and resources.</summary>
    public override string ToString() => ScheduleTable.Write(this);

    /// <summary>The activity at a node of the outline, or null where none runs.</summary>
    internal ScheduledActivity? ActivityAt(int node) =>
        _starts[node] == Absent ? null : new(Project, node, _starts[node], Staffed);

    internal int EndOf(int activity) => Staffed?.EndOf(activity) ?? _starts[activity] + Project.DurationOf(activity);

    internal int[] PicksOf(int activity) => Staffed?.PicksOf(activity) ?? [];

    internal bool Takes(int alternative) => Array.BinarySearch(Row, alternative) >= 0;

    private KeyNotFoundException NotFound(string id)
    {
        Outline outline = Project.Outline;
        TermKind[] declared =
            [.. outline.Kinds.Where((_, node) => outline.Names[node] is not null && outline.IdOf(node) == id)];
        string advice =
            declared.Contains(TermKind.Activity) ? " It belongs to an alternative that was not taken; ask Contains first."
            : declared.Length > 0 ? " That is the id of a term around activities; ask for one of them, or look in Choices."
            : Spelling.Nearest(id, ById.Keys) is { } nearest ? $" Did you mean {UserText.Quote(nearest)}?"
            : "";
        return new($"The schedule has no activity {UserText.Quote(id)}.{advice}");
    }
}
