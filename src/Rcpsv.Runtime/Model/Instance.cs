namespace Rcpsv.Model;

/// <summary>
/// A problem as one flat network, with some or all of its choices made. Jobs are in topological order. It never changes,
/// so workers share it.
/// </summary>
internal sealed class Instance
{
    private TimeWindows? _timeWindows;
    private ResourcePacking? _packing;
    private Incompatibility? _incompatibility;
    private DistinctDemands? _distinctDemands;
    private RigidGroups? _rigidGroups;
    private bool[]? _tiedJobs;

    public required Problem Problem { get; init; }

    public required Job[] Jobs { get; init; }

    public required Mode[] Modes { get; init; }

    /// <summary>By job.</summary>
    public required Table<Arc> Predecessors { get; init; }

    /// <summary>By job, in ascending order.</summary>
    public required Table<Arc> Successors { get; init; }

    /// <summary>Null where there are none.</summary>
    public LagNetwork? Lags { get; init; }

    /// <summary>What the dependencies ask of the choices.</summary>
    public Rule[] Rules { get; init; } = [];

    /// <summary>By mode: each resource once, within its capacity, and none for a mode of duration 0.</summary>
    public required Table<Demand> Demands { get; init; }

    /// <summary>By mode: what it takes from each budget.</summary>
    public required Table<Demand> Costs { get; init; }

    public required OpenChoice[] Choices { get; init; }

    public required Branch[] Branches { get; init; }

    /// <summary>The alternatives taken at the choices that are already made, as nodes.</summary>
    public required int[] Decided { get; init; }

    /// <summary>By resource.</summary>
    public required int[] Capacities { get; init; }

    /// <summary>By budget.</summary>
    public required int[] Amounts { get; init; }

    /// <summary>By resource and then by time, with none that overlap or exceed the capacity.</summary>
    public required Outage[] Outages { get; init; }

    public TimeWindows TimeWindows => _timeWindows ??= new(this);

    public ResourcePacking Packing => _packing ??= new(this);

    public Incompatibility Incompatibility => _incompatibility ??= new(this);

    public DistinctDemands? DistinctDemands => _distinctDemands ??= DistinctDemands.Of(this);

    /// <summary>Only for an instance with lags.</summary>
    public RigidGroups RigidGroups => _rigidGroups ??= new(this);

    /// <summary>Whether a rule or a lag singles out one of a job's modes, so that a change of mode reaches further.</summary>
    public bool HasTiedModes(int job) => (Lags is not null || Rules.Length > 0) && (_tiedJobs ??= FindTiedJobs())[job];

    public int BranchOf(TimePoint point) => point.Mode == TimePoint.AnyMode ? Jobs[point.Job].Branch : Modes[point.Mode].Branch;

    public int UnitsOf(int mode, int resource)
    {
        foreach (Demand demand in Demands[mode])
        {
            if (demand.Resource == resource)
                return demand.Units;
        }

        return 0;
    }

    public ReadOnlySpan<Outage> OutagesOf(int resource) =>
        Outages.AsSpan(FirstOutageFrom(resource)..FirstOutageFrom(resource + 1));

    /// <summary>Whether a downtime, a deadline or a pin ties work to the calendar, so that it cannot just slide.</summary>
    public bool IsAnchored => Outages.Length > 0 || TimeWindows.HasDeadlines;

    /// <summary>The number of jobs, modes, arcs, lags and demands: roughly the cost of one pass over the instance.</summary>
    public int Size => Jobs.Length + Modes.Length + Predecessors.Items.Length + Demands.Items.Length + (Lags?.All.Length ?? 0);

    private bool[] FindTiedJobs()
    {
        bool[] tied = new bool[Jobs.Length];
        foreach (Rule rule in Rules)
        {
            foreach (int branch in rule.If.Concat(rule.Then))
                tied[Choices[Branches[branch].Choice].Entry] = true;
        }

        foreach ((TimePoint from, TimePoint to, _) in Lags?.All ?? [])
        {
            tied[from.Job] |= from.Mode != TimePoint.AnyMode;
            tied[to.Job] |= to.Mode != TimePoint.AnyMode;
        }

        return tied;
    }

    private int FirstOutageFrom(int resource)
    {
        int first = 0;
        for (int past = Outages.Length; first < past;)
        {
            int middle = (first + past) / 2;
            if (Outages[middle].Resource < resource)
                first = middle + 1;
            else
                past = middle;
        }

        return first;
    }
}
