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

    public required Problem Problem { get; init; }

    public required Job[] Jobs { get; init; }

    public required Mode[] Modes { get; init; }

    /// <summary>By job.</summary>
    public required Table<Arc> Predecessors { get; init; }

    /// <summary>By job, in ascending order.</summary>
    public required Table<Arc> Successors { get; init; }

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

    /// <summary>The number of jobs, modes, arcs and demands: roughly the cost of one pass over the instance.</summary>
    public int Size => Jobs.Length + Modes.Length + Predecessors.Items.Length + Demands.Items.Length;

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
