using System.Diagnostics.CodeAnalysis;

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
    private ILookup<int, int>? _oldStarts;
    private bool[]? _tiedJobs;
    private bool? _hasSeats;
    private bool? _isPlain;

    public Instance()
    {
    }

    /// <summary>A copy to change before use. Nothing that was derived from the other carries over.</summary>
    [SetsRequiredMembers]
    public Instance(Instance other)
    {
        Problem = other.Problem;
        Jobs = other.Jobs;
        Modes = other.Modes;
        Predecessors = other.Predecessors;
        Successors = other.Successors;
        Lags = other.Lags;
        Work = other.Work;
        Rules = other.Rules;
        Scoring = other.Scoring;
        Demands = other.Demands;
        Costs = other.Costs;
        Choices = other.Choices;
        Branches = other.Branches;
        Decided = other.Decided;
        Capacities = other.Capacities;
        Amounts = other.Amounts;
        Outages = other.Outages;
    }

    public required Problem Problem { get; init; }

    public required Job[] Jobs { get; init; }

    public required Mode[] Modes { get; init; }

    /// <summary>By job.</summary>
    public required Table<Arc> Predecessors { get; init; }

    /// <summary>By job, in ascending order.</summary>
    public required Table<Arc> Successors { get; init; }

    /// <summary>Null where there are none.</summary>
    public LagNetwork? Lags { get; init; }

    /// <summary>Null where nothing but durations and demands describes the work.</summary>
    public WorkRules? Work { get; init; }

    /// <summary>What the dependencies ask of the choices.</summary>
    public Rule[] Rules { get; init; } = [];

    /// <summary>Null where the score is the makespan and there is no ceiling.</summary>
    public Scoring? Scoring { get; init; }

    public bool ScoresMakespan => Scoring is null || Scoring.Goal.IsMakespan;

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

    /// <summary>By job: the starts at which it may keep an old place. Only with a scoring.</summary>
    public ILookup<int, int> OldStarts => _oldStarts ??= Scoring!.OldPlaces.Where(place => place.Modes.Length > 0)
        .ToLookup(place => Modes[place.Modes[0]].Job, place => place.Start);

    public RigidGroups RigidGroups => _rigidGroups ??= new(this);

    /// <summary>Whether a rule or a lag singles out one of a job's modes, so that a change of mode reaches further.</summary>
    public bool HasTiedModes(int job) => (Lags is not null || Rules.Length > 0) && (_tiedJobs ??= FindTiedJobs())[job];

    public bool HasSeats => _hasSeats ??= Work is not null && Array.Exists(Jobs, job => job.Kind == JobKind.Seat);

    /// <summary>Whether a pass can put each job at its earliest fit, for its duration, and never look at it again.</summary>
    public bool IsPlain => _isPlain ??= Lags is null && !HasSeats
        && Work is null or { HasCalendars: false, HasChangeovers: false }
        && !(TimeWindows.HasDeadlines && Array.Exists(Jobs, job => job is { IsPinned: true, ModeCount: > 1 }));

    /// <summary>The job whose times a job has: itself, unless it is a seat.</summary>
    public int LeadOf(int job)
    {
        while (Jobs[job].Kind == JobKind.Seat)
            job--;
        return job;
    }

    /// <summary>One past the last seat of a lead.</summary>
    public int CrewEndOf(int lead)
    {
        int end = lead + 1;
        while (end < Jobs.Length && Jobs[end].Kind == JobKind.Seat)
            end++;
        return end;
    }

    /// <summary>The resource that a mode of a crew picks.</summary>
    public int PickOf(int mode) => Demands[mode][^1].Resource;

    /// <summary>Whether shifts bind a lead with some choice of modes.</summary>
    public bool KeepsShifts(int lead)
    {
        if (Work is not { HasCalendars: true })
            return false;

        int endMode = Jobs[CrewEndOf(lead) - 1].EndMode;
        for (int mode = Jobs[lead].FirstMode; mode < endMode; mode++)
        {
            if (Work.Times[mode].Calendar is not null)
                return true;
        }

        return false;
    }

    public bool MayPause(int lead) => KeepsShifts(lead)
        && Array.FindIndex(Work!.Times, Jobs[lead].FirstMode, Jobs[lead].ModeCount, time => time.IsPausable) >= 0;

    /// <summary>Of a job that runs, with the shifts of its whole crew.</summary>
    public ProcessingTime TimeOf(int job, int[] modes)
    {
        if (Work is not { HasCalendars: true })
            return new(Modes[modes[job]].Duration);

        int lead = LeadOf(job);
        ProcessingTime time = Work.Times[modes[lead]];
        for (int seat = CrewEndOf(lead) - 1; seat > lead; seat--)
            time = time with { Calendar = Problem.Workforce!.Calendars.Both(time.Calendar, Work.Times[modes[seat]].Calendar) };
        return time;
    }

    /// <summary>When a job ends if it starts at a time. One that does not run takes no time.</summary>
    public int EndOf(int job, int[] modes, int start) => modes[job] == Timing.Absent ? start
        : Work is null ? Modes[modes[job]].EndFrom(start)
        : TimeOf(job, modes).EndFrom(start);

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

    /// <summary>Whether a downtime, a shift, a date or a pin ties work to its time, so that it cannot just slide.</summary>
    public bool IsAnchored => Outages.Length > 0 || TimeWindows.HasDeadlines || Problem.Workforce?.Calendars.Period > 0
        || Scoring is { Dues.Length: > 0 } or { OldPlaces.Length: > 0 };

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

        foreach ((TimePoint from, TimePoint to, _, _) in Lags?.All ?? [])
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
