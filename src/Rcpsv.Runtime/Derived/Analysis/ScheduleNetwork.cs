using Rcpsv.Model;

namespace Rcpsv.Derived.Analysis;

/// <summary>
/// A schedule laid over the flat network of the alternatives it took, with each junction at its earliest time. That network has
/// the edges alone, so it runs forward in time; links are in a network of their own.
/// </summary>
internal sealed class ScheduleNetwork
{
    public ScheduleNetwork(Schedule schedule, int[] startsByNode)
    {
        ProjectData project = schedule.Project;
        ProjectData plain = project with { Outline = project.Outline.WithoutRelations() };
        Instance = new InstanceBuilder(new Problem(plain, schedule.Scenario)).Build(schedule.Row);
        Links = project.Outline.Links.Length == 0 ? null : new(schedule);
        Makespan = schedule.Makespan;
        Starts = new int[Instance.Jobs.Length];
        for (int job = 0; job < Starts.Length; job++)
        {
            Starts[job] = NodeOf(job) >= 0 ? startsByNode[NodeOf(job)] : Instance.Jobs[job].Release;
            foreach (Arc arc in Instance.Predecessors[job])
                Starts[job] = Math.Max(Starts[job], EndOf(arc.Job) + arc.Lag);
        }
    }

    public Instance Instance { get; }

    /// <summary>Null for a project without links.</summary>
    public LinkNetwork? Links { get; }

    public int Makespan { get; }

    /// <summary>By job.</summary>
    public int[] Starts { get; }

    public IEnumerable<int> Jobs => Enumerable.Range(0, Starts.Length);

    /// <summary>The job's activity, or -1 for a junction.</summary>
    public int NodeOf(int job) => ModeOf(job).Node;

    public int DurationOf(int job) => ModeOf(job).Duration;

    public int EndOf(int job) => ModeOf(job).EndFrom(Starts[job]);

    public ReadOnlySpan<Demand> DemandsOf(int job) => Instance.Demands[Instance.Jobs[job].FirstMode];

    // With every choice made, a job has one mode.
    private Mode ModeOf(int job) => Instance.Modes[Instance.Jobs[job].FirstMode];
}
