using Rcpsv.Model;

namespace Rcpsv.Derived.Analysis;

/// <summary>
/// A schedule laid over the flat network of the alternatives it took, with each junction at its earliest time. That network has
/// the edges alone, so it runs forward in time; links are in a network of their own, and the schedule itself tells of staffing.
/// </summary>
internal sealed class ScheduleNetwork
{
    private readonly Schedule _schedule;

    public ScheduleNetwork(Schedule schedule, int[] startsByNode)
    {
        _schedule = schedule;
        ProjectData project = schedule.Project;
        ProjectData plain = project with { Outline = project.Outline.WithoutRelations(), Shifts = [], Changeovers = [] };
        Instance = new InstanceBuilder(new Problem(plain, schedule.Scenario)).Build(schedule.Row);
        Kept = new(schedule);
        Links = project.Outline.Links.Length + Kept.Points.Length == 0 ? null : new(schedule, Kept.Points);
        Makespan = schedule.Makespan;
        Starts = new int[Instance.Jobs.Length];
        for (int job = 0; job < Starts.Length; job++)
        {
            Starts[job] = NodeOf(job) >= 0 ? startsByNode[NodeOf(job)] : Instance.Jobs[job].Release;
            foreach (Arc arc in Instance.Predecessors[job])
                Starts[job] = Math.Max(Starts[job], EndOf(arc.Job) + arc.Lag);
        }
    }

    public readonly Instance Instance;

    public readonly ScoreLimits Kept;

    /// <summary>Null for a project without links, unless a mere point of it is due.</summary>
    public readonly LinkNetwork? Links;

    /// <summary>Null for a project without staffing.</summary>
    public StaffedWork? Staffed => _schedule.Staffed;

    public Changeover[] Changeovers => Staffed?.Changeovers ?? [];

    public readonly int Makespan;

    /// <summary>By job.</summary>
    public readonly int[] Starts;

    public IEnumerable<int> Jobs => Enumerable.Range(0, Starts.Length);

    /// <summary>The job's activity, or -1 for a junction.</summary>
    public int NodeOf(int job) => ModeOf(job).Node;

    public int DurationOf(int job) => ModeOf(job).Duration;

    public int StartOfNode(int activity) => _schedule.Starts[activity];

    public int EndOf(int job) => NodeOf(job) >= 0 ? _schedule.EndOf(NodeOf(job)) : Starts[job] + DurationOf(job);

    /// <summary>The last start at which a job could be over by a time.</summary>
    public int LastStartToEndBy(int job, int time) =>
        Staffed is null || NodeOf(job) < 0 ? time - DurationOf(job) : (int)Staffed.LastStartToEndBy(NodeOf(job), time);

    /// <summary>The last start up to a time that a job's calendars allow.</summary>
    public int LastStartBy(int job, int time) =>
        Staffed is null || NodeOf(job) < 0 ? time : (int)Staffed.LastStartBy(NodeOf(job), time);

    /// <summary>What a job holds, with its picks.</summary>
    public ReadOnlySpan<Demand> DemandsOf(int job)
    {
        ReadOnlySpan<Demand> declared = Instance.Demands[Instance.Jobs[job].FirstMode];
        return NodeOf(job) >= 0 && _schedule.PicksOf(NodeOf(job)) is [_, ..] picks
            ? (Demand[])[.. declared, .. picks.Select(pick => new Demand(pick, 1))]
            : declared;
    }

    /// <summary>
    /// The outages that hold units as an activity does, after those above a minimised peak. Those that work may pause over are
    /// breaks instead.
    /// </summary>
    public IEnumerable<Outage> HoldingOutages()
    {
        HashSet<int> paused = [.. Staffed?.Running.Where(_schedule.Project.IsPausable).SelectMany(Staffed.HeldBy) ?? []];
        return Instance.Outages.Where(it => it.Units < Instance.Capacities[it.Resource] || !paused.Contains(it.Resource))
            .Select(it => it with { Units = it.Units - (Instance.Capacities[it.Resource] - Kept.Capacities[it.Resource]) })
            .Where(it => it.Units > 0);
    }

    // With every choice made, a job has one mode.
    private Mode ModeOf(int job) => Instance.Modes[Instance.Jobs[job].FirstMode];
}
